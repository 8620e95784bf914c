import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, BookingForm, useBooking, useDraftForm } from '../../kit';
import { bookingOf, type OrderFormProps, progressOf, unshipped } from '../order';
import { allOf, checkCounts, type Counts, linesOf, NONE } from './tally';
import { TallyFields } from './tally-fields';

export function CancelItemsForm({ order, close }: OrderFormProps): ReactNode {
  const rows = order.lines
    .map((line) => ({ line, left: unshipped(line) - line.withheldQuantity, serials: [], lots: [] }))
    .filter(({ left }) => left > 0);
  const missing = rows.map(({ line }) => [line.id, { ...NONE, quantity: line.shortQuantity || '' }] as const);
  const form = useDraftForm<{ counts: Counts }>(`cancel-items:${order.id}:${progressOf(order)}`, {
    initialValues: { counts: Object.fromEntries(missing) },
    validate: ({ counts }) => checkCounts(rows, counts),
  });
  const booking = useBooking(
    bookingOf('cancel-items', order),
    (lines: Schemas['NamedLineDto'][], idempotencyKey) =>
      api.post('/orders/{id}/cancellation', { path: { id: order.id }, body: { lines }, idempotencyKey }),
    { form, success: 'Items cancelled', onSuccess: close },
  );
  return (
    <BookingForm
      booking={booking}
      prepare={() => linesOf(rows, form.values.counts)}
      form={form}
      label="Cancel these items"
    >
      <Text size="sm" c="dimmed">
        They will never ship, and can be sold again. What was paid for them then shows as a refund that is due.
      </Text>
      <TallyFields rows={rows} form={form} />
      <Group>
        <Button variant="default" size="compact-sm" onClick={() => form.setValues({ counts: allOf(rows) })}>
          Choose all
        </Button>
      </Group>
    </BookingForm>
  );
}
