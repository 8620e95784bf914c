import { audit } from '../common/database/index.js';

function sumIn(json: string, path: string): string {
  return `(SELECT coalesce(sum(amount::bigint), 0) FROM jsonb_path_query(${json}, '${path}') amount)`;
}

export const ORDER_AUDITS = [
  audit(
    'Each order holds, or is marked short of, exactly the units that it has yet to ship',
    `SELECT format('Order %s (%s) should hold %s of %s, but its reservation is for %s',
       o.number, o.status, coalesce(due.units, 0), p.sku, coalesce(r.units, 0)) AS finding
     FROM (SELECT order_id, product_id, sum(quantity - fulfilled_quantity - cancelled_quantity) AS units
       FROM order_lines JOIN orders ON orders.id = order_id
       WHERE status IN ('pending', 'paid', 'partially_fulfilled') AND tracks_stock GROUP BY 1, 2) due
     FULL JOIN (SELECT order_id, product_id, sum(quantity + short_quantity) AS units FROM reservations GROUP BY 1, 2) r
       USING (order_id, product_id)
     JOIN orders o ON o.id = order_id JOIN products p ON p.id = product_id
     WHERE coalesce(due.units, 0) <> coalesce(r.units, 0)`,
  ),
  audit(
    'An order is served as a paid one exactly when it is paid or being captured',
    `SELECT DISTINCT format('Order %s is %s, but waits for stock as %s order %s', o.number, o.status,
       CASE WHEN r.is_paid THEN 'paid' ELSE 'unpaid' END, r.order_number) AS finding
     FROM reservations r JOIN orders o ON o.id = r.order_id
     WHERE (r.is_paid, r.order_number) <> (o.status <> 'pending' OR o.capture_claimed, o.number)`,
  ),
  audit(
    'What an order has shipped has left the ledger, and no more came back than was returned',
    `SELECT format('Order %s shipped %s of %s and took back %s, but the ledger has %s sold and %s restocked',
       o.number, coalesce(l.shipped, 0), p.sku, coalesce(l.returned, 0), coalesce(m.sold, 0), coalesce(m.restocked, 0)) AS finding
     FROM (SELECT order_id, product_id, sum(fulfilled_quantity) AS shipped, sum(returned_quantity) AS returned
       FROM order_lines WHERE tracks_stock GROUP BY 1, 2) l
     FULL JOIN (SELECT reference_id AS order_id, product_id, -sum(quantity) FILTER (WHERE reason <> 'return') AS sold,
         sum(quantity) FILTER (WHERE reason = 'return') AS restocked
       FROM stock_movements WHERE reference_type = 'order' GROUP BY 1, 2) m USING (order_id, product_id)
     LEFT JOIN orders o ON o.id = order_id JOIN products p ON p.id = product_id
     WHERE coalesce(l.shipped, 0) <> coalesce(m.sold, 0) OR coalesce(m.restocked, 0) > coalesce(l.returned, 0)`,
  ),
  audit(
    "Each order's subtotal and status follow from its lines",
    `SELECT format('Order %s is %s with a subtotal of %s, but its lines come to %s, with %s units shipped and %s open',
       o.number, o.status, o.subtotal, l.subtotal, l.shipped, l.open) AS finding
     FROM orders o LEFT JOIN (SELECT order_id, sum(total) AS subtotal, sum(fulfilled_quantity) AS shipped,
       sum(quantity - fulfilled_quantity - cancelled_quantity) AS open FROM order_lines GROUP BY 1) l ON l.order_id = o.id
     WHERE o.subtotal IS DISTINCT FROM l.subtotal
       OR (l.shipped > 0) <> (o.status IN ('partially_fulfilled', 'fulfilled'))
       OR (o.paid_at IS NOT NULL AND (l.open > 0) <> (o.status IN ('paid', 'partially_fulfilled')))`,
  ),
  audit(
    "Each order's discount, tax and total are those of its lines and its shipping",
    `SELECT format('Order %s has a discount of %s, tax of %s and a total of %s, but its parts have %s, %s and %s',
       o.number, o.discount, o.tax + o.tax_included, o.total, l.discount, l.tax + s.tax, l.payable + s.payable) AS finding
     FROM orders o JOIN (SELECT order_id, sum(discount) AS discount, sum(tax) AS tax, sum(payable) AS payable
       FROM order_lines GROUP BY 1) l ON l.order_id = o.id,
     LATERAL (SELECT ${sumIn('o.shipping_parts', '$[*].payable')} AS payable, ${sumIn('o.shipping_parts', '$[*].taxes[*].amount')} AS tax) s
     WHERE (o.discount, o.tax + o.tax_included, o.total) <> (l.discount, l.tax + s.tax, l.payable + s.payable)
       OR o.tax + o.tax_included <> ${sumIn('o.taxes', '$[*].amount')}`,
  ),
  audit(
    'Each promotion has as many uses left as its orders leave it',
    `SELECT format('The promotion %s allows %s uses and has had %s, but has %s left', name, max_uses, uses, uses_left) AS finding
     FROM promotions p, LATERAL (SELECT count(*) AS uses FROM orders WHERE promotion_id = p.id AND status NOT IN ('cancelled', 'expired')) o
     WHERE max_uses IS NOT NULL AND uses_left IS DISTINCT FROM greatest(0, max_uses - uses)`,
  ),
];
