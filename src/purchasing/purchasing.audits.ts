import { audit } from '../common/database/index.js';

const ENTRIES = `receipt_entries e JOIN purchase_receipts r ON r.id = e.receipt_id JOIN stock_movements m ON m.id = e.movement_id`;

function shareOf(amount: string, part: string, whole: string): string {
  return `div(2 * ${amount}::numeric * ${part} + ${whole}, 2 * ${whole})`;
}

export const PURCHASING_AUDITS = [
  audit(
    'What a purchase order has received and kept is in the ledger, at its cost',
    `SELECT format('Purchase order %s received %s of %s for %s, but the ledger has %s for %s',
       o.number, coalesce(l.units, 0), p.sku, coalesce(l.value, 0), coalesce(m.units, 0), coalesce(m.value, 0)) AS finding
     FROM (SELECT purchase_order_id, product_id, sum(received_quantity - returned_quantity) AS units, sum(kept.value) AS value
       FROM purchase_order_lines line
       LEFT JOIN (SELECT e.line_id, sum(m.value_change - ${shareOf('m.value_change', 'e.returned_quantity', 'm.quantity')}) AS value
         FROM ${ENTRIES} WHERE r.reversed_at IS NULL GROUP BY 1) kept ON kept.line_id = line.id GROUP BY 1, 2) l
     FULL JOIN (SELECT reference_id AS purchase_order_id, product_id, sum(quantity) AS units, sum(value_change) AS value
       FROM stock_movements WHERE reference_type = 'purchase_order' AND quantity <> 0 GROUP BY 1, 2) m USING (purchase_order_id, product_id)
     LEFT JOIN purchase_orders o ON o.id = purchase_order_id JOIN products p ON p.id = product_id
     WHERE (coalesce(l.units, 0), coalesce(l.value, 0)) <> (coalesce(m.units, 0), coalesce(m.value, 0))`,
  ),
  // A reversed entry may have had a minor unit of the rounding, which only the next delivery at that price makes up.
  audit(
    'Each delivery came in at the cost that was ordered, or that its receipt gave',
    `SELECT format('Purchase order %s received %s of %s at %s for %s, but booked %s', o.number, units, sku, price, cost_per, value) AS finding
     FROM (SELECT r.purchase_order_id, line.sku, coalesce(e.unit_cost, line.unit_cost) AS price, m.cost_per, count(r.reversed_at) AS reversed,
         sum(m.quantity) FILTER (WHERE r.reversed_at IS NULL) AS units, sum(m.value_change) FILTER (WHERE r.reversed_at IS NULL) AS value
       FROM ${ENTRIES} JOIN purchase_order_lines line ON line.id = e.line_id GROUP BY 1, 2, 3, 4, line.id) received
     JOIN purchase_orders o ON o.id = purchase_order_id
     WHERE abs(value - ${shareOf('price', 'units', 'cost_per')}) > reversed`,
  ),
];
