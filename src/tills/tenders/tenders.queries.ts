import { columnsOf, prepared, rowsOf, sql } from '../../common/database/index.js';
import { Tender } from './tender.entity.js';
import type { Part } from './tendering.js';

const TENDER = columnsOf(Tender, 't');

export type Owner = { paymentId: string } | { refundId: string } | { settlementId: string };

type Booking = Partial<Pick<Tender, 'paymentId' | 'refundId' | 'settlementId' | 'customerId' | 'tillSessionId'>>;

export const INSERT_TENDERS = prepared<Booking & { parts: Part[] }, Tender>(`
  INSERT INTO tenders AS t (payment_id, refund_id, settlement_id, customer_id, till_session_id, position, type, amount, change, reference)
  SELECT $paymentId, $refundId, $settlementId, $customerId, $tillSessionId, position, type, amount, change, reference
  FROM ${rowsOf('$parts', 'part', { type: 'text', amount: 'bigint', change: 'bigint', reference: 'text' })}
  ORDER BY position RETURNING ${TENDER}`);

export const TENDERS_OF_OWNERS = sql<{ ids: string[] }, Tender & { ownerId: string }>(`
  SELECT coalesce(payment_id, refund_id, settlement_id) AS owner_id, ${TENDER} FROM tenders t
  WHERE payment_id = ANY ($ids) OR refund_id = ANY ($ids) OR settlement_id = ANY ($ids) ORDER BY position`);

export const TENDERS_OF_PAYMENT_AND_REFUNDS = sql<{ paymentId: string }, Tender>(`
  SELECT ${TENDER} FROM tenders t WHERE payment_id = $paymentId
  UNION ALL SELECT ${TENDER} FROM tenders t JOIN refunds r ON r.id = t.refund_id WHERE r.payment_id = $paymentId`);
