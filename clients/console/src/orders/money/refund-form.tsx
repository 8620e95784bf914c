import { Button, Checkbox, Group, Stack, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, BookingForm, MoneyInput, useBooking, useDraftForm, useMoney } from '../../kit';
import { type OrderFormProps, type Payment, refundable } from '../order';
import { newsOfRefund, usePayout, useRefundQuote, type Way } from './payout';

interface Values {
  amount: number | null;
  isShipping: boolean;
  way: Way;
  reason: string;
}

export function RefundForm({ order, payment, close }: OrderFormProps & { payment: Payment }): ReactNode {
  const money = useMoney();
  const left = refundable(payment);
  // Only the payment shows that a refund went through. The order may be read again before it is.
  const step = `refund:${payment.id}:${left}`;
  const form = useDraftForm<Values>(step, {
    initialValues: { amount: Math.min(order.refundDue, left) || null, isShipping: false, way: '', reason: '' },
    validate: {
      amount: (amount, { isShipping }) =>
        isShipping || (amount && amount <= left) ? null : `Must be from ${money(1)} to ${money(left)}`,
    },
  });
  const { isShipping, reason } = form.values;
  const quote = useRefundQuote(payment, isShipping ? { shipping: true } : undefined);
  const amount = (isShipping ? quote.data?.amount : form.values.amount) ?? 0;
  const payout = usePayout(payment, form.values.way, (way) => form.setFieldValue('way', way));
  const booking = useBooking(
    step,
    (body: Schemas['CreateRefundDto'], idempotencyKey) =>
      api.post('/payments/{id}/refunds', { path: { id: payment.id }, body, idempotencyKey }),
    { form, success: (refund) => newsOfRefund(refund, money), onSuccess: close },
  );
  return (
    <BookingForm
      booking={booking}
      prepare={() => ({ ...(isShipping ? { shipping: true } : { amount }), ...payout.bodyFor(amount), reason })}
      form={form}
      isBusy={quote.isLoading || !payout.isKnown}
      label={amount > 0 ? `Refund ${money(amount)}` : 'Refund'}
      onCancel={close}
    >
      <Text size="sm" c="dimmed">
        {order.refundDue > 0
          ? `${money(order.refundDue)} is owed for returned or cancelled items.`
          : 'This moves only money. If goods come back, choose Return, which works out their refund.'}
      </Text>
      {!isShipping && (
        <Stack gap="xs">
          <MoneyInput label="Amount" required data-autofocus {...form.getInputProps('amount')} />
          <Group>
            <Button variant="default" size="compact-sm" onClick={() => form.setFieldValue('amount', left)}>
              All that is left: {money(left)}
            </Button>
          </Group>
          {amount === left && <Text size="sm">Refunding all that is left cancels whatever has not shipped.</Text>}
        </Stack>
      )}
      {order.shippingFee > 0 && (
        <Checkbox
          label="Refund only the shipping"
          {...form.getInputProps('isShipping', { type: 'checkbox' })}
          error={quote.error?.message}
        />
      )}
      {payout.fields}
      <Textarea label="Reason" {...form.getInputProps('reason')} />
    </BookingForm>
  );
}
