import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { type Column, formatNumber, PagedTable, Section, usePage } from '../../kit';
import { TwoLines } from '../cells';
import { LIVE } from './live';

function formatMs(ms: number): string {
  return `${ms.toLocaleString(undefined, { maximumFractionDigits: ms < 10 ? 1 : 0 })} ms`;
}

const COLUMNS: Column<Schemas['OperationTimingDto']>[] = [
  { header: 'Operation', cell: ({ name }) => <TwoLines>{name}</TwoLines> },
  { header: 'Calls', numeric: true, secondary: true, cell: ({ count }) => formatNumber(count) },
  { header: 'Median', numeric: true, cell: ({ p50Ms }) => formatMs(p50Ms) },
  { header: 'p95', numeric: true, cell: ({ p95Ms }) => formatMs(p95Ms) },
  { header: 'p99', numeric: true, secondary: true, cell: ({ p99Ms }) => formatMs(p99Ms) },
  { header: 'Slowest', numeric: true, secondary: true, cell: ({ maxMs }) => formatMs(maxMs) },
];

export function Latency(): ReactNode {
  const timings = usePage('/system/operations', { query: { limit: 10 } }, LIVE);
  return (
    <Section title="Latency">
      <PagedTable label="Latency" query={timings} columns={COLUMNS} empty="Nothing has been timed yet." />
    </Section>
  );
}
