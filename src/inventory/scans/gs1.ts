import { parseBarcode, type ParsedElement } from 'gs1-barcode-parser-mod';

const GROUP_SEPARATOR = '\x1d';
const LOT_OR_SERIAL = /^[!-~]{1,20}$/;
const COUNT = /^(?!0+$)\d{1,8}$/;

/** What GS1-128, DataMatrix and their kin say about a trade item. */
export interface Gs1Data {
  gtin: string;
  lot?: string;
  expiresOn?: string;
  serial?: string;
  /** How many of the trade item there are. */
  itemCount?: number;
  /** The units in one trade item whose content varies. */
  unitCount?: number;
  netGrams?: number;
}

/** The parser lets 31 February run over into March. Day 00 is the last of its month. */
function isRealDate({ raw, isoDate }: ParsedElement): boolean {
  const read = isoDate.slice(2).replaceAll('-', '');
  return read === raw || `${read.slice(0, 4)}00` === raw;
}

/** A lot that is too long has swallowed the next element, because the scanner dropped a separator. */
function isWellFormed(element: ParsedElement): boolean {
  const { ai, raw } = element;
  if (ai === '01' || ai === '02') return /^\d{14}$/.test(raw);
  if (ai === '10' || ai === '21') return LOT_OR_SERIAL.test(raw);
  if (ai === '15' || ai === '17') return isRealDate(element);
  if (ai === '30' || ai === '37') return COUNT.test(raw);
  return !ai.startsWith('310') || /^\d{6}$/.test(raw);
}

function elementsOf(text: string): ParsedElement[] {
  // Some scanners send the leading FNC1 as a separator, and people print spaces around the brackets.
  const separated = text.split(GROUP_SEPARATOR).filter(Boolean).join(GROUP_SEPARATOR);
  try {
    return parseBarcode(separated.replace(/ ?(\(\d{2,4}\)) ?/g, '$1')).parsedCodeItems;
  } catch {
    return [];
  }
}

/** Gives nothing unless all of the text is sound GS1 data that names a trade item. */
export function readGs1(text: string): Gs1Data | undefined {
  const elements = elementsOf(text);
  const byAi = new Map(elements.map((element) => [element.ai, element]));
  const gtin = (byAi.get('02') ?? byAi.get('01'))?.raw;
  const agrees = ({ ai, raw }: ParsedElement): boolean => byAi.get(ai)?.raw === raw;
  if (!gtin || !elements.every(isWellFormed) || !elements.every(agrees)) return undefined;
  const numberIn = (ai: string): number | undefined => Number(byAi.get(ai)?.raw) || undefined;
  // The last digit of that identifier is the number of decimals of the kilograms.
  const weight = elements.find(({ ai }) => ai.startsWith('310'));
  return {
    gtin,
    lot: byAi.get('10')?.raw,
    expiresOn: (byAi.get('17') ?? byAi.get('15'))?.isoDate,
    serial: byAi.get('21')?.raw,
    itemCount: numberIn('37'),
    unitCount: numberIn('30'),
    netGrams: (weight && Math.round((1000 * Number(weight.raw)) / 10 ** Number(weight.ai[3]))) || undefined,
  };
}
