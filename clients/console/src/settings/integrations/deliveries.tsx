import { Button, Code, Select, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  DialogButton,
  formatNumber,
  formatTime,
  humanise,
  NOTHING,
  PagedTable,
  ROW_BUTTON,
  RowActions,
  RowsTable,
  Section,
  StatusBadge,
  TwoLines,
  useAction,
  usePage,
} from '../../kit';

type Delivery = Schemas['WebhookDeliveryDto'];
type Attempt = Schemas['DeliveryAttemptDto'];

const POLL_MS = 3000;
const STATUSES: Record<Delivery['status'], string> = {
  pending: 'Still trying',
  succeeded: 'Delivered',
  failed: 'Failed',
  cancelled: 'Cancelled',
};

function answerOf(attempt: Attempt | undefined): string {
  if (attempt?.statusCode) return `HTTP ${attempt.statusCode}`;
  return attempt?.error ? humanise(attempt.error) : NOTHING;
}

const ATTEMPT_COLUMNS: Column<Attempt>[] = [
  { header: 'Attempt', cell: ({ startedAt }) => formatTime(startedAt) },
  { header: 'Answer', cell: answerOf },
  { header: 'Took', numeric: true, cell: ({ durationMs }) => `${formatNumber(durationMs)} ms` },
];

function Details({ delivery, close }: { delivery: Delivery; close: () => void }): ReactNode {
  const path = { id: delivery.webhookId, deliveryId: delivery.id };
  const redeliver = useAction(() => api.post('/webhooks/{id}/deliveries/{deliveryId}/redelivery', { path }), {
    success: 'The event is listed again, as a new delivery.',
    onSuccess: close,
  });
  return (
    <Stack>
      <RowsTable label="Attempts" columns={ATTEMPT_COLUMNS} rows={delivery.attempts} empty="Not tried yet." />
      <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {JSON.stringify(delivery.payload, null, 2)}
      </Code>
      <Button ms="auto" loading={redeliver.isPending} onClick={() => redeliver.mutate()}>
        Send again
      </Button>
    </Stack>
  );
}

const COLUMNS: Column<Delivery>[] = [
  {
    header: 'Event',
    cell: ({ eventType, createdAt }) => <TwoLines below={formatTime(createdAt)}>{humanise(eventType)}</TwoLines>,
  },
  { header: 'Status', cell: ({ status }) => <StatusBadge status={status} label={STATUSES[status]} /> },
  { header: 'Last answer', secondary: true, cell: ({ attempts }) => answerOf(attempts.at(-1)) },
  { header: 'Attempts', secondary: true, numeric: true, cell: ({ attempts }) => attempts.length },
  {
    header: 'Actions',
    quiet: true,
    cell: (delivery) => (
      <RowActions>
        <DialogButton label="Details" title={humanise(delivery.eventType)} dialogSize="lg" {...ROW_BUTTON}>
          {(close) => <Details delivery={delivery} close={close} />}
        </DialogButton>
      </RowActions>
    ),
  },
];

export function Deliveries({ webhookId }: { webhookId: string }): ReactNode {
  const [status, setStatus] = useState<Delivery['status'] | null>(null);
  const deliveries = usePage(
    '/webhooks/{id}/deliveries',
    { path: { id: webhookId }, query: { status: status ?? undefined } },
    { pollMs: (page) => (!page || page.items.some((delivery) => delivery.status === 'pending')) && POLL_MS },
  );
  const filter = (
    <Select
      aria-label="Filter by status"
      placeholder="Any status"
      w={150}
      clearable
      data={Object.entries(STATUSES).map(([value, label]) => ({ value, label }))}
      value={status}
      onChange={(chosen) => setStatus(chosen as Delivery['status'] | null)}
    />
  );
  return (
    <Section title="Deliveries" actions={filter}>
      <PagedTable label="Deliveries" query={deliveries} columns={COLUMNS} empty="No deliveries." />
    </Section>
  );
}
