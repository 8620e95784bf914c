import { Select, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { BookingForm, checkQuantity, LocationSelect, useBooking, useDraftForm, useGet } from '../../kit';
import { AllowShort } from '../allow-short';
import { CostField, costingLevel, NoCostWarning } from '../goods/cost-field';
import { NO_GOODS, type StockProduct, unitsOf } from '../goods/goods';
import { GoodsFields } from '../goods/goods-fields';
import { useLocations } from '../locations/use-locations';
import { ADJUSTMENTS, bookChange, changeName, type Kind, type StockChange, takesCost } from './stock-changes';

const DONE = { Receive: 'Received', Adjust: 'Adjusted', Transfer: 'Transferred', Count: 'Counted' };
const REASONS = Object.entries(ADJUSTMENTS).map(([value, { label }]) => ({ value, label }));
const STALE_COUNT =
  'Stock may have moved since this count, so it was not sent again. Look at the shelf once more, and press “Count”.';

const NO_CHANGE: StockChange = {
  ...NO_GOODS,
  reason: 'damage',
  locationId: null,
  toLocationId: null,
  unitCost: null,
  note: '',
  allowShort: false,
};

interface StockFormProps {
  kind: Kind;
  product: StockProduct;
  start?: Partial<StockChange>;
  onDone: () => void;
  onCancel: () => void;
}

/** A count takes no cost, so what it finds comes in at the usual one. */
function FoundWithoutCost({ product, change }: { product: StockProduct; change: StockChange }): ReactNode {
  const { defaultId } = useLocations();
  const { data: stock } = useGet('/products/{id}/inventory', { path: { id: product.id } });
  const locationId = change.locationId ?? defaultId;
  if (!stock || costingLevel(stock, locationId)?.averageCost) return null;
  const held = stock.lots?.filter(({ code }) => code === change.lot.code) ?? stock.locations;
  const onHand = held.find((level) => level.locationId === locationId)?.onHand ?? 0;
  return (
    unitsOf(change) > onHand && (
      <NoCostWarning>The extra goods have no cost. Receive them to give them one.</NoCostWarning>
    )
  );
}

export function StockForm({ kind, product, start, onDone, onCancel }: StockFormProps): ReactNode {
  const name = changeName(kind, product, start?.lot?.code);
  const form = useDraftForm<StockChange>(name, { initialValues: { ...NO_CHANGE, ...start } });

  // A count says what is there now, so a repeat would put back all that has been sold since the first try.
  const send = (change: StockChange, key: string, isRepeat: boolean): Promise<unknown> =>
    kind === 'Count' && isRepeat ? Promise.reject(new Error(STALE_COUNT)) : bookChange(kind, product, change, key);
  const booking = useBooking(name, send, {
    form,
    success: `${DONE[kind]} ${product.displayName}`,
    onSuccess: onDone,
  });
  const { values } = form;
  const isTransfer = kind === 'Transfer';

  function prepare(): StockChange {
    const problem = checkQuantity(unitsOf(values));
    if (problem) throw new Error(`${problem}.`);
    if (kind !== 'Count' && unitsOf(values) === 0)
      throw new Error(product.tracksSerials ? 'Scan or type a serial number.' : 'Type a quantity.');
    return values;
  }

  return (
    <BookingForm booking={booking} prepare={prepare} form={form} label={kind} onCancel={onCancel}>
      {kind === 'Adjust' && (
        <Select label="Reason" data={REASONS} allowDeselect={false} {...form.getInputProps('reason')} />
      )}
      <GoodsFields
        label="Quantity"
        description={
          kind === 'Count'
            ? `All that is at this location${product.tracksLots ? ', of this lot' : ''}. The difference is booked.`
            : undefined
        }
        allowNegative={kind === 'Adjust' && values.reason === 'adjustment'}
        productId={product.id}
        tracking={product}
        goods={values}
        isLotOptional={isTransfer}
        onChange={(change) => form.setValues(change(form.getValues()))}
      />
      <LocationSelect label={isTransfer ? 'From' : 'Location'} {...form.getInputProps('locationId')} />
      {isTransfer && <LocationSelect label="To" {...form.getInputProps('toLocationId')} />}
      {takesCost(kind, values) && (
        <CostField
          product={product}
          locationId={values.locationId}
          value={values.unitCost}
          onChange={(unitCost) => form.setValues({ unitCost })}
        />
      )}
      {kind === 'Count' && <FoundWithoutCost product={product} change={values} />}
      <TextInput label="Note" {...form.getInputProps('note')} />
      {!isTransfer && (
        <AllowShort refusal={booking.error} {...form.getInputProps('allowShort', { type: 'checkbox' })} />
      )}
    </BookingForm>
  );
}
