import { columnsOf, prepared, sql } from '../common/database/index.js';
import { OrderLine } from './order-line.entity.js';
import { Order } from './order.entity.js';

export const ORDER = columnsOf(Order, 'o');
export const LINE = columnsOf(OrderLine, 'l');

export const LOCK_ORDER = prepared<{ id: string }, Order>(
  `SELECT ${ORDER} FROM orders o WHERE id = $id FOR NO KEY UPDATE`,
);

export const LINES_OF_ORDERS = sql<{ orderIds: string[] }, OrderLine>(`
  SELECT ${LINE} FROM order_lines l WHERE order_id = ANY ($orderIds) ORDER BY order_id, position`);

export const NAMES_OF_CUSTOMERS = sql<{ ids: string[] }, { id: string; name: string | null }>(
  'SELECT id, coalesce(full_name, company, email) AS name FROM customers WHERE id = ANY ($ids)',
);

function hasSearchIn(text: string): string {
  return `strpos(lower(${text} COLLATE natural_order), lower(CAST(:search AS text) COLLATE natural_order)) > 0`;
}

/** A condition for the query builder. */
export const MATCHES_SEARCH = `(CAST(o.number AS text) = ltrim(:search, '#')
  OR o.customer_id IN (SELECT id FROM customers WHERE ${hasSearchIn("concat_ws(' ', full_name, company, email, phone)")})
  OR EXISTS (SELECT FROM jsonb_each_text(o.shipping_address) WHERE ${hasSearchIn('value')})
  OR EXISTS (SELECT FROM jsonb_each_text(o.billing_address) WHERE ${hasSearchIn('value')}))`;

/** A condition for the query builder. */
export const PAID_AT_TILL = `o.id IN (
  SELECT p.order_id FROM tenders t JOIN payments p ON p.id = t.payment_id WHERE t.till_session_id = :till_session_id)`;
