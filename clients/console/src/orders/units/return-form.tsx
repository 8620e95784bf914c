import { Checkbox, Divider, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, BookingForm, Loaded, useAll, useBooking, useDraftForm, useMoney } from '../../kit';
import { newsOfRefund, usePayout, useRefundQuote, type Way } from '../money/payout';
import { bookingOf, type Order, type OrderFormProps, type Payment, progressOf, returnable } from '../order';
import { checkCounts, type Counts, hasCode, linesOf, type Row, unitsOf } from './tally';
import { TallyFields, TallyScanner } from './tally-fields';

interface ReturnFormProps extends OrderFormProps {
  /** Missing where nothing is left to refund. */
  payment?: Payment;
}

interface Values {
  counts: Counts;
  restock: boolean;
  refund: boolean;
  way: Way;
  note: string;
}

function rowsOf({ lines }: Order, shipments: Schemas['FulfillmentDto'][], returns: Schemas['ReturnDto'][]): Row[] {
  const shipped = shipments.flatMap((shipment) => (shipment.reversedAt ? [] : shipment.lines));
  const returned = returns.flatMap((each) => each.lines);
  return lines
    .filter((line) => returnable(line) > 0)
    .map((line) => {
      const own = shipped.filter(({ lineId }) => lineId === line.id);
      const back = returned.flatMap(({ lineId, serials = [] }) => (lineId === line.id ? serials : []));
      return {
        line,
        left: returnable(line),
        serials: own.flatMap(({ serials = [] }) => serials).filter((serial) => !back.includes(serial)),
        lots: [...new Set(own.flatMap(({ lots = [] }) => lots.map(({ code }) => code)))],
      };
    });
}

function Fields({ order, payment, rows, close }: ReturnFormProps & { rows: Row[] }): ReactNode {
  const money = useMoney();
  const mayRefund = useAuth().hasRole('manager') && payment !== undefined;
  const name = `return:${order.id}:${progressOf(order)}`;
  const form = useDraftForm<Values>(name, {
    initialValues: { counts: {}, restock: true, refund: true, way: '', note: '' },
    validate: ({ counts }) => checkCounts(rows, counts),
  });
  const { counts, way } = form.values;
  const refund = mayRefund && form.values.refund;
  const units = rows.map((row) => ({ lineId: row.line.id, quantity: unitsOf(row, counts) }));
  const isValid = Object.keys(checkCounts(rows, counts)).length === 0;
  const quote = useRefundQuote(payment, isValid ? { lines: units.filter(({ quantity }) => quantity > 0) } : undefined);
  const payout = usePayout(refund ? payment : undefined, way, (next) => form.setFieldValue('way', next));

  function checkSold(serial: string): void {
    if (!rows.some(({ serials }) => hasCode(serials, serial)))
      throw new Error('This serial number did not leave with this order, or has come back already.');
  }

  function prepare(): Schemas['CreateReturnDto'] {
    const { restock, note } = form.values;
    // Money never goes back without its amount having been shown.
    if (refund && !quote.data)
      throw new Error('The refund could not be worked out. Untick "Refund now" to take only the goods back.');
    return { lines: linesOf(rows, counts), restock, note, refund, ...payout.bodyFor(quote.data?.amount ?? 0) };
  }

  const booking = useBooking(
    bookingOf('return', order),
    (body: Schemas['CreateReturnDto'], idempotencyKey) =>
      api.post('/orders/{id}/returns', { path: { id: order.id }, body, idempotencyKey }),
    {
      form,
      success: (taken) => `Return recorded. ${taken.refund ? newsOfRefund(taken.refund, money) : ''}`,
      onSuccess: close,
    },
  );
  return (
    <BookingForm
      booking={booking}
      prepare={prepare}
      form={form}
      isBusy={refund && (quote.isLoading || !payout.isKnown)}
      label={refund && quote.data ? `Return and refund ${money(quote.data.amount)}` : 'Record return'}
      onCancel={close}
    >
      <TallyScanner
        name={name}
        bookingName={bookingOf('return', order)}
        description="Scan what comes back, or type how many."
        notListed="did not leave with this order, or has come back already"
        rows={rows}
        form={form}
        checkSerial={checkSold}
      />
      <TallyFields rows={rows} form={form} />
      <Checkbox
        label="Put them back in stock"
        description="Untick this for goods that cannot be sold again."
        {...form.getInputProps('restock', { type: 'checkbox' })}
      />
      <Divider />
      <div aria-live="polite">
        {quote.data && <Text fw={600}>Refund for these items: {money(quote.data.amount)}</Text>}
        <Text size="sm" c="dimmed">
          {payment
            ? (quote.error?.message ?? 'The refund is what was paid for the items, after discounts and with tax.')
            : 'Nothing is left to refund on this order.'}
          {payment && !refund && ' It shows as due until a manager pays it.'}
        </Text>
      </div>
      {mayRefund && <Checkbox label="Refund now" {...form.getInputProps('refund', { type: 'checkbox' })} />}
      {payout.fields}
      <Textarea label="Reason" {...form.getInputProps('note')} />
    </BookingForm>
  );
}

export function ReturnForm(props: ReturnFormProps): ReactNode {
  const path = { id: props.order.id };
  const shipments = useAll('/orders/{id}/fulfillments', { path });
  const returns = useAll('/orders/{id}/returns', { path });
  return (
    <Loaded query={shipments}>
      {(shipped) => (
        <Loaded query={returns}>{(back) => <Fields {...props} rows={rowsOf(props.order, shipped, back)} />}</Loaded>
      )}
    </Loaded>
  );
}
