import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { formatNumber, formatTime, PagedTable, RecordLink, Section, useMoney, usePage } from '../kit';
import { OrderBadges } from '../orders/order-badges';
import type { Customer } from './customer';

const LINES_NAMED = 5;

function describe({ quantity, unit, name, returnedQuantity, cancelledQuantity }: Schemas['OrderLineDto']): string {
  const undone = Object.entries({ returned: returnedQuantity, cancelled: cancelledQuantity })
    .filter(([, count]) => count > 0)
    .map(([how, count]) => `, ${formatNumber(count)} ${how}`);
  return `${formatNumber(quantity)} ${unit === 'each' ? '×' : unit} ${name}${undone.join('')}`;
}

function Purchase({ id, number, createdAt, lines }: Schemas['OrderDto']): ReactNode {
  return (
    <>
      <RecordLink to={`/orders/${id}`} detail={formatTime(createdAt)}>
        Order #{number}
      </RecordLink>
      {lines.slice(0, LINES_NAMED).map((line) => (
        <Text key={line.id} size="sm">
          {describe(line)}
        </Text>
      ))}
      {lines.length > LINES_NAMED && (
        <Text size="sm" c="dimmed">
          and {lines.length - LINES_NAMED} more
        </Text>
      )}
    </>
  );
}

export function Purchases({ customer }: { customer: Customer }): ReactNode {
  const money = useMoney();
  return (
    <Section title="What they bought">
      <PagedTable
        label="Orders"
        query={usePage('/orders', { query: { customer_id: customer.id, limit: 10 } })}
        empty="They have bought nothing yet."
        columns={[
          { header: 'Order', cell: (order) => <Purchase {...order} /> },
          { header: 'Status', secondary: true, cell: (order) => <OrderBadges order={order} /> },
          {
            header: 'Total',
            numeric: true,
            cell: ({ total, refundedAmount, paidAt }) => (
              <>
                {money(total)}
                <Text size="xs" c="dimmed">
                  {refundedAmount > 0 && `${money(refundedAmount)} refunded`}
                  {!paidAt && 'Not paid'}
                </Text>
              </>
            ),
          },
        ]}
      />
    </Section>
  );
}
