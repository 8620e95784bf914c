import { Button, Checkbox, Divider, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useEffect, useState } from 'react';
import { type Schemas, verifyPasskey } from 'smart-shelf-sdk';
import { api, Problem, useAction } from '../kit';
import { keepDeviceToken } from './device';
import { codeOf } from './error-code';
import { CodeField } from './fields';
import { Frame, Submit, TextButton } from './frame';
import { PasskeyButton } from './passkey-offer';
import { getPasskey } from './passkey-prompts';

export interface Challenge {
  account: string;
  mfaToken: string;
  factors: Schemas['FactorDto'][];
  passkey?: boolean;
}

type SecondStepProps = Challenge & { startOver: (reason?: string) => void };

/** The server tries a code on every factor, so the user need not say which one it is from. */
export function SecondStep({ account, mfaToken, factors, passkey, startOver }: SecondStepProps): ReactNode {
  const hasCodes = factors.length > 0;
  const [isRecovery, setRecovery] = useState(!hasCodes);
  const form = useForm({ initialValues: { code: '', trustDevice: false } });
  const keepTrust = ({ deviceToken }: Schemas['SignInResultDto']): void => {
    if (deviceToken) keepDeviceToken(account, deviceToken);
  };
  const verify = useAction(
    (values: typeof form.values) => api.auth.verifyCode({ ...values, mfaToken }).then(keepTrust),
    { form },
  );
  const sign = useAction(
    () => verifyPasskey(api, getPasskey, { mfaToken, trustDevice: form.values.trustDevice }).then(keepTrust),
    { form },
  );
  const text = useAction((factorId: string) => api.post('/auth/mfa/challenges', { body: { mfaToken, factorId } }), {
    form,
    success: 'The code is on its way.',
  });
  const isOver = [verify, sign, text].some(({ error }) =>
    ['UNAUTHORIZED', 'TOKEN_EXPIRED'].includes(codeOf(error) ?? ''),
  );
  useEffect(() => {
    if (isOver) startOver('That took too long. Sign in again.');
  }, [isOver, startOver]);

  const usual = factors.some(({ type }) => type === 'totp')
    ? 'Type the six digits from your authenticator app.'
    : 'Ask for a text message, then type its six digits.';
  const advice = isRecovery ? 'Type one of the recovery codes that you saved. Each works once.' : usual;
  return (
    <Frame
      title={passkey ? 'Confirm it is you' : 'Enter your code'}
      description={passkey ? undefined : advice}
      footer={<TextButton onClick={() => startOver()}>Back to sign-in</TextButton>}
    >
      {passkey && (
        <>
          <PasskeyButton action={sign}>Use a passkey</PasskeyButton>
          <Divider label="or" />
          <Text size="sm" c="dimmed">
            {advice}
          </Text>
        </>
      )}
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
            autoFocus={!passkey}
            {...(isRecovery && { label: 'Recovery code', inputMode: 'text', autoComplete: 'off', spellCheck: false })}
            {...form.getInputProps('code')}
          />
          <Checkbox
            label="Trust this device for 30 days"
            {...form.getInputProps('trustDevice', { type: 'checkbox' })}
          />
          <Submit action={verify} label="Verify" />
          {hasCodes && (
            <TextButton
              onClick={() => {
                setRecovery(!isRecovery);
                form.setFieldValue('code', '');
                verify.reset();
              }}
            >
              {isRecovery ? 'Use a six-digit code' : 'Use a recovery code'}
            </TextButton>
          )}
        </Stack>
      </form>
    </Frame>
  );
}
