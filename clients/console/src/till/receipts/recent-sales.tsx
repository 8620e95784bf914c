import { Anchor, Group, Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { Actor, formatTime, PagedTable, TAKES_CODE, useMoney, usePage } from '../../kit';
import { ReceiptButtons } from './receipt-buttons';

/** A session's sales, or with a number that order, wherever it was sold. */
export function SalesTable({ sessionId, number }: { sessionId: string; number?: number }): ReactNode {
  const money = useMoney();
  const sales = usePage('/orders', { query: { ...(number ? { number } : { till_session_id: sessionId }), limit: 10 } });
  return (
    <PagedTable
      label="Sales"
      query={sales}
      empty={number ? 'No sale has that number.' : 'Nothing has been sold in this session.'}
      columns={[
        {
          header: 'Sale',
          cell: (sale) => (
            <>
              <Anchor component={Link} to={`/orders/${sale.id}`} size="sm" fw={600}>
                #{sale.number} {sale.lines.map(({ name }) => name).join(', ')}
              </Anchor>
              <Text size="xs" c="dimmed">
                {formatTime(sale.paidAt ?? sale.createdAt)}
                <Actor id={sale.actorId} before=" by " />
              </Text>
            </>
          ),
        },
        {
          header: 'Total',
          numeric: true,
          cell: ({ total, refundedAmount }) => (
            <>
              {money(total)}
              <Text size="xs" c="dimmed">
                {refundedAmount > 0 && `${money(refundedAmount)} refunded`}
              </Text>
            </>
          ),
        },
        {
          header: 'Receipt',
          numeric: true,
          cell: (sale) =>
            sale.paidAt && (
              <Group gap={6} justify="flex-end" miw={{ sm: 140 }}>
                <ReceiptButtons sale={sale} isCompact />
              </Group>
            ),
        },
      ]}
    />
  );
}

export function RecentSales({ sessionId }: { sessionId: string }): ReactNode {
  const [typed, setTyped] = useState('');
  const [digits] = useDebouncedValue(typed.replace(/\D/g, ''), 200);
  return (
    <Stack>
      <TextInput
        label="Receipt number"
        description="Scan or type it to find any sale. Open a sale to take a return."
        inputMode="numeric"
        data-autofocus
        {...TAKES_CODE}
        value={typed}
        onChange={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <SalesTable sessionId={sessionId} number={Number(digits)} />
    </Stack>
  );
}
