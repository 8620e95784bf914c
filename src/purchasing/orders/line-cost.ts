import { shareOf } from '../../common/money.js';
import type { PurchaseOrderLine } from './purchase-order.entities.js';

export type CostedLine = Pick<PurchaseOrderLine, 'quantity' | 'unitCost' | 'costPer'>;

/** What a line's units cost, rounded once. */
export function costOf(line: CostedLine): number {
  return shareOf(line.unitCost, line.quantity, line.costPer);
}
