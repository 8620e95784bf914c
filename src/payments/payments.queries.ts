import { columnsOf, prepared, sql } from '../common/database/index.js';
import { ELAPSED_MS } from './attempts/attempts.queries.js';
import type { PaymentStatus } from './payment-status.js';
import { Payment } from './payment.entity.js';

const PAYMENT = columnsOf(Payment, 'p');

type NewPayment = Pick<Payment, 'orderId' | 'customerId' | 'method' | 'amount' | 'gateway' | 'reference' | 'actorId'>;

/** Gives no row while the order has a live payment. */
export const INSERT_PAYMENT = prepared<NewPayment, Payment>(`
  INSERT INTO payments AS p (order_id, customer_id, status, method, amount, gateway, reference, actor_id)
  VALUES ($orderId, $customerId, 'pending', $method, $amount, $gateway, $reference, $actorId)
  ON CONFLICT DO NOTHING RETURNING ${PAYMENT}`);

export type Fee = Pick<Payment, 'processingFee' | 'processingFeeEstimated'>;

export type PaymentChange = Pick<Payment, 'status'> &
  Partial<Fee & Pick<Payment, 'gateway' | 'transactionId' | 'nextAction' | 'failureCode'>>;

/** Gives no row for a payment whose status is not among `$from`. */
export const MOVE_PAYMENT = prepared<PaymentChange & { id: string; from: PaymentStatus[] }, Payment>(`
  UPDATE payments p SET status = $status, gateway = coalesce($gateway, gateway), transaction_id = $transactionId,
    next_action = $nextAction, failure_code = $failureCode, updated_at = now(),
    processing_fee = $processingFee, processing_fee_estimated = coalesce($processingFeeEstimated, false),
    processing_time_ms = CASE WHEN $status NOT IN ('pending', 'requires_action') THEN ${ELAPSED_MS} END
  WHERE id = $id AND status = ANY ($from) RETURNING ${PAYMENT}`);

export const FIND_PAYMENT = prepared<{ id: string }, Payment>(`SELECT ${PAYMENT} FROM payments p WHERE id = $id`);

const IS_DECLINED = "failure_code IN ('PAYMENT_DECLINED', 'INSUFFICIENT_FUNDS', 'PAYMENT_METHOD_ERROR')";

/** The decline that must age out of the hour before the customer may try again, if there are enough of them. */
export const LIMITING_DECLINE = prepared<{ customerId: string; limit: number }, { waitSeconds: number }>(`
  SELECT extract(epoch FROM created_at + interval '1 hour' - now()) AS wait_seconds FROM payments
  WHERE customer_id = $customerId AND created_at > now() - interval '1 hour' AND ${IS_DECLINED}
  ORDER BY created_at DESC OFFSET $limit::int - 1 LIMIT 1`);

/**
 * The same for the guests of a network. A payment that is undecided may yet be declined, so it counts meanwhile, unless
 * a new one for its order is about to replace it.
 */
export const LIMITING_DECLINE_AT_NETWORK = prepared<
  { network: string; orderId: string; limit: number },
  { waitSeconds: number }
>(`
  SELECT CASE WHEN ${IS_DECLINED} THEN extract(epoch FROM p.created_at + interval '1 hour' - now()) ELSE 5 END AS wait_seconds
  FROM guest_visits v JOIN payments p ON p.customer_id = v.guest_id
  WHERE v.network = $network AND p.created_at > now() - interval '1 hour'
    AND (${IS_DECLINED} OR (p.status IN ('pending', 'requires_action') AND p.order_id <> $orderId))
  ORDER BY wait_seconds DESC OFFSET $limit::int - 1 LIMIT 1`);

/** Whether the money of completed payment `p` has gone back or is in doubt, so that its goods must stay. */
export const STOPS_SHIPPING = `(p.refund_claimed = p.amount
  OR EXISTS (SELECT FROM disputes WHERE payment_id = p.id AND status <> 'won')
  OR EXISTS (SELECT FROM payment_mismatches WHERE payment_id = p.id AND kind <> 'capture_without_order' AND resolved_at IS NULL))`;

export const SHIPPING_IS_STOPPED = sql<{ orderId: string }, { isStopped: boolean }>(`
  SELECT ${STOPS_SHIPPING} AS is_stopped FROM payments p WHERE order_id = $orderId AND status = 'completed'`);
