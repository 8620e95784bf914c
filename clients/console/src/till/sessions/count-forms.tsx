import { Alert, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, type DraftForm, FormFooter, MoneyInput, useAction, useDraftForm, useGet, useMoney } from '../../kit';
import { totalOf } from '../payment/tendering';
import { basketsOf, useTill } from '../till-state';
import { Drawer } from './drawer';
import { checkAmount, describeDifference, type Session } from './session';

interface Count {
  countedCash: number | null;
  note: string;
}

function CountField({ form, expected }: { form: DraftForm<Count>; expected: number }): ReactNode {
  const money = useMoney();
  const { countedCash } = form.values;
  return (
    <div>
      <MoneyInput
        label="Counted cash"
        description="All that is in the drawer, with the float."
        size="md"
        data-autofocus
        {...form.getInputProps('countedCash')}
      />
      <Text role="status" fw={600} mt={4} mih="1lh">
        {countedCash !== null && describeDifference(countedCash - expected, money)}
      </Text>
    </div>
  );
}

export function CashUpForm({ session, onCancel }: { session: Session; onCancel: () => void }): ReactNode {
  const money = useMoney();
  const navigate = useNavigate();
  const path = { id: session.id };
  // Another device may have sold in this session since it was read.
  const current = useGet('/till-sessions/{id}', { path }).data ?? session;
  const unbooked = totalOf(basketsOf(useTill()).flatMap(({ tenders }) => tenders));
  const form = useDraftForm<Count>(`till:closing:${session.id}`, {
    initialValues: { countedCash: null, note: '' },
    validate: { countedCash: checkAmount },
  });
  const closing = useAction(
    ({ countedCash, note }: Count) =>
      api.post('/till-sessions/{id}/closing', { path, body: { countedCash: countedCash ?? 0, note: note || null } }),
    { form, onSuccess: () => void navigate(`/till/sessions/${session.id}`) },
  );
  return (
    <form onSubmit={form.onSubmit((values) => closing.mutate(values))}>
      <Stack>
        {unbooked > 0 && (
          <Alert color="yellow">
            {money(unbooked)} has been paid for baskets that are not finished. Finish them first, so that it is counted.
          </Alert>
        )}
        <Drawer session={current} />
        <CountField form={form} expected={current.expectedCash} />
        <TextInput label="Note" maxLength={1000} {...form.getInputProps('note')} />
        <FormFooter action={closing} form={form} label="Close the till" onCancel={onCancel} />
      </Stack>
    </form>
  );
}

export function RecountForm({ session, onDone }: { session: Session; onDone: () => void }): ReactNode {
  const path = { id: session.id };
  const form = useDraftForm<Count>(`till:recount:${session.id}`, {
    initialValues: { countedCash: session.countedCash, note: '' },
    validate: { countedCash: checkAmount },
  });

  async function recount({ countedCash, note }: Count): Promise<void> {
    const stored = await api.get('/till-sessions/{id}', { path });
    form.refuseIfChanged({ countedCash: stored.countedCash, note: '' });
    await api.post('/till-sessions/{id}/recount', { path, body: { countedCash: countedCash ?? 0, note } });
  }

  const recounting = useAction(recount, { form, success: 'The count is corrected', onSuccess: onDone });
  return (
    <form onSubmit={form.onSubmit((values) => recounting.mutate(values))}>
      <Stack>
        <CountField form={form} expected={session.expectedCash} />
        <TextInput
          label="Reason"
          description="The earlier count stays on record."
          required
          maxLength={1000}
          {...form.getInputProps('note')}
        />
        <FormFooter action={recounting} form={form} label="Save the count" onCancel={onDone} />
      </Stack>
    </form>
  );
}
