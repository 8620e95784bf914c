import { SegmentedControl, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, DialogButton, FormFooter, MoneyInput, useAction, useDraftForm, useMoney } from '../../kit';
import { CashUpForm } from './count-forms';
import type { Session } from './session';

function MovementForm({ session: { id }, onDone }: { session: Session; onDone: () => void }): ReactNode {
  const money = useMoney();
  const form = useDraftForm(`till:movement:${id}`, {
    initialValues: { way: 'out', amount: null as number | null, note: '' },
    validate: { amount: (amount) => (amount ? null : 'Type an amount above zero') },
  });
  const moving = useAction(
    ({ way, amount, note }: typeof form.values) =>
      api.post('/till-sessions/{id}/cash-movements', {
        path: { id },
        body: { amount: (way === 'out' ? -1 : 1) * (amount ?? 0), note },
      }),
    {
      form,
      success: ({ amount }) => `${money(Math.abs(amount))} ${amount < 0 ? 'taken out' : 'put in'}`,
      onSuccess: onDone,
    },
  );
  return (
    <form onSubmit={form.onSubmit((values) => moving.mutate(values))}>
      <Stack>
        <SegmentedControl
          aria-label="Direction"
          data={[
            { value: 'out', label: 'Cash out' },
            { value: 'in', label: 'Cash in' },
          ]}
          {...form.getInputProps('way')}
        />
        <MoneyInput label="Amount" required data-autofocus {...form.getInputProps('amount')} />
        <TextInput
          label="Reason"
          description="Such as change from the bank, or putting right a mistyped float."
          required
          maxLength={1000}
          {...form.getInputProps('note')}
        />
        <FormFooter
          action={moving}
          form={form}
          label={form.values.way === 'out' ? 'Take it out' : 'Put it in'}
          onCancel={onDone}
        />
      </Stack>
    </form>
  );
}

export function CashButtons({ session }: { session: Session }): ReactNode {
  return (
    <>
      <DialogButton label="Cash in/out">{(close) => <MovementForm session={session} onDone={close} />}</DialogButton>
      <DialogButton label="Cash up" title={`Cash up ${session.name}`}>
        {(close) => <CashUpForm session={session} onCancel={close} />}
      </DialogButton>
    </>
  );
}
