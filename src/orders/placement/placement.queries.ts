import { prepared, rowsOf } from '../../common/database/index.js';
import type { LineAmounts } from '../../pricing/index.js';
import type { OrderLine } from '../order-line.entity.js';
import type { Order } from '../order.entity.js';
import { LINE, ORDER } from '../orders.queries.js';

type SetByDatabase = 'id' | 'number' | 'createdAt' | 'updatedAt';
type SetLater = 'status' | 'paidAt' | 'captureClaimed' | 'shippingBlocked' | 'refundedAmount' | 'refundDue';
type SetByEdit = 'editedBy' | 'editedAt';
type NewLine = Pick<OrderLine, 'productId' | 'sku' | 'name' | 'quantity' | 'unit' | 'pricePer' | 'tracksStock'> &
  LineAmounts;

export const INSERT_ORDER = prepared<Omit<Order, SetByDatabase | SetLater | SetByEdit>, Order>(`
  INSERT INTO orders AS o (status, customer_id, location_id, subtotal, discount, shipping_fee, tax, total,
    prices_include_tax, tax_included, taxes, shipping_parts, shipping_address, billing_address,
    shipping_method_id, shipping_method_name, promotion_id, promotion_name, coupon_code, note, expires_at, actor_id, terms)
  VALUES ('pending', $customerId, $locationId, $subtotal, $discount, $shippingFee, $tax, $total,
    $pricesIncludeTax, $taxIncluded, to_jsonb($taxes::jsonb[]), to_jsonb($shippingParts::jsonb[]), $shippingAddress, $billingAddress,
    $shippingMethodId, $shippingMethodName, $promotionId, $promotionName, $couponCode, $note, $expiresAt, $actorId, $terms)
  RETURNING ${ORDER}`);

const NEW_LINES = rowsOf('$lines', 'given', {
  ...{ productId: 'uuid', sku: 'text', name: 'text', quantity: 'int', unit: 'text', tracksStock: 'boolean' },
  ...{ unitPrice: 'bigint', pricePer: 'int', total: 'bigint', discount: 'bigint' },
  ...{ tax: 'bigint', taxes: 'jsonb', payable: 'bigint' },
});
const LINE_FIELDS =
  'position, product_id, sku, name, quantity, unit, tracks_stock, unit_price, price_per, total, discount, tax, taxes, payable';

export const INSERT_LINES = prepared<{ orderId: string; lines: NewLine[] }, OrderLine>(`
  WITH inserted AS (
    INSERT INTO order_lines AS l (order_id, ${LINE_FIELDS}) SELECT $orderId, ${LINE_FIELDS} FROM ${NEW_LINES}
    RETURNING ${LINE}
  )
  SELECT * FROM inserted ORDER BY position`);

export interface Standing {
  unpaidOrders: number;
  /** Staff made the account, or it has paid for an order. */
  isTrusted: boolean;
  /** In unpaid orders, and in those that cost nothing. The units that one price buys count as one. */
  heldUnits: number;
}

const HELD_UNITS =
  'coalesce(sum(ceil((l.quantity - l.fulfilled_quantity - l.cancelled_quantity)::numeric / l.price_per)), 0)';

/** Anyone can order as a guest under an account's address, so what has joined the account must not use up its limit. */
const IS_FROM_ANOTHER_GUEST = `o.actor_id IS NOT NULL AND o.actor_id <> $customerId AND o.edited_by IS DISTINCT FROM $customerId
  AND NOT EXISTS (SELECT FROM users WHERE id = o.actor_id)`;

/** The units of an order that is being edited count as asked for, and so not as held. */
const IS_ANOTHER_ORDER = 'o.id IS DISTINCT FROM $editedId';

export const STANDING_OF_CUSTOMER = prepared<{ customerId: string; editedId?: string }, Standing>(`
  SELECT (SELECT count(*) FROM orders WHERE customer_id = $customerId AND status = 'pending') AS unpaid_orders, is_trusted,
    CASE WHEN is_trusted THEN 0 ELSE (
      SELECT ${HELD_UNITS} FROM orders o JOIN order_lines l ON l.order_id = o.id
      WHERE o.customer_id = $customerId AND o.status IN ('pending', 'paid', 'partially_fulfilled') AND l.tracks_stock
        AND ${IS_ANOTHER_ORDER} AND NOT (${IS_FROM_ANOTHER_GUEST})) END AS held_units
  FROM (SELECT EXISTS (SELECT FROM users WHERE id = $customerId AND made_by_staff)
    OR EXISTS (SELECT FROM orders WHERE customer_id = $customerId AND paid_at IS NOT NULL AND total > 0) AS is_trusted) customer`);

/** An order that cost nothing counts as unpaid for an hour, and its units as held until they ship or the visit is forgotten. */
export const STANDING_OF_NETWORK = prepared<{ network: string; editedId?: string }, Omit<Standing, 'isTrusted'>>(`
  WITH unpaid AS (
    SELECT o.id, o.status, o.created_at FROM guest_visits v JOIN orders o ON o.customer_id = v.guest_id
    WHERE v.network = $network AND (o.status = 'pending' OR o.total = 0) AND ${IS_ANOTHER_ORDER}
  )
  SELECT (SELECT count(*) FROM unpaid WHERE status = 'pending' OR created_at > now() - interval '1 hour') AS unpaid_orders,
    (SELECT ${HELD_UNITS} FROM unpaid o JOIN order_lines l ON l.order_id = o.id WHERE l.tracks_stock) AS held_units`);
