/** The highest price, cost or fee, in minor units. */
export const MAX_PRICE = 1_000_000_000_000;
/** The most units that one price or cost may buy. */
export const MAX_UNITS_PER_PRICE = 1_000_000;
/** The highest total, in minor units. Sums of a few totals are still exact in a JavaScript number. */
export const MAX_TOTAL = 1_000_000_000_000_000;

/** From ISO 4217. `Intl` follows local custom instead, which differs for some and changes between versions. */
const CURRENCIES_BY_DIGITS: [number, string][] = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
];

/** How many decimals a currency's minor unit stands for. */
export function minorUnitDigits(currency: string): number {
  return CURRENCIES_BY_DIGITS.find(([, codes]) => codes.split(' ').includes(currency))?.[0] ?? 2;
}

/** Such as `19.99`, exactly, with no sign of the currency and no grouping. */
export function toMajorUnits(amount: number, currency: string): string {
  const digits = minorUnitDigits(currency);
  const text = String(Math.abs(amount)).padStart(digits + 1, '0');
  return `${amount < 0 ? '-' : ''}${digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`}`;
}

/** `part / whole` of an amount, rounded half up in whole-number arithmetic. */
export function shareOf(amount: number, part: number, whole: number): number {
  return Number((2n * BigInt(amount) * BigInt(part) + BigInt(whole)) / (2n * BigInt(whole)));
}

/** What `part` adds to the share of those `before` it, so that parts in any steps come to the share of their sum. */
export function shareOfNext(amount: number, before: number, part: number, whole: number): number {
  return shareOf(amount, before + part, whole) - shareOf(amount, before, whole);
}

/** The rate has at most four decimals. */
export function percentOf(amount: number, percent: number): number {
  return shareOf(amount, Math.round(percent * 10_000), 1_000_000);
}

/**
 * Shares an amount in proportion to the parts' weights, so that the shares come to exactly that amount. Each part gets
 * the whole units of its exact share. What is left goes one unit each to the largest fractions, and the earlier part
 * wins a tie. Parts that all weigh nothing share equally.
 */
export function shareAmong<Part>(
  amount: number,
  parts: readonly Part[],
  weightOf: (part: Part) => number,
): { part: Part; share: number }[] {
  const isWeightless = parts.every((part) => weightOf(part) === 0);
  const whole = BigInt(isWeightless ? parts.length : sumOf(parts, weightOf));
  const shares = parts.map((part) => {
    const exact = BigInt(amount) * BigInt(isWeightless ? 1 : weightOf(part));
    return { part, share: Number(exact / whole), fraction: Number(exact % whole) };
  });
  const left = amount - sumOf(shares, ({ share }) => share);
  const roundedUp = new Set(shares.toSorted((a, b) => b.fraction - a.fraction).slice(0, left));
  return shares.map((entry) => ({ part: entry.part, share: entry.share + Number(roundedUp.has(entry)) }));
}

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}
