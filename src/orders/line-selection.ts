import { NotFoundError } from '../common/errors/index.js';
import type { LineUnits, OrderLine } from './order-line.entity.js';
import type { LineQuantityDto } from './orders.dto.js';
import { QuantityExceededError } from './orders.errors.js';

/**
 * The units that a request names, with repeats of a line added up. No list means all that is left.
 *
 * @throws NotFoundError, QuantityExceededError
 */
export function selectUnits<Line extends Pick<OrderLine, 'id' | 'productId' | 'sku'>>(
  lines: Line[],
  wanted: LineQuantityDto[] | undefined,
  leftOf: (line: Line) => number,
): LineUnits[] {
  const quantities = new Map(lines.map((line) => [line.id, wanted ? 0 : leftOf(line)]));
  wanted?.forEach(({ lineId, quantity }, index) => {
    const soFar = quantities.get(lineId);
    if (soFar === undefined) throw new NotFoundError(`Line ${lineId} of this order`, `lines[${index}].lineId`);
    quantities.set(lineId, soFar + quantity);
  });
  return lines.flatMap((line) => {
    const { id: lineId, productId, sku } = line;
    const [quantity, left] = [quantities.get(lineId) ?? 0, leftOf(line)];
    if (quantity > left) {
      throw new QuantityExceededError(`${quantity} of ${sku} were named, but only ${left} are left for this.`, {
        details: { lineId, sku, requested: quantity, available: left },
      });
    }
    return quantity > 0 ? [{ lineId, productId, sku, quantity }] : [];
  });
}
