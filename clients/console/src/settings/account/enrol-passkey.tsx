import { Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { enrolPasskey } from 'smart-shelf-sdk';
import { createPasskey } from '../../access/passkey-prompts';
import { api, useAction } from '../../kit';
import { FactorFooter } from './factor-footer';
import { RecoveryCodes } from './recovery-codes';

/** `onDone` comes only after any new recovery codes have been seen. */
export function EnrolPasskey({ onDone, onCancel }: { onDone: () => void; onCancel: () => void }): ReactNode {
  const form = useForm({ initialValues: { name: '' } });
  const enrol = useAction((values: typeof form.values) => enrolPasskey(api, createPasskey, values), {
    form,
    success: 'The passkey is added.',
    onSuccess: ({ recoveryCodes }) => recoveryCodes.length === 0 && onDone(),
  });
  if (enrol.data?.recoveryCodes.length) return <RecoveryCodes codes={enrol.data.recoveryCodes} onDone={onDone} />;
  return (
    <form onSubmit={form.onSubmit((values) => enrol.mutate(values))}>
      <Stack>
        <Text size="sm">
          Your device will ask for your fingerprint, face or PIN. From then on, your password alone will not sign you
          in.
        </Text>
        <TextInput
          label="Name"
          description="Optional, to tell it from others"
          maxLength={100}
          data-autofocus
          {...form.getInputProps('name')}
        />
        <FactorFooter action={enrol} label="Create the passkey" onCancel={onCancel} />
      </Stack>
    </form>
  );
}
