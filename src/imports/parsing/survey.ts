import { minorUnitDigits } from '../../common/money.js';
import { type SourceTable, UnreadableFileError } from '../../files/spreadsheets/index.js';
import { NUMBER_FIELDS } from './fields.js';
import type { Header } from './header.js';
import { type Issues, quoted } from './issues.js';
import { canMean, formatShownBy, type NumberFormat, takeApart } from './numbers.js';

export const MAX_ROWS = 1_000_000;
const MAX_SIGNS = 20;
const OWN_EXPORT =
  /^sku name description price barcode unit status family options reorderpoint( priceper taxclass weightgrams tracksstock)?$/;
const CHOOSE = 'Set the number format to decimal_point or decimal_comma.';

interface Sighting {
  row: number;
  column: string | null;
  text: string;
}

/** A first pass over the rows, for what is decided for the file as a whole. */
export class Survey {
  private readonly formats = new Map<NumberFormat | 'either', Sighting>();
  private readonly signs = new Map<string, Sighting>();

  constructor(
    private readonly table: SourceTable,
    private readonly header: Header,
    private readonly currency: string,
  ) {}

  /** @throws UnreadableFileError */
  async run(onProgress: (share: number) => Promise<void>): Promise<void> {
    const { header } = this;
    const fields = NUMBER_FIELDS.filter((field) => header.indexes.has(field));
    let count = 0;
    for await (const { number: row, cells, share } of this.table.rows()) {
      if (row <= header.row) continue;
      if (++count > MAX_ROWS) throw new UnreadableFileError('The file has more than 1,000,000 rows. Split it.', row);
      if (count % 1000 === 0) await onProgress(share);
      // The columns of a row that is too long have shifted, so it is no evidence.
      if (cells.length > header.names.length && this.table.format !== 'xlsx') continue;
      for (const field of fields) {
        const cell = cells[header.indexes.get(field) ?? -1];
        if (typeof cell === 'string') this.note({ row, column: header.nameOf(field), text: cell.trim() });
      }
    }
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
    return hasThreeDecimals === true && this.table.delimiter === ',' && OWN_EXPORT.test(this.header.keys.join(' '));
  }

  private note(sighting: Sighting): void {
    const { digits, currencySign: sign } = takeApart(sighting.text);
    const format = formatShownBy(digits);
    if (format && !this.formats.has(format)) this.formats.set(format, sighting);
    if (sign && /\d/.test(digits) && !this.signs.has(sign) && this.signs.size < MAX_SIGNS)
      this.signs.set(sign, sighting);
  }
}
