import { problemWithText } from '../../../common/validation/index.js';
import { type Cell, isNumberCell, textOfCell } from '../../../files/spreadsheets/index.js';
import { MAX_BIN_LENGTH } from '../../../inventory/index.js';
import {
  MAX_BARCODES,
  MAX_PRODUCT_OPTIONS,
  MAX_UNITS_PER_BARCODE,
  PRODUCT_STATUSES,
  PRODUCT_TEXT_LIMITS,
  type ProductStatus,
} from '../../../products/index.js';
import type { RowValues } from '../fields.js';
import { CellProblem } from '../issues.js';
import { parseJsonObject } from '../mapping.js';
import { NO, wordIn, YES } from '../vocabulary/words.js';

const SCIENTIFIC = /^\d([.,]\d+E\+?|E\+)\d\d$/i;
const LIMITS = { ...PRODUCT_TEXT_LIMITS, location: { max: 255 }, bin: { max: MAX_BIN_LENGTH } };

type Barcodes = NonNullable<RowValues['barcodes']>;

export function readText(field: keyof typeof LIMITS, cell: Cell): string | CellProblem {
  const text = textOfCell(cell);
  const problem = problemWithText(text, LIMITS[field]);
  return problem ? new CellProblem(problem.replace('control', 'line breaks, tabs or other control')) : text;
}

export function readCode(field: 'sku' | 'barcode', cell: Cell): string | CellProblem {
  const isTooLong = isNumberCell(cell) && Math.abs(cell.number) >= 1e15;
  if (!isTooLong && !SCIENTIFIC.test(textOfCell(cell))) return readText(field, cell);
  const fault = isTooLong ? 'is a number of over 15 digits' : 'is in scientific notation';
  return new CellProblem(`${fault}, so the spreadsheet has lost digits. Format the column as text and enter it again`);
}

/** The GTINs in a barcode's cell, where it has several. */
export function severalGtinsIn(cell: Cell | undefined): string[] | undefined {
  const codes = textOfCell(cell).split(/[,;|\s]+/, MAX_BARCODES + 2);
  return codes.length > 1 && codes.every((code) => /^(\d{8}|\d{12,14})$/.test(code)) ? [...new Set(codes)] : undefined;
}

function listedBarcodes(text: string): { code?: unknown; quantity?: unknown }[] {
  const list = text.startsWith('[') && parseJsonObject(`{"list": ${text}}`)?.list;
  if (Array.isArray(list)) return list.map((entry: unknown) => Object(entry) as object);
  return (severalGtinsIn(text) ?? text.split(/[;\n]/).filter((part) => part.trim() !== '')).map((part) => {
    const [, code = part, units = '1'] = /^(.*) [x×] ?(\d+)$/.exec(part.trim()) ?? [];
    return { code, quantity: Number(units) };
  });
}

/** Codes parted by semicolons, each with ` x ` and its units if it stands for several, or the API's list as JSON. */
export function readBarcodes(cell: Cell): Barcodes | CellProblem {
  const pairs = listedBarcodes(textOfCell(cell));
  if (pairs.length > MAX_BARCODES) return new CellProblem(`must have at most ${MAX_BARCODES} codes`);
  const barcodes: Barcodes = [];
  for (const { code: written, quantity = 1 } of pairs) {
    const code = readCode('barcode', typeof written === 'string' ? written : '');
    if (code instanceof CellProblem) return new CellProblem(`has a code that ${code.message}`);
    if (barcodes.some((earlier) => earlier.code === code)) return new CellProblem('has a code twice');
    if (typeof quantity !== 'number' || !Number.isInteger(quantity) || quantity < 1 || quantity > MAX_UNITS_PER_BARCODE)
      return new CellProblem(`must give each code 1 to ${MAX_UNITS_PER_BARCODE} units, as in 15012345678907 x 12`);
    barcodes.push({ code, quantity });
  }
  return barcodes;
}

export function readYesOrNo(cell: Cell): boolean | CellProblem {
  const word = wordIn(textOfCell(cell));
  return YES.test(word) || (NO.test(word) ? false : new CellProblem('must be yes or no'));
}

export function readTaxClass(cell: Cell): string | CellProblem {
  const text = readText('taxClass', cell);
  return typeof text === 'string' ? text.toLowerCase() : text;
}

/** The words of the file have been translated by then. */
export function readStatus(cell: Cell): ProductStatus | CellProblem {
  return (
    PRODUCT_STATUSES.find((status) => status === cell) ??
    new CellProblem('must be active, draft or discontinued. Change it, or ignore the column in the mapping')
  );
}

export function readOptions(cell: Cell): Record<string, string> | CellProblem {
  const given = parseJsonObject(textOfCell(cell));
  if (!given || Object.values(given).some((value) => typeof value !== 'string'))
    return new CellProblem('must be a JSON object of texts, such as {"colour": "blue"}');
  const pairs = Object.entries(given as Record<string, string>)
    .map(([name, value]) => [name.trim(), value.trim()] as const)
    .filter(([, value]) => value !== '');
  if (pairs.length > MAX_PRODUCT_OPTIONS) return new CellProblem(`must have at most ${MAX_PRODUCT_OPTIONS} entries`);
  const problem = pairs.flatMap((pair) => pair.map((text) => problemWithText(text, {}))).find(Boolean);
  return problem ? new CellProblem(`has a name or value that ${problem}`) : Object.fromEntries(pairs);
}
