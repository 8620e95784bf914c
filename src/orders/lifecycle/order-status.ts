import { sumOf } from '../../common/money.js';

export const ORDER_STATUSES = ['pending', 'paid', 'partially_fulfilled', 'fulfilled', 'cancelled', 'expired'] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

/**
 * Where an order can go from each status. A paid order moves as its units ship or are released, and back when
 * a shipment is reversed. A return moves none. `OrderLifecycle` is the only code that changes a status, and allows nothing else.
 */
const TRANSITIONS: Record<OrderStatus, readonly OrderStatus[]> = {
  pending: ['paid', 'cancelled', 'expired'],
  paid: ['partially_fulfilled', 'fulfilled', 'cancelled'],
  partially_fulfilled: ['fulfilled', 'paid'],
  fulfilled: ['partially_fulfilled', 'paid'],
  cancelled: [],
  expired: [],
};

export function statusesBefore(next: OrderStatus): OrderStatus[] {
  return ORDER_STATUSES.filter((status) => TRANSITIONS[status].includes(next));
}

interface LineProgress {
  quantity: number;
  fulfilledQuantity: number;
  cancelledQuantity: number;
}

/** The units of a line that have neither shipped nor been released. */
export function openQuantity(line: LineProgress): number {
  return line.quantity - line.fulfilledQuantity - line.cancelledQuantity;
}

/** The open units that no pending refund withholds. Only these can ship or be cancelled. */
export function shippableQuantity(line: LineProgress & { withheldQuantity: number }): number {
  return openQuantity(line) - line.withheldQuantity;
}

export function isShippable(status: OrderStatus): boolean {
  return TRANSITIONS[status].includes('fulfilled');
}

/** Once an order is paid, its status follows from its lines. */
export function statusOfPaidOrder(lines: LineProgress[]): OrderStatus {
  const hasShipped = sumOf(lines, (line) => line.fulfilledQuantity) > 0;
  if (sumOf(lines, openQuantity) > 0) return hasShipped ? 'partially_fulfilled' : 'paid';
  return hasShipped ? 'fulfilled' : 'cancelled';
}
