import { minorUnitDigits } from '../../common/money.js';
import {
  type Cell,
  isBlankCell,
  isNumberCell,
  type SourceTable,
  type TableRow,
  textOfCell,
  UnreadableFileError,
} from '../../files/spreadsheets/index.js';
import type { Column } from './columns/column.js';
import type { Header } from './columns/header.js';
import { NUMBER_FIELDS } from './fields.js';
import { type Issues, quoted } from './issues.js';
import { canMean, formatShownBy, type NumberFormat, takeApart } from './numbers.js';

export const MAX_ROWS = 1_000_000;
const MAX_SIGNS = 20;
const OWN_EXPORT =
  /^sku name description price barcode unit status family options reorderpoint( priceper taxclass weightgrams tracksstock)?( furtherbarcodes)?$/;
const CHOOSE = 'Set the number format to decimal_point or decimal_comma.';

interface Sighting {
  row: number;
  column: string | null;
  text: string;
}

/** A first pass over the rows, for what is decided for the file as a whole. */
export class Survey {
  lastRow = 0;
  /** Whether any cell of the location's column names one of the shop's. */
  namesLocations = false;
  private rowCount = 0;
  private leastWidth = Infinity;
  private readonly filled = new Set<number>();
  private readonly formats = new Map<NumberFormat | 'either', Sighting>();
  private readonly signs = new Map<string, Sighting>();

  constructor(
    private readonly table: SourceTable,
    private readonly header: Header,
    private readonly currency: string,
  ) {}

  /**
   * @param onRow also sees each row
   * @throws UnreadableFileError
   */
  async run(onRow: (row: TableRow) => void, onProgress: (share: number) => Promise<void>): Promise<void> {
    const { header } = this;
    const numeric = NUMBER_FIELDS.filter((field) => field !== 'weightGrams').flatMap(
      (field) => header.sources.get(field) ?? [],
    );
    const places = header.columnOf('location');
    for await (const tableRow of this.table.rows()) {
      const { number: row, cells, share, width = 0 } = tableRow;
      if (row <= header.row) continue;
      if (++this.rowCount > MAX_ROWS)
        throw new UnreadableFileError('The file has more than 1,000,000 rows. Split it.', row);
      if (this.rowCount % 1000 === 0) await onProgress(share);
      [this.lastRow, this.leastWidth] = [row, Math.min(this.leastWidth, width)];
      onRow(tableRow);
      // The columns of a row that is too long have shifted, so it is no evidence.
      if (cells.length > header.all.length && this.table.delimiter) continue;
      for (const [index, cell] of cells.entries())
        if (!this.filled.has(index) && !isBlankCell(cell)) this.filled.add(index);
      for (const column of numeric) this.note(row, column, cells[column.index]);
      if (places) this.namesLocations ||= header.places.idOf(textOfCell(cells[places.index])) !== undefined;
    }
  }

  isFilled({ index }: Column): boolean {
    return this.filled.has(index);
  }

  /** How many cells a row of a text file may have. Some programs end each row but the header with a delimiter. */
  get usualWidth(): number {
    return this.rowCount > 1 ? Math.max(this.header.width, this.leastWidth) : this.header.width;
  }

  warnOfOtherCurrencies(warnings: Issues): void {
    for (const [sign, { row, column }] of this.signs) {
      if (!canMean(sign, this.currency))
        warnings.add(row, column, `Amounts marked ${quoted(sign)} were read as ${this.currency}, without conversion.`);
    }
  }

  /** @throws UnreadableFileError where the file shows both formats, or could be in either */
  numberFormat(warnings: Issues): NumberFormat {
    const [point, comma, either] = (['decimal_point', 'decimal_comma', 'either'] as const).map((format) =>
      this.formats.get(format),
    );
    if (point && comma) {
      const { row, column } = point.row > comma.row ? point : comma;
      throw new UnreadableFileError(
        `Row ${point.row} has a decimal point (${quoted(point.text)}) and row ${comma.row} a decimal comma (${quoted(comma.text)}). Correct one. Or: ${CHOOSE}`,
        row,
        column,
      );
    }
    if (comma) return 'decimal_comma';
    if (point || !either || this.isOwnExport()) return 'decimal_point';
    if (this.header.layout.numberFormat) return this.header.layout.numberFormat;
    const { row, column, text } = either;
    if (minorUnitDigits(this.currency) === 0) {
      warnings.add(row, column, `${quoted(text)} was read as thousands, since ${this.currency} has no decimals.`);
      return takeApart(text).digits.includes(',') ? 'decimal_point' : 'decimal_comma';
    }
    throw new UnreadableFileError(
      `${quoted(text)} is ambiguous: it may have thousands or decimals, and no other number in the file tells. ${CHOOSE}`,
      row,
      column,
    );
  }

  /** With three decimals, as in dinars, every exported price would be ambiguous. */
  private isOwnExport(): boolean {
    const hasThreeDecimals = minorUnitDigits(this.currency) === 3 && this.formats.get('either')?.text.includes('.');
    return (
      hasThreeDecimals === true &&
      this.table.delimiter === ',' &&
      OWN_EXPORT.test(this.header.all.map(({ key }) => key).join(' '))
    );
  }

  private note(row: number, { name: column }: Column, cell: Cell | undefined): void {
    const sighting = { row, column, text: textOfCell(cell) };
    const { digits, currencySign } = takeApart(sighting.text);
    const format = typeof cell === 'string' ? formatShownBy(digits) : undefined;
    if (format && !this.formats.has(format)) this.formats.set(format, sighting);
    const sign = isNumberCell(cell) ? cell.currencySign : currencySign;
    if (sign && /\d/.test(digits) && !this.signs.has(sign) && this.signs.size < MAX_SIGNS)
      this.signs.set(sign, sighting);
  }
}
