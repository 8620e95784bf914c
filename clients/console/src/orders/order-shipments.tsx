import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { formatDate, formatNumber, formatTime, Loaded, Section, useAll } from '../kit';
import type { Order } from './order';

interface ParcelProps {
  order: Order;
  parcel: Schemas['FulfillmentDto'] | Schemas['ReturnDto'];
  facts: (string | null)[];
}

function Parcel({ order, parcel, facts }: ParcelProps): ReactNode {
  return (
    <Box style={{ overflowWrap: 'anywhere' }}>
      {parcel.lines.map(({ lineId, quantity }) => (
        <Text key={lineId} size="sm">
          {formatNumber(quantity)} × {order.lines.find(({ id }) => id === lineId)?.name}
        </Text>
      ))}
      <Text size="xs" c="dimmed">
        {[formatTime(parcel.createdAt), ...facts].filter(Boolean).join(' · ')}
      </Text>
    </Box>
  );
}

export function OrderShipments({ order }: { order: Order }): ReactNode {
  return (
    <Section title="Shipments">
      <Loaded query={useAll('/orders/{id}/fulfillments', { path: { id: order.id } })}>
        {(shipments) =>
          shipments.map((shipment) => {
            const { id, shippingMethod, trackingNumber, estimatedDelivery, reversedAt } = shipment;
            const undone = reversedAt && `Undone ${formatTime(reversedAt)}`;
            const expected = estimatedDelivery && `Expected ${formatDate(estimatedDelivery)}`;
            return (
              <Parcel
                key={id}
                order={order}
                parcel={shipment}
                facts={[shippingMethod, trackingNumber, undone ?? expected]}
              />
            );
          })
        }
      </Loaded>
    </Section>
  );
}

export function OrderReturns({ order }: { order: Order }): ReactNode {
  return (
    <Section title="Returns">
      <Loaded query={useAll('/orders/{id}/returns', { path: { id: order.id } })}>
        {(returns) =>
          returns.map((taken) => (
            <Parcel
              key={taken.id}
              order={order}
              parcel={taken}
              facts={[taken.restock ? 'Back in stock' : 'Not restocked', taken.note]}
            />
          ))
        }
      </Loaded>
    </Section>
  );
}
