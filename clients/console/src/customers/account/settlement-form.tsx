import { NativeSelect, SegmentedControl, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  FormFooter,
  Loaded,
  Loading,
  MoneyInput,
  TENDER_NAMES,
  useAction,
  useAll,
  useDraftForm,
  useMoney,
  useStore,
} from '../../kit';
import { useChosenSession } from '../../till/sessions/session';
import { useBalance } from '../balance';
import type { CustomerFormProps } from '../customer';
import { LatestSettlement } from './settlements';

export type Purpose = 'payment' | 'deposit' | 'payout';

const TENDERS = ['cash', 'terminal', 'transfer'] as const;
const NO_TILL = 'none';

interface Values {
  type: (typeof TENDERS)[number];
  amount: number | null;
  /** Empty until one of several tills is chosen. */
  till: string;
  note: string;
}

type SettlementFormProps = CustomerFormProps & { purpose: Purpose };

/** The till at which this user sells, or else the only one that is open. */
function usualTill(open: Schemas['TillSessionDto'][], ownId: string): string {
  if (open.some(({ id }) => id === ownId)) return ownId;
  return open.length > 1 ? '' : (open[0]?.id ?? NO_TILL);
}

/** This never looks at the balance, so a second try after a lost answer is the same request, and is booked once. */
function bodyOf(purpose: Purpose, { type, amount, till, note }: Values): Schemas['CreateSettlementDto'] {
  const tendered = amount ?? 0;
  return {
    tenders: [{ type, amount: tendered }],
    amount: { payment: undefined, deposit: tendered, payout: -tendered }[purpose],
    tillSessionId: type === 'transfer' || till === NO_TILL ? undefined : till,
    note: note.trim() || null,
  };
}

function Fields({
  customer,
  purpose,
  close,
  tills,
}: SettlementFormProps & { tills: Schemas['TillSessionDto'][] }): ReactNode {
  const money = useMoney();
  const describe = useBalance();
  const [ownTillId] = useChosenSession();
  const coin = Math.max(1, useStore().cashRounding);
  const owed = { payment: customer.balance, deposit: 0, payout: -customer.balance }[purpose];
  const dueIn = (type: Values['type']): number | null =>
    owed <= 0 ? null : type === 'cash' && purpose === 'payment' ? Math.round(owed / coin) * coin : owed;
  const form = useDraftForm<Values>(`customer-${purpose}:${customer.id}`, {
    initialValues: {
      type: 'cash',
      amount: dueIn('cash'),
      till: usualTill(tills, ownTillId),
      note: '',
    },
    validate: {
      amount: (amount) => {
        if (!amount) return 'Type an amount';
        return purpose === 'payout' && amount > owed ? `They have only ${money(Math.max(0, owed))} in credit` : null;
      },
      till: (till, { type }) => (till || type === 'transfer' ? null : 'Choose a till'),
    },
  });
  const booking = useAction(
    (values: Values) =>
      api.post('/customers/{id}/settlements', { path: { id: customer.id }, body: bodyOf(purpose, values) }),
    {
      form,
      success: ({ change, balance }) =>
        `Recorded. ${change > 0 ? `Give ${money(change)} in change. ` : ''}${describe(balance)}.`,
      onSuccess: close,
    },
  );
  const { type, amount, till } = form.values;
  const excess = purpose === 'payment' ? (amount ?? 0) - (dueIn(type) ?? Infinity) : 0;
  const hint = type === 'cash' ? `Give ${money(excess)} in change.` : 'To take more than they owe, take a deposit.';
  return (
    <form onSubmit={form.onSubmit((values) => booking.mutate(values))}>
      <Stack>
        <SegmentedControl
          aria-label="Paid by"
          data={TENDERS.map((value) => ({ value, label: TENDER_NAMES[value] }))}
          value={type}
          onChange={(next) => form.setValues({ type: next, amount: amount === dueIn(type) ? dueIn(next) : amount })}
        />
        <MoneyInput
          label="Amount"
          description={`${describe(customer.balance)}. ${excess > 0 ? hint : ''}`}
          autoFocus
          data-autofocus
          {...form.getInputProps('amount')}
          onFocus={({ target }) => target.select()}
        />
        {type !== 'transfer' && (tills.length > 0 || till !== NO_TILL) && (
          <NativeSelect
            label="Till"
            description="The money counts when this till is cashed up."
            data={[
              ...(tills.some(({ id }) => id === till) || till === NO_TILL ? [] : [{ value: till, label: 'Choose…' }]),
              ...tills.map(({ id, name }) => ({ value: id, label: name })),
              { value: NO_TILL, label: 'No till' },
            ]}
            {...form.getInputProps('till')}
          />
        )}
        <TextInput label="Note" placeholder="Such as the reference of a transfer" {...form.getInputProps('note')} />
        <LatestSettlement customer={customer} />
        <FormFooter action={booking} form={form} label={`Record the ${purpose}`} onCancel={close} />
      </Stack>
    </form>
  );
}

/** Books money into a customer's account, or out of it. */
export function SettlementForm(props: SettlementFormProps): ReactNode {
  const tills = useAll('/till-sessions', { query: { status: 'open' } });
  // An earlier answer may lack a till that has opened since, and the money would then pass it by.
  if (!tills.isFetchedAfterMount) return <Loading />;
  return <Loaded query={tills}>{(open) => <Fields {...props} tills={open} />}</Loaded>;
}
