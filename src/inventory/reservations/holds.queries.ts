import { columnsOf, prepared, rowsOf, sql } from '../../common/database/index.js';
import type { LevelKey } from '../levels/stock-level.entity.js';
import { FIRST_TO_EXPIRE, IN_LOTS, IS_OFF_SALE, UNCLAIMED } from '../lots/lot-sql.js';
import type { LotUnits } from '../lots/lots.queries.js';
import type { InLot, Supply } from './allocate.js';
import { Reservation } from './reservation.entity.js';

/** A reservation with the lots that it holds, the first to expire first. */
export type Claim = Reservation & { sku: string; lots: InLot[] };

const LEVELS = rowsOf('$levels', 'wanted', { productId: 'uuid', locationId: 'uuid' });

const CLAIM = `${columnsOf(Reservation, 'r')}, p.sku, ARRAY(
    SELECT json_build_object('lotId', lot.id, 'quantity', held.quantity) FROM lot_reservations held JOIN lots lot ON lot.id = held.lot_id
    WHERE ${IN_LOTS} AND (held.order_id, lot.product_id, held.location_id) = (r.order_id, r.product_id, r.location_id)
    ORDER BY ${FIRST_TO_EXPIRE}) AS lots`;

export const CLAIMS_OF_ORDERS = prepared<{ orderIds: string[] }, Claim>(`
  SELECT ${CLAIM} FROM reservations r JOIN products p ON p.id = r.product_id
  WHERE r.order_id = ANY ((SELECT $orderIds::uuid[])::uuid[]) ORDER BY r.product_id, r.location_id`);

/** In the order in which they are served. */
export const CLAIMS_ON_LEVELS = sql<{ levels: LevelKey[] }, Claim>(`
  SELECT ${CLAIM} FROM ${LEVELS} JOIN reservations r USING (product_id, location_id) JOIN products p ON p.id = r.product_id
  ORDER BY r.is_paid DESC, r.order_number`);

export const SUPPLY_OF_LEVELS = sql<{ levels: LevelKey[] }, LevelKey & Supply>(`
  SELECT l.product_id, l.location_id, CASE WHEN ${IN_LOTS} THEN coalesce(good.quantity, 0) ELSE l.on_hand END AS quantity,
    coalesce(good.lots, '{}') AS lots
  FROM ${LEVELS} JOIN stock_levels l USING (product_id, location_id) JOIN products p ON p.id = l.product_id
  CROSS JOIN LATERAL (
    SELECT sum(ll.on_hand) AS quantity,
      array_agg(json_build_object('lotId', lot.id, 'quantity', ll.on_hand) ORDER BY ${FIRST_TO_EXPIRE}) AS lots
    FROM lot_levels ll JOIN lots lot ON lot.id = ll.lot_id
    WHERE ll.product_id = l.product_id AND ll.location_id = l.location_id AND ll.on_hand > 0 AND NOT ${IS_OFF_SALE}) good`);

/** The levels where good units are free while an order is short, or where a held lot has gone off sale. */
export const UNSETTLED_LEVELS = prepared<{ levels: LevelKey[] }, LevelKey>(`
  SELECT l.product_id, l.location_id FROM ${LEVELS} JOIN stock_levels l USING (product_id, location_id)
  JOIN products p ON p.id = l.product_id
  WHERE (l.short > 0 AND ${UNCLAIMED} + l.short > 0) OR (
    SELECT count(*) FROM lot_levels ll JOIN lots lot ON lot.id = ll.lot_id
    WHERE ll.product_id = l.product_id AND ll.location_id = l.location_id AND ll.on_hand > 0 AND ll.reserved > 0 AND ${IS_OFF_SALE}) > 0`);

export type ReservationChange = Pick<
  Reservation,
  'orderId' | 'productId' | 'locationId' | 'quantity' | 'shortQuantity'
>;

/** Adds signed quantities to reservations, and to what their levels show as reserved and short. */
export const CHANGE_RESERVATIONS = prepared<{ changes: ReservationChange[] }>(`
  WITH change AS MATERIALIZED (
    SELECT * FROM ${rowsOf('$changes', 'c', { orderId: 'uuid', productId: 'uuid', locationId: 'uuid', quantity: 'bigint', shortQuantity: 'bigint' })}
  ), ended AS (
    DELETE FROM reservations r USING change c
    WHERE (r.order_id, r.product_id, r.location_id) = (c.order_id, c.product_id, c.location_id)
      AND r.quantity + r.short_quantity + c.quantity + c.short_quantity = 0
  ), kept AS (
    UPDATE reservations r SET quantity = r.quantity + c.quantity, short_quantity = r.short_quantity + c.short_quantity FROM change c
    WHERE (r.order_id, r.product_id, r.location_id) = (c.order_id, c.product_id, c.location_id)
      AND r.quantity + r.short_quantity + c.quantity + c.short_quantity <> 0
  )
  UPDATE stock_levels l SET reserved = reserved + c.quantity, short = short + c.short_quantity
  FROM (SELECT product_id, location_id, sum(quantity) AS quantity, sum(short_quantity) AS short_quantity FROM change GROUP BY 1, 2) c
  WHERE (l.product_id, l.location_id) = (c.product_id, c.location_id)`);

/** Adds signed quantities to lots' reservations, and to what their levels show as reserved. */
export const CHANGE_LOT_HOLDS = sql<{ changes: (LotUnits & { orderId: string })[] }>(`
  WITH change AS (
    SELECT order_id, lot_id, location_id, sum(c.quantity) AS delta, sum(c.quantity) + coalesce(min(r.quantity), 0) AS quantity
    FROM ${rowsOf('$changes', 'c', { orderId: 'uuid', lotId: 'uuid', locationId: 'uuid', quantity: 'bigint' })}
    LEFT JOIN lot_reservations r USING (order_id, lot_id, location_id) GROUP BY 1, 2, 3
  ), ended AS (
    DELETE FROM lot_reservations r USING change c WHERE (r.order_id, r.lot_id, r.location_id) = (c.order_id, c.lot_id, c.location_id)
      AND c.quantity = 0
  ), kept AS (
    INSERT INTO lot_reservations (order_id, lot_id, location_id, quantity)
    SELECT order_id, lot_id, location_id, quantity FROM change WHERE quantity <> 0
    ON CONFLICT (order_id, lot_id, location_id) DO UPDATE SET quantity = excluded.quantity
  )
  UPDATE lot_levels ll SET reserved = reserved + c.delta
  FROM (SELECT lot_id, location_id, sum(delta) AS delta FROM change GROUP BY 1, 2) c
  WHERE (ll.lot_id, ll.location_id) = (c.lot_id, c.location_id)`);
