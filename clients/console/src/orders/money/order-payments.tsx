import { Alert, Button, Group, Paper, Stack, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  Actor,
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
} from '../../kit';
import type { Order, Payment } from '../order';
import { Explained } from './explained';
import { newsOf } from './payment-form';
import { Refunds } from './refunds';
import { describeTenders } from './tenders';

const POLL_MS = 2000;

const STATUS_LABELS: Partial<Record<Payment['status'], string>> = {
  pending: 'Waiting for the bank',
  requires_action: 'Needs 3-D Secure',
};

const DISPUTE_NEWS = {
  open: "The cardholder disputes this payment, so the order cannot ship. Answer in the gateway's dashboard.",
  lost: 'The dispute was lost, and the money has gone back. The order cannot ship.',
  won: 'A dispute of this payment was decided in your favour.',
};

const ATTEMPT_COLUMNS: Column<Schemas['AttemptDto']>[] = [
  {
    header: 'Attempt',
    width: '45%',
    cell: ({ gateway, gatewayError }) => <Explained text={humanise(gateway)} error={gatewayError} />,
  },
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
  const { method, status, amount, refundedAmount, failureCode, reference, createdAt, attempts, tenders, change } =
    payment;
  const facts = [
    change > 0 && `${money(change)} change`,
    reference,
    ...tenders.map((tender) => tender.reference),
    failureCode && humanise(failureCode),
    refundedAmount > 0 && `${money(refundedAmount)} refunded`,
  ];
  return (
    <Paper component="article" withBorder p="sm" bg="transparent">
      <Stack gap="xs">
        <div>
          <Group gap="xs">
            <Text size="sm" fw={600}>
              {describeTenders(tenders, money) ||
                `${money(amount)} ${method === 'manual' ? 'in cash or by transfer' : 'by card'}`}
            </Text>
            <StatusBadge status={status} label={STATUS_LABELS[status]} />
          </Group>
          <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
            {formatTime(createdAt)}
            <Actor id={payment.actorId} before=" by " />
            {facts.map((fact) => fact && ` · ${fact}`)}
          </Text>
        </div>
        {status === 'requires_action' && <Challenge payment={payment} />}
        {status === 'pending' && (
          <Alert color="yellow" role="status">
            The gateway has not answered yet. This page follows it, so do not take the money again.
          </Alert>
        )}
        {payment.disputes.map((dispute) => (
          <Alert key={dispute.id} color={dispute.status === 'won' ? 'gray' : 'red'}>
            {DISPUTE_NEWS[dispute.status]}
          </Alert>
        ))}
        {status === 'completed' && <Refunds payment={payment} />}
        {attempts.length > 0 && (
          <details open={attempts.some(({ gatewayError }) => gatewayError)}>
            <Text component="summary" size="xs" c="dimmed" style={{ cursor: 'pointer' }}>
              What the card processor said
            </Text>
            <RowsTable label="Attempts" columns={ATTEMPT_COLUMNS} rows={attempts} empty={null} />
          </details>
        )}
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
