import { columnsOf, prepared, rowsOf, sql, type Statement } from '../../common/database/index.js';
import type { OrderInTheWay, Shortage } from '../inventory.errors.js';
import { isItem, type ItemKey } from '../items/items.queries.js';
import { IN_LOCK_ORDER } from '../levels/levels.queries.js';
import type { LevelKey } from '../levels/stock-level.entity.js';
import { IN_LOTS, lotNameOf, serialOf } from '../lots/lot-sql.js';
import type { Lot } from '../lots/lot.entities.js';
import { atAverageCost } from './ledger-sql.js';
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
  /** Set exactly where the product tracks lots or serials, unless no units move. */
  lotId?: string | null;
  /** Signed. It is zero only in a revaluation. */
  quantity: number;
  /** The change of the level's value. Without it the units move at the level's average. */
  value?: number;
  /** The units for which that cost was given. */
  costPer?: number;
  reversesId?: string;
}

const LOCKED_LEVEL = 'l.product_id, l.location_id, l.on_hand, l.reserved, l.value, l.unit_cost, l.cost_per, l.moved_at';
const NOW = "date_trunc('milliseconds', clock_timestamp())";
const AVERAGE_PER = 'greatest(e.price_per, e.given_per, e.cost_per)';

/**
 * New values come from the locked row, never from the update's own view of it: PostgreSQL would test the
 * constraints against the row as it was before the wait for its lock. The average is kept for as many units as the
 * product is sold or was ever bought by, since that of one gram or one screw would round to nothing.
 */
const APPLY_TO_LEVEL = `UPDATE stock_levels l SET on_hand = e.balance_after, reserved = e.reserved, value = e.value_after,
    unit_cost = coalesce(round(e.value_after * ${AVERAGE_PER} / nullif(e.balance_after, 0)), e.unit_cost),
    cost_per = CASE WHEN e.balance_after > 0 THEN ${AVERAGE_PER} ELSE e.cost_per END, moved_at = e.created_at
  FROM accepted e WHERE l.product_id = e.product_id AND l.location_id = e.location_id`;

function appendToLedger(idAndCause: string): string {
  return `INSERT INTO stock_movements AS m (id, reason, note, actor_id, reference_type, reference_id, reverses_id,
      product_id, location_id, lot_id, quantity, balance_after, value_change, value_after, created_at, cost_per)
    SELECT ${idAndCause},
      product_id, location_id, lot_id, quantity, balance_after, value_after - value_before, value_after, created_at,
      coalesce(given_per, price_per)
    FROM accepted`;
}

/**
 * Applies entries to their levels and appends them to the ledger. A level that would fall below what is reserved
 * stays as it is, and its entries are missing from the result. It uses windows where joining two of its own parts
 * would take quadratic time.
 */
export const POST_ENTRIES = prepared<Cause & { entries: Entry[] }, StockMovement>(`
  WITH locked AS MATERIALIZED (
    SELECT ${LOCKED_LEVEL}, e.position, e.lot_id, e.quantity, e.value AS cost, e.cost_per AS given_per, e.reverses_id,
      (SELECT price_per FROM products WHERE id = l.product_id)
    FROM ${rowsOf('$entries', 'e', { productId: 'uuid', locationId: 'uuid', lotId: 'uuid', quantity: 'bigint', value: 'numeric', costPer: 'int', reversesId: 'uuid' })}
    JOIN stock_levels l USING (product_id, location_id)
    ${IN_LOCK_ORDER}
  ), running AS (
    SELECT l.*, on_hand + sum(quantity) OVER so_far AS balance_after,
      value + coalesce(sum(cost) OVER so_far, 0)
        + ${atAverageCost('coalesce(sum(quantity) FILTER (WHERE cost IS NULL) OVER so_far, 0)')} AS value_after,
      position = max(position) OVER level AS is_last,
      on_hand + sum(quantity) OVER level >= reserved AS fits,
      greatest(moved_at, coalesce($at::timestamptz, max(${NOW}) OVER level)) AS created_at
    FROM locked l WINDOW level AS (PARTITION BY product_id, location_id), so_far AS (level ORDER BY position)
  ), accepted AS (
    SELECT *, lag(value_after, 1, value) OVER (PARTITION BY product_id, location_id ORDER BY position) AS value_before
    FROM running WHERE fits
  ), changed AS (${APPLY_TO_LEVEL} AND e.is_last)
  ${appendToLedger('uuid_v7(), $reason, $note, $actorId, $referenceType, $referenceId, reverses_id')} ORDER BY position
  RETURNING ${columnsOf(StockMovement, 'm')}, (SELECT sku FROM products WHERE id = m.product_id) AS sku,
    (${lotNameOf('m.lot_id')}) AS lot, (${serialOf('m.lot_id')}) AS serial`);

/** A movement of a product without lots, with the id that it will get. */
export type PlainEntry = ItemKey &
  Pick<Entry, 'locationId' | 'quantity' | 'value' | 'costPer'> &
  Pick<Cause, 'reason' | 'note' | 'actorId'> & { id: string };

function postPlainEntries(whenLocked: string): Statement<{ items: readonly PlainEntry[] }, StockMovement> {
  return prepared(`
    WITH locked AS MATERIALIZED (
      SELECT ${LOCKED_LEVEL}, l.short, p.sku, p.reorder_point, p.price_per,
        e.id, e.quantity, e.value AS cost, e.cost_per AS given_per, e.reason, e.note, e.actor_id
      FROM ${rowsOf('$items', 'e', { id: 'uuid', productId: 'uuid', skuKey: 'text', locationId: 'uuid', quantity: 'bigint', value: 'numeric', costPer: 'int', reason: 'text', note: 'text', actorId: 'uuid' })}
      JOIN products p ON ${isItem('e.product_id', 'e.sku_key')} AND p.tracks_stock AND NOT ${IN_LOTS}
      JOIN stock_levels l ON l.product_id = p.id AND l.location_id = e.location_id
      FOR KEY SHARE OF p ${whenLocked} FOR NO KEY UPDATE OF l ${whenLocked}
    ), accepted AS (
      SELECT DISTINCT ON (product_id, location_id) l.*, NULL::uuid AS lot_id, on_hand + quantity AS balance_after,
        value AS value_before, value + coalesce(cost, ${atAverageCost('quantity')}) AS value_after,
        greatest(moved_at, ${NOW}) AS created_at
      FROM locked l
      WHERE short = 0 AND on_hand - reserved + quantity >= CASE WHEN on_hand - reserved > reorder_point THEN reorder_point + 1 ELSE 0 END
    ), changed AS (${APPLY_TO_LEVEL})
    ${appendToLedger('id, reason, note, actor_id, NULL, NULL, NULL')}
    RETURNING ${columnsOf(StockMovement, 'm')}, (SELECT sku FROM accepted WHERE id = m.id), NULL::json AS lot, NULL::text AS serial`);
}

/**
 * Usual movements in one statement, which needs no transaction. It takes one entry for each level, and leaves out
 * those with more to do or to explain: lots, services, a level that is not open yet, too little stock, short orders, or a
 * fall to the reorder point. Entries of different requests must not wait for each other's locks, so they pass over a busy level.
 */
export const POST_PLAIN_ENTRIES = { together: postPlainEntries('SKIP LOCKED'), alone: postPlainEntries('') };

export interface RefusedLevel {
  sku: string;
  quantity: number;
  onHand: number;
  reserved: number;
  orders: OrderInTheWay[];
}

/** Applies entries to their lots, under their levels' locks, and returns the lots that have too few. Their holds have made way. */
export const POST_TO_LOTS = sql<{ entries: Entry[] }, Shortage & Pick<Lot, 'code' | 'isSerial'>>(`
  WITH e AS (
    SELECT lot_id, location_id, e.product_id, sum(quantity) AS quantity, coalesce(min(on_hand), 0) AS on_hand, coalesce(min(reserved), 0) AS reserved
    FROM ${rowsOf('$entries', 'e', { productId: 'uuid', locationId: 'uuid', lotId: 'uuid', quantity: 'bigint' })}
    LEFT JOIN lot_levels USING (lot_id, location_id) GROUP BY 1, 2, 3
  ), changed AS (
    INSERT INTO lot_levels (lot_id, location_id, product_id, on_hand, reserved, is_serial)
    SELECT lot_id, location_id, product_id, on_hand + quantity, reserved, (SELECT is_serial FROM lots WHERE id = lot_id)
    FROM e WHERE on_hand + quantity >= 0 ORDER BY lot_id
    ON CONFLICT (lot_id, location_id) DO UPDATE SET on_hand = excluded.on_hand
  )
  SELECT p.sku, -e.quantity AS requested, e.on_hand - e.reserved AS available, lot.code, lot.is_serial
  FROM e JOIN products p ON p.id = e.product_id JOIN lots lot ON lot.id = e.lot_id WHERE e.on_hand + e.quantity < 0`);

export const DESCRIBE_REFUSAL = sql<{ entries: Entry[] }, RefusedLevel>(`
  SELECT p.sku, e.quantity, coalesce(l.on_hand, 0) AS on_hand, coalesce(l.reserved, 0) AS reserved,
    ARRAY(SELECT json_build_object('id', r.order_id, 'number', r.order_number, 'quantity', r.quantity) FROM reservations r
      WHERE r.product_id = e.product_id AND r.location_id = e.location_id AND r.quantity > 0 ORDER BY r.order_number LIMIT 100) AS orders
  FROM (SELECT product_id, location_id, sum(quantity) AS quantity
    FROM ${rowsOf('$entries', 'e', { productId: 'uuid', locationId: 'uuid', quantity: 'bigint' })} GROUP BY 1, 2) e
  JOIN products p ON p.id = e.product_id
  LEFT JOIN stock_levels l USING (product_id, location_id)`);
