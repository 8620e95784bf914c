import { Anchor, Code, Image, Radio, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { CodeField, REQUIRED } from '../../access/fields';
import { api, useAction, useGet } from '../../kit';
import { FactorFooter } from './factor-footer';
import { RecoveryCodes } from './recovery-codes';

type NewFactor = Schemas['NewFactorDto'];

function ChooseFactor({ onCreated }: { onCreated: (factor: NewFactor) => void }): ReactNode {
  const offersSms = useGet('/auth/providers', {}).data?.sms;
  const form = useForm({ initialValues: { type: 'totp' as NewFactor['type'], friendlyName: '', phone: '' } });
  const create = useAction(
    ({ type, friendlyName, phone }: typeof form.values) =>
      api.post('/auth/mfa/factors', {
        body: {
          type,
          friendlyName: friendlyName.trim() || null,
          phone: type === 'sms' ? phone.replace(/[\s().-]/g, '') : undefined,
        },
      }),
    { form, onSuccess: onCreated },
  );
  return (
    <form onSubmit={form.onSubmit((values) => create.mutate(values))}>
      <Stack>
        {offersSms ? (
          <Radio.Group label="Get codes from" {...form.getInputProps('type')}>
            <Stack gap="xs" mt="xs">
              <Radio value="totp" label="An authenticator app" />
              <Radio value="sms" label="Text messages" />
            </Stack>
          </Radio.Group>
        ) : (
          <Text size="sm">You will need an authenticator app on your phone.</Text>
        )}
        {form.values.type === 'sms' && (
          <TextInput
            label="Phone number"
            description="With its country code, such as +44 7700 900123"
            type="tel"
            autoComplete="tel"
            {...REQUIRED}
            {...form.getInputProps('phone')}
          />
        )}
        <TextInput
          label="Name"
          description="Optional, to tell it from others"
          data-autofocus
          {...form.getInputProps('friendlyName')}
        />
        <FactorFooter action={create} label="Continue" />
      </Stack>
    </form>
  );
}

interface ProveFactorProps {
  factor: NewFactor;
  onProved: (answer: Schemas['RecoveryCodesDto']) => void;
  onCancel: () => void;
}

function ProveFactor({ factor, onProved, onCancel }: ProveFactorProps): ReactNode {
  const { id, qrCode, uri, secret, phone } = factor;
  const form = useForm({ initialValues: { code: '' } });
  const verify = useAction(
    (body: typeof form.values) => api.post('/auth/mfa/factors/{id}/verification', { path: { id }, body }),
    { form, onSuccess: onProved },
  );
  return (
    <form onSubmit={form.onSubmit((values) => verify.mutate(values))}>
      <Stack>
        {uri ? (
          <>
            <Text size="sm">
              Scan this with your authenticator app, or{' '}
              <Anchor href={uri} inherit underline="always">
                open it on this device
              </Anchor>
              . Then type the code that the app shows.
            </Text>
            <Image src={qrCode} alt="QR code of the key below" w={196} h={196} mx="auto" radius="md" />
            <Code ta="center" style={{ overflowWrap: 'anywhere', userSelect: 'all' }}>
              {secret}
            </Code>
          </>
        ) : (
          <Text size="sm">Type the code that we have sent to {phone}.</Text>
        )}
        <CodeField {...form.getInputProps('code')} />
        <FactorFooter action={verify} label="Turn on" onCancel={onCancel} />
      </Stack>
    </form>
  );
}

/** `onDone` comes only after the recovery codes have been seen. The children show below the first step. */
export function EnrolFactor({ onDone, children }: { onDone: () => void; children?: ReactNode }): ReactNode {
  const [factor, setFactor] = useState<NewFactor>();
  const [proof, setProof] = useState<Schemas['RecoveryCodesDto']>();
  if (proof) return <RecoveryCodes codes={proof.recoveryCodes} onDone={onDone} />;
  if (factor) return <ProveFactor factor={factor} onProved={setProof} onCancel={() => setFactor(undefined)} />;
  return (
    <>
      <ChooseFactor onCreated={setFactor} />
      {children}
    </>
  );
}
