import { Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, BookingForm, formatUnits, useBooking, useDraftForm } from '../../kit';
import { AllowShort } from '../allow-short';
import { filledRows, type GoodsRow, namedUnits } from '../goods/goods';
import { LineCards } from './line-cards';

type SupplierReturn = Schemas['CreateSupplierReturnDto'];

export function keptOf({ receivedQuantity, returnedQuantity }: Schemas['PurchaseLineDto']): number {
  return receivedQuantity - returnedQuantity;
}

export function ReturnForm({ order, close }: { order: Schemas['PurchaseOrderDto']; close: () => void }): ReactNode {
  const name = `supplier-return:${order.id}`;
  const form = useDraftForm(name, { initialValues: { rows: [] as GoodsRow[], note: '', allowShort: false } });
  const booking = useBooking(
    name,
    (body: SupplierReturn, idempotencyKey) =>
      api.post('/purchase-orders/{id}/returns', { path: { id: order.id }, body, idempotencyKey }),
    { form, success: 'Returned to the supplier', onSuccess: close },
  );
  const { rows, note, allowShort } = form.values;
  const prepare = (): SupplierReturn => ({
    lines: filledRows(rows, 'Type a quantity for what goes back.').map((row) => ({
      ...namedUnits(row),
      lineId: row.itemId,
    })),
    note: note.trim() || null,
    allowShort,
  });
  return (
    <BookingForm booking={booking} prepare={prepare} form={form} label="Return the goods" onCancel={close}>
      <Text size="sm">The goods leave your stock at what they cost, and are not expected again.</Text>
      {order.lines
        .filter((line) => keptOf(line) > 0 || rows.some(({ itemId }) => itemId === line.id))
        .map((line) => (
          <LineCards
            key={line.id}
            line={line}
            label="Going back"
            detail={`${line.sku} · up to ${formatUnits(keptOf(line), line.unit)}`}
            isLotOptional
            rows={rows}
            setRows={(change) => form.setValues({ rows: change(form.getValues().rows) })}
          />
        ))}
      <TextInput label="Reason" {...form.getInputProps('note')} />
      <AllowShort refusal={booking.error} {...form.getInputProps('allowShort', { type: 'checkbox' })} />
    </BookingForm>
  );
}
