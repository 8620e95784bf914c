import { prepared, sql } from '../../common/database/index.js';
import type { Guest } from './guest.entity.js';

export type DueGuest = Pick<Guest, 'id' | 'expiresAt'>;

export interface GuestFacts {
  /** An order waits for its payment, or a payment for its outcome. */
  isBuying: boolean;
  hasOrdered: boolean;
  hasPaid: boolean;
}

export const ANY_GUEST_DUE = prepared<object, { id: string }>(
  'SELECT id FROM guests WHERE review_at <= now() ORDER BY review_at LIMIT 1',
);

/** The lock on the customer holds back new orders and payments. */
export const LOCK_DUE_GUEST = prepared<object, DueGuest>(`
  SELECT g.id, g.expires_at FROM guests g JOIN customers c ON c.id = g.id
  WHERE g.review_at <= now() ORDER BY g.review_at LIMIT 1 FOR UPDATE SKIP LOCKED`);

export const FACTS_OF_GUEST = prepared<{ id: string }, GuestFacts>(`
  SELECT count(*) > 0 AS has_ordered, count(paid_at) > 0 AS has_paid,
    count(*) FILTER (WHERE status = 'pending') > 0
      OR EXISTS (SELECT FROM payments WHERE customer_id = $id AND status IN ('pending', 'requires_action')) AS is_buying
  FROM orders WHERE customer_id = $id`);

/** The customer who has verified the guest's address, and who cannot be erased until the transaction ends. */
export const HOLD_ACCOUNT_OF_GUEST = sql<{ id: string }, { id: string }>(`
  SELECT account.id FROM customers guest
  JOIN users u ON u.email = guest.email AND u.email_verified AND u.role = 'customer'
  JOIN customers account ON account.id = u.id AND account.user_id IS NOT NULL
  WHERE guest.id = $id FOR KEY SHARE OF account`);
