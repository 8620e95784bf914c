import { COUNTRY_CODES } from '../common/address.js';

const NAMES = new Intl.DisplayNames('en', { type: 'region' });

export function countryName(code: string): string {
  return NAMES.of(code) ?? code;
}

const CODES_BY_TEXT = new Map<string, string>([
  ['UK', 'GB'],
  ['USA', 'US'],
  ...[...COUNTRY_CODES].flatMap((code): [string, string][] => [
    [code, code],
    [countryName(code).toUpperCase(), code],
  ]),
]);

/** An order's address is free text, so its country may be a code, an English name, or neither. */
export function countryCodeOf(text: string | null | undefined): string | undefined {
  return CODES_BY_TEXT.get(text?.trim().toUpperCase() ?? '');
}
