import { audit } from '../../common/database/index.js';
import { REFUND_DUE, WITHHELD } from '../../orders/index.js';

/** One row for what each line and each part of the shipping was paid, and one for each standing part against it. */
const PAID_AND_REFUNDED = `
  SELECT order_id, 'line ' || position AS item, quantity, payable AS amount, taxes, 1 AS sign FROM order_lines
  WHERE order_id IN (SELECT order_id FROM refunds)
  UNION ALL
  SELECT o.id, 'shipping part ' || s.position, 0, (s.part ->> 'payable')::bigint, s.part -> 'taxes', 1
  FROM orders o, jsonb_array_elements(o.shipping_parts) WITH ORDINALITY s (part, position)
  WHERE o.id IN (SELECT order_id FROM refunds)
  UNION ALL
  SELECT r.order_id, coalesce('line ' || l.position, 'shipping part ' || p.shipping_part + 1), p.quantity, p.amount, p.taxes, -1
  FROM refund_parts p JOIN refunds r ON r.id = p.refund_id LEFT JOIN order_lines l ON l.id = p.line_id WHERE r.status <> 'failed'`;

export const REFUND_AUDITS = [
  audit(
    "Each refund's parts come to its amount, and their rates to its tax",
    `SELECT format('Refund %s is of %s, but its parts come to %s, with tax of %s and %s by rate',
       r.id, r.amount, coalesce(sum(p.amount), 0), coalesce(sum(p.tax), 0), coalesce(sum(t.amount), 0)) AS finding
     FROM refunds r LEFT JOIN refund_parts p ON p.refund_id = r.id,
       LATERAL (SELECT coalesce(sum(amount), 0) AS amount FROM jsonb_to_recordset(p.taxes) AS share (amount bigint)) t
     GROUP BY r.id HAVING r.amount IS DISTINCT FROM sum(p.amount) OR bool_or(p.tax <> t.amount)`,
  ),
  audit(
    'Refunds take no more units, money or tax of a line or of the shipping than it had',
    `WITH entry AS (${PAID_AND_REFUNDED}), excess AS (
       SELECT order_id, item, 'units or money' AS what FROM entry
       GROUP BY 1, 2 HAVING sum(sign * quantity) < 0 OR sum(sign * amount) < 0
       UNION
       SELECT order_id, item, 'tax' FROM entry, jsonb_to_recordset(taxes) AS share (rate int, amount bigint)
       GROUP BY 1, 2, share.rate HAVING sum(sign * share.amount) < 0
     )
     SELECT format('Order %s: refunds take more %s of %s than it had', o.number, what, item) AS finding
     FROM excess JOIN orders o ON o.id = order_id`,
  ),
  audit(
    "Each order's refunded amount and the refund that is due follow from its lines, refunds and disputes",
    `SELECT format('Order %s shows %s refunded and %s due, but they are %s and %s',
       o.number, o.refunded_amount, o.refund_due, coalesce(r.amount, 0), d.due) AS finding
     FROM orders o
     LEFT JOIN (SELECT order_id, sum(amount) AS amount FROM refunds WHERE status = 'completed' GROUP BY 1) r ON r.order_id = o.id,
       LATERAL (SELECT ${REFUND_DUE} AS due) d
     WHERE (o.refunded_amount, o.refund_due) <> (coalesce(r.amount, 0), d.due)`,
  ),
  audit(
    'A line withholds exactly the unshipped units that pending refunds name',
    `SELECT format('Order %s withholds %s of %s, but pending refunds name %s', o.number, l.withheld_quantity, l.sku, ${WITHHELD}) AS finding
     FROM order_lines l JOIN orders o ON o.id = l.order_id
     WHERE (l.withheld_quantity <> 0 OR l.order_id IN (SELECT order_id FROM refunds WHERE status = 'pending'))
       AND (l.withheld_quantity <> ${WITHHELD} OR l.withheld_quantity > l.quantity - l.fulfilled_quantity - l.cancelled_quantity)`,
  ),
];
