import { type Cell, isBlankCell, type TableRow, textOfCell } from '../../../files/spreadsheets/index.js';
import type { Column } from '../columns/column.js';
import type { Header } from '../columns/header.js';
import { isTicked, statusIn, strictestOf } from '../columns/status.js';
import { type ImportField, keyOfHeader, type RowCells } from '../fields.js';

/** A row with its cells by field, as its layout means them. */
export interface SourceRow {
  number: number;
  cells: RowCells;
  /** One for each of the header's columns of counts. */
  counts: Cell[];
  /** The cell under the first of these keys that the file has and the row has filled. */
  other(keys: string | undefined): Cell;
  /** Whether the file has any of these keys. */
  has(keys: string | undefined): boolean;
}

/** Finds the cells of each field in the rows under a header. */
export class SourceRows {
  private readonly indexes: Map<string, number>;
  private readonly ticked: Set<Column>;

  constructor(private readonly header: Header) {
    this.indexes = new Map(header.all.map(({ key, index }) => [key, index] as const).reverse());
    this.ticked = new Set(header.sources.get('status')?.filter((column) => isTicked(column, header.layout)));
  }

  of({ number, cells: all }: TableRow): SourceRow {
    const { sources, stock, layout } = this.header;
    const firstFilled = (indexes: (number | undefined)[]): Cell =>
      indexes.map((index) => all[index ?? -1]).find((cell) => !isBlankCell(cell)) ?? '';
    const cells: RowCells = {};
    for (const [field, columns] of sources) {
      cells[field] =
        field === 'status'
          ? strictestOf(columns.map((column) => this.statusUnder(column, all[column.index] ?? '')))
          : this.meant(field, firstFilled(columns.map(({ index }) => index)));
    }
    const counts = stock.map(({ column: { name, index } }) => {
      const newer = layout.newStock && this.indexes.get(keyOfHeader(name.replace(...layout.newStock)));
      return this.meant('stock', firstFilled([newer, index]));
    });
    const indexesOf = (keys = ''): number[] =>
      keys.split(' ').flatMap((key) => (key === '' ? [] : (this.indexes.get(key) ?? [])));
    return {
      number,
      cells,
      counts,
      other: (keys) => firstFilled(indexesOf(keys)),
      has: (keys) => indexesOf(keys).length > 0,
    };
  }

  /** Undoes what the system writes in place of a value. */
  meant(field: ImportField, cell: Cell): Cell {
    const replacements = this.header.layout.replacements?.[field];
    if (!replacements) return cell;
    const text = replacements.reduce((written, [pattern, meant]) => written.replace(pattern, meant), textOfCell(cell));
    return text === textOfCell(cell) ? cell : text;
  }

  private statusUnder(column: Column, cell: Cell): Cell {
    return this.ticked.has(column) && isBlankCell(cell) ? 'draft' : statusIn(cell, column, this.header.layout);
  }
}
