import { rowsOf, sql, type Statement } from '../../common/database/index.js';
import { directionOf } from '../../common/paging/index.js';
import { atAverageCost, COST_PER } from '../ledger/ledger-sql.js';
import type { Entry } from '../ledger/ledger.queries.js';
import { FITS_TRACKING, IN_LOTS, lotNameOf, serialOf } from '../lots/lot-sql.js';
import type { CountDto, CountLineDto, CountLinesQuery, CountsQuery } from './counts.dto.js';
import type { StockCount } from './stock-count.entities.js';

/** A product with lots has a line for each lot that is on hand. */
export const LIST_STOCK_ON_SHEET = sql<Pick<StockCount, 'id' | 'locationId' | 'categoryId'>>(`
  WITH RECURSIVE tree AS (SELECT $categoryId::uuid AS id UNION SELECT c.id FROM categories c JOIN tree ON c.parent_id = tree.id)
  INSERT INTO stock_count_lines (count_id, product_id, lot_id, expected)
  SELECT $id, p.id, ll.lot_id, coalesce(ll.on_hand, l.on_hand)
  FROM stock_levels l JOIN products p ON p.id = l.product_id
  LEFT JOIN lot_levels ll ON (ll.product_id, ll.location_id) = (l.product_id, l.location_id) AND ll.on_hand > 0
  WHERE l.location_id = $locationId AND p.deleted_at IS NULL AND p.tracks_stock
    AND (ll.lot_id IS NOT NULL OR NOT ${IN_LOTS})
    AND ($categoryId IS NULL OR p.id IN (SELECT product_id FROM product_categories WHERE category_id IN (SELECT id FROM tree)))`);

export interface Tally {
  productId: string;
  lotId?: string;
  quantity: number;
  /** Adds to the line, and keeps the moment of its first count. */
  adds: boolean;
}

/**
 * The serials that count as missing until they are named: those on the sheet or on hand, of products whose count
 * starts now or starts again.
 */
export const SERIALS_TO_FIND = sql<
  { id: string; locationId: string; productIds: string[]; restartedIds: string[] },
  Required<Omit<Tally, 'quantity' | 'adds'>>
>(`
  SELECT product_id, lot_id FROM (
    SELECT product_id, lot_id FROM stock_count_lines WHERE count_id = $id AND lot_id IS NOT NULL
    UNION SELECT product_id, lot_id FROM lot_levels WHERE location_id = $locationId AND on_hand > 0
  ) known WHERE product_id = ANY ($productIds) AND (product_id = ANY ($restartedIds) OR product_id NOT IN (
    SELECT product_id FROM stock_count_lines WHERE count_id = $id AND counted IS NOT NULL))`);

export const RECORD_TALLIES = sql<{ id: string; locationId: string; tallies: Tally[] }, { id: string }>(`
  WITH tally AS (
    SELECT t.*, CASE WHEN t.lot_id IS NULL THEN l.on_hand ELSE coalesce(ll.on_hand, 0) END AS on_hand,
      coalesce((SELECT seq FROM stock_movements m WHERE (m.product_id, m.location_id) = (l.product_id, l.location_id)
        ORDER BY created_at DESC, seq DESC LIMIT 1), 0) AS seq
    FROM ${rowsOf('$tallies', 't', { productId: 'uuid', lotId: 'uuid', quantity: 'bigint', adds: 'boolean' })}
    JOIN stock_levels l ON l.product_id = t.product_id AND l.location_id = $locationId
    LEFT JOIN lot_levels ll ON ll.lot_id = t.lot_id AND ll.location_id = $locationId
  )
  INSERT INTO stock_count_lines (count_id, product_id, lot_id, expected, ledger_seq, counted, moved_while_scanning, counted_at)
  SELECT $id, t.product_id, t.lot_id, coalesce(before.expected, t.on_hand), coalesce(before.ledger_seq, t.seq),
    coalesce(before.counted, 0) + t.quantity, coalesce(before.ledger_seq <> t.seq, false), now()
  FROM tally t LEFT JOIN stock_count_lines before ON t.adds AND before.counted IS NOT NULL
    AND before.count_id = $id AND before.product_id = t.product_id AND before.lot_id IS NOT DISTINCT FROM t.lot_id
  ON CONFLICT (count_id, product_id, lot_id) DO UPDATE SET expected = excluded.expected, ledger_seq = excluded.ledger_seq,
    counted = excluded.counted, moved_while_scanning = excluded.moved_while_scanning, counted_at = excluded.counted_at
  RETURNING id`);

/** Holds the counted products as they are, and passes over those that were deleted or changed how they are tracked. */
export const COUNTED_PRODUCTS = sql<{ id: string }, { productId: string }>(`
  SELECT p.id AS product_id FROM products p
  WHERE p.deleted_at IS NULL AND p.tracks_stock
    AND p.id IN (SELECT product_id FROM stock_count_lines WHERE count_id = $id AND counted IS NOT NULL)
  ORDER BY p.id FOR KEY SHARE`);

const COUNTS_BOOKED_SINCE = `stock_movements m
  WHERE m.product_id = line.product_id AND m.location_id = $locationId AND m.created_at >= c.created_at - interval '1 hour'
    AND m.seq > line.ledger_seq AND m.reason = 'count' AND m.lot_id IS NOT DISTINCT FROM line.lot_id`;

/**
 * The latest look at the shelf wins. A line gives way to a later count that is booked already, and what an earlier one
 * has booked since is taken off, so that two sheets do not both book one loss. A serial that has come or gone since
 * is where that left it. Gains come first, so that a level's running balance does not dip below zero between its lots.
 */
export const DIFFERENCES = sql<
  { id: string; locationId: string; productIds: string[] },
  Pick<Entry, 'productId' | 'locationId' | 'lotId' | 'quantity'>
>(`
  SELECT * FROM (
    SELECT line.product_id, $locationId::uuid AS location_id, line.lot_id,
      line.counted - line.expected - (SELECT coalesce(sum(m.quantity), 0) FROM ${COUNTS_BOOKED_SINCE}) AS quantity
    FROM stock_count_lines line JOIN stock_counts c ON c.id = line.count_id JOIN products p ON p.id = line.product_id
    LEFT JOIN lots lot ON lot.id = line.lot_id
    WHERE line.count_id = $id AND line.product_id = ANY ($productIds) AND ${FITS_TRACKING}
      AND NOT EXISTS (SELECT FROM stock_movements m
        WHERE lot.is_serial AND m.lot_id = lot.id AND m.location_id = $locationId AND m.seq > line.ledger_seq)
      AND NOT EXISTS (SELECT FROM ${COUNTS_BOOKED_SINCE} AND m.reference_type IS DISTINCT FROM 'stock_count')
      AND NOT EXISTS (SELECT FROM stock_counts other JOIN stock_count_lines later ON later.count_id = other.id
        WHERE other.status = 'posted' AND other.location_id = $locationId AND other.closed_at >= c.created_at - interval '1 hour'
          AND later.product_id = line.product_id AND later.lot_id IS NOT DISTINCT FROM line.lot_id AND later.counted_at > line.counted_at)
  ) difference WHERE quantity <> 0 ORDER BY quantity DESC`);

export function listCounts(
  query: Pick<CountsQuery, 'sort' | 'order'>,
): Statement<{ id?: string; status?: string }, CountDto> {
  return sql(`
    SELECT c.id, c.status, c.location_id, c.category_id, c.note, c.created_at, c.closed_at, c.opened_by, c.closed_by,
      (SELECT count(*) FROM stock_count_lines WHERE count_id = c.id) AS line_count,
      (SELECT count(counted) FROM stock_count_lines WHERE count_id = c.id) AS counted_lines,
      (SELECT count(*) FROM stock_count_lines WHERE count_id = c.id AND counted <> expected) AS differing_lines
    FROM stock_counts c WHERE ($id::uuid IS NULL OR c.id = $id) AND ($status::text IS NULL OR c.status = $status)
    ORDER BY c.created_at ${directionOf(query)}, c.id`);
}

const LINE_FILTERS = {
  all: 'true',
  counted: 'counted IS NOT NULL',
  uncounted: 'counted IS NULL',
  differing: 'counted <> expected',
};

export function listLines(
  query: Pick<CountLinesQuery, 'sort' | 'order' | 'only'>,
): Statement<{ id: string; lineIds?: string[] }, CountLineDto> {
  return sql(`
    SELECT line.id, line.product_id, p.sku, p.name, p.display_name, p.unit, (${lotNameOf('line.lot_id')}) AS lot,
      (${serialOf('line.lot_id')}) AS serial, l.bin, expected, counted,
      counted - expected AS difference, coalesce(${atAverageCost(COST_PER)} > 0, false) AS has_cost,
      moved_while_scanning, counted_at
    FROM stock_count_lines line JOIN products p ON p.id = line.product_id JOIN stock_counts c ON c.id = line.count_id
    LEFT JOIN stock_levels l ON (l.product_id, l.location_id) = (line.product_id, c.location_id)
    WHERE count_id = $id AND ($lineIds::uuid[] IS NULL OR line.id = ANY ($lineIds)) AND ${LINE_FILTERS[query.only ?? 'all']}
    ORDER BY ${query.sort} ${directionOf(query)} NULLS LAST, p.display_name, p.sku, serial, line.id`);
}
