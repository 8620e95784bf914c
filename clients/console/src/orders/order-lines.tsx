import { Anchor, Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { type Column, formatUnits, RowsTable, Section, useMoney, usePrice } from '../kit';
import type { Order, OrderLine } from './order';
import { Totals } from './totals';

function Item({ line }: { line: OrderLine }): ReactNode {
  const progress = Object.entries({
    shipped: line.fulfilledQuantity,
    cancelled: line.cancelledQuantity,
    returned: line.returnedQuantity,
    short: line.shortQuantity,
  })
    .filter(([, units]) => units > 0)
    .map(([outcome, units]) => `${formatUnits(units, line.unit)} ${outcome}`);
  return (
    <Box style={{ overflowWrap: 'anywhere' }}>
      <Anchor component={Link} to={`/products/${line.productId}`} size="sm" fw={500}>
        {line.name}
      </Anchor>
      <Text size="xs" c="dimmed">
        {[line.sku, ...progress].join(' · ')}
      </Text>
    </Box>
  );
}

export function OrderLines({ order }: { order: Order }): ReactNode {
  const money = useMoney();
  const price = usePrice();
  const columns: Column<OrderLine>[] = [
    { header: 'Item', cell: (line) => <Item line={line} /> },
    { header: 'Quantity', numeric: true, cell: ({ quantity, unit }) => formatUnits(quantity, unit) },
    {
      header: 'Unit price',
      numeric: true,
      secondary: true,
      cell: ({ unitPrice, pricePer, unit }) => price(unitPrice, pricePer, unit),
    },
    { header: 'Amount', numeric: true, cell: ({ total }) => money(total) },
  ];
  return (
    <Section title="Items">
      <RowsTable label="Items" columns={columns} rows={order.lines} empty={null} />
      <Totals order={order} />
    </Section>
  );
}
