import { sql } from '../../common/database/index.js';
import { STANDS } from '../ledger/ledger-sql.js';
import type { LevelKey } from '../levels/stock-level.entity.js';
import { FITS_TRACKING } from '../lots/lot-sql.js';

/** Holds the products of entries as they are, and says whether each entry could still be booked today. */
export const LOCK_PRODUCTS_OF_ENTRIES = sql<{ ids: string[] }, { sku: string; isBookable: boolean }>(`
  SELECT p.sku, p.deleted_at IS NULL AND p.tracks_stock AND ${FITS_TRACKING} AS is_bookable
  FROM stock_movements m JOIN products p ON p.id = m.product_id LEFT JOIN lots lot ON lot.id = m.lot_id
  WHERE m.id = ANY ($ids) ORDER BY p.id FOR KEY SHARE OF p`);

export interface Average {
  units: number;
  value: number;
}

/**
 * A level's average before an entry, from the last earlier one that stands or that finished a correction. An emptied
 * level shows it in its last exit.
 */
export const AVERAGE_BEFORE = sql<{ id: string }, Average>(`
  SELECT CASE WHEN m.balance_after > 0 THEN m.balance_after ELSE -m.quantity END AS units,
    CASE WHEN m.balance_after > 0 THEN m.value_after ELSE -m.value_change END AS value
  FROM stock_movements mistake CROSS JOIN LATERAL (
    SELECT * FROM (
      SELECT *, lag(reason) OVER (ORDER BY created_at DESC, seq DESC) IN ('reversal', 'supplier_return') AS goes_on
      FROM stock_movements WHERE product_id = mistake.product_id AND location_id = mistake.location_id
        AND (created_at, seq) < (mistake.created_at, mistake.seq)) m
    WHERE CASE WHEN m.reason IN ('revaluation', 'reversal') THEN m.balance_after > 0 AND goes_on IS NOT TRUE ELSE ${STANDS} END
    ORDER BY m.created_at DESC, m.seq DESC LIMIT 1) m
  WHERE mistake.id = $id`);

export const COST_OF_OTHER_RECEIPTS = sql<LevelKey & { ids: string[] }, Average>(`
  SELECT sum(m.quantity) AS units, sum(m.value_change) AS value FROM stock_movements m
  WHERE m.product_id = $productId AND m.location_id = $locationId AND m.reason = 'receipt' AND m.id <> ALL ($ids) AND ${STANDS}
  HAVING count(*) > 0`);

export const SET_LAST_KNOWN_COST = sql<LevelKey & Average>(`
  UPDATE stock_levels SET unit_cost = round($value::numeric * cost_per / $units::bigint)
  WHERE product_id = $productId AND location_id = $locationId`);
