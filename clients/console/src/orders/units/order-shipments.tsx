import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  Actor,
  api,
  ConfirmButton,
  describeUnits,
  DialogButton,
  formatDate,
  formatTime,
  Loaded,
  Section,
  useAll,
} from '../../kit';
import type { Order } from '../order';
import { PrintButton } from '../print-menu';
import { TrackingForm } from './carriage';

type Shipment = Schemas['FulfillmentDto'];

interface ParcelProps {
  order: Order;
  parcel: Shipment | Schemas['ReturnDto'];
  facts: (string | null)[];
  isUndone?: boolean;
  children?: ReactNode;
}

function contentsOf(
  { lines }: Order,
  { lineId, sku, quantity, serials = [], lots = [] }: Schemas['LineUnitsDto'],
): string {
  const units = describeUnits(quantity, lines.find(({ id }) => id === lineId) ?? { name: sku, unit: 'each' });
  const names = [...serials, ...lots.map(({ code }) => `lot ${code}`)];
  return names.length > 0 ? `${units} (${names.join(', ')})` : units;
}

function Parcel({ order, parcel, facts, isUndone, children }: ParcelProps): ReactNode {
  return (
    <Stack component="article" gap={2} style={{ overflowWrap: 'anywhere' }}>
      {parcel.lines.map((units) => (
        <Text key={units.lineId} size="sm" td={isUndone ? 'line-through' : undefined}>
          {contentsOf(order, units)}
        </Text>
      ))}
      <Text size="xs" c="dimmed">
        {formatTime(parcel.createdAt)}
        <Actor id={parcel.actorId} before=" by " />
        {facts.map((fact) => fact && ` · ${fact}`)}
      </Text>
      {children}
    </Stack>
  );
}

function ShipmentActions({ shipment }: { shipment: Shipment }): ReactNode {
  const { id: fulfillmentId, orderId: id } = shipment;
  const query = { fulfillment_id: fulfillmentId, format: 'pdf' } as const;
  return (
    <Group gap="xs" mt={4}>
      <DialogButton label="Tracking" size="compact-sm">
        {(close) => <TrackingForm shipment={shipment} close={close} />}
      </DialogButton>
      <PrintButton
        label="Packing slip"
        download={() => api.download('/orders/{id}/packing-slip', { path: { id }, query })}
      />
      <ConfirmButton
        label="Undo shipment"
        size="compact-sm"
        question="This is for a shipment that was booked by mistake. Its items are in stock again, held for this order, and can be shipped again. No money moves. For goods that the customer sends back, choose Return."
        success="Shipment undone"
        run={() =>
          api.post('/orders/{id}/fulfillments/{fulfillmentId}/reversal', { path: { id, fulfillmentId }, body: {} })
        }
      />
    </Group>
  );
}

function ShipmentCard({ order, shipment }: { order: Order; shipment: Shipment }): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const { shippingMethod, trackingNumber, estimatedDelivery, reversedAt, reversedBy } = shipment;
  const facts = [shippingMethod, trackingNumber, estimatedDelivery && `Expected ${formatDate(estimatedDelivery)}`];
  return (
    <Parcel order={order} parcel={shipment} facts={facts} isUndone={reversedAt !== null}>
      {reversedAt ? (
        <Text size="xs" fw={600}>
          Undone {formatTime(reversedAt)}
          <Actor id={reversedBy} before=" by " />
        </Text>
      ) : (
        // A mistake at the till is mended by a return, since money changed hands with the goods.
        isStaff && order.channel !== 'counter' && <ShipmentActions shipment={shipment} />
      )}
    </Parcel>
  );
}

export function OrderShipments({ order }: { order: Order }): ReactNode {
  const shipments = useAll('/orders/{id}/fulfillments', { path: { id: order.id } });
  if (!shipments.error && !shipments.data?.length) return null;
  return (
    <Section title={order.channel === 'counter' ? 'Handed over' : 'Shipments'}>
      <Loaded query={shipments}>
        {(found) => found.map((shipment) => <ShipmentCard key={shipment.id} order={order} shipment={shipment} />)}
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
