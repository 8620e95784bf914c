import { Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, Problem, useAction, useSearchParam } from '../kit';
import { codeOf } from './error-code';
import { AccessLink, Frame, GoToSignIn, Submit } from './frame';
import { LinkRequest } from './link-request';
import { NewPasswordField } from './new-password-field';

function SetPassword({ title, description }: { title: string; description: string }): ReactNode {
  const [token] = useSearchParam('token');
  const form = useForm({ initialValues: { newPassword: '' } });
  const save = useAction(
    async ({ newPassword }: typeof form.values) => {
      await api.post('/auth/password-resets/confirmation', { body: { token: token ?? '', newPassword } });
      // A reset ends every session of its account, which may be this browser's.
      if (api.auth.state.user) await api.auth.loadUser();
    },
    { form },
  );
  const footer = <AccessLink to="/sign-in">Back to sign-in</AccessLink>;

  if (save.isSuccess) {
    return (
      <Frame title="Your password is set">
        <GoToSignIn />
      </Frame>
    );
  }
  if (!token || codeOf(save.error) === 'INVALID_LINK') {
    return (
      <Frame title="This link does not work" footer={footer}>
        <Problem error={save.error} />
        <LinkRequest path="/auth/password-resets" />
      </Frame>
    );
  }
  return (
    <Frame title={title} description={description} footer={footer}>
      <form onSubmit={form.onSubmit((values) => save.mutate(values))}>
        <Stack>
          <NewPasswordField autoFocus {...form.getInputProps('newPassword')} />
          <Submit action={save} label="Set password" />
        </Stack>
      </form>
    </Frame>
  );
}

export function ResetPassword(): ReactNode {
  return <SetPassword title="Choose a new password" description="You will be signed out on all your devices." />;
}

export function AcceptInvitation(): ReactNode {
  return <SetPassword title="Welcome" description="Choose a password to finish setting up your account." />;
}
