import { audit } from '../common/database/index.js';

export const TILL_AUDITS = [
  audit(
    'The tenders of each payment, refund and settlement come to exactly its amount',
    `WITH booked AS (SELECT coalesce(payment_id, refund_id, settlement_id) AS id, sum(amount) AS amount FROM tenders GROUP BY 1),
     owner AS (
       SELECT 'Payment' AS kind, id, amount, false AS needs_tenders FROM payments
       UNION ALL SELECT 'Refund', id, -amount, payment_id IN (SELECT id FROM booked) FROM refunds
       UNION ALL SELECT 'Settlement', id, amount, true FROM settlements)
     SELECT format('%s %s is for %s, but its tenders come to %s', kind, id, o.amount, coalesce(b.amount, 0)) AS finding
     FROM owner o LEFT JOIN booked b USING (id)
     WHERE (needs_tenders OR b.amount IS NOT NULL) AND o.amount <> coalesce(b.amount, 0)`,
  ),
  audit(
    'No refund has paid out money for what was bought on account',
    `SELECT format('Payment %s brought in %s in money, but its refunds paid out %s', id, sum(paid_in), sum(paid_out)) AS finding
     FROM (
       SELECT payment_id AS id, CASE WHEN type = 'account' THEN 0 ELSE amount END AS paid_in, 0 AS paid_out
       FROM tenders WHERE payment_id IS NOT NULL
       UNION ALL SELECT r.payment_id, NULL, -t.amount FROM tenders t JOIN refunds r ON r.id = t.refund_id WHERE type <> 'account'
     ) money GROUP BY id HAVING sum(paid_out) > sum(paid_in)`,
  ),
  audit(
    'Each closed till expected exactly its float, its cash tenders and its cash movements',
    `SELECT format('Till session %s (%s) closed expecting %s, but its books come to %s', s.id, s.name, s.expected_cash,
       s.opening_cash + coalesce(c.amount, 0)) AS finding
     FROM till_sessions s LEFT JOIN (
       SELECT till_session_id, sum(amount) AS amount FROM (
         SELECT till_session_id, amount FROM tenders WHERE type = 'cash'
         UNION ALL SELECT till_session_id, amount FROM cash_movements) cash GROUP BY 1
     ) c ON c.till_session_id = s.id
     WHERE s.expected_cash <> s.opening_cash + coalesce(c.amount, 0)`,
  ),
  audit(
    "Each customer's balance equals the account tenders less the settlements",
    `SELECT format('Customer %s has a balance of %s, but the books come to %s', c.id, c.balance, coalesce(b.amount, 0)) AS finding
     FROM customers c LEFT JOIN (
       SELECT customer_id, sum(amount) AS amount FROM (
         SELECT customer_id, amount FROM tenders WHERE type = 'account'
         UNION ALL SELECT customer_id, -amount FROM settlements) entries GROUP BY 1
     ) b ON b.customer_id = c.id
     WHERE c.balance <> coalesce(b.amount, 0)`,
  ),
];
