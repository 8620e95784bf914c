import { Badge, Group, Select, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  type Column,
  DialogButton,
  humanise,
  PagedTable,
  ROW_BUTTON,
  RowActions,
  Section,
  TwoLines,
  usePage,
} from '../../kit';
import { type Role, ROLE_CHOICES } from '../roles';
import { EditUser } from './edit-user';
import { NewUser } from './new-user';

function Standing({ active, emailVerified, mfaEnabled, requireMfa }: Schemas['UserDto']): ReactNode {
  return (
    <Group gap={4}>
      {!active && <Badge color="red">Disabled</Badge>}
      {active &&
        (emailVerified ? <Badge color="green">Active</Badge> : <Badge color="gray">Email not confirmed</Badge>)}
      {mfaEnabled && <Badge color="blue">Two-step</Badge>}
      {requireMfa && !mfaEnabled && <Badge color="yellow">Two-step due</Badge>}
    </Group>
  );
}

const COLUMNS: Column<Schemas['UserDto']>[] = [
  {
    header: 'User',
    cell: (user) => (
      <>
        <TwoLines below={user.email}>{user.fullName}</TwoLines>
        <Group hiddenFrom="sm" gap={4} mt={4}>
          <Badge color="gray">{humanise(user.role)}</Badge>
          <Standing {...user} />
        </Group>
      </>
    ),
  },
  {
    header: 'Role',
    secondary: true,
    cell: ({ role, department }) => <TwoLines below={department}>{humanise(role)}</TwoLines>,
  },
  { header: 'Status', secondary: true, cell: (user) => <Standing {...user} /> },
  {
    header: 'Actions',
    quiet: true,
    cell: (user) => (
      <RowActions>
        <DialogButton label="Edit" title={user.email} {...ROW_BUTTON}>
          {(close) => <EditUser user={user} close={close} />}
        </DialogButton>
      </RowActions>
    ),
  },
];

export function Users(): ReactNode {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 250);
  const [role, setRole] = useState<Role | null>(null);
  const users = usePage('/users', { query: { search: search || undefined, role: role ?? undefined } });
  const add = (
    <DialogButton label="Add a user" variant="filled">
      {(close) => <NewUser close={close} />}
    </DialogButton>
  );
  return (
    <Section title="Users" actions={add}>
      <Group gap="xs" wrap="nowrap">
        <TextInput
          type="search"
          aria-label="Search users"
          placeholder="Name or address"
          flex={1}
          maw={320}
          value={typed}
          onChange={({ currentTarget }) => setTyped(currentTarget.value)}
        />
        <Select
          aria-label="Filter by role"
          placeholder="Any role"
          w={140}
          clearable
          data={ROLE_CHOICES}
          value={role}
          onChange={setRole}
        />
      </Group>
      <PagedTable label="Users" query={users} columns={COLUMNS} empty="No user matches." />
    </Section>
  );
}
