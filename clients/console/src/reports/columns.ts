import { type Column, useMoney } from '../kit';

type AmountColumn<Row> = (
  header: string,
  amountOf: (row: Row) => number,
  options?: { secondary: boolean },
) => Column<Row>;

export const SECONDARY = { secondary: true };

/** Gives a function that makes a column of money. */
export function useAmountColumn<Row>(): AmountColumn<Row> {
  const money = useMoney();
  return (header, amountOf, options) => ({ header, numeric: true, cell: (row) => money(amountOf(row)), ...options });
}
