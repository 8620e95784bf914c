import { prepared, rowsOf, sql } from '../../common/database/index.js';
import type { LevelKey } from '../levels/stock-level.entity.js';
import type { Units } from '../lots/draw.js';
import { FIRST_TO_EXPIRE, FITS_TRACKING, IN_LOTS } from '../lots/lot-sql.js';
import type { StoredLot } from '../lots/lots.queries.js';
import type { Tracked } from '../lots/naming.js';

/** Unlike an item, the product of an order's line may have been deleted. */
export const TRACKING_OF_PRODUCTS = prepared<{ productIds: string[] }, Tracked>(`
  SELECT id, sku, tracks_lots, tracks_serials FROM products WHERE id = ANY ((SELECT $productIds::uuid[])::uuid[])`);

export const LOTS_BY_ID = sql<{ lotIds: string[] }, StoredLot>(
  'SELECT id, code, expires_on, is_serial FROM lots WHERE id = ANY ($lotIds)',
);

/** `value` is the cost of `out` units, of which `quantity` can still come back. */
export type Out = LevelKey & Units & { lotId: string | null; out: number; value: number };

/**
 * What has left for an order and has not come back, as it would have to be booked today. What came back at another
 * location than it left from, or not into stock, counts against the last of those that it left.
 */
export const STILL_OUT = sql<{ orderId: string }, Out>(`
  WITH net AS (
    SELECT m.product_id, m.location_id, lot.id AS lot_id, -sum(m.quantity) AS out, greatest(0, -sum(m.value_change)) AS value
    FROM stock_movements m JOIN products p ON p.id = m.product_id LEFT JOIN lots lot ON lot.id = m.lot_id AND ${IN_LOTS}
    WHERE m.reference_id = $orderId AND ${FITS_TRACKING} GROUP BY 1, 2, 3
  ), still AS (
    SELECT *, least(out, out + sum(out) OVER same - sum(greatest(out, 0)) OVER (same ORDER BY location_id)
      - (SELECT coalesce(sum(quantity), 0) FROM discarded_returns WHERE order_id = $orderId AND lot_id = net.lot_id)) AS quantity
    FROM net WINDOW same AS (PARTITION BY product_id, lot_id)
  )
  SELECT s.* FROM still s LEFT JOIN lots lot ON lot.id = s.lot_id
  WHERE s.quantity > 0 ORDER BY ${FIRST_TO_EXPIRE}, s.location_id`);

export const RECORD_DISCARDS = sql<{
  orderId: string;
  actorId: string;
  units: { lotId: string | null; quantity: number }[];
}>(`
  INSERT INTO discarded_returns (order_id, actor_id, lot_id, quantity, created_at)
  SELECT $orderId, $actorId, lot_id, quantity, clock_timestamp() FROM ${rowsOf('$units', 'u', { lotId: 'uuid', quantity: 'bigint' })}`);

export const BINS_OF_LEVELS = sql<{ levels: LevelKey[] }, LevelKey & { locationCode: string; bin: string | null }>(`
  SELECT l.product_id, l.location_id, loc.code AS location_code, l.bin
  FROM ${rowsOf('$levels', 'wanted', { productId: 'uuid', locationId: 'uuid' })}
  JOIN stock_levels l USING (product_id, location_id) JOIN locations loc ON loc.id = l.location_id
  JOIN products p ON p.id = l.product_id ORDER BY loc.code, l.bin NULLS LAST, p.sku`);
