import { columnsOf, prepared, publishing, rowsOf, sql, type WorkContext } from '../../common/index.js';
import type { OrderInTheWay } from '../inventory.errors.js';
import { IN_LOCK_ORDER } from '../levels/levels.queries.js';
import type { LevelKey } from '../levels/stock-level.entity.js';
import { FREE_BUT_EXPIRED, IS_EXPIRED, lotNameOf } from '../lots/lot-sql.js';
import { type Reason, type ReferenceType, StockMovement } from './stock-movement.entity.js';

/** Why stock moves. */
export interface Cause {
  reason: Reason;
  actorId: string | null;
  note?: string | null;
  referenceType?: ReferenceType;
  referenceId?: string;
  /** The time of earlier entries of this transaction with which these form one event. By default, now. */
  at?: Date;
}

export interface Entry extends LevelKey {
  /** Set exactly where the product tracks lots. */
  lotId?: string | null;
  /** Signed, and never zero. */
  quantity: number;
  /** The total cost of units that come in. Without it they move at the level's average. */
  value?: number;
  /** How many reserved units this entry uses up. */
  released?: number;
}

/**
 * Publishes `stock_low` for rows of `changed` whose available stock has just fallen to the reorder point. Their figures
 * still include expired units.
 *
 * @param expiredChange by how much this statement changes the expired units of row `l`
 */
export function announcingLowStock(expiredChange = '0'): string {
  return publishing(
    'stock_low',
    `SELECT l.product_id AS "productId", p.sku, l.location_id AS "locationId", l.available - expired.after AS available,
       p.reorder_point AS "reorderPoint"
     FROM changed l JOIN products p ON p.id = l.product_id
     CROSS JOIN LATERAL (SELECT before, before + CASE WHEN p.tracks_lots THEN ${expiredChange} ELSE 0 END AS after
       FROM (SELECT ${FREE_BUT_EXPIRED} AS before) level) expired
     WHERE l.available < l.available_before AND l.available - expired.after <= p.reorder_point
       AND l.available_before - expired.before > p.reorder_point`,
  );
}

const ENTRIES_ON_EXPIRED_LOTS = `(SELECT coalesce(sum(e.quantity), 0)::bigint FROM entry e JOIN lots lot ON lot.id = e.lot_id
  WHERE e.product_id = l.product_id AND e.location_id = l.location_id AND ${IS_EXPIRED})`;

/** What `quantity` units of level `l` are worth. All that is on hand comes to exactly its whole value. */
export function atAverageCost(quantity: string): string {
  return `CASE WHEN l.on_hand > 0 THEN round(l.value::numeric * ${quantity} / l.on_hand) ELSE l.unit_cost::numeric * ${quantity} END`;
}

/**
 * Applies entries to their levels and appends them to the ledger. A level that would fall below what is reserved
 * stays as it is, and its entries are missing from the result.
 *
 * New values come from the locked rows, never from the update's own view of them: PostgreSQL would test the
 * condition and the constraints against the row as it was before the wait for its lock.
 */
export const POST_ENTRIES = prepared<Cause & { entries: Entry[]; context?: WorkContext }, StockMovement>(`
  WITH entry AS MATERIALIZED (
    SELECT * FROM ${rowsOf('$entries', 'e', { productId: 'uuid', locationId: 'uuid', lotId: 'uuid', quantity: 'bigint', value: 'numeric', released: 'bigint' })}
  ), locked AS MATERIALIZED (
    SELECT l.product_id, l.location_id, l.on_hand, l.reserved, l.value, l.unit_cost, l.moved_at FROM stock_levels l
    WHERE (l.product_id, l.location_id) IN (SELECT product_id, location_id FROM entry)
    ${IN_LOCK_ORDER}
  ), running AS (
    SELECT e.position, product_id, location_id, e.lot_id, e.quantity, l.value AS value_before, l.on_hand - l.reserved AS available_before,
      l.on_hand + sum(e.quantity) OVER so_far AS balance_after,
      l.reserved - coalesce(sum(e.released) OVER so_far, 0) AS reserved_after,
      l.value + coalesce(sum(e.value) OVER so_far, 0)
        + ${atAverageCost('coalesce(sum(e.quantity) FILTER (WHERE e.value IS NULL) OVER so_far, 0)')} AS value_after,
      lead(e.position) OVER so_far IS NULL AS is_last, l.unit_cost, l.moved_at
    FROM entry e JOIN locked l USING (product_id, location_id)
    WINDOW so_far AS (PARTITION BY product_id, location_id ORDER BY e.position)
  ), changed AS (
    UPDATE stock_levels l SET on_hand = r.balance_after, reserved = r.reserved_after, value = r.value_after,
      unit_cost = coalesce(round(r.value_after / nullif(r.balance_after, 0)), r.unit_cost),
      moved_at = greatest(r.moved_at, coalesce($at::timestamptz, date_trunc('milliseconds', clock_timestamp())))
    FROM running r
    WHERE l.product_id = r.product_id AND l.location_id = r.location_id AND r.is_last AND r.balance_after >= r.reserved_after
    RETURNING l.product_id, l.location_id, l.moved_at, l.on_hand - l.reserved AS available, r.available_before
  ), low AS (${announcingLowStock(ENTRIES_ON_EXPIRED_LOTS)})
  INSERT INTO stock_movements AS m (product_id, location_id, lot_id, quantity, balance_after, value_change, value_after,
    reason, note, actor_id, reference_type, reference_id, created_at)
  SELECT product_id, location_id, r.lot_id, r.quantity, r.balance_after,
    r.value_after - lag(r.value_after, 1, r.value_before) OVER (PARTITION BY product_id, location_id ORDER BY r.position),
    r.value_after, $reason, $note, $actorId, $referenceType, $referenceId, c.moved_at
  FROM running r JOIN changed c USING (product_id, location_id)
  ORDER BY r.position
  RETURNING ${columnsOf(StockMovement, 'm')}, (SELECT sku FROM products WHERE id = m.product_id) AS sku,
    (${lotNameOf('m.lot_id')}) AS lot`);

export interface RefusedLevel {
  sku: string;
  quantity: number;
  onHand: number;
  reserved: number;
  orders: OrderInTheWay[];
}

/** The orders that hold the rows of a reservation table `r` which meet the condition. */
function ordersHolding(table: string, condition: string): string {
  return `ARRAY(SELECT json_build_object('id', o.id, 'number', o.number, 'quantity', r.quantity)
    FROM ${table} r JOIN orders o ON o.id = r.order_id WHERE ${condition} ORDER BY o.number LIMIT 100) AS orders`;
}

/** Applies entries to their lots, under their levels' locks, and returns the lots that would fall below what is reserved. */
export const POST_TO_LOTS = sql<{ entries: Entry[] }, RefusedLevel>(`
  WITH e AS (
    SELECT lot_id, location_id, e.product_id, sum(quantity) AS quantity, coalesce(min(on_hand), 0) AS on_hand, coalesce(min(reserved), 0) AS reserved
    FROM ${rowsOf('$entries', 'e', { productId: 'uuid', locationId: 'uuid', lotId: 'uuid', quantity: 'bigint' })}
    LEFT JOIN lot_levels USING (lot_id, location_id) GROUP BY 1, 2, 3
  ), changed AS (
    INSERT INTO lot_levels (lot_id, location_id, product_id, on_hand, reserved)
    SELECT lot_id, location_id, product_id, on_hand + quantity, reserved FROM e WHERE on_hand + quantity >= reserved
    ON CONFLICT (lot_id, location_id) DO UPDATE SET on_hand = excluded.on_hand
  )
  SELECT p.sku, e.quantity, e.on_hand, e.reserved, ${ordersHolding('lot_reservations', 'r.lot_id = e.lot_id AND r.location_id = e.location_id')}
  FROM e JOIN products p ON p.id = e.product_id WHERE e.on_hand + e.quantity < e.reserved`);

export const DESCRIBE_REFUSAL = sql<{ entries: Entry[] }, RefusedLevel>(`
  SELECT p.sku, e.quantity, coalesce(l.on_hand, 0) AS on_hand, coalesce(l.reserved, 0) AS reserved,
    ${ordersHolding('reservations', 'r.product_id = e.product_id AND r.location_id = e.location_id')}
  FROM (SELECT product_id, location_id, sum(quantity) AS quantity
    FROM ${rowsOf('$entries', 'e', { productId: 'uuid', locationId: 'uuid', quantity: 'bigint' })} GROUP BY 1, 2) e
  JOIN products p ON p.id = e.product_id
  LEFT JOIN stock_levels l USING (product_id, location_id)`);
