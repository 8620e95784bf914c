import { sumOf } from '../common/money.js';
import type { InvoiceDocument, Settlement } from './document.js';

/** The parts of a document's total. */
export interface Amounts {
  amountPaid: number;
  amountDue: number;
  amountCredited: number;
}

export function amountsOf(document: Pick<InvoiceDocument, 'kind' | 'total' | 'settlements'>): Amounts {
  const amountPaid = sumOf(document.settlements, ({ amount }) => amount);
  const rest = document.total - amountPaid;
  return document.kind === 'credit_note'
    ? { amountPaid, amountDue: 0, amountCredited: rest }
    : { amountPaid, amountDue: rest, amountCredited: 0 };
}

/** The money that changed hands, and how far the rounding of cash took it above what was owed. */
export function moneyMoved({ settlements }: InvoiceDocument): { payments: Settlement[]; rounding: number } {
  return {
    payments: settlements.filter(({ method }) => method !== 'rounding'),
    rounding: sumOf(settlements, ({ method, amount }) => (method === 'rounding' ? -amount : 0)),
  };
}
