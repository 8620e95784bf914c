import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { type Column, formatNumber, Loaded, RowsTable, Section, TwoLines, useAll } from '../../kit';
import { LIVE } from './live';

const FEW = 10;

function formatMs(ms: number): string {
  return `${ms.toLocaleString(undefined, { maximumFractionDigits: ms < 10 ? 1 : 0 })} ms`;
}

type Timing = Schemas['OperationTimingDto'];

/** What is slow now comes first, and what has not run of late comes last. */
function slowestFirst(a: Timing, b: Timing): number {
  return (b.recent?.p95Ms ?? 0) - (a.recent?.p95Ms ?? 0) || b.p95Ms - a.p95Ms;
}

const COLUMNS: Column<Timing>[] = [
  { header: 'Operation', cell: ({ name }) => <TwoLines>{name}</TwoLines> },
  {
    header: 'Last 5 minutes',
    numeric: true,
    secondary: true,
    cell: ({ recent }) => (recent ? `95% within ${formatMs(recent.p95Ms)}` : 'No calls'),
  },
  { header: 'Calls', numeric: true, secondary: true, cell: ({ count }) => formatNumber(count) },
  { header: 'Typical', numeric: true, secondary: true, cell: ({ p50Ms }) => formatMs(p50Ms) },
  { header: '95% within', numeric: true, cell: ({ p95Ms }) => formatMs(p95Ms) },
  { header: '99% within', numeric: true, secondary: true, cell: ({ p99Ms }) => formatMs(p99Ms) },
  { header: 'Slowest', numeric: true, secondary: true, cell: ({ maxMs }) => formatMs(maxMs) },
];

export function Latency(): ReactNode {
  const timings = useAll('/system/operations', {}, LIVE);
  const [showsAll, setShowsAll] = useState(false);
  const rows = timings.data?.toSorted(slowestFirst) ?? [];
  const toggle = rows.length > FEW && (
    <Button variant="default" onClick={() => setShowsAll(!showsAll)}>
      {showsAll ? 'Show the slowest' : `Show all ${rows.length}`}
    </Button>
  );
  return (
    <Section title="Speed" actions={toggle}>
      <Loaded query={timings}>
        {() => (
          <RowsTable
            label="Speed"
            rows={showsAll ? rows : rows.slice(0, FEW)}
            columns={COLUMNS}
            empty="Nothing has been timed yet."
          />
        )}
      </Loaded>
    </Section>
  );
}
