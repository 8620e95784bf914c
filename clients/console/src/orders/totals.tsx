import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useMoney } from '../kit';

type Amounts = Omit<Schemas['OrderQuoteDto'], 'lines' | 'shippingMethods'> & {
  refundedAmount?: number;
  refundDue?: number;
};
type Row = [label: string, amount: number];

function named(label: string, name: string | null): string {
  return name ? `${label} (${name})` : label;
}

function rowsOf(order: Amounts): Row[] {
  const shown = (rows: Row[]): Row[] => rows.filter(([, amount]) => amount !== 0);
  return [
    ['Subtotal', order.subtotal],
    ...shown([
      [named('Discount', order.discount > 0 ? order.promotionName : null), -order.discount],
      [named('Shipping', order.shippingMethodName), order.shippingFee],
      ['Tax', order.tax],
    ]),
    ['Total', order.total],
    ...shown([
      ['Tax included', order.taxIncluded],
      ['Refunded', order.refundedAmount ?? 0],
      ['Refund due', order.refundDue ?? 0],
    ]),
  ];
}

export function Totals({ order }: { order: Amounts }): ReactNode {
  const money = useMoney();
  return (
    <Stack component="dl" gap={4} my={0} ms="auto" px="xs" miw={220}>
      {rowsOf(order).map(([label, amount]) => (
        <Group key={label} justify="space-between" fz="sm" fw={label === 'Total' ? 700 : undefined}>
          <dt>{label}</dt>
          <dd>{money(amount)}</dd>
        </Group>
      ))}
    </Stack>
  );
}
