import { type Cell, isBlankCell, type TableRow, textOfCell } from '../../../files/spreadsheets/index.js';
import type { Column } from '../columns/column.js';
import type { Header } from '../columns/header.js';
import { isTicked, statusIn, strictestOf } from '../columns/status.js';
import { type ImportField, keyOfHeader, type RowCells } from '../fields.js';
import type { Caution } from '../layouts/layout.js';
import { SERVICE, wordIn } from '../vocabulary/words.js';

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
  private readonly cautions: (Caution & { source: Column })[];

  constructor(private readonly header: Header) {
    this.indexes = new Map(header.all.map(({ key, index }) => [key, index] as const).reverse());
    this.ticked = new Set(header.sources.get('status')?.filter((column) => isTicked(column, header.layout)));
    this.cautions = (header.layout.cautions ?? []).flatMap((caution) => {
      const source = header.unmapped(caution.column);
      return source ? { ...caution, source } : [];
    });
  }

  of({ number, cells: all }: TableRow): SourceRow {
    const { sources, stock, layout, serviceColumn } = this.header;
    const firstFilled = (indexes: (number | undefined)[]): Cell =>
      indexes.map((index) => all[index ?? -1]).find((cell) => !isBlankCell(cell)) ?? '';
    const cells: RowCells = {};
    for (const [field, columns] of sources) {
      cells[field] =
        field === 'status'
          ? strictestOf(columns.map((column) => this.statusUnder(column, all[column.index] ?? '')))
          : this.meant(field, firstFilled(columns.map(({ index }) => index)));
    }
    if (serviceColumn && isBlankCell(cells.tracksStock) && SERVICE.test(wordIn(textOfCell(all[serviceColumn.index]))))
      cells.tracksStock = 'no';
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

  /** What a row says of its product that will not be stored. */
  cautionsOn({ cells }: TableRow): { column: string; message: string }[] {
    return this.cautions
      .filter(({ source, cell }) => cell.test(textOfCell(cells[source.index])))
      .map(({ source, message }) => ({ column: source.name, message }));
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
