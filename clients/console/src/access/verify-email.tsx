import { Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, Problem, useAction, useGet, useSearchParam } from '../kit';
import { codeOf } from './error-code';
import { PasswordField } from './fields';
import { AccessLink, Frame, GoToSignIn, Submit } from './frame';
import { LinkRequest } from './link-request';
import { SocialButtons } from './social-buttons';

/** Opening the link is not enough: the password shows that the owner of the mailbox is also who signed up. */
export function VerifyEmail(): ReactNode {
  const [token = ''] = useSearchParam('token');
  const isAdminsChange = useSearchParam('by')[0] === 'admin';
  const [madeThrough] = useSearchParam('provider');
  const providers = useGet('/auth/providers', {}).data?.oauth.filter((provider) => provider === madeThrough);
  const form = useForm({ initialValues: { password: '' } });
  const verify = useAction(
    ({ password }: typeof form.values) =>
      api.post('/auth/email-verifications/confirmation', { body: isAdminsChange ? { token } : { token, password } }),
    { form },
  );

  if (verify.isSuccess) {
    return (
      <Frame title="Your address is verified">
        <GoToSignIn />
      </Frame>
    );
  }
  if (!token || codeOf(verify.error) === 'INVALID_LINK') {
    return (
      <Frame title="This link does not work" footer={<AccessLink to="/sign-in">Back to sign-in</AccessLink>}>
        <Problem error={verify.error} />
        {!isAdminsChange && <LinkRequest path="/auth/email-verifications" />}
      </Frame>
    );
  }
  return (
    <Frame
      title="Verify your address"
      description={
        isAdminsChange
          ? 'An admin has asked to move your account to this address.'
          : `Enter the password that you chose when you signed up${madeThrough ? ', or continue with the provider that you used' : ''}.`
      }
      footer={!isAdminsChange && <AccessLink to="/forgot-password">I do not know the password</AccessLink>}
    >
      <form onSubmit={form.onSubmit((values) => verify.mutate(values))}>
        <Stack>
          {!isAdminsChange && <PasswordField autoFocus {...form.getInputProps('password')} />}
          <Submit action={verify} label="Verify" />
        </Stack>
      </form>
      <SocialButtons providers={providers} verificationToken={token} />
    </Frame>
  );
}
