import type { CellStyles } from './cell-styles.js';
import { columnOf, type Merge, MergedCells } from './merged-cells.js';
import { dateCell } from './number-format.js';
import { type SharedStrings, TextRuns } from './shared-strings.js';
import { type Cell, finishRow, MAX_ROW_LENGTH, type TableRow, UnreadableFileError } from './table.js';
import { type Attributes, MAX_UNPACKED_BYTES, UNPACKS_TOO_FAR, type WorkbookArchive } from './workbook-archive.js';

const EXCEL_COLUMNS = 16_384;
/** What Excel keeps of a number. Further digits are the noise of binary arithmetic. */
const EXCEL_DIGITS = 15;

export interface WorkbookParts {
  archive: WorkbookArchive;
  strings: SharedStrings;
  styles: CellStyles;
}

interface StoredCell {
  column: number;
  type: string;
  style: number;
  hasFormula: boolean;
  value: string;
}

function toCell({ type, style, hasFormula, value }: StoredCell, { strings, styles }: WorkbookParts): Cell {
  if (value === '') {
    const isUncalculated = hasFormula && type !== 'str';
    return isUncalculated ? { text: '=', problem: 'is a formula without a result; open the file and save it' } : '';
  }
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type === 'e') return { text: value, problem: "is a formula's error" };
  if (type === 'd') return dateCell(value);
  const format = styles.formatOf(style);
  if (type === 's') return format.showText(strings.at(Number(value)));
  const number = type === 'n' ? Number(Number(value).toPrecision(EXCEL_DIGITS)) : NaN;
  return Number.isFinite(number) ? format.showNumber(number, hasFormula) : format.showText(value);
}

function lengthOf(cell: Cell): number {
  return (typeof cell === 'string' ? cell : cell.text).length;
}

export async function* readWorksheet(
  parts: WorkbookParts,
  path: string,
  merges: Merge[] = [],
): AsyncGenerator<TableRow> {
  const merged = new MergedCells(merges);
  const runs = new TextRuns();
  const complete: { number: number; stored: StoredCell[] }[] = [];
  let row = { number: 0, stored: [] as StoredCell[] };
  let cell: StoredCell | undefined;
  let [rowLength, totalLength] = [0, 0];

  const tooLong = (number: number): UnreadableFileError =>
    new UnreadableFileError(
      `The row has over ${MAX_ROW_LENGTH.toLocaleString('en')} characters. Shorten its texts.`,
      number,
    );

  const open = (name: string, { r: reference, t: type = 'n', s: style }: Attributes): void => {
    if (name === 'row') {
      row = { number: Math.max(row.number + 1, Math.trunc(Number(reference)) || 0), stored: [] };
      [cell, rowLength] = [undefined, 0];
    } else if (name === 'c') {
      const next = (cell?.column ?? -1) + 1;
      const column = reference ? columnOf(reference) : next;
      if (!(column >= 0 && column < EXCEL_COLUMNS) || row.stored.length > EXCEL_COLUMNS)
        throw new Error('A cell lies outside the sheet.');
      cell = { column, type, style: Number(style ?? 0), hasFormula: false, value: '' };
    } else if (name === 'f' && cell) cell.hasFormula = true;
    runs.open(name);
  };

  const close = (name: string): void => {
    runs.close(name);
    if (name === 'row') complete.push(row);
    if (name !== 'c' || !cell) return;
    cell.value = runs.take();
    rowLength += cell.value.length;
    if (rowLength > MAX_ROW_LENGTH) throw tooLong(row.number);
    if (cell.value !== '' || cell.hasFormula) row.stored.push(cell);
  };

  for await (const share of parts.archive.read(path, { open, close, text: (text) => runs.text(text) })) {
    for (const { number, stored } of complete.splice(0)) {
      const cells: Cell[] = [];
      let length = 0;
      for (const each of stored) {
        const value = toCell(each, parts);
        // Many cells may refer to one long text, which the size of the archive does not show.
        if ((length += lengthOf(value)) > MAX_ROW_LENGTH) throw tooLong(number);
        while (cells.length < each.column) cells.push('');
        cells[each.column] = value;
      }
      // A row with nothing of its own only makes the merged cells above it taller.
      if (finishRow(number, cells).length === 0) continue;
      merged.fill(number, cells);
      length = cells.reduce((sum: number, value) => sum + lengthOf(value), 0);
      if (length > MAX_ROW_LENGTH) throw tooLong(number);
      if ((totalLength += length) > MAX_UNPACKED_BYTES) throw new UnreadableFileError(UNPACKS_TOO_FAR);
      if (finishRow(number, cells).length > 0) yield { number, cells, share };
    }
  }
}
