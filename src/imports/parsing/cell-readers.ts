import { MAX_PRICE, MAX_UNITS_PER_PRICE, minorUnitDigits, toMajorUnits } from '../../common/money.js';
import { problemWithText } from '../../common/validation/index.js';
import { type Cell, textOfCell } from '../../files/spreadsheets/index.js';
import { MAX_QUANTITY } from '../../inventory/index.js';
import { MAX_PRODUCT_OPTIONS, PRODUCT_TEXT_LIMITS, type ProductStatus } from '../../products/index.js';
import type { ImportField, RowValues } from './fields.js';
import { CellProblem } from './issues.js';
import { parseJsonObject } from './mapping.js';
import { type NumberFormat, takeApart, toWholeUnits, writtenFormOf } from './numbers.js';

const SCIENTIFIC = /^\d([.,]\d+E\+?|E\+)\d\d$/i;
const YES = /^(1|true|yes|y|x)$/;
const NO = /^(0|false|no|n)$/;
const STATUS_WORDS: [ProductStatus, RegExp][] = [
  ['active', /^(active|published|enabled|unlisted)$/],
  ['draft', /^(draft|inactive|disabled|private|pending|hidden)$/],
  ['discontinued', /^(discontinued|archived)$/],
];

/** Each takes a cell that is not blank. */
export type CellReaders = { [Field in ImportField]: (cell: Cell) => RowValues[Field] | CellProblem };

function readText(field: keyof typeof PRODUCT_TEXT_LIMITS, cell: Cell): string | CellProblem {
  const text = textOfCell(cell);
  const problem = problemWithText(text, PRODUCT_TEXT_LIMITS[field]);
  return problem ? new CellProblem(problem.replace('control', 'line breaks, tabs or other control')) : text;
}

function readCode(field: 'sku' | 'barcode', cell: Cell): string | CellProblem {
  const isTooLong = typeof cell === 'object' && 'number' in cell && Math.abs(cell.number) >= 1e15;
  if (!isTooLong && !SCIENTIFIC.test(textOfCell(cell))) return readText(field, cell);
  const fault = isTooLong ? 'is a number of over 15 digits' : 'is in scientific notation';
  return new CellProblem(`${fault}, so the spreadsheet has lost digits. Format the column as text and enter it again`);
}

function readNumber(cell: Cell, format: NumberFormat, decimals: number): number | CellProblem {
  return typeof cell === 'object' && 'number' in cell
    ? toWholeUnits(writtenFormOf(cell.number), 'decimal_point', decimals)
    : toWholeUnits(takeApart(textOfCell(cell)), format, decimals);
}

function atMost(value: number | CellProblem, max: number, shown: string): number | CellProblem {
  return typeof value === 'number' && value > max ? new CellProblem(`must be at most ${shown}`) : value;
}

function wordIn(cell: Cell): string {
  return textOfCell(cell)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\d)[.,]0+$/, '');
}

function readYesOrNo(cell: Cell): boolean | CellProblem {
  const text = wordIn(cell);
  return YES.test(text) || (NO.test(text) ? false : new CellProblem('must be yes or no'));
}

function readTaxClass(cell: Cell): string | CellProblem {
  const text = readText('taxClass', cell);
  return typeof text === 'string' ? text.toLowerCase() : text;
}

/** A yes or no answers the column's header: `Active`, or `Discontinued`. */
function readStatus(cell: Cell, headerKey: string | undefined): ProductStatus | CellProblem {
  const text = wordIn(cell);
  const isInverse = headerKey === 'discontinued';
  if (YES.test(text)) return isInverse ? 'discontinued' : 'active';
  if (NO.test(text)) return isInverse ? 'active' : 'draft';
  // WooCommerce writes -1 for a draft, and Access for yes.
  if (text === '-1' && (isInverse || headerKey === 'published')) return isInverse ? 'discontinued' : 'draft';
  const status = STATUS_WORDS.find(([, words]) => words.test(text))?.[0];
  return status ?? new CellProblem('must be active, draft or discontinued');
}

function readOptions(cell: Cell): Record<string, string> | CellProblem {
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

export function cellReaders(currency: string, format: NumberFormat, statusKey: string | undefined): CellReaders {
  const [decimals, maxAmount] = [minorUnitDigits(currency), toMajorUnits(MAX_PRICE, currency)];
  const amount = (cell: Cell): number | CellProblem => atMost(readNumber(cell, format, decimals), MAX_PRICE, maxAmount);
  const quantity = (cell: Cell): number | CellProblem =>
    typeof cell === 'string' && takeApart(cell.trim()).currencySign
      ? new CellProblem('is not a quantity')
      : atMost(readNumber(cell, format, 0), MAX_QUANTITY, String(MAX_QUANTITY));
  const divisor = (cell: Cell): number | CellProblem => {
    const units = atMost(quantity(cell), MAX_UNITS_PER_PRICE, String(MAX_UNITS_PER_PRICE));
    return units === 0 ? new CellProblem('must be at least 1') : units;
  };
  return {
    sku: (cell) => readCode('sku', cell),
    name: (cell) => readText('name', cell),
    description: (cell) => readText('description', cell),
    price: amount,
    barcode: (cell) => readCode('barcode', cell),
    unit: (cell) => readText('unit', cell),
    status: (cell) => readStatus(cell, statusKey),
    family: (cell) => readText('family', cell),
    options: readOptions,
    reorderPoint: quantity,
    stock: quantity,
    unitCost: amount,
    costPer: divisor,
    pricePer: divisor,
    taxClass: readTaxClass,
    weightGrams: quantity,
    tracksStock: readYesOrNo,
  };
}
