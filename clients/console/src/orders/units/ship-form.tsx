import { Divider, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, BookingForm, describeUnits, Loaded, LocationSelect, useBooking, useDraftForm, useGet } from '../../kit';
import { bookingOf, type Order, type OrderFormProps, progressOf, shippable } from '../order';
import { PrintButton } from '../print-menu';
import { type Carriage, carriageBody, CarriageFields, carriageOf } from './carriage';
import { allOf, checkCounts, type Counts, linesOf, type Row, unitsOf } from './tally';
import { TallyFields, TallyScanner } from './tally-fields';

type PickLine = Schemas['PickLineDto'];

interface Values extends Carriage {
  counts: Counts;
  isScanned: boolean;
  locationId: string | null;
}

const distinct = (texts: string[]): string[] => [...new Set(texts)];

/** In the order of the pick list, which is that of a walk through the shelves. Services come last. */
function rowsOf({ lines }: Order, picks: PickLine[], isSpread: boolean): Row[] {
  const walk = distinct([...picks.map(({ lineId }) => lineId), ...lines.map(({ id }) => id)]);
  const placeOf = ({ locationCode, bin }: PickLine): string =>
    [isSpread && locationCode, bin && `Bin ${bin}`].filter(Boolean).join(' ');
  return lines
    .filter((line) => shippable(line) > 0)
    .sort((a, b) => walk.indexOf(a.id) - walk.indexOf(b.id))
    .map((line) => {
      const own = picks.filter(({ lineId }) => lineId === line.id);
      return {
        line,
        left: shippable(line),
        serials: own.flatMap(({ serials }) => serials),
        lots: distinct(own.flatMap(({ lot }) => lot?.code ?? [])),
        place: distinct(own.map(placeOf)).filter(Boolean).join(', '),
      };
    });
}

async function checkInStock(number: string, { id }: Schemas['ProductDto']): Promise<void> {
  const { items } = await api.page('/serials', { query: { number, product_id: id, status: 'in_stock' } });
  if (items.length === 0) throw new Error('By the books, this serial number is not in stock. Take another unit.');
}

function Packing({ order, picks, close }: OrderFormProps & { picks: PickLine[] }): ReactNode {
  const isSpread = new Set(picks.map(({ locationId }) => locationId)).size > 1;
  const rows = rowsOf(order, picks, isSpread);
  const name = `ship:${order.id}:${progressOf(order)}`;
  const form = useDraftForm<Values>(name, {
    initialValues: {
      counts: allOf(rows),
      isScanned: false,
      locationId: null,
      ...carriageOf({ shippingMethod: order.shippingMethodName }),
    },
    validate: ({ counts }) => checkCounts(rows, counts),
  });

  /** Services cannot be scanned, so they stay counted. */
  function startFromNothing(): void {
    if (form.getValues().isScanned) return;
    const services = rows.filter(({ line }) => !picks.some(({ lineId }) => lineId === line.id));
    form.setValues({ isScanned: true, counts: allOf(services) });
  }

  function prepare(): Schemas['CreateFulfillmentDto'] {
    const { counts, locationId, ...carriage } = form.values;
    return { ...carriageBody(carriage), lines: linesOf(rows, counts), locationId: locationId ?? undefined };
  }

  const booking = useBooking(
    bookingOf('ship', order),
    (body: Schemas['CreateFulfillmentDto'], idempotencyKey) =>
      api.post('/orders/{id}/fulfillments', { path: { id: order.id }, body, idempotencyKey }),
    { form, success: 'Shipment recorded', onSuccess: close },
  );
  const unpacked = rows.flatMap((row) => {
    const units = row.left - unitsOf(row, form.values.counts);
    return units > 0 ? describeUnits(units, row.line) : [];
  });
  return (
    <BookingForm
      booking={booking}
      prepare={prepare}
      form={form}
      label={unpacked.length > 0 ? 'Ship part' : 'Ship'}
      onCancel={close}
    >
      <TallyScanner
        name={name}
        bookingName={bookingOf('ship', order)}
        description="Scan each item as you pack it: the first scan starts the count from nothing."
        notListed="is not to be packed for this order"
        rows={rows}
        form={form}
        onScanning={startFromNothing}
        checkSerial={checkInStock}
      />
      <TallyFields rows={rows} form={form} />
      <Group>
        <PrintButton
          label="Print the pick list"
          download={() => api.download('/orders/{id}/pick-list', { path: { id: order.id }, query: { format: 'pdf' } })}
        />
      </Group>
      {unpacked.length > 0 ? (
        <Text size="sm">Not packed, and left for a later shipment: {unpacked.join(', ')}.</Text>
      ) : (
        form.values.isScanned && <Text fw={600}>Everything is packed.</Text>
      )}
      <Divider />
      {isSpread && (
        <LocationSelect label="Ships from" placeholder="Wherever it is held" {...form.getInputProps('locationId')} />
      )}
      <CarriageFields form={form} />
    </BookingForm>
  );
}

export function ShipForm(props: OrderFormProps): ReactNode {
  const pickList = useGet('/orders/{id}/pick-list', { path: { id: props.order.id } });
  return <Loaded query={pickList}>{({ lines }) => <Packing {...props} picks={lines} />}</Loaded>;
}
