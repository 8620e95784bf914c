import { audit } from '../common/database/index.js';
import { IN_LOTS, IS_EXPIRED, IS_KNOWN_OFF_SALE } from './lots/lot-sql.js';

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
    "Each level's reserved and short units equal its reservations",
    `SELECT format('%s at %s: the level has %s reserved and %s short, but its reservations add up to %s and %s',
       p.sku, loc.code, l.reserved, l.short, coalesce(r.units, 0), coalesce(r.short, 0)) AS finding
     FROM stock_levels l
     LEFT JOIN (SELECT product_id, location_id, sum(quantity) AS units, sum(short_quantity) AS short FROM reservations GROUP BY 1, 2) r
       USING (product_id, location_id) ${NAMED}
     WHERE (l.reserved, l.short) <> (coalesce(r.units, 0), coalesce(r.short, 0))`,
  ),
  // A product is passed over from midnight until the sweep has seen to its newly expired lots.
  audit(
    'Each order holds units that can ship, and is short only of what is really missing',
    `SELECT format('Order %s holds %s of %s at %s and lacks %s, but the good stock there gives it %s',
       order_number, quantity, p.sku, loc.code, short_quantity, due) AS finding
     FROM (SELECT r.*, greatest(0, least(quantity + short_quantity,
         l.on_hand - coalesce(off_sale.units, 0) - sum(quantity + short_quantity) OVER served + quantity + short_quantity)) AS due
       FROM reservations r JOIN stock_levels l USING (product_id, location_id)
       LEFT JOIN (SELECT ll.product_id, location_id, sum(on_hand) AS units FROM lot_levels ll JOIN lots lot ON lot.id = lot_id
         WHERE ${IS_KNOWN_OFF_SALE} GROUP BY 1, 2) off_sale USING (product_id, location_id)
       WINDOW served AS (PARTITION BY product_id, location_id ORDER BY is_paid DESC, order_number)) r ${NAMED}
     WHERE quantity <> due AND NOT EXISTS (SELECT FROM lots lot WHERE lot.product_id = r.product_id AND lot.known_expired <> ${IS_EXPIRED})`,
  ),
  audit(
    'No order holds a lot that is off sale',
    `SELECT format('Lot %s of %s at %s is off sale, but orders hold %s of it', lot.code, p.sku, loc.code, reserved) AS finding
     FROM (SELECT lot_id, location_id, reserved FROM lot_levels WHERE reserved > 0) ll JOIN lots lot ON lot.id = lot_id ${NAMED}
     WHERE ${IS_KNOWN_OFF_SALE}`,
  ),
  audit(
    "A level's lots add up to it where the product tracks lots, and to nothing where it does not",
    `SELECT format('%s at %s: the level has %s on hand and %s reserved, but its lots have %s and %s',
       p.sku, loc.code, l.on_hand, l.reserved, coalesce(ll.on_hand, 0), coalesce(ll.reserved, 0)) AS finding
     FROM stock_levels l
     LEFT JOIN (SELECT product_id, location_id, sum(on_hand) AS on_hand, sum(reserved) AS reserved FROM lot_levels GROUP BY 1, 2) ll
       USING (product_id, location_id) ${NAMED}
     WHERE (l.on_hand * ${IN_LOTS}::int, l.reserved * ${IN_LOTS}::int) <> (coalesce(ll.on_hand, 0), coalesce(ll.reserved, 0))`,
  ),
  audit(
    'Each lot equals the sum of its ledger and of its reservations',
    `SELECT format('Lot %s of %s at %s has %s on hand and %s reserved, but its ledger has %s and its reservations %s',
       lot.code, p.sku, loc.code, coalesce(ll.on_hand, 0), coalesce(ll.reserved, 0), coalesce(m.units, 0), coalesce(r.units, 0)) AS finding
     FROM (SELECT lot_id, location_id, on_hand, reserved FROM lot_levels) ll
     FULL JOIN (SELECT lot_id, location_id, sum(quantity) AS units FROM stock_movements WHERE lot_id IS NOT NULL GROUP BY 1, 2) m
       USING (lot_id, location_id)
     LEFT JOIN (SELECT lot_id, location_id, sum(quantity) AS units FROM lot_reservations GROUP BY 1, 2) r USING (lot_id, location_id)
     JOIN lots lot ON lot.id = lot_id ${NAMED}
     WHERE (coalesce(ll.on_hand, 0), coalesce(ll.reserved, 0)) <> (coalesce(m.units, 0), coalesce(r.units, 0))`,
  ),
  audit(
    "An order's reserved lots add up to its reservation",
    `SELECT format('Order %s holds %s of %s, but %s in lots', o.number, coalesce(r.quantity, 0), p.sku, coalesce(h.units, 0)) AS finding
     FROM reservations r
     FULL JOIN (SELECT order_id, product_id, location_id, sum(quantity) AS units
       FROM lot_reservations JOIN lots ON lots.id = lot_id GROUP BY 1, 2, 3) h USING (order_id, product_id, location_id)
     JOIN orders o ON o.id = order_id JOIN products p ON p.id = product_id
     WHERE coalesce(r.quantity, 0) * ${IN_LOTS}::int <> coalesce(h.units, 0)`,
  ),
  audit(
    'Each serial is one unit in one place, and leaves only as often as it has come in',
    `SELECT DISTINCT format('Serial %s of %s has moved by %s, which makes %s units of it', lot.code, p.sku, m.quantity, m.units) AS finding
     FROM (SELECT lot_id, quantity, sum(quantity) OVER (PARTITION BY lot_id) AS units,
         sum(quantity) OVER (PARTITION BY lot_id, location_id ORDER BY seq) AS units_here
       FROM stock_movements WHERE lot_id IN (SELECT id FROM lots WHERE is_serial)) m
     JOIN lots lot ON lot.id = m.lot_id JOIN products p ON p.id = lot.product_id
     WHERE abs(m.quantity) <> 1 OR m.units NOT IN (0, 1) OR m.units_here NOT IN (0, 1)`,
  ),
  audit(
    'What is on hand has serials where its product tracks them, and nowhere else',
    `SELECT format('%s of %s at %s is %s, which its product does not track', lot.code, p.sku, loc.code,
       CASE WHEN lot.is_serial THEN 'a serial' ELSE 'a lot' END) AS finding
     FROM (SELECT lot_id, location_id FROM lot_levels WHERE on_hand > 0) ll JOIN lots lot ON lot.id = lot_id ${NAMED}
     WHERE lot.is_serial <> p.tracks_serials`,
  ),
  audit(
    'Each reversal is the exact opposite of the entry that it names',
    `SELECT format('Movement %s books %s worth %s, but reverses one of %s worth %s', m.id, m.quantity, m.value_change,
       coalesce(undone.quantity, 0), coalesce(undone.value_change, 0)) AS finding
     FROM stock_movements m LEFT JOIN stock_movements undone ON undone.id = m.reverses_id
     WHERE m.reason = 'reversal' AND (m.product_id, m.location_id, m.lot_id, m.quantity, m.value_change)
       IS DISTINCT FROM (undone.product_id, undone.location_id, undone.lot_id, -undone.quantity, -undone.value_change)`,
  ),
];
