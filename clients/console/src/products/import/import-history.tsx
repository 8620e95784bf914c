import { Anchor, Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  Actor,
  type Column,
  formatNumber,
  formatTime,
  NOTHING,
  PagedTable,
  Section,
  StatusBadge,
  usePage,
} from '../../kit';
import type { ImportKind } from './import-kinds';
import { isUnderWay } from './import-request';

const COLUMNS: Column<Schemas['ImportSummaryDto']>[] = [
  {
    header: 'File',
    cell: ({ id, fileName }) => (
      <Anchor component={Link} to={`/products/import/${id}`} size="sm" style={{ overflowWrap: 'anywhere' }}>
        {fileName}
      </Anchor>
    ),
  },
  { header: 'Started', secondary: true, cell: ({ createdAt }) => formatTime(createdAt) },
  { header: 'By', secondary: true, cell: ({ actorId }) => <Actor id={actorId} /> },
  {
    header: 'Status',
    cell: ({ status, dryRun }) => (dryRun ? <Badge color="gray">Check only</Badge> : <StatusBadge status={status} />),
  },
  {
    header: 'Created',
    numeric: true,
    secondary: true,
    cell: ({ dryRun, created }) => (dryRun ? NOTHING : formatNumber(created)),
  },
  {
    header: 'Updated',
    numeric: true,
    secondary: true,
    cell: ({ dryRun, updated }) => (dryRun ? NOTHING : formatNumber(updated)),
  },
  { header: 'Errors', numeric: true, secondary: true, cell: ({ errorCount }) => formatNumber(errorCount) },
];

export function ImportHistory({ kind }: { kind: ImportKind }): ReactNode {
  const imports = usePage(
    '/imports',
    { query: { kind, limit: 10 } },
    { pollMs: (page) => (page?.items.some(isUnderWay) ? 2000 : false) },
  );
  return (
    <Section title="Earlier imports">
      <PagedTable label="Earlier imports" query={imports} columns={COLUMNS} empty="Nothing has been imported yet." />
    </Section>
  );
}
