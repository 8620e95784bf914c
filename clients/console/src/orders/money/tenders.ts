import type { Schemas } from 'smart-shelf-sdk';

export type TenderType = Schemas['NewTenderDto']['type'];

const WAYS: Record<TenderType, string> = {
  cash: 'in cash',
  terminal: 'by card terminal',
  transfer: 'by bank transfer',
  account: 'on account',
};

/** Such as `$5.00 in cash, $20.00 on account`. Cash is as it changed hands, after any rounding. */
export function describeTenders(tenders: Schemas['TenderDto'][], money: (amount: number) => string): string {
  return tenders
    .flatMap(({ type, amount }) => (type === 'rounding' ? [] : `${money(amount)} ${WAYS[type]}`))
    .join(', ');
}
