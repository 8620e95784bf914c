import { keyOfHeader } from '../fields.js';
import { GRAMS_IN } from '../vocabulary/words.js';

/** What a header says beside its name, in brackets or after it. */
export interface Terms {
  currencySign?: string;
  /** The amounts are in cents or pence. */
  isMinorUnits?: boolean;
  includesTax?: boolean;
  /** The units that an amount is for, and their name if it has one. */
  per?: number;
  unit?: string;
  /** A quantity that is not what is on hand. */
  measure?: 'minimum' | 'other';
  /** Whatever else stands in brackets, such as the name of a location. */
  rest?: string;
}

const CURRENCIES = Intl.supportedValuesOf('currency').join('|');
const TAX = '(?:vat|tax(?:es)?|gst|mwst|ust|tva|iva|btw)';
const PIECES = 'pcs?|pieces?|units?|items?|each|ea|stk|stück|st|stuks?|pz|uds?';

/** Each takes what it finds out of the text. Those that are marked apply only between brackets. */
const READINGS: [pattern: RegExp, terms: (found: string[]) => Terms, onlyInBrackets?: true][] = [
  [
    new RegExp(
      `\\b(?:(?:excl?\\w*|exkl|ex|without|ohne|zzgl|hors|sin|senza)[\\s.]*${TAX}|${TAX} (?:excl|escl)\\w*|netto?|neto|ht)\\b\\.?`,
      'i',
    ),
    () => ({ includesTax: false }),
  ],
  [
    new RegExp(
      `\\b(?:(?:in[ck]l?\\w*|with|mit|con)[\\s.]*${TAX}|${TAX} incl\\w*|gross|brutto|bruto|lordo|ttc)\\b\\.?`,
      'i',
    ),
    () => ({ includesTax: true }),
  ],
  [
    new RegExp(
      `(?:\\b(?:per|pro|je|par|pour|por)\\s+|/\\s*)(?:([1-9](?:[.,]?\\d){0,6})\\s*(?:${PIECES}|(k?g|lb|oz|m?l|m))?|(k?g|lb|oz|m?l|m))$`,
      'i',
    ),
    ([, count = '1', unit, alone]) => ({ per: Number(count.replace(/\D/g, '')), unit: (unit ?? alone)?.toLowerCase() }),
  ],
  [
    new RegExp(`(?:^|\\s)(?:in |en )?(${Object.keys(GRAMS_IN).join('|')})$`, 'i'),
    ([, unit]) => ({ unit: unit?.toLowerCase() }),
  ],
  [/(?:^|\s)(?:in |en )?(?:cents?|pence|centimes|minor units)$/i, () => ({ isMinorUnits: true })],
  [
    new RegExp(`(?:^|\\s)(?:in |en )?(${CURRENCIES})$|(?:\\bin |\\ben )?([A-Z]{0,2}\\p{Sc})`, 'iu'),
    ([, code, sign]) => ({ currencySign: code ?? sign }),
  ],
  [/^(?:min|mini|mind|minim\w*|mínimo|mindest\w*|reorder.*|safety)\.?$/i, () => ({ measure: 'minimum' }), true],
  [
    /^(?:max\w*|reserv\w*|committed|allocated|incoming|on order|ordered|sold|target|soll|value|wert|date|datum|in transit|damaged)\.?$/i,
    () => ({ measure: 'other' }),
    true,
  ],
  [
    new RegExp(
      `^(?:(?:per |/)?(?:${PIECES})\\.?|required|optional|current|total|no[nt] editable|[01]\\b.*|y(?:es)?/no?)$`,
      'i',
    ),
    () => ({}),
    true,
  ],
];

function readInto(terms: Terms, text: string, isInBrackets: boolean): string {
  let left = text.trim();
  for (const [pattern, termsOf, onlyInBrackets] of READINGS) {
    const found = onlyInBrackets && !isInBrackets ? null : pattern.exec(left);
    if (!found) continue;
    Object.assign(terms, termsOf(found));
    left = left.replace(pattern, ' ').replace(/^[\s,;]+|[\s,;]+$/g, '');
  }
  return left;
}

/** Parts a header such as `Price (EUR, per 100)` into the key of its name and its terms. */
export function readHeaderText(header: string): { base: string; terms: Terms } {
  const terms: Terms = {};
  const outside = header.replaceAll('_', ' ').replace(/[([]([^()[\]]*)[)\]]/g, (_all, inside: string) => {
    const rest = readInto(terms, inside, true);
    if (rest) terms.rest = rest;
    return ' ';
  });
  return { base: keyOfHeader(readInto(terms, outside, false)), terms };
}
