import { audit } from '../common/database/index.js';
import { STOPS_SHIPPING } from './payments.queries.js';
import { REFUND_AUDITS } from './refunds/refunds.audits.js';

export const PAYMENT_AUDITS = [
  audit(
    'Each paid order has completed payments of exactly its total, and no other order has any',
    `SELECT format('Order %s is %s with a total of %s, but its completed payments come to %s',
       o.number, o.status, o.total, coalesce(p.paid, 0)) AS finding
     FROM orders o
     LEFT JOIN (SELECT order_id, sum(amount) AS paid FROM payments WHERE status = 'completed' GROUP BY 1) p ON p.order_id = o.id
     WHERE coalesce(p.paid, 0) <> CASE WHEN o.status IN ('paid', 'partially_fulfilled', 'fulfilled')
       OR (o.status = 'cancelled' AND o.paid_at IS NOT NULL) THEN o.total ELSE 0 END`,
  ),
  audit(
    'A card payment is completed exactly when one of its attempts was captured',
    `SELECT format('Payment %s is %s with %s captured attempts', p.id, p.status, count(a.id)) AS finding
     FROM payments p LEFT JOIN payment_attempts a ON a.payment_id = p.id AND a.state = 'captured'
     GROUP BY p.id HAVING count(a.id) <> (p.status = 'completed' AND p.method = 'card')::int`,
  ),
  audit(
    "Each payment's refunded and claimed amounts equal its refunds, and a full claim or a dispute blocks shipping",
    `SELECT format('Payment %s shows %s refunded and %s claimed (shipping blocked: %s), but its refunds come to %s and %s',
       p.id, p.refunded_amount, p.refund_claimed, o.shipping_blocked::text, coalesce(r.completed, 0), coalesce(r.claimed, 0)) AS finding
     FROM payments p JOIN orders o ON o.id = p.order_id
     LEFT JOIN (SELECT payment_id, sum(amount) FILTER (WHERE status = 'completed') AS completed,
       sum(amount) FILTER (WHERE status <> 'failed') AS claimed FROM refunds GROUP BY 1) r ON r.payment_id = p.id
     WHERE (p.refunded_amount, p.refund_claimed) <> (coalesce(r.completed, 0), coalesce(r.claimed, 0))
       OR (p.status = 'completed' AND o.shipping_blocked <> ${STOPS_SHIPPING})`,
  ),
  audit(
    'An order is held for a capture exactly while one is under way',
    `SELECT format('Order %s: the capture claim is %s, which does not match its attempts', o.number, o.capture_claimed::text) AS finding
     FROM orders o LEFT JOIN payment_attempts a ON a.order_id = o.id AND a.state = 'capturing'
     WHERE o.capture_claimed <> (a.id IS NOT NULL)`,
  ),
  ...REFUND_AUDITS,
];
