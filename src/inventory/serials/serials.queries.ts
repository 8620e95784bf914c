import { sql, type Statement } from '../../common/database/index.js';
import { directionOf, type PageQuery } from '../../common/paging/index.js';
import { STANDS } from '../ledger/ledger-sql.js';
import type { LevelKey } from '../levels/stock-level.entity.js';
import type { LotUnits } from '../lots/lots.queries.js';
import type { SerialDto, SerialsQuery, SerialStatus, SerialStepDto } from './serials.dto.js';

/**
 * A serial has no status of its own to keep right. It is where a lot level has it, or else where the last of its entries
 * that stands took it.
 * A number that the ledger has never seen, such as one on an open count sheet, is no serial yet.
 */
const SERIALS = `
  SELECT lot.id, lot.code AS number, lot.product_id, p.sku, p.display_name, here.location_id,
    CASE WHEN exit.reason = 'sale' THEN exit.reference_id END AS order_id,
    CASE WHEN here.location_id IS NOT NULL THEN 'in_stock'
      WHEN EXISTS (SELECT FROM discarded_returns d WHERE d.lot_id = lot.id AND d.order_id = exit.reference_id) THEN 'discarded'
      WHEN exit.reason = 'sale' THEN 'sold'
      WHEN exit.reason = 'supplier_return' THEN 'returned_to_supplier'
      WHEN exit.quantity < 0 THEN 'written_off'
      ELSE 'reversed' END AS status
  FROM lots lot JOIN products p ON p.id = lot.product_id
  LEFT JOIN lot_levels here ON here.lot_id = lot.id AND here.on_hand > 0
  LEFT JOIN LATERAL (SELECT reason, quantity, reference_id FROM stock_movements m
    WHERE here.location_id IS NULL AND m.lot_id = lot.id AND ${STANDS} ORDER BY seq DESC LIMIT 1) exit ON true
  WHERE lot.is_serial AND EXISTS (SELECT FROM lot_levels WHERE lot_id = lot.id)`;

export const FIND_SERIAL = sql<{ id: string }, SerialDto>(`${SERIALS} AND lot.id = $id`);

/** Its `number` is a key. */
export function listSerials(query: SerialsQuery): Statement<Omit<SerialsQuery, keyof PageQuery | 'sort'>, SerialDto> {
  const direction = directionOf(query);
  return sql(`
    SELECT * FROM (${SERIALS} AND ($number::text IS NULL OR lot.code_key = $number)) serial
    WHERE ($product_id::uuid IS NULL OR product_id = $product_id) AND ($location_id::uuid IS NULL OR location_id = $location_id)
      AND ($status::text IS NULL OR status = $status)
    ORDER BY number COLLATE natural_order ${direction}, id ${direction}`);
}

export const HISTORY_OF_SERIAL = sql<{ id: string }, SerialStepDto>(`
  SELECT movement_id, reason, quantity, location_id, reference_type, reference_id, note, actor_id, created_at FROM (
    SELECT id AS movement_id, seq, reason, quantity, location_id, reference_type, reference_id, note, actor_id, created_at
    FROM stock_movements WHERE lot_id = $id
    UNION ALL
    SELECT NULL, NULL, 'return', 0, NULL, 'order', order_id, NULL, actor_id, created_at FROM discarded_returns WHERE lot_id = $id
  ) step ORDER BY created_at, seq`);

export interface Whereabouts {
  sku: string;
  number: string;
  status: SerialStatus;
  locationCode: string | null;
  orderNumber: number | null;
}

/** Passes over the serials that have left with `orderId`. */
export const WHEREABOUTS = sql<{ lotIds: string[]; orderId?: string; statuses: SerialStatus[] }, Whereabouts>(`
  SELECT s.sku, s.number, s.status, loc.code AS location_code, o.number AS order_number
  FROM (${SERIALS} AND lot.id = ANY ($lotIds)) s
  LEFT JOIN locations loc ON loc.id = s.location_id LEFT JOIN orders o ON o.id = s.order_id
  WHERE s.status = ANY ($statuses) AND (s.order_id = $orderId::uuid) IS NOT TRUE ORDER BY s.number LIMIT 100`);

export const SERIALS_AT_LEVEL = sql<LevelKey, LotUnits>(`
  SELECT product_id, location_id, lot_id, on_hand AS quantity FROM lot_levels
  WHERE product_id = $productId AND location_id = $locationId AND on_hand > 0 AND is_serial`);
