/** The highest price, cost or fee, in minor units. */
export const MAX_PRICE = 1_000_000_000_000;
/** The highest total, in minor units. Sums of a few totals are still exact in a JavaScript number. */
export const MAX_TOTAL = 1_000_000_000_000_000;

/** `part / whole` of an amount, rounded half up in whole-number arithmetic. */
export function shareOf(amount: number, part: number, whole: number): number {
  return Number((2n * BigInt(amount) * BigInt(part) + BigInt(whole)) / (2n * BigInt(whole)));
}

/** The rate has at most four decimals. */
export function percentOf(amount: number, percent: number): number {
  return shareOf(amount, Math.round(percent * 10_000), 1_000_000);
}

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}
