import type { Schemas } from 'smart-shelf-sdk';
import { useStore } from '../../kit';
import type { Tender } from '../basket/basket';

export const TENDER_LABELS: Record<Schemas['TenderDto']['type'], string> = {
  cash: 'Cash',
  terminal: 'Card',
  transfer: 'Bank transfer',
  account: 'On account',
  rounding: 'Cash rounding',
};

const NOTES = [1, 5, 10, 20, 50, 100];
const QUICK_AMOUNTS = 6;

export interface Due {
  /** Negative once more than the total has been paid. */
  exactly: number;
  /** The same, if it is paid in cash. */
  inCash: number;
  /** By how much the tenders that give no change exceed the total. */
  excess: number;
  isCovered: boolean;
}

export function totalOf(tenders: Tender[]): number {
  return tenders.reduce((sum, { amount }) => sum + amount, 0);
}

export function useSmallestCoin(): number {
  return Math.max(1, useStore().cashRounding);
}

/** As on the server, cash meets what the other tenders leave, rounded half up to the smallest coin. */
export function dueOn(total: number, tenders: Tender[], coin: number): Due {
  const cash = totalOf(tenders.filter(({ type }) => type === 'cash'));
  const rest = total - (totalOf(tenders) - cash);
  const inCash = Math.round(rest / coin) * coin - cash;
  const isCovered = rest >= 0 && (cash > 0 ? inCash <= 0 : rest === 0);
  return { exactly: rest - cash, inCash, excess: Math.max(0, -rest), isCovered };
}

/** The exact amount, and what a customer with notes is likely to hand over. */
export function quickAmounts(due: number, currencyDigits: number): number[] {
  // A currency without decimals, such as the yen, has notes that are a hundred times as large.
  const unit = 10 ** (currencyDigits || 2);
  const roundedUp = NOTES.map((note) => Math.ceil(due / (note * unit)) * note * unit);
  return [...new Set([due, ...roundedUp])].sort((a, b) => a - b).slice(0, QUICK_AMOUNTS);
}
