import { rowsOf, sql } from '../../common/database/index.js';
import type { PurchaseStatus } from '../orders/purchase-order.entities.js';
import type { ReceiptEntry } from './delivery.entities.js';

export type ReceivedUnits = ReceiptEntry & {
  productId: string;
  locationId: string;
  lotId: string | null;
  code: string | null;
  quantity: number;
  value: number;
  costPer: number;
};

/** What a purchase order has received and not reversed, the newest first. */
export const RECEIVED_UNITS = sql<{ purchaseOrderId: string }, ReceivedUnits>(`
  SELECT e.movement_id, e.receipt_id, e.line_id, e.unit_cost, e.returned_quantity,
    m.product_id, m.location_id, m.lot_id, lot.code, m.quantity, m.value_change AS value, m.cost_per
  FROM purchase_receipts r JOIN receipt_entries e ON e.receipt_id = r.id JOIN stock_movements m ON m.id = e.movement_id
  LEFT JOIN lots lot ON lot.id = m.lot_id
  WHERE r.purchase_order_id = $purchaseOrderId AND r.reversed_at IS NULL ORDER BY m.seq DESC`);

export const INSERT_ENTRIES = sql<{
  receiptId: string;
  entries: { movementId?: string; lineId: string; unitCost?: number }[];
}>(`
  INSERT INTO receipt_entries (receipt_id, movement_id, line_id, unit_cost)
  SELECT $receiptId, movement_id, line_id, unit_cost FROM ${rowsOf('$entries', 'e', { movementId: 'uuid', lineId: 'uuid', unitCost: 'bigint' })}`);

export const ADD_RETURNED = sql<{ units: { movementId: string; quantity: number }[] }>(`
  UPDATE receipt_entries e SET returned_quantity = returned_quantity + u.quantity
  FROM (SELECT movement_id, sum(quantity) AS quantity FROM ${rowsOf('$units', 'u', { movementId: 'uuid', quantity: 'int' })} GROUP BY 1) u
  WHERE e.movement_id = u.movement_id`);

/** Works out an order's lines and status from its receipts. A cancelled order stays cancelled. */
export const RECOUNT_ORDER = sql<{ purchaseOrderId: string }, { status: PurchaseStatus }>(`
  WITH received AS (
    SELECT e.line_id, sum(m.quantity) AS units, sum(e.returned_quantity) AS returned
    FROM purchase_receipts r JOIN receipt_entries e ON e.receipt_id = r.id JOIN stock_movements m ON m.id = e.movement_id
    WHERE r.purchase_order_id = $purchaseOrderId AND r.reversed_at IS NULL GROUP BY 1
  ), line AS (
    UPDATE purchase_order_lines l SET (received_quantity, returned_quantity) =
      (SELECT coalesce(sum(units), 0), coalesce(sum(returned), 0) FROM received WHERE line_id = l.id)
    WHERE purchase_order_id = $purchaseOrderId RETURNING quantity, received_quantity
  )
  UPDATE purchase_orders SET status = CASE WHEN status = 'cancelled' THEN status
    WHEN NOT EXISTS (SELECT FROM line WHERE received_quantity < quantity) THEN 'received'
    WHEN EXISTS (SELECT FROM received) THEN 'partially_received' ELSE 'ordered' END
  WHERE id = $purchaseOrderId RETURNING status`);
