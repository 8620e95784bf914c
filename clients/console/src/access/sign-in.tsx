import { Alert, Center, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import { type Schemas, signInWithPasskey } from 'smart-shelf-sdk';
import { api, Loading, Problem, useAction, useGet } from '../kit';
import { deviceFields } from './device';
import { codeOf } from './error-code';
import { EmailField, PasswordField } from './fields';
import { AccessLink, Frame, Submit } from './frame';
import { PasskeyButton } from './passkey-offer';
import { getPasskey } from './passkey-prompts';
import { ResendVerification } from './resend-verification';
import { type Challenge, SecondStep } from './second-step';
import { SocialButtons } from './social-buttons';
import { type SocialFlow, takeSocialFlow } from './social-flow';
import { useOnArrival } from './use-on-arrival';

const SOCIAL_FAILURE = 'Signing in through that provider did not work. Try again, or use your password.';

type OnAnswer = (account: string, answer: Schemas['SignInResultDto']) => void;

function PasswordStep({ onAnswer }: { onAnswer: OnAnswer }): ReactNode {
  const form = useForm({ initialValues: { email: '', password: '' } });
  const signIn = useAction(
    async (values: typeof form.values) =>
      onAnswer(values.email, await api.auth.signIn({ ...values, ...(await deviceFields(values.email)) })),
    { form },
  );
  return (
    <form onSubmit={form.onSubmit((values) => signIn.mutate(values))}>
      <Stack>
        <EmailField autoFocus {...form.getInputProps('email')} />
        <PasswordField {...form.getInputProps('password')} />
        <Submit action={signIn} label="Sign in" />
        {signIn.variables && codeOf(signIn.error) === 'EMAIL_NOT_VERIFIED' && (
          <ResendVerification email={signIn.variables.email} />
        )}
        <Center>
          <AccessLink to="/forgot-password">Forgot your password?</AccessLink>
        </Center>
      </Stack>
    </form>
  );
}

function PasskeyStep({ onAnswer }: { onAnswer: OnAnswer }): ReactNode {
  const signIn = useMutation({
    mutationFn: async () =>
      onAnswer('passkey', await signInWithPasskey(api, getPasskey, await deviceFields('passkey'))),
  });
  return (
    <PasskeyButton action={signIn} variant="default">
      Sign in with a passkey
    </PasskeyButton>
  );
}

export function SignIn(): ReactNode {
  const [params, setParams] = useSearchParams();
  const [challenge, setChallenge] = useState<Challenge>();
  const [notice, setNotice] = useState<string>();
  const options = useGet('/auth/providers', {});

  // With tokens, the route guard takes over.
  const onAnswer: OnAnswer = (account, { mfaToken, factors = [], passkey }) => {
    setNotice(undefined);
    if (mfaToken) setChallenge({ account, mfaToken, factors, passkey });
  };
  const exchange = useMutation({
    mutationFn: async ({ provider, next: _next, ...proof }: SocialFlow & { code: string }) =>
      onAnswer(provider, await api.auth.exchangeCode({ ...proof, ...(await deviceFields(provider)) })),
  });
  const code = params.get('code');
  useOnArrival(() => {
    if (!code && params.get('error') !== 'oauth_callback_failed') return;
    const flow = takeSocialFlow();
    setParams(flow?.next ? { next: flow.next } : {}, { replace: true });
    if (code && flow) exchange.mutate({ ...flow, code });
    else setNotice(SOCIAL_FAILURE);
  });

  if (challenge) {
    const startOver = (reason?: string): void => {
      setChallenge(undefined);
      setNotice(reason);
    };
    return <SecondStep {...challenge} startOver={startOver} />;
  }
  if (code || exchange.isPending) {
    return (
      <Frame title="Signing you in">
        <Loading rows={2} />
      </Frame>
    );
  }
  return (
    <Frame
      title="Sign in"
      footer={options.data?.signUp === 'open' && <AccessLink to="/sign-up">Create an account</AccessLink>}
    >
      {notice && <Alert color="yellow">{notice}</Alert>}
      <Problem error={exchange.error} />
      <PasswordStep onAnswer={onAnswer} />
      <PasskeyStep onAnswer={onAnswer} />
      <SocialButtons providers={options.data?.oauth} />
    </Frame>
  );
}
