import { audit } from '../common/index.js';

const NAMED = 'JOIN products p ON p.id = product_id JOIN locations loc ON loc.id = location_id';

export const INVENTORY_AUDITS = [
  audit(
    'Each level equals the sum of its ledger, in units and in value',
    `SELECT format('%s at %s: the level has %s on hand worth %s, but its ledger adds up to %s worth %s',
       p.sku, loc.code, l.on_hand, l.value, coalesce(m.units, 0), coalesce(m.value, 0)) AS finding
     FROM stock_levels l
     LEFT JOIN (SELECT product_id, location_id, sum(quantity) AS units, sum(value_change) AS value
       FROM stock_movements GROUP BY 1, 2) m USING (product_id, location_id) ${NAMED}
     WHERE (l.on_hand, l.value) <> (coalesce(m.units, 0), coalesce(m.value, 0))`,
  ),
  audit(
    'Each ledger entry follows from the one before it',
    `SELECT format('%s at %s: movement %s shows %s worth %s, but the entries up to it add up to %s worth %s',
       p.sku, loc.code, m.id, m.balance_after, m.value_after, m.units, m.value) AS finding
     FROM (SELECT *, sum(quantity) OVER so_far AS units, sum(value_change) OVER so_far AS value FROM stock_movements
       WINDOW so_far AS (PARTITION BY product_id, location_id ORDER BY created_at, seq)) m ${NAMED}
     WHERE (m.balance_after, m.value_after) <> (m.units, m.value)`,
  ),
  audit(
    "Each level's reserved units equal its reservations",
    `SELECT format('%s at %s: the level has %s reserved, but its reservations add up to %s',
       p.sku, loc.code, l.reserved, coalesce(r.units, 0)) AS finding
     FROM stock_levels l
     LEFT JOIN (SELECT product_id, location_id, sum(quantity) AS units FROM reservations GROUP BY 1, 2) r
       USING (product_id, location_id) ${NAMED}
     WHERE l.reserved <> coalesce(r.units, 0)`,
  ),
];
