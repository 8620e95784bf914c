import { sql } from '../../common/database/index.js';
import type { Order } from '../order.entity.js';
import { ORDER } from '../orders.queries.js';

export const UNDECIDED_PAYMENT = sql<{ orderId: string }, { id: string }>(
  "SELECT id FROM payments WHERE order_id = $orderId AND status IN ('pending', 'requires_action')",
);

export const DELETE_LINES = sql<{ orderId: string }>('DELETE FROM order_lines WHERE order_id = $orderId');

type Amounts = 'subtotal' | 'discount' | 'shippingFee' | 'tax' | 'total' | 'pricesIncludeTax' | 'taxIncluded';
type Choices = 'shippingMethodId' | 'shippingMethodName' | 'promotionId' | 'promotionName' | 'couponCode' | 'terms';
type Details = 'shippingAddress' | 'note' | 'expiresAt' | 'editedBy';

export const REPRICE_ORDER = sql<Pick<Order, 'id' | 'taxes' | 'shippingParts' | Amounts | Choices | Details>>(`
  UPDATE orders SET subtotal = $subtotal, discount = $discount, shipping_fee = $shippingFee, tax = $tax, total = $total,
    prices_include_tax = $pricesIncludeTax, tax_included = $taxIncluded,
    taxes = to_jsonb($taxes::jsonb[]), shipping_parts = to_jsonb($shippingParts::jsonb[]),
    shipping_method_id = $shippingMethodId, shipping_method_name = $shippingMethodName,
    promotion_id = $promotionId, promotion_name = $promotionName, coupon_code = $couponCode, terms = $terms,
    shipping_address = $shippingAddress, note = $note, expires_at = $expiresAt,
    edited_by = $editedBy, edited_at = now(), updated_at = now()
  WHERE id = $id`);

/** An order's location is one of those where it holds stock, so it moves when the last line there goes. */
export const FOLLOW_RESERVATIONS = sql<{ id: string }, Order>(`
  UPDATE orders o SET location_id = coalesce((
    SELECT r.location_id FROM reservations r WHERE r.order_id = o.id ORDER BY r.location_id <> o.location_id, r.location_id LIMIT 1
  ), o.location_id)
  WHERE id = $id RETURNING ${ORDER}`);
