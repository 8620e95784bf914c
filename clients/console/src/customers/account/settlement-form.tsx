import { SegmentedControl, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  BookingForm,
  MoneyInput,
  TENDER_NAMES,
  useBooking,
  useDraftForm,
  useMoney,
  useStore,
  useTillChoice,
} from '../../kit';
import { useBalance } from '../balance';
import type { CustomerFormProps } from '../customer';
import { LatestSettlement } from './settlements';

export type Purpose = 'payment' | 'deposit' | 'payout';

const TENDERS = ['cash', 'terminal', 'transfer'] as const;

interface Values {
  type: (typeof TENDERS)[number];
  amount: number | null;
  note: string;
}

interface Request extends Values {
  tillSessionId?: string;
}

export function settlementName(purpose: Purpose, customerId: string): string {
  return `customer-${purpose}:${customerId}`;
}

function bodyOf(purpose: Purpose, { type, amount, tillSessionId, note }: Request): Schemas['CreateSettlementDto'] {
  const tendered = amount ?? 0;
  return {
    tenders: [{ type, amount: tendered }],
    amount: { payment: undefined, deposit: tendered, payout: -tendered }[purpose],
    tillSessionId,
    note: note.trim() || null,
  };
}

/** Books money into a customer's account, or out of it. */
export function SettlementForm({ customer, purpose, close }: CustomerFormProps & { purpose: Purpose }): ReactNode {
  const money = useMoney();
  const describe = useBalance();
  const coin = Math.max(1, useStore().cashRounding);
  const inCoins = (amount: number): number => Math.round(amount / coin) * coin;
  const owed = { payment: customer.balance, deposit: 0, payout: -customer.balance }[purpose];
  const dueIn = (type: Values['type']): number | null =>
    owed <= 0 ? null : type === 'cash' && purpose === 'payment' ? inCoins(owed) : owed;
  const name = settlementName(purpose, customer.id);
  const form = useDraftForm<Values>(name, {
    initialValues: { type: 'cash', amount: dueIn('cash'), note: '' },
    validate: {
      amount: (amount, { type }) => {
        if (!amount) return 'Type an amount';
        if (purpose === 'payout') return amount > owed ? `They have only ${money(Math.max(0, owed))} in credit` : null;
        return type === 'cash' && amount !== inCoins(amount) ? `The smallest coin is ${money(coin)}` : null;
      },
    },
  });
  const booking = useBooking(
    name,
    (request: Request, idempotencyKey) =>
      api.post('/customers/{id}/settlements', {
        path: { id: customer.id },
        body: bodyOf(purpose, request),
        idempotencyKey,
      }),
    {
      form,
      success: ({ change, balance }) =>
        `Recorded. ${change > 0 ? `Give ${money(change)} in change. ` : ''}${describe(balance)}.`,
      onSuccess: close,
    },
  );
  const { type, amount } = booking.sent ?? form.values;
  const till = useTillChoice({ applies: type !== 'transfer', isCash: type === 'cash' });

  function hintFor(given: number): string {
    if (purpose === 'payout' && type === 'cash' && given !== inCoins(given))
      return `Hand over ${money(inCoins(given))}, since cash is rounded.`;
    const excess = purpose === 'payment' ? given - (dueIn(type) ?? Infinity) : 0;
    if (excess <= 0) return '';
    return type === 'cash' ? `Give ${money(excess)} in change.` : 'To take more than they owe, take a deposit.';
  }

  return (
    <BookingForm
      booking={booking}
      prepare={() => ({ ...form.values, tillSessionId: till.tillSessionId })}
      form={form}
      isBusy={!till.isKnown}
      label={`Record the ${purpose}`}
      onCancel={close}
    >
      <SegmentedControl
        aria-label="Paid by"
        data={TENDERS.map((value) => ({ value, label: TENDER_NAMES[value] }))}
        value={type}
        onChange={(next) => form.setValues({ type: next, amount: amount === dueIn(type) ? dueIn(next) : amount })}
      />
      <MoneyInput
        label="Amount"
        description={`${describe(customer.balance)}. ${booking.isOpen ? '' : hintFor(amount ?? 0)}`}
        autoFocus
        data-autofocus
        {...form.getInputProps('amount')}
        value={amount}
        onFocus={({ target }) => target.select()}
      />
      {!booking.isOpen && till.field}
      <TextInput label="Note" placeholder="Such as the reference of a transfer" {...form.getInputProps('note')} />
      <LatestSettlement customer={customer} />
    </BookingForm>
  );
}
