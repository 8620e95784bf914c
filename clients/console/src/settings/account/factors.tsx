import { Group, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  DialogButton,
  formatTime,
  Loaded,
  ROW_BUTTON,
  RowActions,
  RowsTable,
  Section,
  TwoLines,
  useAction,
  useAll,
} from '../../kit';
import { EnrolFactor } from './enrol-factor';
import { FactorFooter } from './factor-footer';
import { RecoveryCodes } from './recovery-codes';

function RemoveFactor({ id, close }: { id: string; close: () => void }): ReactNode {
  const form = useForm();
  const remove = useAction(() => api.delete('/auth/mfa/factors/{id}', { path: { id } }), {
    form,
    success: 'The factor is removed.',
    onSuccess: close,
  });
  return (
    <form onSubmit={form.onSubmit(() => remove.mutate())}>
      <Stack>
        <Text size="sm">
          Its codes will no longer sign you in. With your last factor or passkey, your recovery codes go too.
        </Text>
        <FactorFooter action={remove} label="Remove" onCancel={close} />
      </Stack>
    </form>
  );
}

function ReplaceRecoveryCodes({ close }: { close: () => void }): ReactNode {
  const form = useForm();
  const replace = useAction(() => api.post('/auth/mfa/recovery-codes'), { form });
  if (replace.data) return <RecoveryCodes codes={replace.data.recoveryCodes} onDone={close} />;
  return (
    <form onSubmit={form.onSubmit(() => replace.mutate())}>
      <Stack>
        <Text size="sm">The recovery codes that you have now will stop working.</Text>
        <FactorFooter action={replace} label="Make new codes" onCancel={close} />
      </Stack>
    </form>
  );
}

const COLUMNS: Column<Schemas['FactorDto']>[] = [
  {
    header: 'Factor',
    cell: ({ type, phone, friendlyName }) => (
      <TwoLines below={friendlyName}>{type === 'sms' ? `Text messages to ${phone}` : 'Authenticator app'}</TwoLines>
    ),
  },
  { header: 'Added', cell: ({ createdAt }) => formatTime(createdAt), secondary: true },
  {
    header: 'Actions',
    quiet: true,
    cell: ({ id }) => (
      <RowActions>
        <DialogButton label="Remove" title="Remove this factor?" {...ROW_BUTTON}>
          {(close) => <RemoveFactor id={id} close={close} />}
        </DialogButton>
      </RowActions>
    ),
  },
];

export function Factors(): ReactNode {
  const query = useAll('/auth/mfa/factors', {});
  const factors = query.data?.filter(({ verified }) => verified) ?? [];
  const hasPasskey = Boolean(useAll('/auth/passkeys', {}).data?.length);
  const add = (
    <DialogButton label="Add a factor" variant="filled">
      {(close) => <EnrolFactor onDone={close} />}
    </DialogButton>
  );
  return (
    <Section title="Second factors" actions={add}>
      <Loaded query={query}>
        {() => (
          <RowsTable
            label="Second factors"
            columns={COLUMNS}
            rows={factors}
            empty={
              hasPasskey
                ? 'None besides your passkeys.'
                : 'None yet. With one, a stolen password is not enough to sign in.'
            }
          />
        )}
      </Loaded>
      {(factors.length > 0 || hasPasskey) && (
        <Group>
          <DialogButton label="New recovery codes">{(close) => <ReplaceRecoveryCodes close={close} />}</DialogButton>
        </Group>
      )}
    </Section>
  );
}
