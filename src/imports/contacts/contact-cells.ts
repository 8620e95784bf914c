import { createHash } from 'node:crypto';
import { isEmail } from 'class-validator';
import { type Address, COUNTRY_CODES, isCountryCode } from '../../common/address.js';
import { ValidationError } from '../../common/errors/index.js';
import { AddressDto, problemWithText, readDto } from '../../common/validation/index.js';
import { type Cell, isNumberCell, textOfCell } from '../../files/spreadsheets/index.js';
import { keyOfHeader } from '../parsing/fields.js';
import { CellProblem } from '../parsing/issues.js';
import { parseJsonObject } from '../parsing/mapping.js';

const MAX_FURTHER_ADDRESSES = 19;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl'];
const OTHER_NAMES = {
  usa: 'US',
  unitedstatesofamerica: 'US',
  uk: 'GB',
  greatbritain: 'GB',
  england: 'GB',
  scotland: 'GB',
  wales: 'GB',
  northernireland: 'GB',
  holland: 'NL',
  thenetherlands: 'NL',
  czechrepublic: 'CZ',
  turkey: 'TR',
};

let countriesByName: Map<string, string> | undefined;

export function readLine(cell: Cell, max = 255, multiline = false): string | CellProblem {
  if (typeof cell === 'object' && 'problem' in cell)
    return new CellProblem('is a date or an error in the workbook. Format the column as text and enter it again');
  const problem = problemWithText(textOfCell(cell), { max, multiline });
  return problem ? new CellProblem(problem.replace('control', 'line breaks, tabs or other control')) : textOfCell(cell);
}

/** A phone number, a postal code or a tax ID, which a spreadsheet may have taken for a number. */
export function readDigits(cell: Cell, max: number): string | CellProblem {
  const hasLostDigits = isNumberCell(cell)
    ? Math.abs(cell.number) >= 1e15
    : /^\d([.,]\d+)?E\+\d+$/i.test(textOfCell(cell));
  return hasLostDigits
    ? new CellProblem('has lost digits in a spreadsheet. Format the column as text and enter it again')
    : readLine(cell, max);
}

export function readEmail(cell: Cell): string | CellProblem {
  const text = readLine(cell, 254);
  return typeof text === 'string' && isEmail(text, { blacklisted_chars: '"' })
    ? text.toLowerCase()
    : new CellProblem('must be one email address');
}

export function readCountry(cell: Cell): string | CellProblem {
  const key = keyOfHeader(textOfCell(cell));
  if (isCountryCode(key.toUpperCase())) return key.toUpperCase();
  countriesByName ??= new Map([
    ...LANGUAGES.flatMap((language) => {
      const names = new Intl.DisplayNames(language, { type: 'region' });
      return [...COUNTRY_CODES].map((code) => [keyOfHeader(names.of(code) ?? code), code] as const);
    }),
    ...Object.entries(OTHER_NAMES),
  ]);
  return countriesByName.get(key) ?? new CellProblem("must be a country's name, or its code of two letters such as GB");
}

export function readAddresses(cell: Cell): Address[] | CellProblem {
  const problem = new CellProblem(
    `must be a JSON list of up to ${MAX_FURTHER_ADDRESSES} addresses, as the API takes them`,
  );
  const list = parseJsonObject(`{"list": ${textOfCell(cell)}}`)?.list;
  if (!Array.isArray(list) || list.length > MAX_FURTHER_ADDRESSES) return problem;
  try {
    return list.map((address: unknown) => readDto(AddressDto, address, { fromText: false, timeZone: 'UTC' }));
  } catch (error) {
    if (error instanceof ValidationError) return problem;
    throw error;
  }
}

/** `Name`, `Nom` and `Nombre` may be the whole name or, beside a column for its other part, only one part. */
export function wholeName(
  name?: string | null,
  first?: string | null,
  middle?: string | null,
  last?: string | null,
): string {
  const lacking = (part?: string | null): string | null | undefined =>
    part && name && ` ${name.replaceAll(',', ' ')} `.toLowerCase().includes(` ${part.toLowerCase()} `) ? null : part;
  if (name && first !== undefined && last !== undefined) return name;
  const parts =
    last === undefined ? [first, middle].map(lacking).concat(name) : [name, ...[first, middle, last].map(lacking)];
  return parts.filter(Boolean).join(' ');
}

/** A UUID of version 8 that is always the same for one ID of one system. */
export function idMadeFrom(system: string, id: string): string {
  const hex = createHash('sha256').update(`${system}:${id}`).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}
