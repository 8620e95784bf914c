import type { Schemas } from 'smart-shelf-sdk';

export type Session = Schemas['TillSessionDto'];

export function describeDifference(difference: number, money: (amount: number) => string): string {
  if (difference === 0) return 'Exactly right';
  return `${money(Math.abs(difference))} ${difference > 0 ? 'over' : 'short'}`;
}

export function checkAmount(amount: number | null): string | null {
  return amount === null ? 'Type an amount' : null;
}

/** The money that came in. Rounding is booked beside the cash to explain it, and is no money itself. */
export function takingsOf({ takings }: Session): number {
  return takings.reduce((sum, { type, amount }) => (type === 'rounding' ? sum : sum + amount), 0);
}
