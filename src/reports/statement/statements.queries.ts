import { sql } from '../../common/database/index.js';
import type { CustomerDetails } from '../../invoices/index.js';
import type { StatementEntryDto } from './statements.dto.js';

interface Account {
  details: CustomerDetails;
  creditLimit: number | null;
  openingBalance: number;
}

export const ACCOUNT_BEFORE = sql<{ id: string; from: Date }, Account>(`
  SELECT buyer_details(c) AS details, credit_limit,
    (SELECT coalesce(sum(amount), 0) FROM tenders WHERE customer_id = c.id AND type = 'account' AND created_at < $from)
    - (SELECT coalesce(sum(amount), 0) FROM settlements WHERE customer_id = c.id AND created_at < $from) AS opening_balance
  FROM customers c WHERE id = $id`);

interface Wanted {
  id: string;
  from: Date;
  to: Date;
  openingBalance: number;
  limit: number;
}

export const ACCOUNT_ENTRIES = sql<Wanted, StatementEntryDto>(`
  WITH entry AS (
    SELECT CASE WHEN refund_id IS NULL THEN 'sale' ELSE 'refund' END AS kind, coalesce(payment_id, refund_id) AS id,
      created_at, sum(amount) AS amount
    FROM tenders WHERE customer_id = $id AND type = 'account' AND created_at BETWEEN $from AND $to GROUP BY 1, 2, 3
    UNION ALL
    SELECT 'settlement', id, created_at, -amount FROM settlements WHERE customer_id = $id AND created_at BETWEEN $from AND $to
    ORDER BY created_at, id LIMIT $limit
  )
  SELECT e.kind, e.id, e.created_at, o.id AS order_id, o.number AS order_number,
    CASE e.kind
      WHEN 'sale' THEN (SELECT number FROM invoices WHERE order_id = o.id AND refund_id IS NULL)
      WHEN 'refund' THEN (SELECT number FROM invoices WHERE refund_id = e.id AND kind = 'credit_note') END AS document_number,
    ARRAY(SELECT DISTINCT type FROM tenders WHERE settlement_id = e.id AND type <> 'rounding' ORDER BY type) AS paid_by,
    e.amount, $openingBalance::bigint + sum(e.amount) OVER (ORDER BY e.created_at, e.id) AS balance
  FROM entry e LEFT JOIN payments p ON p.id = e.id LEFT JOIN refunds r ON r.id = e.id
  LEFT JOIN orders o ON o.id = coalesce(p.order_id, r.order_id)
  ORDER BY e.created_at, e.id`);
