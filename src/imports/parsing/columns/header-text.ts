import { keyOfHeader } from '../fields.js';
import { GRAMS_IN, wordIn } from '../vocabulary/words.js';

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
  /** A sum, which suits stock and no price. */
  isTotal?: boolean;
  /** The words that cells stand for, as in `Status (1 = hidden)`. */
  legend?: Map<string, string>;
  /** Whatever else stands in brackets, such as the name of a location. */
  rest?: string;
}

/** A longer text is a sentence, and searching a thousand of them in each of the first rows would take seconds. */
const LONGEST_WITH_TERMS = 100;
const CURRENCIES = Intl.supportedValuesOf('currency').join('|');
const TAX = '(?:vat|tax(?:es)?|gst|mwst|ust|tva|iva|btw)';
const PIECES = 'pcs?|pieces?|units?|items?|each|ea|stk|stück|st|stuks?|pz|uds?';
const NOT_ON_HAND =
  `m[aá]x.* min\\W.* .*,.min r[eéi]serv.* committed allocated incoming on.order ordered sold target value date in.transit damaged
  soll wert datum bestellt verkauft command.* vendus? valeur pedidos? vendid[oa]s? valore? ordinat[oa] impegnat[oa] vendut[oa]
  besteld gereserveerd verkocht waarde`.replace(/\s+/g, '|');
const SIGNS: Partial<Record<string, string>> = { euro: '€', dollar: '$' };

function legendIn(text: string): Map<string, string> {
  const pairs = text.split(/[,;/]/).map((pair) => pair.split(/[=:]/).map(wordIn));
  return new Map(pairs.map(([cell = '', meaning = '']) => [cell, meaning]));
}

/** Each takes what it finds out of the text. Those that are marked apply only between brackets. */
const READINGS: [pattern: RegExp, terms: (found: string[]) => Terms, onlyInBrackets?: true][] = [
  [/^\d ?[=:].*/, ([text = '']) => ({ legend: legendIn(text) }), true],
  [new RegExp(`^([1-9]\\d{0,6}) ?(?:${PIECES})\\.?$`, 'i'), ([, count]) => ({ per: Number(count) }), true],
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
  [/(?:^|\s)(?:in |en )?(euro|dollar)s?$/i, ([, name = '']) => ({ currencySign: SIGNS[name.toLowerCase()] })],
  [
    /^(?:(?:mini?|mind|m[ií]nim\w*|mindest\w*|safety)\.?(?: (?:level|stock|qty))?|reorder.*|meldebestand)$/i,
    () => ({ measure: 'minimum' }),
    true,
  ],
  [new RegExp(`^(?:${NOT_ON_HAND})\\.?$`, 'i'), () => ({ measure: 'other' }), true],
  [/^(?:total|totale|totaal|gesamt)$/i, () => ({ isTotal: true }), true],
  [
    new RegExp(
      `^(?:(?:per |/)?(?:${PIECES})\\.?|required|optional|current|actual|on hand|counted|no[nt] editable|[01] ?/ ?[01]|y(?:es)?/no?)$`,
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
  if (header.length > LONGEST_WITH_TERMS) return { base: keyOfHeader(header), terms };
  const outside = header
    .normalize('NFKC')
    .replace(/[\s_]+/g, ' ')
    .replace(/[([]([^()[\]]*)[)\]]/g, (_all, inside: string) => {
      const rest = readInto(terms, inside, true);
      if (rest) terms.rest = rest;
      return ' ';
    });
  return { base: keyOfHeader(readInto(terms, outside, false)), terms };
}
