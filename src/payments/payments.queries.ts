import { columnsOf, prepared } from '../common/index.js';
import { ELAPSED_MS } from './attempts/attempts.queries.js';
import { Payment } from './payment.entity.js';

const PAYMENT = columnsOf(Payment, 'p');

type NewPayment = Pick<Payment, 'orderId' | 'customerId' | 'method' | 'amount' | 'gateway' | 'reference'>;
export type PaymentChange = Pick<Payment, 'status'> &
  Partial<
    Pick<
      Payment,
      'gateway' | 'transactionId' | 'nextAction' | 'failureCode' | 'processingFee' | 'processingFeeEstimated'
    >
  >;

/** Gives no row while the order has a live payment. */
export const INSERT_PAYMENT = prepared<NewPayment, Payment>(`
  INSERT INTO payments AS p (order_id, customer_id, status, method, amount, gateway, reference)
  VALUES ($orderId, $customerId, 'pending', $method, $amount, $gateway, $reference)
  ON CONFLICT DO NOTHING RETURNING ${PAYMENT}`);

export const MOVE_PAYMENT = prepared<PaymentChange & { id: string }, Payment>(`
  UPDATE payments p SET status = $status, gateway = coalesce($gateway, gateway), transaction_id = $transactionId,
    next_action = $nextAction, failure_code = $failureCode, updated_at = now(),
    processing_fee = $processingFee, processing_fee_estimated = coalesce($processingFeeEstimated, false),
    processing_time_ms = CASE WHEN $status NOT IN ('pending', 'requires_action') THEN ${ELAPSED_MS} END
  WHERE id = $id RETURNING ${PAYMENT}`);

export const FIND_PAYMENT = prepared<{ id: string }, Payment>(`SELECT ${PAYMENT} FROM payments p WHERE id = $id`);
