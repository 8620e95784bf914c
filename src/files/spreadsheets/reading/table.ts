import { errorOf } from '../../../common/errors/index.js';

/** A workbook's number, which no number format can make ambiguous. */
export interface NumberCell {
  number: number;
  /** As a code: padded and patterned as the cell shows it, but without what only dresses an amount. */
  text: string;
  /** Set where the cell's format fixes how many decimals it shows. */
  shownDecimals?: number;
  /** Set for the result of a formula. */
  isCalculated?: boolean;
  /** The sign or code of the currency that the cell's format shows. */
  currencySign?: string;
}

/** A workbook's cell whose value is not what its author typed, such as a date or `#N/A`. */
export interface UnusableCell {
  problem: string;
  text: string;
}

export type Cell = string | NumberCell | UnusableCell;

export interface TableRow {
  /** As a spreadsheet numbers it: empty rows count, and line breaks within a cell do not. */
  number: number;
  cells: Cell[];
  /** In a text file, how many cells the row has with the blank ones at its end. */
  width?: number;
  /** How much of the file has been read, from 0 to 1. */
  share: number;
}

export interface SourceTable {
  format: 'csv' | 'tsv' | 'xlsx';
  encoding?: string;
  delimiter?: string;
  sheet?: string;
  /** What was assumed, for the user to check. */
  notes: string[];
  /** The rows that are not empty, from the top at each call. */
  rows(): AsyncGenerator<TableRow>;
  close(): Promise<void>;
}

export interface TableOptions {
  /** Of a text file that has no byte-order mark. */
  encoding?: string;
  /** How many of a row's cells are headers that the caller knows. It decides among delimiters and sheets. */
  scoreHeader?: (cells: Cell[]) => number;
}

/** How many rows that are not empty are searched for the header. */
export const HEADER_SEARCH_ROWS = 50;
export const MAX_COLUMNS = 1000;
export const MAX_ROW_LENGTH = 1_000_000;
/** Bounds the work that empty rows can cause. */
export const MAX_ROW_NUMBER = 2_100_000;

export const SAVE_AGAIN = 'Save it as XLSX or CSV.';

export class UnreadableFileError extends errorOf('UNREADABLE_FILE', 'business', 'The file could not be read.') {
  constructor(
    message: string,
    readonly row: number | null = null,
    readonly column: string | null = null,
  ) {
    super(message);
  }
}

export function textOfCell(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '').trim();
}

export function isNumberCell(cell: Cell | undefined): cell is NumberCell {
  return typeof cell === 'object' && 'number' in cell;
}

export function isBlankCell(cell: Cell | undefined): boolean {
  return typeof cell !== 'object' && textOfCell(cell) === '';
}

/** Drops the blank cells at the end. @throws UnreadableFileError past a limit */
export function finishRow(number: number, cells: Cell[]): Cell[] {
  if (number > MAX_ROW_NUMBER) {
    throw new UnreadableFileError(
      `The file has more than ${MAX_ROW_NUMBER.toLocaleString('en')} rows with the empty ones. Delete those, or split the file.`,
    );
  }
  cells.length = cells.findLastIndex((cell) => !isBlankCell(cell)) + 1;
  if (cells.length > MAX_COLUMNS)
    throw new UnreadableFileError(
      `The row has more than ${MAX_COLUMNS} columns. Delete those that are not needed.`,
      number,
    );
  return cells;
}

export async function topRowsOf(rows: AsyncGenerator<TableRow>): Promise<TableRow[]> {
  const top: TableRow[] = [];
  for await (const row of rows) if (top.push(row) === HEADER_SEARCH_ROWS) break;
  return top;
}
