import { Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { REQUIRED } from '../../access/fields';
import {
  Actor,
  api,
  type Column,
  ConfirmButton,
  DialogButton,
  formatTime,
  FormFooter,
  humanise,
  PagedTable,
  ROW_BUTTON,
  RowActions,
  Section,
  StatusBadge,
  TwoLines,
  useAction,
  useDraftForm,
  usePage,
} from '../../kit';
import { RoleField, USUAL_ROLE } from '../roles';
import { ShownOnce } from '../shown-once';

function NewApiKey({ close }: { close: () => void }): ReactNode {
  const form = useDraftForm('api-key:new', { initialValues: { name: '', role: USUAL_ROLE, expiresAt: '' } });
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
        <RoleField {...form.getInputProps('role')} />
        <TextInput
          label="Expires"
          description="In a year, if left empty"
          type="date"
          {...form.getInputProps('expiresAt')}
        />
        <FormFooter action={create} form={form} label="Create" onCancel={close} />
      </Stack>
    </form>
  );
}

/** A key does not know who made it, but the security log does. */
function Origin({ id, createdAt }: Schemas['ApiKeyDto']): ReactNode {
  const { data } = usePage('/auth/events', { query: { user_id: id, type: 'api_key_created', limit: 1 } });
  return <TwoLines below={<Actor id={data?.items[0]?.actorId} before="by " />}>{formatTime(createdAt)}</TwoLines>;
}

const COLUMNS: Column<Schemas['ApiKeyDto']>[] = [
  {
    header: 'Key',
    cell: ({ name, prefix, role }) => <TwoLines below={`${prefix}… · ${humanise(role)}`}>{name}</TwoLines>,
  },
  { header: 'Made', secondary: true, cell: (key) => <Origin {...key} /> },
  { header: 'Last used', secondary: true, cell: ({ lastUsedAt }) => (lastUsedAt ? formatTime(lastUsedAt) : 'Never') },
  {
    header: 'Expires',
    cell: ({ expiresAt }) =>
      new Date(expiresAt) > new Date() ? (
        new Date(expiresAt).toLocaleDateString(undefined, { dateStyle: 'medium' })
      ) : (
        <StatusBadge status="expired" />
      ),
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
