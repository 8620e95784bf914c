import { CellProblem } from './issues.js';

export const NUMBER_FORMATS = ['decimal_point', 'decimal_comma'] as const;
export type NumberFormat = (typeof NUMBER_FORMATS)[number];

const LONGEST_NUMBER = 60;
const CODES = Intl.supportedValuesOf('currency').join('|');
const SIGN = `[A-Z]{0,3}\\p{Sc}|${CODES}|kr\\.?|zł|Kč|Ft|lei|лв\\.?|грн\\.?|руб\\.?|S?Fr\\.?|Rs\\.?|Rp|RM|R|TL|KD|円|元|원`;
const SIGN_BEFORE = new RegExp(`^([+-]?)\\s*(${SIGN})\\s*`, 'iu');
const SIGN_AFTER = new RegExp(`\\s*(${SIGN})$`, 'iu');

/** Thousands, or India's lakhs, with one separator throughout. */
function grammar(separator: string, decimal: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?<mark>[${separator} '])(?:\\d{3}\\k<mark>)*\\d{3}|[1-9]\\d?(?:,\\d\\d)+,\\d{3}`;
  return new RegExp(`^(?=[${decimal}]?\\d)(?<whole>\\d*|${grouped})(?:[${decimal}](?<fraction>\\d*|--?))?$`);
}

const GRAMMARS: Record<NumberFormat, RegExp> = { decimal_point: grammar(',', '.'), decimal_comma: grammar('.', ',') };

export interface WrittenNumber {
  /** With their separators. */
  digits: string;
  isNegative: boolean;
  currencySign?: string;
}

/** Takes off the currency, and a minus or an accountant's brackets. */
export function takeApart(text: string): WrittenNumber {
  if (/^[\d.,]+$/.test(text) || text.length > LONGEST_NUMBER) return { digits: text, isNegative: false };
  const plain = text
    .normalize('NFKC')
    .replace(/[−–—]/g, '-')
    .replace(/[’`]/g, "'")
    .replace(/\p{Cf}/gu, '')
    .replace(/^\((.*)\)$/, '-$1');
  const currencySign = SIGN_BEFORE.exec(plain)?.[2] ?? SIGN_AFTER.exec(plain)?.[1];
  const signed = plain.replace(SIGN_BEFORE, '$1').replace(SIGN_AFTER, '');
  return { digits: signed.replace(/^[+-]\s*|(?<=\d)-$/g, ''), isNegative: /^-|\d-$/.test(signed), currencySign };
}

/** The one format that can read the digits, `either` where the two read them differently, or else nothing. */
export function formatShownBy(digits: string): NumberFormat | 'either' | undefined {
  if (digits.length > LONGEST_NUMBER || !/[.,]/.test(digits)) return undefined;
  const fitting = NUMBER_FORMATS.filter((format) => GRAMMARS[format].test(digits));
  return fitting.length === 2 ? 'either' : fitting[0];
}

/** A workbook's number, as it would be written with a decimal point. */
export function writtenFormOf(number: number): WrittenNumber {
  const digits = Math.abs(number).toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 15 });
  return { digits, isNegative: number < 0 };
}

/** A number's digits before and after its decimal mark, without zeros at the end. */
export interface Decimal {
  whole: string;
  fraction: string;
  isNegative: boolean;
}

export function toDecimal({ digits, isNegative }: WrittenNumber, format: NumberFormat): Decimal | CellProblem {
  const parts = digits.length > LONGEST_NUMBER ? undefined : GRAMMARS[format].exec(digits)?.groups;
  if (!parts) {
    if (/^\d([.,]\d+)?E[+-]?\d+$/i.test(digits))
      return new CellProblem('is in scientific notation, which may have rounded it. Format the column as a number');
    const mark = format === 'decimal_point' ? 'point' : 'comma';
    return new CellProblem(formatShownBy(digits) ? `is not a number with a decimal ${mark}` : 'is not a number');
  }
  const [whole, fraction] = [(parts.whole ?? '').replace(/\D/g, ''), (parts.fraction ?? '').replace(/[0-]+$/, '')];
  return { whole, fraction, isNegative: isNegative && /[1-9]/.test(whole + fraction) };
}

/** Its size times ten to the power of `decimals`, rounded half up. */
export function scaled({ whole, fraction }: Decimal, decimals: number): number {
  return (
    Number(`${whole}${fraction.slice(0, decimals).padEnd(decimals, '0')}`) + Number((fraction[decimals] ?? '0') >= '5')
  );
}

/** Whether a sign in a file can mean the store's currency. */
export function canMean(sign: string, currency: string): boolean {
  const symbols = (['symbol', 'narrowSymbol'] as const).map((currencyDisplay) => {
    const parts = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay }).formatToParts(1);
    return parts.find(({ type }) => type === 'currency')?.value ?? currency;
  });
  const spellings = [currency, ...symbols, ...symbols.map((symbol) => currency.slice(0, 2) + symbol)];
  return spellings.some((spelling) => spelling.toUpperCase() === sign.replace(/\.$/, '').toUpperCase());
}
