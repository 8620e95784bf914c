import { Button, Group, Select, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  Actor,
  type Column,
  formatTime,
  humanise,
  NOTHING,
  PagedTable,
  Section,
  TwoLines,
  usePage,
  useSearchParam,
} from '../../kit';
import { describeAgent } from '../user-agent';

type SecurityEvent = Schemas['SecurityEventDto'];

const LABELS: Record<SecurityEvent['type'], string> = {
  sign_up: 'Signed up',
  sign_in: 'Signed in',
  sign_in_failed: 'Sign-in failed',
  sign_out: 'Signed out',
  account_locked: 'Account locked',
  account_unlocked: 'Account unlocked',
  session_revoked: 'Session ended',
  refresh_token_reused: 'Old sign-in used again',
  email_verified: 'Address verified',
  email_change_requested: 'Address change asked for',
  email_change_cancelled: 'Address change cancelled',
  email_changed: 'Address changed',
  account_claimed: 'Account claimed',
  identity_linked: 'Sign-in provider linked',
  identity_unlinked: 'Sign-in provider unlinked',
  password_changed: 'Password changed',
  password_reset_requested: 'Password reset asked for',
  password_reset: 'Password reset',
  mfa_factor_added: 'Second factor added',
  mfa_factor_removed: 'Second factor removed',
  mfa_recovery_codes_replaced: 'Recovery codes replaced',
  mfa_requirement_changed: 'Two-step requirement changed',
  mfa_reset: 'Two-step sign-in reset',
  passkey_added: 'Passkey added',
  passkey_renamed: 'Passkey renamed',
  passkey_removed: 'Passkey removed',
  user_created: 'User created',
  user_enabled: 'User enabled',
  user_disabled: 'User disabled',
  role_changed: 'Role changed',
  api_key_created: 'API key created',
  api_key_revoked: 'API key revoked',
  customer_erased: 'Customer erased',
};
const WARNINGS: SecurityEvent['type'][] = ['sign_in_failed', 'account_locked', 'refresh_token_reused'];

function Happening({ type, provider, details, actorId, userId }: SecurityEvent): ReactNode {
  const facts = Object.entries({ ...(provider && { provider }), ...details });
  return (
    <TwoLines
      below={facts.map(([name, value]) => `${humanise(name.replace(/[A-Z]/g, '_$&'))}: ${String(value)}`).join(' · ')}
    >
      <Text span inherit c={WARNINGS.includes(type) ? 'var(--mantine-color-error)' : undefined}>
        {LABELS[type]}
      </Text>
      {actorId !== userId && (
        <Text size="xs">
          <Actor id={actorId} before="by " />
        </Text>
      )}
    </TwoLines>
  );
}

const COLUMNS: Column<SecurityEvent>[] = [
  { header: 'Event', cell: (event) => <Happening {...event} /> },
  {
    header: 'Account and time',
    cell: ({ email, createdAt }) => <TwoLines below={formatTime(createdAt)}>{email ?? NOTHING}</TwoLines>,
  },
  {
    header: 'From',
    secondary: true,
    cell: ({ ip, userAgent }) => <TwoLines below={userAgent && describeAgent(userAgent)}>{ip ?? NOTHING}</TwoLines>,
  },
];

export function SecurityLog(): ReactNode {
  const [type, setType] = useSearchParam('type');
  const [user, setUser] = useSearchParam('user');
  const events = usePage('/auth/events', { query: { type: type as SecurityEvent['type'] | undefined, user_id: user } });
  return (
    <Section title="Security log">
      <Group gap="xs">
        <Select
          aria-label="Filter by event"
          placeholder="Any event"
          clearable
          searchable
          data={Object.entries(LABELS).map(([value, label]) => ({ value, label }))}
          value={type ?? null}
          onChange={setType}
        />
        {user && (
          <Button variant="default" onClick={() => setUser(null)}>
            Show all accounts
          </Button>
        )}
      </Group>
      <PagedTable label="Security log" query={events} columns={COLUMNS} empty="No event matches." />
    </Section>
  );
}
