import type { Schemas } from 'smart-shelf-sdk';
import { useDraft } from '../../kit';

export type Session = Schemas['TillSessionDto'];

/** The id of the session that this user sells in on this device. It is empty until they have chosen one. */
export function useChosenSession(): [string, (id: string) => void] {
  const [id, choose] = useDraft('till:session', '');
  return [id, choose];
}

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
