import { audit } from '../common/database/index.js';

export const PURCHASING_AUDITS = [
  audit(
    'What a purchase order has received is in the ledger, at its cost',
    `SELECT format('Purchase order %s received %s of %s for %s, but the ledger has %s for %s',
       o.number, coalesce(l.units, 0), p.sku, coalesce(l.value, 0), coalesce(m.units, 0), coalesce(m.value, 0)) AS finding
     FROM (SELECT purchase_order_id, product_id, sum(received_quantity) AS units,
         sum(div(2 * received_quantity::numeric * unit_cost + cost_per, 2 * cost_per)) AS value
       FROM purchase_order_lines GROUP BY 1, 2) l
     FULL JOIN (SELECT reference_id AS purchase_order_id, product_id, sum(quantity) AS units, sum(value_change) AS value
       FROM stock_movements WHERE reference_type = 'purchase_order' GROUP BY 1, 2) m USING (purchase_order_id, product_id)
     LEFT JOIN purchase_orders o ON o.id = purchase_order_id JOIN products p ON p.id = product_id
     WHERE (coalesce(l.units, 0), coalesce(l.value, 0)) <> (coalesce(m.units, 0), coalesce(m.value, 0))`,
  ),
];
