import { Alert, Group, Pagination, Progress, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { type Column, formatNumber, NOTHING, RowsTable, Section } from '../../kit';
import { Figures } from '../figures';
import type { Import } from './import-request';

type Issue = Schemas['ImportIssueDto'];

const PAGE_SIZE = 10;
const ISSUE_COLUMNS: Column<Issue>[] = [
  { header: 'Row', width: 60, cell: ({ row }) => row ?? NOTHING },
  { header: 'Column', width: '20%', cell: ({ column }) => column ?? NOTHING },
  { header: 'Problem', cell: ({ message }) => message },
];

export function ImportProgress({ label, percent }: { label: string; percent: number }): ReactNode {
  return (
    <Stack gap="xs" mih={45}>
      <Text size="sm" role="status">
        {label}…
      </Text>
      <Progress value={percent} aria-label={label} />
    </Stack>
  );
}

/** The warning for a file that counts stock and has no costs. */
export function MissingCosts({ result: { stockChanges, columns } }: { result: Import }): ReactNode {
  if (stockChanges === 0 || columns.some(({ field }) => field === 'unitCost')) return null;
  return (
    <Alert color="yellow" title="No column is read as the unit cost">
      Added stock gets its product's average cost so far. The stock of a new product comes in at no cost, and all that
      it sells for shows as profit.
    </Alert>
  );
}

export function ImportOutcome({ result }: { result: Import }): ReactNode {
  const { kind, status, dryRun, created, updated, unchanged, skipped, stockChanges } = result;
  if (status === 'failed') {
    return (
      <Alert color="red">
        {dryRun ? 'The file cannot be imported as it is.' : 'The import failed, and wrote nothing.'} See the errors
        below.
      </Alert>
    );
  }
  return (
    <div role="status" aria-label="Result">
      <Figures
        items={[
          [dryRun ? 'To create' : 'Created', formatNumber(created)],
          [dryRun ? 'To update' : 'Updated', formatNumber(updated)],
          ['Unchanged', formatNumber(unchanged)],
          [dryRun ? 'To skip' : 'Skipped', formatNumber(skipped)],
          ['Stock changes', kind === 'products' ? formatNumber(stockChanges) : null],
        ]}
      />
    </div>
  );
}

function Issues({ title, issues, count }: { title: string; issues: Issue[]; count: number }): ReactNode {
  const [page, setPage] = useState(1);
  if (count === 0) return null;
  return (
    <Section title={`${title} (${formatNumber(count)})`}>
      <RowsTable
        label={title}
        columns={ISSUE_COLUMNS}
        rows={issues.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
        empty={null}
      />
      {issues.length > PAGE_SIZE && (
        <Group justify="space-between">
          <Text size="sm" c="dimmed">
            {count > issues.length && `The first ${formatNumber(issues.length)} are listed.`}
          </Text>
          <Pagination
            size="sm"
            withControls={false}
            total={Math.ceil(issues.length / PAGE_SIZE)}
            value={page}
            onChange={setPage}
          />
        </Group>
      )}
    </Section>
  );
}

export function ImportIssues({ result }: { result: Import }): ReactNode {
  return (
    <>
      <Issues key={`errors ${result.id}`} title="Errors" issues={result.errors} count={result.errorCount} />
      <Issues key={`warnings ${result.id}`} title="Warnings" issues={result.warnings} count={result.warningCount} />
    </>
  );
}
