import { columnsOf, sql } from '../../common/database/index.js';
import { NEXT_ROUND } from '../attempts/attempts.queries.js';
import { RefundPart } from './refund-part.entity.js';
import { Refund } from './refund.entity.js';

export interface RefundTotals {
  amount: number;
  refundClaimed: number;
  refundedAmount: number;
}

/** Gives no row when more would be claimed than was paid. */
export const ADD_TO_REFUND_TOTALS = sql<{ paymentId: string; claimed: number; refunded: number }, RefundTotals>(`
  UPDATE payments SET refund_claimed = refund_claimed + $claimed, refunded_amount = refunded_amount + $refunded, updated_at = now()
  WHERE id = $paymentId AND refund_claimed + $claimed <= amount
  RETURNING amount, refund_claimed, refunded_amount`);

export const TAKE_DUE_REFUNDS = sql<{ delayMs: number; limit: number }, Refund>(`
  UPDATE refunds r SET ${NEXT_ROUND}
  WHERE id = ANY (ARRAY(SELECT id FROM refunds WHERE next_check_at <= now()
    ORDER BY next_check_at LIMIT $limit FOR NO KEY UPDATE SKIP LOCKED))
  RETURNING ${columnsOf(Refund, 'r')}`);

export const STANDING_PARTS = sql<{ orderId: string }, RefundPart>(`
  SELECT ${columnsOf(RefundPart, 'p')} FROM refund_parts p JOIN refunds r ON r.id = p.refund_id
  WHERE r.order_id = $orderId AND r.status <> 'failed'`);

export const PARTS_OF_REFUNDS = sql<{ refundIds: string[] }, RefundPart>(`
  SELECT ${columnsOf(RefundPart, 'p')} FROM refund_parts p WHERE refund_id = ANY ($refundIds) ORDER BY refund_id, position`);
