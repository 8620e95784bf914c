import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { api, type Column, ConfirmButton, humanise, PagedTable, Section, TwoLines, useMoney, usePage } from '../../kit';
import { LIVE } from './live';

export function PaymentMismatches(): ReactNode {
  const money = useMoney();
  const mismatches = usePage('/payment-mismatches', { query: { limit: 10 } }, LIVE);
  const columns: Column<Schemas['MismatchDto']>[] = [
    {
      header: 'What happened',
      cell: ({ orderId, gateway, transactionId, advice }) => (
        <TwoLines below={advice} wraps>
          <Anchor component={Link} to={`/orders/${orderId}`} inherit>
            {humanise(gateway)} {transactionId}
          </Anchor>
        </TwoLines>
      ),
    },
    { header: 'Amount', numeric: true, cell: ({ amount }) => money(amount) },
    {
      header: 'Actions',
      quiet: true,
      numeric: true,
      cell: ({ id }) => (
        <ConfirmButton
          label="Dealt with"
          size="xs"
          question="It leaves this list, and no longer keeps the order from shipping."
          success="Marked as dealt with"
          run={() => api.post('/payment-mismatches/{id}/resolution', { path: { id } })}
        />
      ),
    },
  ];
  return (
    <Section title="Differences from your card provider's records">
      <PagedTable label="Differences" query={mismatches} columns={columns} empty="No difference has been found." />
    </Section>
  );
}
