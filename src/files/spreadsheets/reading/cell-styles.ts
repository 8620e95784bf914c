import { NumberFormat } from './number-format.js';
import { UnreadableFileError } from './table.js';
import type { WorkbookArchive } from './workbook-archive.js';

/** Excel allows about 250. */
const MAX_FORMATS_IN_USE = 1000;

/**
 * The formats that a workbook need not spell out, as far as they matter here. Those for money show the currency of
 * the computer that opens the file, so they name none. The ids from 59 are Thai.
 */
const BUILT_IN_FORMATS: [ids: RegExp, code: string][] = [
  [/^(1|3|5|6|37|38|41|42|59|61|63|64)$/, '0'],
  [/^(2|4|7|8|39|40|43|44|60|62|65|66)$/, '0.00'],
  [/^(9|67)$/, '0%'],
  [/^(10|68)$/, '0.00%'],
  [/^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01])$/, 'yyyy-mm-dd'],
];

function builtInCode(id: string): string {
  return BUILT_IN_FORMATS.find(([ids]) => ids.test(id))?.[1] ?? 'General';
}

/** The number format of each style that a cell can refer to. */
export class CellStyles {
  private readonly formats = new Map<string, NumberFormat>();

  private constructor(private readonly codes: string[]) {}

  static async load(archive: WorkbookArchive, path: string | undefined): Promise<CellStyles> {
    const written = new Map<string, string | undefined>();
    const ids: string[] = [];
    let list = '';
    await archive.readOutline(path ?? '', {
      open(name, { numFmtId: id = '', formatCode }) {
        // Conditional formatting has `numFmt` elements too, whose ids may repeat those of the cells.
        if (name === 'numFmts' || name === 'cellXfs') list = name;
        if (name === 'numFmt' && list === 'numFmts') written.set(id, formatCode);
        if (name === 'xf' && list === 'cellXfs') ids.push(id);
      },
      close(name) {
        if (name === list) list = '';
      },
    });
    return new CellStyles(ids.map((id) => written.get(id) ?? builtInCode(id)));
  }

  formatOf(style: number): NumberFormat {
    const code = this.codes[style] ?? 'General';
    const known = this.formats.get(code);
    if (known) return known;
    if (this.formats.size === MAX_FORMATS_IN_USE)
      throw new UnreadableFileError('The workbook uses more than 1,000 number formats. Save the sheet as CSV.');
    const format = new NumberFormat(code);
    this.formats.set(code, format);
    return format;
  }
}
