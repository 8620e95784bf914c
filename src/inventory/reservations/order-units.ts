import { sumOf } from '../../common/money.js';
import { InsufficientStockError } from '../inventory.errors.js';
import { totalsOf, type Units } from '../lots/draw.js';

/** Units of one product that an order names. */
export type OrderUnits = Units & { sku: string };

/** Two lines of one product draw on the same stock. */
export function merged(lines: OrderUnits[]): OrderUnits[] {
  return totalsOf(
    lines.map(({ productId, sku, quantity }) => ({ productId, sku, quantity })),
    ({ productId }) => productId,
  );
}

/** Explains what a `draw` left missing, although it took all that the sources had. */
export function tooFew(sources: Units[], missing: OrderUnits[]): InsufficientStockError {
  return new InsufficientStockError(
    missing.map(({ productId, sku, quantity }) => {
      const available = sumOf(sources, (source) => (source.productId === productId ? source.quantity : 0));
      return { sku, requested: available + quantity, available };
    }),
  );
}
