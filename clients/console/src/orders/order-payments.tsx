import { Alert, Button, Group, Paper, Stack, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  Empty,
  formatNumber,
  formatTime,
  humanise,
  Loaded,
  NOTHING,
  queryClient,
  RowsTable,
  Section,
  StatusBadge,
  useAction,
  useAll,
  useMoney,
} from '../kit';
import type { Order, Payment } from './order';
import { newsOf } from './payment-form';

const POLL_MS = 2000;

const ATTEMPT_COLUMNS: Column<Schemas['AttemptDto']>[] = [
  { header: 'Attempt', width: '45%', cell: ({ gateway }) => humanise(gateway) },
  { header: 'Outcome', cell: ({ outcome }) => <StatusBadge status={outcome} /> },
  {
    header: 'Took',
    numeric: true,
    cell: ({ durationMs }) => (durationMs === null ? NOTHING : `${formatNumber(durationMs)} ms`),
  },
];

function isUndecided({ status, pendingRefundAmount }: Payment): boolean {
  return status === 'pending' || status === 'requires_action' || pendingRefundAmount > 0;
}

/** Follows what a gateway has yet to decide, and then has the order read again. */
export function usePayments(order: Order | undefined): UseQueryResult<Payment[]> {
  const isUnpaid = order?.status === 'pending';
  const payments = useAll(
    '/payments',
    { query: { order_id: order?.id } },
    { enabled: order !== undefined, pollMs: (found) => (found?.some(isUndecided) ? POLL_MS : false) },
  );
  useReadAgainAfter(payments.data?.some(isUndecided) ?? false);
  useReadAgainAfter(isUnpaid);
  return payments;
}

function useReadAgainAfter(isWaiting: boolean): void {
  useEffect(() => (isWaiting ? () => void queryClient.invalidateQueries() : undefined), [isWaiting]);
}

function Refunds({ payment: { id } }: { payment: Payment }): ReactNode {
  const money = useMoney();
  const refunds = useAll('/payments/{id}/refunds', { path: { id } });
  const columns: Column<Schemas['RefundDto']>[] = [
    {
      header: 'Refund',
      width: '45%',
      cell: ({ createdAt, reason }) => (
        <>
          <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
            {reason}
          </Text>
          <Text size="xs" c="dimmed">
            {formatTime(createdAt)}
          </Text>
        </>
      ),
    },
    { header: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
    { header: 'Amount', numeric: true, cell: ({ amount }) => money(amount) },
  ];
  if (refunds.data?.length === 0) return null;
  return (
    <Loaded query={refunds}>
      {(rows) => <RowsTable label="Refunds" columns={columns} rows={rows} empty={null} />}
    </Loaded>
  );
}

function Challenge({ payment: { id, nextAction } }: { payment: Payment }): ReactNode {
  const confirm = useAction(() => api.post('/payments/{id}/confirmation', { path: { id } }), { success: newsOf });
  return (
    <Alert color="yellow">
      <Group justify="space-between">
        <Text size="sm">The cardholder must pass 3-D Secure.</Text>
        {nextAction?.type === 'sandbox_confirmation' && (
          <Button variant="default" size="xs" loading={confirm.isPending} onClick={() => confirm.mutate()}>
            Confirm 3-D Secure
          </Button>
        )}
      </Group>
    </Alert>
  );
}

function PaymentCard({ payment }: { payment: Payment }): ReactNode {
  const money = useMoney();
  const { method, status, amount, refundedAmount, failureCode, reference, createdAt, attempts } = payment;
  const facts = [
    formatTime(createdAt),
    reference,
    failureCode && humanise(failureCode),
    refundedAmount > 0 && `${money(refundedAmount)} refunded`,
  ];
  return (
    <Paper component="article" withBorder p="sm" bg="transparent">
      <Stack gap="xs">
        <div>
          <Group gap="xs">
            <Text size="sm" fw={600}>
              {money(amount)} {method === 'manual' ? 'in cash or by transfer' : 'by card'}
            </Text>
            <StatusBadge status={status} />
          </Group>
          <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
            {facts.filter(Boolean).join(' · ')}
          </Text>
        </div>
        {status === 'requires_action' && <Challenge payment={payment} />}
        {status === 'pending' && (
          <Alert color="yellow" role="status">
            The gateway has not answered yet. This page follows it, so do not take the money again.
          </Alert>
        )}
        {attempts.length > 0 && <RowsTable label="Attempts" columns={ATTEMPT_COLUMNS} rows={attempts} empty={null} />}
        {status === 'completed' && <Refunds payment={payment} />}
      </Stack>
    </Paper>
  );
}

export function OrderPayments({ payments }: { payments: UseQueryResult<Payment[]> }): ReactNode {
  return (
    <Section title="Payments">
      <Loaded query={payments}>
        {(found) =>
          found.length === 0 ? (
            <Empty>No payments.</Empty>
          ) : (
            found.map((payment) => <PaymentCard key={payment.id} payment={payment} />)
          )
        }
      </Loaded>
    </Section>
  );
}
