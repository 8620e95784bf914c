import { Button, Checkbox, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useEffect, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, Problem, useAction } from '../kit';
import { keepDeviceToken } from './device';
import { codeOf } from './error-code';
import { CodeField } from './fields';
import { Frame, Submit, TextButton } from './frame';

export interface Challenge {
  account: string;
  mfaToken: string;
  factors: Schemas['FactorDto'][];
}

type SecondStepProps = Challenge & { startOver: (reason?: string) => void };

/** The server tries a code on every factor, so the user need not say which one it is from. */
export function SecondStep({ account, mfaToken, factors, startOver }: SecondStepProps): ReactNode {
  const [isRecovery, setRecovery] = useState(false);
  const form = useForm({ initialValues: { code: '', trustDevice: false } });
  const verify = useAction(
    async (values: typeof form.values) => {
      const { deviceToken } = await api.auth.verifyCode({ ...values, mfaToken });
      if (deviceToken) keepDeviceToken(account, deviceToken);
    },
    { form },
  );
  const text = useAction((factorId: string) => api.post('/auth/mfa/challenges', { body: { mfaToken, factorId } }), {
    form,
    success: 'The code is on its way.',
  });
  const isOver = [verify, text].some(({ error }) => ['UNAUTHORIZED', 'TOKEN_EXPIRED'].includes(codeOf(error) ?? ''));
  useEffect(() => {
    if (isOver) startOver('That took too long. Sign in again.');
  }, [isOver, startOver]);

  const usual = factors.some(({ type }) => type === 'totp')
    ? 'Type the six digits from your authenticator app.'
    : 'Ask for a text message, then type its six digits.';
  return (
    <Frame
      title="Enter your code"
      description={isRecovery ? 'Type one of the recovery codes that you saved. Each works once.' : usual}
      footer={<TextButton onClick={() => startOver()}>Back to sign-in</TextButton>}
    >
      <form onSubmit={form.onSubmit((values) => verify.mutate(values))}>
        <Stack>
          {factors
            .filter(({ type }) => type === 'sms' && !isRecovery)
            .map(({ id, phone }) => (
              <Button key={id} variant="default" loading={text.isPending} onClick={() => text.mutate(id)}>
                Text a code to {phone}
              </Button>
            ))}
          <Problem error={text.error} />
          <CodeField
            key={String(isRecovery)}
            {...(isRecovery && { label: 'Recovery code', inputMode: 'text', autoComplete: 'off', spellCheck: false })}
            {...form.getInputProps('code')}
          />
          <Checkbox
            label="Trust this device for 30 days"
            {...form.getInputProps('trustDevice', { type: 'checkbox' })}
          />
          <Submit action={verify} label="Verify" />
          <TextButton
            onClick={() => {
              setRecovery(!isRecovery);
              form.setFieldValue('code', '');
              verify.reset();
            }}
          >
            {isRecovery ? 'Use a six-digit code' : 'Use a recovery code'}
          </TextButton>
        </Stack>
      </form>
    </Frame>
  );
}
