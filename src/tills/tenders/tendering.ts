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

const isCash = ({ type }: Offered): boolean => type === 'cash';

/** What the other tenders leave for cash to meet. */
function restOf(amount: number, offered: Offered[]): number {
  return amount - totalOf(offered.filter((tender) => !isCash(tender)));
}

/** All cash becomes one part, and what it differs from the rest by is the rounding. */
function partsOf(offered: Offered[], rest: number, cash: Pick<Part, 'amount' | 'change'>): Part[] {
  const parts = offered.flatMap((tender): Part[] => {
    const { type, amount, reference = null } = tender;
    if (type !== 'cash') return [{ type, amount, change: 0, reference }];
    return tender === offered.find(isCash) ? [{ type, ...cash, reference }] : [];
  });
  const rounding: Part = { type: 'rounding', amount: rest - cash.amount, change: 0, reference: null };
  return rounding.amount === 0 ? parts : [...parts, rounding];
}

/** Cash meets what the other tenders leave, rounded to the smallest coin. More than that is change. */
export function takeIn(amount: number, offered: Offered[], coin: number): Result<Part[], Mismatch> {
  const [tendered, rest] = [totalOf(offered), restOf(amount, offered)];
  if (rest < 0) return refuse({ kind: 'too_much', due: amount, tendered });
  const cashDue = offered.some(isCash) ? roundedTo(coin, rest) : rest;
  const due = amount - rest + cashDue;
  if (tendered < due) return refuse({ kind: 'too_little', due, tendered });
  return succeed(partsOf(offered, rest, { amount: cashDue, change: tendered - due }));
}

/**
 * Nobody gives the shop change, so cash must be what is left to pay out, before or after rounding.
 *
 * @param moneyHeld what the shop still has of the sale's money, beyond which small refunds cannot keep rounding up
 */
export function payOut(amount: number, offered: Offered[], coin: number, moneyHeld = amount): Result<Part[], Mismatch> {
  const [tendered, rest] = [totalOf(offered), restOf(amount, offered)];
  if (rest < 0) return refuse({ kind: 'too_much', due: amount, tendered });
  const cashHeld = Math.max(0, restOf(moneyHeld + onAccount(offered), offered));
  const cashDue = offered.some(isCash) ? roundedTo(coin, Math.min(rest, cashHeld)) : rest;
  const due = amount - rest + cashDue;
  if (tendered !== amount && tendered !== due)
    return refuse({ kind: tendered < due ? 'too_little' : 'too_much', due, tendered });
  return succeed(partsOf(offered, rest, { amount: cashDue, change: 0 }));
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
