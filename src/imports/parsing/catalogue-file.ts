import type { FileHandle } from 'node:fs/promises';
import {
  type Cell,
  isBlankCell,
  openTable,
  type SourceTable,
  type TableRow,
  textOfCell,
  topRowsOf,
} from '../../files/spreadsheets/index.js';
import { NumberCells } from './cells/number-cells.js';
import { readCode } from './cells/text-cells.js';
import type { Shop } from './columns/choice.js';
import { Header } from './columns/header.js';
import { remarkOnColumns } from './columns/remarks.js';
import type { RowValues } from './fields.js';
import { Issues, quoted, tooManyCells } from './issues.js';
import type { Mapping } from './mapping.js';
import type { NumberFormat } from './numbers.js';
import { PREVIEW_ROWS, previewOf } from './preview.js';
import { Articles } from './rows/articles.js';
import { clutterIn } from './rows/clutter.js';
import { RowReader } from './rows/row-reader.js';
import { SourceRows } from './rows/source-row.js';
import { Survey } from './survey.js';

export interface ReadingOptions {
  mapping: Mapping;
  numberFormat?: NumberFormat;
  encoding?: string;
  roundPrices?: boolean;
}

/** A row that counts at several locations comes once for each, with a rising `part`. */
export interface ProductRow {
  row: number;
  part: number;
  values: RowValues;
  /** Such a row has only its SKU, so that another row for the same product is not taken for the only one. */
  isInvalid?: boolean;
}

export interface PreviewRow {
  row: number;
  cells: string[];
  values: RowValues | null;
}

/** What the first pass over a file has made ready for the second. */
interface Prepared {
  header: Header;
  survey: Survey;
  sources: SourceRows;
  articles: Articles;
  reader: RowReader;
}

type Progress = (share: number) => Promise<void>;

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
    private readonly shop: Shop,
    private readonly options: ReadingOptions,
  ) {}

  /** @throws UnreadableFileError */
  async *read(file: FileHandle, onProgress: Progress): AsyncGenerator<ProductRow> {
    const { mapping, encoding } = this.options;
    const scoreHeader = (cells: Cell[]): number => Header.scoreOf(cells, mapping, this.shop);
    const table = (this.table = await openTable(file, { encoding, scoreHeader }));
    try {
      for (const note of table.notes) this.warnings.add(null, null, note);
      const prepared = await this.prepare(table, await this.findHeader(table), (share) => onProgress(share * 0.3));
      let count = 0;
      for await (const row of table.rows()) {
        if (row.number <= prepared.header.row) continue;
        if (++count % 1000 === 0) await onProgress(0.3 + row.share * 0.7);
        const parts = this.readRow(row, prepared);
        const shown = this.preview[count - 1];
        if (shown && parts[0] && !parts[0].isInvalid) shown.values = parts[0].values;
        yield* parts;
      }
    } finally {
      await table.close();
    }
  }

  private async findHeader(table: SourceTable): Promise<Header> {
    const top = await topRowsOf(table.rows());
    const header = (this.header = Header.among(top, this.options.mapping, this.shop));
    for (const { number: row, cells } of top.filter(({ number }) => number > header.row).slice(0, PREVIEW_ROWS)) {
      const texts = previewOf(cells, header.all);
      this.preview.push({ row, cells: texts, values: null });
    }
    header.check();
    if (this.preview.length === 0) this.warnings.add(header.row, null, 'The file has no rows below its header.');
    return header;
  }

  private async prepare(table: SourceTable, header: Header, onProgress: Progress): Promise<Prepared> {
    const { shop, options, errors, warnings } = this;
    const sources = new SourceRows(header);
    const articles = new Articles(header.layout, sources);
    const survey = new Survey(table, header, shop.currency);
    await survey.run((row) => (articles.needsSurvey ? articles.note(sources.of(row)) : undefined), onProgress);
    remarkOnColumns(header, shop, (column) => survey.isFilled(column), warnings);
    survey.warnOfOtherCurrencies(warnings);
    if (survey.usualWidth > header.width)
      warnings.add(
        header.row,
        null,
        'Every row has more cells than the header, and ends with a blank one. Check in the preview that no cell has shifted.',
      );
    this.numberFormat = options.numberFormat ?? survey.numberFormat(warnings);
    const numbers = new NumberCells(
      shop.currency,
      this.numberFormat,
      Boolean(options.roundPrices || header.layout.roundsPrices),
    );
    return {
      header,
      survey,
      sources,
      articles,
      reader: new RowReader(header, numbers, survey.namesLocations, errors, warnings),
    };
  }

  private readRow(tableRow: TableRow, { header, survey, sources, articles, reader }: Prepared): ProductRow[] {
    const row = tableRow.number;
    const source = sources.of(tableRow);
    const clutter = clutterIn(tableRow, source, header, survey.lastRow);
    const reshaped = clutter ? { leftOut: clutter } : articles.reshape(source);
    if ('leftOut' in reshaped) {
      if (reshaped.leftOut) this.warnings.add(row, null, reshaped.leftOut);
      return [];
    }
    const { cells, surcharge, hasMadeSku } = reshaped;
    const parts = this.isAligned(tableRow, header, survey) && reader.read(row, cells, source.counts, surcharge);
    if (!parts) {
      this.invalidRows++;
      const sku = readCode('sku', cells.sku ?? '');
      return typeof sku === 'string' ? [{ row, part: 0, values: { sku }, isInvalid: true }] : [];
    }
    this.warnOfSplitPrice(tableRow, header);
    for (const { column, message } of sources.cautionsOn(tableRow)) this.warnings.add(row, column, message);
    if (hasMadeSku)
      this.warnings.addOnce(
        'sku',
        null,
        header.nameOf('sku'),
        `Blank SKUs were made from the ${header.layout.madeSku?.source}.`,
      );
    if ('status' in cells && isBlankCell(cells.status))
      this.warnings.addOnce(
        'status',
        row,
        header.nameOf('status'),
        'Where the status is blank, a product keeps its own, and a new one is active.',
      );
    return parts.map((values, part) => ({ row, part, values }));
  }

  /** Where a row leaves out its last cells, `1,299.00` without quotes shifts the others and still fits the header. */
  private warnOfSplitPrice({ number, cells }: TableRow, header: Header): void {
    const price = header.columnOf('price');
    if (!price || this.table?.delimiter !== ',') return;
    const joined = `${textOfCell(cells[price.index])},${textOfCell(cells[price.index + 1])}`;
    if (/^\p{Sc}?[1-9]\d?,\d{3}\.\d\d$/u.test(joined))
      this.warnings.add(
        number,
        price.name,
        `${quoted(joined)} was read as two cells. If it is one price, put quotes around it.`,
      );
  }

  /** In a text file, a cell more than the others have means that those before it have shifted, even if it is blank. */
  private isAligned({ number, cells, width = 0 }: TableRow, header: Header, { usualWidth }: Survey): boolean {
    const delimiter = this.table?.delimiter;
    if (!delimiter || (cells.length <= header.all.length && width <= usualWidth)) return true;
    this.errors.add(number, null, tooManyCells(width, header.all.length, delimiter));
    return false;
  }
}
