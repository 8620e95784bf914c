import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  ConfirmButton,
  formatTime,
  humanise,
  PagedTable,
  Section,
  TwoLines,
  useMoney,
  usePage,
} from '../../kit';
import { LIVE } from './live';

const STEPS: Record<Schemas['UnsettledDto']['step'], string> = {
  authorization: 'Approving a card',
  capture: 'Taking a payment',
  void: 'Freeing held money',
  refund: 'Paying a refund',
};

export function UnsettledPayments(): ReactNode {
  const money = useMoney();
  const payments = usePage('/unsettled-payments', { query: { limit: 10 } }, LIVE);
  const columns: Column<Schemas['UnsettledDto']>[] = [
    {
      header: 'What is stuck',
      cell: ({ step, orderId, createdAt }) => (
        <TwoLines below={formatTime(createdAt)}>
          <Anchor component={Link} to={`/orders/${orderId}`} inherit>
            {STEPS[step]}
          </Anchor>
        </TwoLines>
      ),
    },
    {
      header: 'Provider and reference',
      secondary: true,
      cell: ({ gateway, transactionId, id }) => <TwoLines below={transactionId ?? id}>{humanise(gateway)}</TwoLines>,
    },
    { header: 'Amount', numeric: true, cell: ({ amount }) => money(amount) },
    {
      header: 'Actions',
      quiet: true,
      numeric: true,
      cell: ({ step, id, paymentId, transactionId }) =>
        step === 'refund' &&
        transactionId === null && (
          <ConfirmButton
            label="Give up"
            size="xs"
            question="If the card provider has not taken this refund up in a day, it fails, and its amount can be refunded again."
            success="Refund given up"
            run={() =>
              api.post('/payments/{id}/refunds/{refundId}/cancellation', { path: { id: paymentId, refundId: id } })
            }
          />
        ),
    },
  ];
  return (
    <Section title="Stuck payments">
      <PagedTable label="Stuck payments" query={payments} columns={columns} empty="No payment or refund is stuck." />
    </Section>
  );
}
