import { Select, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { checkQuantity, FormFooter, labelPer, LocationSelect, MoneyInput, QuantityInput, useAction } from '../../kit';
import { AllowShort } from '../allow-short';
import { LotFields, NO_LOT } from '../lots/lot-fields';
import { ADJUSTMENTS, bookChange, type Kind, type StockChange, type StockProduct } from './stock-changes';

const DONE = { Receive: 'Received', Adjust: 'Adjusted', Transfer: 'Transferred', Count: 'Counted' };
const REASONS = Object.entries(ADJUSTMENTS).map(([value, { label }]) => ({ value, label }));

interface StockFormProps {
  kind: Kind;
  product: StockProduct;
  start?: Partial<StockChange>;
  onDone: () => void;
  onCancel: () => void;
}

export function StockForm({ kind, product, start, onDone, onCancel }: StockFormProps): ReactNode {
  const form = useForm<StockChange>({
    initialValues: {
      quantity: '',
      reason: 'damage',
      locationId: null,
      toLocationId: null,
      unitCost: null,
      costPer: product.pricePer,
      lot: NO_LOT,
      note: '',
      allowShort: false,
      ...start,
    },
    validate: { quantity: checkQuantity },
  });
  const action = useAction((change: StockChange) => bookChange(kind, product.id, change), {
    form,
    success: `${DONE[kind]} ${product.displayName}`,
    onSuccess: onDone,
  });
  const isTransfer = kind === 'Transfer';
  return (
    <form onSubmit={form.onSubmit((change) => action.mutate(change))}>
      <Stack>
        {kind === 'Adjust' && (
          <Select label="Reason" data={REASONS} allowDeselect={false} {...form.getInputProps('reason')} />
        )}
        <QuantityInput
          label="Quantity"
          required
          data-autofocus
          description={
            kind === 'Count' &&
            `All that is at this location${product.tracksLots ? ', of this lot' : ''}. The difference is booked.`
          }
          allowNegative={kind === 'Adjust' && form.values.reason === 'adjustment'}
          {...form.getInputProps('quantity')}
        />
        <LocationSelect label={isTransfer ? 'From' : 'Location'} {...form.getInputProps('locationId')} />
        {isTransfer && <LocationSelect label="To" {...form.getInputProps('toLocationId')} />}
        {product.tracksLots && (
          <LotFields
            productId={product.id}
            required={!isTransfer}
            code={form.getInputProps('lot.code')}
            expiresOn={isTransfer ? undefined : form.getInputProps('lot.expiresOn')}
          />
        )}
        {kind === 'Receive' && (
          <MoneyInput
            label={labelPer('Unit cost', product.pricePer)}
            placeholder="The average so far"
            {...form.getInputProps('unitCost')}
          />
        )}
        <TextInput label="Note" {...form.getInputProps('note')} />
        {!isTransfer && (
          <AllowShort refusal={action.error} {...form.getInputProps('allowShort', { type: 'checkbox' })} />
        )}
        <FormFooter action={action} label={kind} onCancel={onCancel} />
      </Stack>
    </form>
  );
}
