import { Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, FormFooter, MoneyInput, useAction, useMoney } from '../kit';
import { type Payment, refundable } from './order';

export function RefundForm({ payment, close }: { payment: Payment; close: () => void }): ReactNode {
  const money = useMoney();
  const left = refundable(payment);
  const form = useForm<{ amount: number | null; reason: string }>({
    initialValues: { amount: left, reason: '' },
    validate: { amount: (amount) => (amount && amount <= left ? null : `Must be from ${money(1)} to ${money(left)}`) },
  });
  const action = useAction(
    ({ amount, reason }: typeof form.values) =>
      api.post('/payments/{id}/refunds', { path: { id: payment.id }, body: { amount: Number(amount), reason } }),
    {
      form,
      success: ({ status, amount }) => (status === 'completed' ? `${money(amount)} refunded` : 'The refund is pending'),
      onSuccess: close,
    },
  );
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <Text size="sm" c="dimmed">
          {payment.method === 'manual'
            ? 'This only records the refund: hand the money back yourself.'
            : 'The money goes back to the card.'}{' '}
          Refunding all that is left also releases whatever has not shipped.
        </Text>
        <MoneyInput
          label="Amount"
          description={`${money(left)} is left.`}
          required
          data-autofocus
          {...form.getInputProps('amount')}
        />
        <Textarea label="Reason" {...form.getInputProps('reason')} />
        <FormFooter
          action={action}
          label={form.values.amount ? `Refund ${money(form.values.amount)}` : 'Refund'}
          onCancel={close}
        />
      </Stack>
    </form>
  );
}
