import type { FileHandle } from 'node:fs/promises';
import { minorUnitDigits } from '../../common/money.js';
import { isId } from '../../common/validation/index.js';
import {
  type Cell,
  isBlankCell,
  isNumberCell,
  openTable,
  type SourceTable,
  type TableRow,
  textOfCell,
  topRowsOf,
  UnreadableFileError,
} from '../../files/spreadsheets/index.js';
import type { ImportPreviewRowDto } from '../imports.dto.js';
import { NumberCells } from '../parsing/cells/number-cells.js';
import { Issues, quoted, tooManyCells } from '../parsing/issues.js';
import { canMean, formatShownBy, type NumberFormat, takeApart } from '../parsing/numbers.js';
import { PREVIEW_ROWS, previewOf } from '../parsing/preview.js';
import { MAX_ROWS } from '../parsing/survey.js';
import { TOTAL, wordIn } from '../parsing/vocabulary/words.js';
import { ContactHeader } from './contact-header.js';
import { ContactReader } from './contact-reader.js';
import type { ContactKind, ContactMapping, ContactRow } from './fields.js';

interface Options {
  contactMapping?: ContactMapping;
  numberFormat?: NumberFormat;
  encoding?: string;
}

type Progress = (share: number) => Promise<void>;

/** Total and Suma are also names, so the row must hold no other words and no phone number. */
function namesTotal(cells: Cell[], header: ContactHeader): boolean {
  const [text, ...more] = cells.map(textOfCell).filter((each) => /\p{L}/u.test(each));
  return (
    more.length === 0 && TOTAL.test(wordIn(text ?? '')) && isBlankCell(cells[header.columnOf('phone')?.index ?? -1])
  );
}

/** Reads a file as customers or suppliers. What it has learnt stays readable when the file turns out not to be. */
export class ContactFile {
  readonly errors = new Issues();
  readonly warnings = new Issues();
  /** Customers have none, since a report is kept for ever and an erasure could not find a person in it. */
  readonly preview: ImportPreviewRowDto[] = [];
  invalidRows = 0;
  table?: SourceTable;
  header?: ContactHeader;
  numberFormat?: NumberFormat;
  private lastRow = 0;
  private leastWidth = Infinity;
  private readonly signs = new Set<string>();

  constructor(
    readonly kind: ContactKind,
    private readonly currency: string,
    private readonly options: Options,
  ) {}

  /** @throws UnreadableFileError */
  async *read(file: FileHandle, onProgress: Progress): AsyncGenerator<ContactRow> {
    const { kind, errors, warnings } = this;
    const { contactMapping: mapping = [], encoding } = this.options;
    const scoreHeader = (cells: Cell[]): number => new ContactHeader({ number: 0, cells }, kind, mapping).score;
    const table = (this.table = await openTable(file, { encoding, scoreHeader }));
    try {
      for (const note of table.notes) warnings.add(null, null, this.withoutExamples(note));
      const header = (this.header = ContactHeader.among(await topRowsOf(table.rows()), kind, mapping));
      this.numberFormat = await this.survey(table, header, (share) => onProgress(share * 0.3));
      const reader = new ContactReader(
        kind,
        header,
        new NumberCells(this.currency, this.numberFormat, false),
        errors,
        warnings,
      );
      let count = 0;
      for await (const row of table.rows()) {
        if (row.number <= header.row) continue;
        if (++count % 1000 === 0) await onProgress(0.3 + row.share * 0.7);
        const contact = this.readRow(row, header, reader);
        if (kind === 'suppliers' && count <= PREVIEW_ROWS) {
          const cells = previewOf(row.cells, header.all);
          this.preview.push({ row: row.number, cells, values: contact?.fields ?? null });
        }
        if (contact) yield contact;
      }
      if (count === 0) warnings.add(header.row, null, 'The file has no rows below its header.');
    } finally {
      await table.close();
    }
  }

  /** What the reader of text files says of an encoding quotes a word, which may be a customer's name. */
  withoutExamples(message: string): string {
    return this.kind === 'customers' && message.includes('UTF-8') ? message.replace(/"[^]*"/, '"…"') : message;
  }

  private readRow(row: TableRow, header: ContactHeader, reader: ContactReader): ContactRow | undefined {
    const { number, cells, width = 0 } = row;
    const isTotal = number === this.lastRow && namesTotal(cells, header);
    if (isTotal || header.isRepeatedBy(cells)) {
      this.warnings.add(
        number,
        null,
        `This row ${isTotal ? 'was taken for totals' : 'repeats the header'}, and was left out.`,
      );
      return undefined;
    }
    const delimiter = this.table?.delimiter;
    if (delimiter && (cells.length > header.all.length || width > Math.max(header.width, this.leastWidth))) {
      this.errors.add(number, null, tooManyCells(width, header.all.length, delimiter));
      this.invalidRows++;
      return undefined;
    }
    const contact = reader.read(row);
    if (!contact.fields) this.invalidRows++;
    else if (!/[\p{L}\p{N}]/u.test(contact.name ?? '') && !contact.givenId) {
      this.warnings.add(
        number,
        null,
        'This row has no name, company, email address or phone number, and was left out.',
      );
      return undefined;
    }
    return contact;
  }

  /** A first pass, which names the columns that are not read, and finds the format of numbers. */
  private async survey(table: SourceTable, header: ContactHeader, onProgress: Progress): Promise<NumberFormat> {
    const filled = new Set<number>();
    const formats = new Map<NumberFormat | 'either', { row: number; digits: string }>();
    const limits = header.columnOf('creditLimit');
    let [count, isOwnExport] = [0, false];
    for await (const { number: row, cells, share, width = 0 } of table.rows()) {
      if (row <= header.row) continue;
      if (++count > MAX_ROWS) throw new UnreadableFileError('The file has more than 1,000,000 rows. Split it.', row);
      if (count % 1000 === 0) await onProgress(share);
      [this.lastRow, this.leastWidth] = [row, Math.min(this.leastWidth, width)];
      if (table.delimiter && cells.length > header.all.length) continue;
      for (const [index, cell] of cells.entries()) if (!isBlankCell(cell)) filled.add(index);
      isOwnExport ||= header.has('furtherAddresses') && isId(textOfCell(cells[header.columnOf('id')?.index ?? -1]));
      for (const column of [limits, header.columnOf('balance')]) {
        const cell = column && cells[column.index];
        if (!cell) continue;
        const { digits, currencySign } = takeApart(textOfCell(cell));
        const format = typeof cell === 'string' ? formatShownBy(digits) : undefined;
        if (format && !formats.has(format) && (column === limits || format !== 'either'))
          formats.set(format, { row, digits });
        if (column === limits)
          this.noteCurrency(row, column.name, isNumberCell(cell) ? cell.currencySign : currencySign);
      }
    }
    if (count < 2) this.leastWidth = 0;
    if (limits) this.noteCurrency(header.row, limits.name, limits.terms.currencySign);
    for (const column of header.all) {
      const remark = filled.has(column.index) && header.remarkOn(column);
      if (remark) this.warnings.add(header.row, column.name || `Column ${column.index + 1}`, remark);
    }
    if ([...filled].some((index) => index >= header.all.length))
      this.warnings.add(header.row, null, 'The cells to the right of the last header were not read.');
    return this.options.numberFormat ?? this.formatAmong(formats, limits?.name, isOwnExport);
  }

  private noteCurrency(row: number, column: string, sign: string | undefined): void {
    if (!sign || this.signs.has(sign)) return;
    this.signs.add(sign);
    if (!canMean(sign, this.currency))
      this.warnings.add(
        row,
        column,
        `Amounts marked ${quoted(sign)} were read as ${this.currency}, without conversion.`,
      );
  }

  /** @throws UnreadableFileError where credit limits could be read in two ways */
  private formatAmong(
    formats: Map<NumberFormat | 'either', { row: number; digits: string }>,
    column: string | undefined,
    isOwnExport: boolean,
  ): NumberFormat {
    const [point, comma, either] = [formats.get('decimal_point'), formats.get('decimal_comma'), formats.get('either')];
    const choose = 'Set the number format to decimal_point or decimal_comma.';
    if (point && comma && column)
      throw new UnreadableFileError(
        `Row ${point.row} has a decimal point and row ${comma.row} a decimal comma. Correct one. Or: ${choose}`,
        Math.max(point.row, comma.row),
        column,
      );
    if (comma) return 'decimal_comma';
    if (point || !either) return 'decimal_point';
    const [decimals, hasComma] = [minorUnitDigits(this.currency), either.digits.includes(',')];
    // With three decimals, as in dinars, every exported amount would be ambiguous.
    if (decimals === 3 && isOwnExport && !hasComma && this.table?.delimiter === ',') return 'decimal_point';
    if (decimals > 0)
      throw new UnreadableFileError(
        `The amount may have thousands or decimals, and no other number in the file tells. ${choose}`,
        either.row,
        column,
      );
    this.warnings.add(
      either.row,
      column ?? null,
      `The amount was read as thousands, since ${this.currency} has no decimals.`,
    );
    return hasComma ? 'decimal_point' : 'decimal_comma';
  }
}
