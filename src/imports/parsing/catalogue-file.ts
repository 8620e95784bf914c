import type { FileHandle } from 'node:fs/promises';
import { MAX_TOTAL } from '../../common/money.js';
import { problemWithText } from '../../common/validation/index.js';
import {
  type Cell,
  isBlankCell,
  openTable,
  type SourceTable,
  type TableRow,
  textOfCell,
  topRowsOf,
} from '../../files/spreadsheets/index.js';
import { PRODUCT_TEXT_LIMITS } from '../../products/index.js';
import { cellReaders, type CellReaders } from './cell-readers.js';
import type { RowCells } from './dialects.js';
import type { ImportField, RowValues } from './fields.js';
import { Header } from './header.js';
import { CellProblem, Issues, quoted, shorten } from './issues.js';
import type { Mapping } from './mapping.js';
import type { NumberFormat } from './numbers.js';
import { Survey } from './survey.js';

const PREVIEW_ROWS = 10;
const PREVIEW_CELL_LENGTH = 200;
const NEVER_EMPTY: ImportField[] = ['sku', 'name', 'price'];

export interface ReadingOptions {
  mapping: Mapping;
  numberFormat?: NumberFormat;
  encoding?: string;
}

export interface ProductRow {
  row: number;
  values: RowValues;
}

export interface PreviewRow {
  row: number;
  cells: string[];
  values: RowValues | null;
}

/** Reads a file as products. What it has learnt stays readable when the file turns out not to be. */
export class CatalogueFile {
  readonly errors = new Issues();
  readonly warnings = new Issues();
  readonly preview: PreviewRow[] = [];
  invalidRows = 0;
  table?: SourceTable;
  header?: Header;
  numberFormat?: NumberFormat;

  constructor(
    private readonly currency: string,
    private readonly options: ReadingOptions,
  ) {}

  /**
   * The rows that are valid in themselves.
   *
   * @throws UnreadableFileError
   */
  async *read(file: FileHandle, onProgress: (share: number) => Promise<void>): AsyncGenerator<ProductRow> {
    const { mapping, encoding } = this.options;
    const scoreHeader = (cells: Cell[]): number => new Header(0, cells, mapping).score;
    const table = (this.table = await openTable(file, { encoding, scoreHeader }));
    try {
      for (const note of table.notes) this.warnings.add(null, null, note);
      const top = await topRowsOf(table.rows());
      const header = (this.header = Header.among(top, mapping));
      const shown = top.filter(({ number }) => number > header.row).slice(0, PREVIEW_ROWS);
      for (const { number: row, cells } of shown) {
        const texts = header.names.map((_name, index) => shorten(textOfCell(cells[index]), PREVIEW_CELL_LENGTH));
        this.preview.push({ row, cells: texts, values: null });
      }
      header.check(this.warnings);
      this.warnOfGaps(header, shown.length > 0);

      const survey = new Survey(table, header, this.currency);
      await survey.run((share) => onProgress(share * 0.3));
      survey.warnOfOtherCurrencies(this.warnings);
      this.numberFormat = this.options.numberFormat ?? survey.numberFormat(this.warnings);
      const readers = cellReaders(this.currency, this.numberFormat, header.keyOf('status'));
      yield* this.readRows(table, header, readers, (share) => onProgress(0.3 + share * 0.7));
    } finally {
      await table.close();
    }
  }

  private warnOfGaps(header: Header, hasRows: boolean): void {
    const warn = (field: ImportField, message: string): void =>
      this.warnings.add(header.row, header.nameOf(field), message);
    const has = (field: ImportField): boolean => header.indexes.has(field);
    if (!hasRows) this.warnings.add(header.row, null, 'The file has no rows below its header.');
    if (has('description') && has('price') && !has('name'))
      warn('description', 'No column holds the name, so new products are named by their description.');
    if (has('unitCost') && !has('stock')) warn('unitCost', 'A cost values counted stock, and no column holds stock.');
  }

  private async *readRows(
    table: SourceTable,
    header: Header,
    readers: CellReaders,
    onProgress: (share: number) => Promise<void>,
  ): AsyncGenerator<ProductRow> {
    const reshape = header.dialect.reshaper();
    const indexByKey = new Map(header.keys.map((key, index) => [key, index]));
    let [count, madeSkus] = [0, 0];
    for await (const tableRow of table.rows()) {
      const { number: row, cells } = tableRow;
      if (row <= header.row) continue;
      if (++count % 1000 === 0) await onProgress(tableRow.share);
      const byField: RowCells = {};
      for (const [field, index] of header.indexes) byField[field] = cells[index] ?? '';
      const reshaped = isRepeatOf(header, tableRow)
        ? { leftOut: 'This row repeats the header, and was left out.' }
        : reshape(byField, (...keys) => textOfCell(cells[keys.map((key) => indexByKey.get(key)).find(isFound) ?? -1]));
      if ('leftOut' in reshaped) {
        if (reshaped.leftOut) this.warnings.add(row, null, reshaped.leftOut);
        continue;
      }
      const values = this.isAligned(table, header, tableRow) && this.valuesOf(row, reshaped.cells, header, readers);
      if (!values) {
        this.invalidRows++;
        continue;
      }
      if (reshaped.hasMadeSku) madeSkus++;
      const shown = this.preview[count - 1];
      if (shown) shown.values = values;
      yield { row, values };
    }
    if (madeSkus > 0) {
      const message = `Blank SKUs (${madeSkus}) were made from the ${header.dialect.skuSource}.`;
      this.warnings.add(null, header.nameOf('sku'), message);
    }
  }

  /** In a text file, a cell past the last header means that the cells before it have shifted. */
  private isAligned({ format, delimiter = '' }: SourceTable, { names }: Header, { number, cells }: TableRow): boolean {
    if (format === 'xlsx' || cells.length <= names.length) return true;
    const advice = `Put quotes around a cell that contains ${quoted(delimiter)}, or give the last column a header.`;
    this.errors.add(number, null, `The row has ${cells.length} cells and the header ${names.length}. ${advice}`);
    return false;
  }

  private valuesOf(row: number, cells: RowCells, header: Header, readers: CellReaders): RowValues | undefined {
    const errorsBefore = this.errors.count;
    const fail = (field: ImportField, message: string): void => this.errors.add(row, header.nameOf(field), message);
    const read: Partial<Record<ImportField, unknown>> = {};
    for (const [field, cell] of Object.entries(cells) as [ImportField, Cell][]) {
      if (isBlankCell(cell)) {
        if (NEVER_EMPTY.includes(field)) fail(field, `The ${field === 'sku' ? 'SKU' : field} is empty.`);
        read[field] = field === 'options' ? {} : null;
        continue;
      }
      const value =
        typeof cell === 'object' && 'problem' in cell ? new CellProblem(cell.problem) : readers[field](cell);
      if (value instanceof CellProblem) fail(field, `${quoted(textOfCell(cell))} ${value.message}.`);
      else read[field] = value;
    }
    const values = read as RowValues;
    if (((values.stock ?? 0) * (values.unitCost ?? 0)) / (values.costPer ?? 1) > MAX_TOTAL)
      fail('unitCost', 'The stock would be worth too much.');
    if (!('name' in cells) && !problemWithText(values.description, PRODUCT_TEXT_LIMITS.name))
      values.name = values.description;
    return this.errors.count === errorsBefore ? values : undefined;
  }
}

function isFound(index: number | undefined): boolean {
  return index !== undefined;
}

function isRepeatOf({ names }: Header, { cells }: TableRow): boolean {
  return names.length > 1 && names.every((name, index) => name === textOfCell(cells[index]));
}
