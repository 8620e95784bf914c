import { prepared, rowsOf, sql } from '../../common/database/index.js';
import type { Shortage } from '../inventory.errors.js';
import { IN_LOCK_ORDER } from '../levels/levels.queries.js';
import type { LevelKey } from '../levels/stock-level.entity.js';
import { MAIN_LOCATION_ID } from '../locations/location.entity.js';
import type { Units } from '../lots/draw.js';
import { UNCLAIMED } from '../lots/lot-sql.js';
import type { Demand } from '../lots/lot-stock.js';
import type { Reservation } from './reservation.entity.js';

/** The order for which stock is reserved. */
export type Reserver = Pick<Reservation, 'orderId' | 'orderNumber' | 'isPaid'>;

/** Reserves what is there, and returns what is short. See APPLY_TO_LEVEL on why it updates from the locked rows. */
export const RESERVE = prepared<Reserver & { demands: Demand[] }, Shortage>(`
  WITH wanted AS MATERIALIZED (
    SELECT * FROM ${rowsOf('$demands', 'wanted', { productId: 'uuid', locationId: 'uuid', sku: 'text', quantity: 'bigint' })}
  ), locked AS MATERIALIZED (
    SELECT l.product_id, l.location_id, l.on_hand, l.reserved, l.value, w.sku, w.quantity, w.position
    FROM wanted w JOIN stock_levels l USING (product_id, location_id)
    ${IN_LOCK_ORDER}
  ), changed AS (
    UPDATE stock_levels l SET on_hand = k.on_hand, value = k.value, reserved = k.reserved + k.quantity
    FROM locked k
    WHERE l.product_id = k.product_id AND l.location_id = k.location_id AND k.on_hand - k.reserved >= k.quantity
    RETURNING l.product_id, l.location_id, k.quantity
  ), held AS (
    INSERT INTO reservations (order_id, order_number, is_paid, product_id, location_id, quantity)
    SELECT $orderId, $orderNumber, $isPaid, product_id, location_id, quantity FROM changed
    ON CONFLICT (order_id, product_id, location_id) DO UPDATE SET quantity = reservations.quantity + excluded.quantity
  )
  SELECT sku, quantity AS requested, available FROM (
    SELECT position, sku, quantity, on_hand - reserved AS available FROM locked WHERE on_hand - reserved < quantity
    UNION ALL SELECT position, sku, quantity, 0 FROM wanted WHERE position NOT IN (SELECT position FROM locked)
  ) short ORDER BY position`);

export const HOLD_AGAIN = sql<Omit<Reserver, 'isPaid'> & { units: (LevelKey & Units)[] }>(`
  WITH back AS MATERIALIZED (
    SELECT * FROM ${rowsOf('$units', 'u', { productId: 'uuid', locationId: 'uuid', quantity: 'bigint' })}
  ), held AS (
    INSERT INTO reservations AS r (order_id, order_number, is_paid, product_id, location_id, quantity)
    SELECT $orderId, $orderNumber, true, product_id, location_id, quantity FROM back
    ON CONFLICT (order_id, product_id, location_id) DO UPDATE SET quantity = r.quantity + excluded.quantity
  )
  UPDATE stock_levels l SET reserved = reserved + back.quantity
  FROM back WHERE (l.product_id, l.location_id) = (back.product_id, back.location_id)`);

export const LOCK_LEVELS_OF_ORDERS = prepared<{ orderIds: string[] }, LevelKey>(`
  SELECT l.product_id, l.location_id FROM stock_levels l
  WHERE (l.product_id, l.location_id) IN (
    SELECT product_id, location_id FROM reservations WHERE order_id = ANY ((SELECT $orderIds::uuid[])::uuid[]))
  ${IN_LOCK_ORDER}`);

export const SET_PAID = prepared<Pick<Reservation, 'orderId' | 'isPaid'>>(
  'UPDATE reservations SET is_paid = $isPaid WHERE order_id = $orderId',
);

/** Whether any other location than the default one has stock of the products, or owes some. */
export const ANY_STOCK_ELSEWHERE = prepared<{ productIds: string[] }, { productId: string }>(`
  SELECT l.product_id FROM stock_levels l WHERE l.product_id = ANY ((SELECT $productIds::uuid[])::uuid[])
    AND l.location_id <> '${MAIN_LOCATION_ID}' AND l.on_hand + l.short > 0 LIMIT 1`);

/** A quantity is negative where orders are short. The default location comes first, and then the others by their codes. */
export const UNCLAIMED_AT_LEVELS = prepared<{ levels: LevelKey[] }, Demand>(`
  SELECT l.product_id, l.location_id, p.sku, ${UNCLAIMED} AS quantity
  FROM ${rowsOf('$levels', 'wanted', { productId: 'uuid', locationId: 'uuid' })} JOIN stock_levels l USING (product_id, location_id)
  JOIN products p ON p.id = l.product_id JOIN locations loc ON loc.id = l.location_id
  ORDER BY loc.id <> '${MAIN_LOCATION_ID}', loc.code`);
