import { shareOf } from '../../common/money.js';
import type { PurchaseOrderLine } from './purchase-order.entities.js';

export type CostedLine = Pick<PurchaseOrderLine, 'quantity' | 'unitCost' | 'costPer'>;

/** What a line's units cost, or so many of them, rounded once. */
export function costOf(line: CostedLine, quantity = line.quantity): number {
  return shareOf(line.unitCost, quantity, line.costPer);
}
