import { Badge, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  ConfirmButton,
  formatTime,
  humanise,
  NOTHING,
  PagedTable,
  ROW_BUTTON,
  RowActions,
  Section,
  TwoLines,
  usePage,
} from '../../kit';
import { describeAgent } from '../user-agent';

const DEVICE: Column<{ userAgent: string | null; ip: string | null }> = {
  header: 'Device',
  cell: ({ userAgent, ip }) => <TwoLines below={ip}>{describeAgent(userAgent)}</TwoLines>,
};

const SESSION_COLUMNS: Column<Schemas['SessionDto']>[] = [
  DEVICE,
  {
    header: 'Signed in',
    secondary: true,
    cell: ({ createdAt, provider }) => <TwoLines below={humanise(provider)}>{formatTime(createdAt)}</TwoLines>,
  },
  { header: 'Last active', secondary: true, cell: ({ refreshedAt }) => formatTime(refreshedAt) },
  {
    header: 'Actions',
    quiet: true,
    cell: ({ id, current }) => (
      <RowActions>
        {current ? (
          <Badge color="green">This one</Badge>
        ) : (
          <ConfirmButton
            label="End"
            title="End this session?"
            question="Whoever uses it will have to sign in again."
            success="The session has ended."
            run={() => api.delete('/auth/sessions/{id}', { path: { id } })}
            {...ROW_BUTTON}
          />
        )}
      </RowActions>
    ),
  },
];

const DEVICE_COLUMNS: Column<Schemas['DeviceDto']>[] = [
  DEVICE,
  { header: 'Last sign-in', cell: ({ lastSeenAt }) => formatTime(lastSeenAt), secondary: true },
  {
    header: 'Trusted until',
    cell: ({ trustedUntil }) =>
      trustedUntil && new Date(trustedUntil) > new Date() ? formatTime(trustedUntil) : NOTHING,
  },
  {
    header: 'Actions',
    quiet: true,
    cell: ({ id }) => (
      <RowActions>
        <ConfirmButton
          label="Forget"
          title="Forget this device?"
          question="Its next sign-in counts as one from a new device. A session that it has now goes on."
          success="The device is forgotten."
          run={() => api.delete('/auth/devices/{id}', { path: { id } })}
          {...ROW_BUTTON}
        />
      </RowActions>
    ),
  },
];

export function Sessions(): ReactNode {
  const sessions = usePage('/auth/sessions', { query: { limit: 10 } });
  const devices = usePage('/auth/devices', { query: { limit: 10 } });
  return (
    <Stack>
      <Section title="Sessions">
        <PagedTable label="Sessions" query={sessions} columns={SESSION_COLUMNS} empty="No sessions." />
      </Section>
      <Section title="Devices">
        <PagedTable label="Devices" query={devices} columns={DEVICE_COLUMNS} empty="No devices are remembered." />
      </Section>
    </Stack>
  );
}
