import { NativeSelect, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { REQUIRED } from '../../access/fields';
import {
  api,
  type Column,
  ConfirmButton,
  DialogButton,
  formatTime,
  FormFooter,
  humanise,
  PagedTable,
  Section,
  StatusBadge,
  useAction,
  usePage,
} from '../../kit';
import { ROW_BUTTON, RowActions, TwoLines } from '../cells';
import { type Role, ROLE_CHOICES } from '../roles';
import { ShownOnce } from '../shown-once';

function NewApiKey({ close }: { close: () => void }): ReactNode {
  const form = useForm({ initialValues: { name: '', role: 'employee' as Role, expiresAt: '' } });
  const create = useAction(
    (values: typeof form.values) =>
      api.post('/api-keys', { body: { ...values, expiresAt: values.expiresAt || undefined } }),
    { form },
  );
  if (create.data)
    return (
      <ShownOnce
        advice="Send this key as a bearer token. It is shown only now."
        secret={create.data.key}
        onDone={close}
      />
    );
  return (
    <form onSubmit={form.onSubmit((values) => create.mutate(values))}>
      <Stack>
        <TextInput
          label="Name"
          placeholder="Goods-in scanner"
          data-autofocus
          {...REQUIRED}
          {...form.getInputProps('name')}
        />
        <NativeSelect label="Role" data={ROLE_CHOICES} {...form.getInputProps('role')} />
        <TextInput
          label="Expires"
          description="In a year, if left empty"
          type="date"
          {...form.getInputProps('expiresAt')}
        />
        <FormFooter action={create} label="Create" onCancel={close} />
      </Stack>
    </form>
  );
}

const COLUMNS: Column<Schemas['ApiKeyDto']>[] = [
  {
    header: 'Key',
    cell: ({ name, prefix, role }) => <TwoLines below={`${prefix}… · ${humanise(role)}`}>{name}</TwoLines>,
  },
  { header: 'Last used', secondary: true, cell: ({ lastUsedAt }) => (lastUsedAt ? formatTime(lastUsedAt) : 'Never') },
  {
    header: 'Expires',
    cell: ({ expiresAt }) =>
      new Date(expiresAt) > new Date() ? formatTime(expiresAt) : <StatusBadge status="expired" />,
  },
  {
    header: 'Actions',
    quiet: true,
    cell: ({ id, name }) => (
      <RowActions>
        <ConfirmButton
          label="Revoke"
          title={`Revoke ${name}?`}
          question="Whatever uses this key stops working at once."
          success="The key is revoked."
          run={() => api.delete('/api-keys/{id}', { path: { id } })}
          {...ROW_BUTTON}
        />
      </RowActions>
    ),
  },
];

export function ApiKeys(): ReactNode {
  const keys = usePage('/api-keys', {});
  const add = (
    <DialogButton label="Create a key" variant="filled">
      {(close) => <NewApiKey close={close} />}
    </DialogButton>
  );
  return (
    <Section title="API keys" actions={add}>
      <PagedTable
        label="API keys"
        query={keys}
        columns={COLUMNS}
        empty="No keys yet. A key lets a scanner or another program call the API."
      />
    </Section>
  );
}
