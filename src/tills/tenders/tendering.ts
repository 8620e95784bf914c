import { shareOf, sumOf } from '../../common/money.js';
import { refuse, type Result, succeed } from '../../common/result.js';
import type { Tender, TenderType } from './tender.entity.js';

export interface Offered {
  type: TenderType;
  amount: number;
  reference?: string | null;
}

export type Part = Pick<Tender, 'type' | 'amount' | 'change' | 'reference'>;

export interface Mismatch {
  kind: 'too_little' | 'too_much';
  /** With the cash rounded, if cash was offered. */
  due: number;
  tendered: number;
}

/** Money goes back the way it came, and a debt is lowered before any is paid out. */
const REFUND_ORDER: TenderType[] = ['account', 'terminal', 'transfer', 'cash'];

export function totalOf(tenders: readonly { amount: number }[]): number {
  return sumOf(tenders, ({ amount }) => amount);
}

export function onAccount(tenders: readonly Pick<Part, 'type' | 'amount'>[]): number {
  return totalOf(tenders.filter(({ type }) => type === 'account'));
}

function roundedTo(coin: number, amount: number): number {
  return coin > 1 ? shareOf(amount, 1, coin) * coin : amount;
}

/** Cash meets what the other tenders leave, rounded to the smallest coin. All cash becomes one part. */
export function takeIn(amount: number, offered: Offered[], coin: number): Result<Part[], Mismatch> {
  const tendered = totalOf(offered);
  const cash = offered.filter(({ type }) => type === 'cash');
  const others = offered.filter(({ type }) => type !== 'cash');
  const rest = amount - totalOf(others);
  if (rest < 0) return refuse({ kind: 'too_much', due: amount, tendered });

  const cashDue = cash.length > 0 ? roundedTo(coin, rest) : rest;
  const change = totalOf(cash) - cashDue;
  if (change < 0) return refuse({ kind: 'too_little', due: amount - rest + cashDue, tendered });

  const parts = offered.flatMap((tender): Part[] => {
    const { type, reference = null } = tender;
    if (type !== 'cash') return [{ type, amount: tender.amount, change: 0, reference }];
    return tender === cash[0] ? [{ type, amount: cashDue, change, reference }] : [];
  });
  const rounding: Part = { type: 'rounding', amount: rest - cashDue, change: 0, reference: null };
  return succeed(rounding.amount === 0 ? parts : [...parts, rounding]);
}

/** Nobody gives the shop change, so cash must be what is left to pay out, before or after rounding. */
export function payOut(amount: number, offered: Offered[], coin: number): Result<Part[], Mismatch> {
  const tendered = totalOf(offered);
  const isExact = tendered === amount;
  // One more coin covers an exact amount that rounds up.
  const spare: Offered[] =
    isExact && offered.some(({ type }) => type === 'cash') ? [{ type: 'cash', amount: coin }] : [];
  const taken = takeIn(amount, [...offered, ...spare], coin);
  if (!taken.ok) return taken;
  const excess = sumOf(taken.value, ({ change }) => change);
  if (excess > 0 && !isExact) return refuse({ kind: 'too_much', due: tendered - excess, tendered });
  return succeed(taken.value.map((part) => ({ ...part, change: 0 })));
}

/** @param earlier the tenders of the payment, and with their signs those of its refunds so far */
export function wayBack(amount: number, earlier: readonly Pick<Part, 'type' | 'amount'>[]): Offered[] {
  let left = amount;
  return REFUND_ORDER.flatMap((type) => {
    const held = totalOf(earlier.filter((tender) => (tender.type === 'rounding' ? 'cash' : tender.type) === type));
    const part = Math.min(left, Math.max(0, held));
    left -= part;
    return part > 0 ? { type, amount: part } : [];
  });
}
