import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { customerName, Loaded, Section, useGet, useMoney } from '../kit';
import { ADDRESS_LABELS, type Order } from './order';

export function OrderCustomer({ id }: { id: string }): ReactNode {
  const money = useMoney();
  return (
    <Section title="Customer">
      <Loaded query={useGet('/customers/{id}', { path: { id } })}>
        {(customer) => (
          <Text size="sm" style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
            <Anchor component={Link} to={`/customers/${id}`} inherit fw={600} display="block">
              {customerName(customer)}
            </Anchor>
            {[customer.email, customer.phone, customer.balance > 0 && `Owes ${money(customer.balance)} on account`]
              .filter(Boolean)
              .join('\n')}
          </Text>
        )}
      </Loaded>
    </Section>
  );
}

/** Only staff are told where an order's stock is, and only they may read locations. */
function useSources({ locationId, held = [], lines }: Order): string | undefined {
  const { data: locations } = useGet('/locations', { query: { limit: 100 } }, { enabled: locationId !== undefined });
  const nameOf = (id?: string): string | undefined => locations?.find((location) => location.id === id)?.name;
  if (held.every((units) => units.locationId === locationId)) return nameOf(locationId);
  const skuOf = (id: string): string | undefined => lines.find(({ productId }) => productId === id)?.sku;
  return held
    .map((units) => `${nameOf(units.locationId) ?? ''}: ${units.quantity} × ${skuOf(units.productId)}`)
    .join('\n');
}

export function OrderDelivery({ order }: { order: Order }): ReactNode {
  const { shippingAddress, note } = order;
  const sources = useSources(order);
  const names = new Set([...Object.keys(ADDRESS_LABELS), ...Object.keys(shippingAddress ?? {})]);
  const address = [...names].flatMap((name) => shippingAddress?.[name] ?? []).join('\n');
  const facts = [
    ['Ship to', address || (order.channel === 'counter' ? null : 'No address')],
    ['Shipping method', order.shippingMethodName],
    ['Stock from', sources],
    ['Note', note],
  ];
  return (
    <Section title="Delivery">
      {facts
        .filter(([, text]) => text)
        .map(([label, text]) => (
          <div key={label}>
            <Text size="xs" c="dimmed">
              {label}
            </Text>
            <Text size="sm" style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
              {text}
            </Text>
          </div>
        ))}
    </Section>
  );
}
