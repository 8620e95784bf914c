import { Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, useAction, useGet } from '../kit';
import { deviceFields } from './device';
import { EmailField, REQUIRED } from './fields';
import { AccessLink, Frame, Submit } from './frame';
import { NewPasswordField } from './new-password-field';
import { ResendVerification } from './resend-verification';
import { SocialButtons } from './social-buttons';

export function SignUp(): ReactNode {
  const options = useGet('/auth/providers', {});
  const form = useForm({ initialValues: { fullName: '', email: '', password: '' } });
  const signUp = useAction(
    async (body: typeof form.values) => {
      await api.post('/auth/sign-up', { body });
      // The answer never says whether the address must be verified first. Where it need not, this lets the user in.
      const { email, password } = body;
      await api.auth.signIn({ email, password, ...(await deviceFields(email)) }).catch(() => undefined);
    },
    { form },
  );
  const footer = <AccessLink to="/sign-in">Back to sign-in</AccessLink>;

  if (options.data?.signUp === 'closed')
    return <Frame title="Sign-up is closed" description="Ask the shop for an invitation." footer={footer} />;
  if (signUp.isSuccess) {
    const { email } = signUp.variables;
    return (
      <Frame title="Check your mail" description={`A mail to ${email} tells you how to go on.`} footer={footer}>
        <ResendVerification email={email} />
      </Frame>
    );
  }
  return (
    <Frame title="Create an account" footer={footer}>
      <form onSubmit={form.onSubmit((values) => signUp.mutate(values))}>
        <Stack>
          <TextInput
            label="Full name"
            autoComplete="name"
            autoFocus
            {...REQUIRED}
            {...form.getInputProps('fullName')}
          />
          <EmailField {...form.getInputProps('email')} />
          <NewPasswordField label="Password" {...form.getInputProps('password')} />
          <Submit action={signUp} label="Create account" />
        </Stack>
      </form>
      <SocialButtons providers={options.data?.oauth} />
    </Frame>
  );
}
