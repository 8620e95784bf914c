import { prepared, rowsOf, sql, type Statement } from '../../common/database/index.js';
import type { Order } from '../order.entity.js';
import { ORDER } from '../orders.queries.js';
import type { OrderStatus } from './order-status.js';

/**
 * Gives no row for an order whose status is not among `$from`. Appending to the status keeps the planner from finding
 * the orders by their status, where the ids are far more selective.
 */
export const MOVE_ORDERS = prepared<{ ids: string[]; from: OrderStatus[]; to: OrderStatus }, Order>(`
  UPDATE orders o SET status = $to, capture_claimed = false, updated_at = now(),
    paid_at = CASE WHEN $to = 'paid' THEN coalesce(paid_at, now()) ELSE paid_at END,
    expires_at = CASE WHEN $to <> 'paid' THEN expires_at END
  WHERE id = ANY ((SELECT $ids::uuid[])::uuid[]) AND status || '' = ANY ($from) RETURNING ${ORDER}`);

export const TOUCH_ORDER = prepared<{ id: string }, Order>(`
  UPDATE orders o SET updated_at = now() WHERE id = $id RETURNING ${ORDER}`);

function addTo(column: string): Statement<{ units: { lineId: string; quantity: number }[] }, never> {
  return prepared(`UPDATE order_lines l SET ${column} = l.${column} + u.quantity
    FROM ${rowsOf('$units', 'u', { lineId: 'uuid', quantity: 'int' })} WHERE l.id = u.line_id`);
}

export const ADD_TO_LINES = {
  fulfilled: addTo('fulfilled_quantity'),
  cancelled: addTo('cancelled_quantity'),
  returned: addTo('returned_quantity'),
};

export const CLAIM_FOR_CAPTURE = prepared<{ id: string }, { id: string }>(`
  UPDATE orders SET capture_claimed = true WHERE id = $id AND status = 'pending' AND NOT capture_claimed RETURNING id`);

export const RELEASE_CAPTURE_CLAIM = sql<{ id: string }>('UPDATE orders SET capture_claimed = false WHERE id = $id');

export const BLOCK_SHIPPING = sql<{ id: string; blocked: boolean }>(
  'UPDATE orders SET shipping_blocked = $blocked WHERE id = $id AND shipping_blocked <> $blocked',
);

const DUE = "FROM orders WHERE status = 'pending' AND expires_at <= now() AND NOT capture_claimed";

export const ANY_ORDER_DUE = sql<object, { id: string }>(`SELECT id ${DUE} LIMIT 1`);

export const LOCK_DUE_ORDERS = sql<{ limit: number }, { id: string }>(`
  SELECT id ${DUE} ORDER BY expires_at LIMIT $limit FOR NO KEY UPDATE SKIP LOCKED`);
