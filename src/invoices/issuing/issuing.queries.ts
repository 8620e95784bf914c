import { columnsOf, prepared, sql } from '../../common/database/index.js';
import { Order, OrderLine } from '../../orders/index.js';
import { RefundPart } from '../../payments/index.js';
import type { Tender } from '../../tills/index.js';
import { Invoice } from '../invoice.entity.js';
import type { InvoiceCounter } from './issuing.entities.js';
import type { CustomerDetails } from './parties.js';

/** Money that goes to the customer is negative. */
export type Tendered = Pick<Tender, 'type' | 'amount'>[] | null;

export type Sale = Order & { customer: CustomerDetails | null; paymentMethod: string | null; tenders: Tendered };

export interface DueRefund {
  id: string;
  orderId: string;
  amount: number;
  method: string;
  tenders: Tendered;
  hasFailed: boolean;
}

interface OfOrders {
  orderIds: string[];
}

const TENDERS = `SELECT jsonb_agg(jsonb_build_object('type', type, 'amount', amount) ORDER BY position) FROM tenders`;

export const LOCK_COUNTERS = prepared<object, InvoiceCounter>(
  'SELECT kind, last_sequence FROM invoice_counters ORDER BY kind FOR NO KEY UPDATE',
);

export const SALES = sql<OfOrders, Sale>(`
  SELECT ${columnsOf(Order, 'o')},
    coalesce((SELECT customer FROM kept_buyers WHERE order_id = o.id),
      (SELECT buyer_details(c) FROM customers c WHERE c.id = o.customer_id)) AS customer,
    p.method AS payment_method, (${TENDERS} WHERE payment_id = p.id) AS tenders
  FROM orders o LEFT JOIN payments p ON p.order_id = o.id AND p.status = 'completed'
  WHERE o.id = ANY ($orderIds) ORDER BY o.paid_at, o.number`);

export const SOLD_LINES = sql<OfOrders, OrderLine>(`
  SELECT ${columnsOf(OrderLine, 'l')} FROM order_lines l WHERE order_id = ANY ($orderIds) ORDER BY order_id, position`);

export const DOCUMENTS_OF_ORDERS = sql<OfOrders, Invoice>(`
  SELECT ${columnsOf(Invoice, 'i')} FROM invoices i WHERE order_id = ANY ($orderIds)`);

/**
 * Refunds that lack their credit note or their correction. A failed one does not show whether it had completed first,
 * so that is known only from its credit note, or from its event.
 */
export const DUE_REFUNDS = sql<OfOrders & { completedRefundIds: string[] }, DueRefund>(`
  SELECT r.id, p.order_id, r.amount, p.method, (${TENDERS} WHERE refund_id = r.id) AS tenders,
    r.status = 'failed' AS has_failed
  FROM payments p JOIN refunds r ON r.payment_id = p.id,
    LATERAL (SELECT count(*) AS documents FROM invoices WHERE refund_id = r.id) issued
  WHERE p.order_id = ANY ($orderIds) AND p.status = 'completed' AND CASE r.status
    WHEN 'completed' THEN documents = 0
    WHEN 'failed' THEN documents = 1 OR (documents = 0 AND r.id = ANY ($completedRefundIds)) END
  ORDER BY r.created_at, r.id`);

export const PARTS_OF_REFUNDS = sql<{ refundIds: string[] }, RefundPart>(`
  SELECT ${columnsOf(RefundPart, 'p')} FROM refund_parts p WHERE refund_id = ANY ($refundIds) ORDER BY refund_id, position`);

/** `$documents` is one JSON text, which costs far less to send than an array of them. */
export const STORE_DOCUMENTS = prepared<{ documents: string }>(`
  WITH stored AS (
    INSERT INTO invoices (kind, number, sequence, order_id, order_number, refund_id, issued_on, currency, prices_include_tax,
      seller, buyer, ship_to, lines, taxes, untaxed, tax, total, settlements, corrects, note, created_at)
    SELECT * FROM jsonb_to_recordset($documents) AS given(kind text, number text, sequence bigint, "orderId" uuid,
      "orderNumber" bigint, "refundId" uuid, "issuedOn" date, currency text, "pricesIncludeTax" boolean, seller jsonb,
      buyer jsonb, "shipTo" jsonb, lines jsonb, taxes jsonb, untaxed bigint, tax bigint, total bigint, settlements jsonb,
      corrects jsonb, note text, "createdAt" timestamptz)
    RETURNING kind, sequence
  )
  UPDATE invoice_counters c SET last_sequence = latest.sequence
  FROM (SELECT kind, max(sequence) AS sequence FROM stored GROUP BY kind) latest WHERE latest.kind = c.kind`);

/** It covers all orders, since a customer may have changed while an earlier batch had yet to commit. */
export const FORGET_KEPT_BUYERS = prepared(`
  DELETE FROM kept_buyers k WHERE (SELECT true FROM invoices WHERE order_id = k.order_id AND refund_id IS NULL)`);
