import type { Schemas } from 'smart-shelf-sdk';
import { api } from '../../kit';

export type Settlement = Schemas['SettlementDto'];

async function ifStillOpen(id: string | null): Promise<string | undefined> {
  if (!id) return undefined;
  const { status } = await api.get('/till-sessions/{id}', { path: { id } });
  return status === 'open' ? id : undefined;
}

export async function undoSettlement(settlement: Settlement): Promise<void> {
  const tenders = settlement.tenders.flatMap(({ type, amount }) =>
    type === 'rounding' ? [] : { type, amount: Math.abs(amount) },
  );
  const tillSessionId = await ifStillOpen(settlement.tillSessionId);
  await api.post('/customers/{id}/settlements', {
    path: { id: settlement.customerId },
    body: { amount: -settlement.amount, reversalOf: settlement.id, tenders, tillSessionId },
  });
}
