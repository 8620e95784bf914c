import { sql } from '../../common/database/index.js';
import type { TillFacts } from './receipt.js';

const AT_TILL = `SELECT min(s.name) AS till, coalesce(sum(t.change), 0) AS change
  FROM tenders t LEFT JOIN till_sessions s ON s.id = t.till_session_id`;

export const PAID_SALE = sql<{ orderId: string }, TillFacts>(`
  SELECT o.paid_at AS at, till, change
  FROM orders o LEFT JOIN payments p ON p.order_id = o.id AND p.status = 'completed',
    LATERAL (${AT_TILL} WHERE t.payment_id = p.id) tendered
  WHERE o.id = $orderId AND o.paid_at IS NOT NULL`);

/** A second charge that went back has no credit note, since no invoice showed it. */
export const REFUND_OF_SALE = sql<{ orderId: string; refundId: string }, TillFacts & { status: string }>(`
  SELECT r.status, r.created_at AS at, till, change
  FROM refunds r JOIN payments p ON p.id = r.payment_id AND p.status = 'completed',
    LATERAL (${AT_TILL} WHERE t.refund_id = r.id) tendered
  WHERE r.id = $refundId AND r.order_id = $orderId`);
