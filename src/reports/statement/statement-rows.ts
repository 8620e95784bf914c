import type { StatementDto, StatementEntryDto } from './statements.dto.js';

export type StatementRow = Pick<StatementEntryDto, 'createdAt' | 'balance'> &
  Partial<Pick<StatementEntryDto, 'orderNumber' | 'documentNumber' | 'amount'>> & {
    label: string;
    creditLimit?: number | null;
  };

function labelOf({ kind, amount, paidBy }: StatementEntryDto): string {
  if (kind !== 'settlement') return kind === 'sale' ? 'Sale' : 'Refund';
  return `${amount < 0 ? 'Payment received' : 'Paid back'} (${paidBy.join(', ')})`;
}

/** The entries as a file words them, between the opening and the closing balance. */
export function statementRows({
  from,
  to,
  openingBalance,
  entries,
  closingBalance,
  creditLimit,
}: StatementDto): StatementRow[] {
  return [
    { createdAt: from, label: 'Opening balance', balance: openingBalance },
    ...entries.map((entry) => ({ ...entry, label: labelOf(entry) })),
    { createdAt: to, label: 'Closing balance', balance: closingBalance, creditLimit },
  ];
}
