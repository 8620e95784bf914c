import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { type Column, formatNumber, humanise, RowsTable, Section, StatusBadge } from '../../kit';
import { TwoLines } from '../cells';

interface Check {
  id: string;
  status: string;
  responseTimeMs: number;
  problem?: string;
}

const COLUMNS: Column<Check>[] = [
  { header: 'Check', cell: ({ id, problem }) => <TwoLines below={problem}>{humanise(id)}</TwoLines> },
  { header: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
  { header: 'Took', numeric: true, cell: ({ responseTimeMs }) => `${formatNumber(responseTimeMs)} ms` },
];

function formatUptime(seconds: number): string {
  const [unit, size] = seconds >= 172_800 ? ['day', 86_400] : seconds >= 7200 ? ['hour', 3600] : ['minute', 60];
  return Math.floor(seconds / size).toLocaleString(undefined, { style: 'unit', unit, unitDisplay: 'long' });
}

export function Health({ system }: { system: Schemas['SystemStatusDto'] }): ReactNode {
  const { health, release, host, uptimeSeconds, memoryBytes } = system;
  const checks = Object.entries(health.checks as Record<string, Omit<Check, 'id'>>);
  return (
    <Section title="Health" actions={<StatusBadge status={health.status} />}>
      <RowsTable
        label="Health"
        columns={COLUMNS}
        rows={checks.map(([id, check]) => ({ id, ...check }))}
        empty="No checks."
      />
      <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
        Release {release} on {host}, up for {formatUptime(uptimeSeconds)}, using{' '}
        {formatNumber(Math.round(memoryBytes / 2 ** 20))} MiB. Breakers and latency are this replica's own.
      </Text>
    </Section>
  );
}
