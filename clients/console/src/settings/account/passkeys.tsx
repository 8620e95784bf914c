import { Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { REQUIRED } from '../../access/fields';
import { PasskeyOffer } from '../../access/passkey-offer';
import {
  api,
  type Column,
  DialogButton,
  formatTime,
  FormFooter,
  Loaded,
  ROW_BUTTON,
  RowActions,
  RowsTable,
  Section,
  TwoLines,
  useAction,
  useAll,
} from '../../kit';
import { EnrolPasskey } from './enrol-passkey';
import { FactorFooter } from './factor-footer';

type Passkey = Schemas['PasskeyDto'];

interface PasskeyFormProps {
  passkey: Passkey;
  close: () => void;
}

function RenamePasskey({ passkey: { id, name }, close }: PasskeyFormProps): ReactNode {
  const form = useForm({ initialValues: { name } });
  const rename = useAction((body: typeof form.values) => api.patch('/auth/passkeys/{id}', { path: { id }, body }), {
    form,
    success: 'The passkey is renamed.',
    onSuccess: close,
  });
  return (
    <form onSubmit={form.onSubmit((values) => rename.mutate(values))}>
      <Stack>
        <TextInput label="Name" data-autofocus {...REQUIRED} {...form.getInputProps('name')} />
        <FormFooter action={rename} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}

function RemovePasskey({ passkey: { id }, close }: PasskeyFormProps): ReactNode {
  const form = useForm();
  const remove = useAction(() => api.delete('/auth/passkeys/{id}', { path: { id } }), {
    form,
    success: 'The passkey is removed.',
    onSuccess: close,
  });
  return (
    <form onSubmit={form.onSubmit(() => remove.mutate())}>
      <Stack>
        <Text size="sm">
          It will no longer sign you in, though your device keeps it until you delete it there. With your last passkey
          or factor, your recovery codes go too.
        </Text>
        <FactorFooter action={remove} label="Remove" onCancel={close} />
      </Stack>
    </form>
  );
}

const COLUMNS: Column<Passkey>[] = [
  { header: 'Passkey', cell: ({ name, domain }) => <TwoLines below={domain}>{name}</TwoLines> },
  { header: 'Added', cell: ({ createdAt }) => formatTime(createdAt), secondary: true },
  { header: 'Last used', cell: ({ lastUsedAt }) => (lastUsedAt ? formatTime(lastUsedAt) : 'Never'), secondary: true },
  {
    header: 'Actions',
    quiet: true,
    cell: (passkey) => (
      <RowActions>
        <DialogButton label="Rename" title="Rename this passkey" {...ROW_BUTTON}>
          {(close) => <RenamePasskey passkey={passkey} close={close} />}
        </DialogButton>
        <DialogButton label="Remove" title="Remove this passkey?" {...ROW_BUTTON}>
          {(close) => <RemovePasskey passkey={passkey} close={close} />}
        </DialogButton>
      </RowActions>
    ),
  },
];

const UNAVAILABLE = (
  <Text size="sm" c="dimmed">
    Adding one needs HTTPS and a browser with passkeys.
  </Text>
);

export function Passkeys(): ReactNode {
  const query = useAll('/auth/passkeys', {});
  const add = (
    <PasskeyOffer otherwise={UNAVAILABLE}>
      <DialogButton label="Add a passkey" variant="filled">
        {(close) => <EnrolPasskey onDone={close} onCancel={close} />}
      </DialogButton>
    </PasskeyOffer>
  );
  return (
    <Section title="Passkeys" actions={add}>
      <Loaded query={query}>
        {(passkeys) => (
          <RowsTable
            label="Passkeys"
            columns={COLUMNS}
            rows={passkeys}
            empty="None yet. With one, your fingerprint, face or PIN signs you in."
          />
        )}
      </Loaded>
    </Section>
  );
}
