import { groupBy } from '../../common/group-by.js';
import { sumOf } from '../../common/money.js';
import type { LineToQuote, Rules } from '../basket.js';

/** The price list's price for each product that has one. Several lines of a product reach a break together. */
export function listPricesFor(lines: LineToQuote[], { listPrices }: Rules): Map<string, number | undefined> {
  return new Map(
    [...groupBy(lines, ({ productId }) => productId)].map(([productId, alike]) => {
      const quantity = sumOf(alike, (line) => line.quantity);
      return [productId, listPrices.get(productId)?.findLast(({ minQuantity }) => minQuantity <= quantity)?.price];
    }),
  );
}
