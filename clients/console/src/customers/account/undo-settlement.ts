import type { Schemas } from 'smart-shelf-sdk';
import { api } from '../../kit';

export type Settlement = Schemas['SettlementDto'];

const UNDOES = 'Undoes ';

/** A settlement is undone by its opposite, and only this note ties the two together. */
function undoingNote({ id }: Settlement): string {
  return UNDOES + id;
}

export function isUndoing({ note }: Settlement): boolean {
  return new RegExp(`^${UNDOES}[\\da-f-]{36}$`).test(note ?? '');
}

export function isUndone(settlement: Settlement, all: Settlement[]): boolean {
  return all.some(({ note }) => note === undoingNote(settlement));
}

async function ifStillOpen(id: string | null): Promise<string | undefined> {
  if (!id) return undefined;
  const { status } = await api.get('/till-sessions/{id}', { path: { id } });
  return status === 'open' ? id : undefined;
}

/** Does nothing where someone else, or a try whose answer was lost, has undone it already. */
export async function undoSettlement(settlement: Settlement): Promise<void> {
  const path = { id: settlement.customerId };
  for await (const other of api.iterate('/customers/{id}/settlements', { path }))
    if (isUndone(settlement, [other])) return;
  const tenders = settlement.tenders.flatMap(({ type, amount }) =>
    type === 'rounding' ? [] : { type, amount: Math.abs(amount) },
  );
  const tillSessionId = await ifStillOpen(settlement.tillSessionId);
  await api.post('/customers/{id}/settlements', {
    path,
    body: { amount: -settlement.amount, tenders, tillSessionId, note: undoingNote(settlement) },
  });
}
