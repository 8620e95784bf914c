import { Button, Code } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  formatNumber,
  formatTime,
  PagedTable,
  ROW_BUTTON,
  RowActions,
  RowsTable,
  Section,
  TwoLines,
  useAction,
  usePage,
} from '../../kit';
import { LIVE } from './live';
import { taskName } from './words';

const QUEUE_COLUMNS: Column<Schemas['QueueDto']>[] = [
  { header: 'Task', cell: ({ queue }) => <TwoLines>{taskName(queue)}</TwoLines> },
  { header: 'Waiting', numeric: true, cell: ({ waiting }) => formatNumber(waiting) },
  { header: 'Running', numeric: true, secondary: true, cell: ({ active }) => formatNumber(active) },
  { header: 'Failed', numeric: true, cell: ({ failed }) => formatNumber(failed) },
  {
    header: 'Longest wait',
    numeric: true,
    secondary: true,
    cell: ({ delaySeconds }) => `${formatNumber(Math.round(delaySeconds))} s`,
  },
];

export function Queues({ queues }: { queues: Schemas['QueueDto'][] }): ReactNode {
  return (
    <Section title="Background work">
      <RowsTable label="Background work" columns={QUEUE_COLUMNS} rows={queues} empty="There is none." />
    </Section>
  );
}

function Retry({ id }: { id: string }): ReactNode {
  const retry = useAction(() => api.post('/system/failed-jobs/{id}/retry', { path: { id } }), {
    success: 'It will be tried again.',
  });
  return (
    <RowActions>
      <Button {...ROW_BUTTON} loading={retry.isPending} onClick={() => retry.mutate()}>
        Try again
      </Button>
    </RowActions>
  );
}

const FAILURE_COLUMNS: Column<Schemas['FailedJobDto']>[] = [
  {
    header: 'Task',
    cell: ({ queue, error }) => (
      <TwoLines below={error} wraps>
        {taskName(queue)}
      </TwoLines>
    ),
  },
  { header: 'Failed', secondary: true, cell: ({ failedAt }) => formatTime(failedAt) },
  { header: 'Attempts', numeric: true, secondary: true, cell: ({ attempts }) => attempts },
  { header: 'Request id', secondary: true, cell: ({ requestId }) => requestId && <Code>{requestId}</Code> },
  { header: 'Actions', quiet: true, cell: ({ id }) => <Retry id={id} /> },
];

export function FailedJobs(): ReactNode {
  const jobs = usePage('/system/failed-jobs', { query: { limit: 10 } }, LIVE);
  return (
    <Section title="Work that failed">
      <PagedTable
        label="Work that failed"
        query={jobs}
        columns={FAILURE_COLUMNS}
        empty="No email or other background work has failed in the last 7 days."
      />
    </Section>
  );
}
