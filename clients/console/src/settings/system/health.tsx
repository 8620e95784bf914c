import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { type Column, formatNumber, RowsTable, Section, StatusBadge, TwoLines } from '../../kit';
import { checkName } from './words';

interface Check {
  id: string;
  status: string;
  responseTimeMs: number;
  problem?: string;
}

const VERDICTS: Record<string, string> = { healthy: 'Fine', degraded: 'Needs attention', unhealthy: 'Not working' };

function Verdict({ status }: { status: string }): ReactNode {
  return <StatusBadge status={status} label={VERDICTS[status]} />;
}

const COLUMNS: Column<Check>[] = [
  {
    header: 'Check',
    cell: ({ id, problem }) => (
      <TwoLines below={problem} wraps>
        {checkName(id)}
      </TwoLines>
    ),
  },
  { header: 'Status', cell: ({ status }) => <Verdict status={status} /> },
  {
    header: 'Took',
    numeric: true,
    secondary: true,
    cell: ({ responseTimeMs }) => `${formatNumber(responseTimeMs)} ms`,
  },
];

function formatUptime(seconds: number): string {
  const [unit, size] = seconds >= 172_800 ? ['day', 86_400] : seconds >= 7200 ? ['hour', 3600] : ['minute', 60];
  return Math.floor(seconds / size).toLocaleString(undefined, { style: 'unit', unit, unitDisplay: 'long' });
}

export function Health({ system }: { system: Schemas['SystemStatusDto'] }): ReactNode {
  const { health, release, host, uptimeSeconds, memoryBytes } = system;
  const checks = Object.entries(health.checks as Record<string, Omit<Check, 'id'>>);
  return (
    <Section title="Health" actions={<Verdict status={health.status} />}>
      <RowsTable
        label="Health"
        columns={COLUMNS}
        rows={checks.map(([id, check]) => ({ id, ...check }))}
        empty="No checks."
      />
      <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
        Version {release} on {host}, up for {formatUptime(uptimeSeconds)}, using{' '}
        {formatNumber(Math.round(memoryBytes / 2 ** 20))} MiB of memory. Outside services and speed are as this server
        sees them.
      </Text>
    </Section>
  );
}
