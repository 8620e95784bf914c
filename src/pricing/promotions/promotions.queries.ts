import { prepared, sql } from '../../common/database/index.js';
import type { PromotionOffer } from './deal.js';
import type { Promotion } from './promotion.entity.js';

export type Hindrance = 'not_started' | 'expired' | 'used_up' | 'used_by_customer' | 'needs_customer';

const USES = "SELECT count(*) FROM orders o WHERE o.promotion_id = p.id AND o.status NOT IN ('cancelled', 'expired')";

/**
 * A guest is known only by an email address, and so shares the uses of all who have it. Since anyone can type that
 * address, a guest's use counts against other customers only once it is paid.
 */
const USES_BY_BUYER = `
  SELECT count(*) FROM customers buyer
  JOIN customers same ON same.id = buyer.id OR (same.email = buyer.email AND (buyer.is_guest OR same.is_guest))
  JOIN orders o ON o.customer_id = same.id AND (buyer.is_guest OR same.id = buyer.id OR o.paid_at IS NOT NULL)
  WHERE buyer.id = $customerId AND o.promotion_id = p.id AND o.status NOT IN ('cancelled', 'expired')`;

export interface Shopper {
  productIds: string[];
  customerId: string | null;
  heldPromotionId?: string | null;
}

type Offered = PromotionOffer & { hindrance: Hindrance | null };

/** A category covers the products of its descendants too. */
function offers(condition: string): string {
  return `
    WITH RECURSIVE membership AS (
      SELECT product_id, category_id FROM product_categories WHERE product_id = ANY ($productIds)
      UNION SELECT m.product_id, c.parent_id FROM membership m JOIN categories c ON c.id = m.category_id WHERE c.parent_id IS NOT NULL
    )
    SELECT id, name, kind, value, code, min_subtotal,
      CASE WHEN product_ids = '{}' AND category_ids = '{}' THEN $productIds ELSE ARRAY(
        SELECT id FROM unnest($productIds) id WHERE id = ANY (p.product_ids)
        UNION SELECT product_id FROM membership WHERE category_id = ANY (p.category_ids)) END AS product_ids,
      CASE WHEN starts_at > now() THEN 'not_started' WHEN ends_at < now() THEN 'expired'
        WHEN id = $heldPromotionId THEN NULL WHEN uses_left = 0 THEN 'used_up'
        WHEN max_uses_per_customer IS NULL THEN NULL WHEN $customerId::uuid IS NULL THEN 'needs_customer'
        WHEN (${USES_BY_BUYER}) >= max_uses_per_customer THEN 'used_by_customer' END AS hindrance
    FROM promotions p WHERE ${condition} ORDER BY id`;
}

export const FIND_COUPON = prepared<Shopper & { codeKey: string }, Offered>(offers('code_key = $codeKey'));

export const AUTOMATIC_OFFERS = prepared<Shopper, Offered>(
  offers('code_key IS NULL AND (ends_at < now()) IS NOT TRUE'),
);

/** An edit of the limits waits for this lock, and so counts every order that saw the old ones. */
export const HOLD_LIMITS = prepared<{ id: string }, Pick<Promotion, 'maxUses' | 'maxUsesPerCustomer'>>(
  'SELECT max_uses, max_uses_per_customer FROM promotions WHERE id = $id FOR KEY SHARE',
);

export const USES_BY_CUSTOMER = sql<{ id: string; customerId: string }, { uses: number }>(
  `SELECT (${USES_BY_BUYER}) AS uses FROM promotions p WHERE id = $id`,
);

export const EMAIL_OF_GUEST = sql<{ customerId: string }, { email: string }>(
  'SELECT email FROM customers WHERE id = $customerId AND is_guest AND email IS NOT NULL',
);

export const TAKE_USE = prepared<{ id: string }, { id: string }>(
  'UPDATE promotions SET uses_left = uses_left - 1 WHERE id = $id AND uses_left > 0 RETURNING id',
);

export const LOCK_LIMITED = sql<{ ids: string[] }, { id: string }>(
  'SELECT id FROM promotions WHERE id = ANY ($ids) AND max_uses IS NOT NULL ORDER BY id FOR NO KEY UPDATE',
);

/** The caller locks first, so that this sees the orders of all who held the row before. */
export const RECOUNT_USES = sql<{ ids: string[] }>(`
  UPDATE promotions p SET uses_left = CASE WHEN max_uses IS NOT NULL THEN greatest(0, max_uses - (${USES})) END
  WHERE id = ANY ($ids)`);

export const USES_OF = sql<{ ids: string[] }, { id: string; uses: number }>(
  `SELECT id, (${USES}) AS uses FROM promotions p WHERE id = ANY ($ids)`,
);

export const UNKNOWN_TARGETS = sql<Pick<Promotion, 'productIds' | 'categoryIds'>, { id: string; isProduct: boolean }>(`
  SELECT id, true AS is_product FROM unnest($productIds::uuid[]) id WHERE id NOT IN (SELECT id FROM products WHERE id = ANY ($productIds))
  UNION ALL
  SELECT id, false FROM unnest($categoryIds::uuid[]) id WHERE id NOT IN (SELECT id FROM categories WHERE id = ANY ($categoryIds))`);
