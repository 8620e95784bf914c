import { Check, Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn, NowColumn } from '../common/database/index.js';
import type { DeclineCode } from './gateways/payment-gateway.js';
import type { PaymentStatus } from './payment-status.js';

export const PAYMENT_METHODS = ['card', 'manual'] as const;
export type PaymentMethod = (typeof PAYMENT_METHODS)[number];

export type FailureCode = DeclineCode | 'PAYMENT_BELOW_MINIMUM' | 'PAYMENT_LIMIT_EXCEEDED' | 'SERVICE_UNAVAILABLE';

@Entity('payments')
@Index('one_live_payment_per_order', ['orderId'], {
  unique: true,
  where: "status IN ('pending', 'requires_action', 'completed')",
})
@Index(['orderId'])
@Index(['createdAt', 'id'])
@Index(['customerId', 'createdAt'], { where: 'customer_id IS NOT NULL' })
@Check('payment_has_an_amount', 'amount > 0')
@Check(
  'refunds_never_exceed_payment',
  '0 <= refunded_amount AND refunded_amount <= refund_claimed AND refund_claimed <= amount',
)
export class Payment {
  @IdColumn()
  id: string;

  @Column('uuid')
  @ForeignKey('orders')
  orderId: string;

  @Column('uuid', { nullable: true })
  @ForeignKey('customers')
  customerId: string | null;

  @Column('text')
  status: PaymentStatus;

  @Column('text')
  method: PaymentMethod;

  @Column('bigint')
  amount: number;

  /** The sum of completed refunds. */
  @Column('bigint', { default: 0 })
  refundedAmount: number;

  /** The sum of completed and pending refunds. */
  @Column('bigint', { default: 0 })
  refundClaimed: number;

  @Column('bigint', { nullable: true })
  processingFee: number | null;

  @Column('boolean', { default: false })
  processingFeeEstimated: boolean;

  /** That of the latest attempt. Null for a manual payment. */
  @Column('text', { nullable: true })
  gateway: string | null;

  @Column('text', { nullable: true })
  transactionId: string | null;

  @Column('text', { nullable: true })
  reference: string | null;

  @Column('jsonb', { nullable: true })
  nextAction: Record<string, string> | null;

  @Column('text', { nullable: true })
  failureCode: FailureCode | null;

  @Column('bigint', { nullable: true })
  processingTimeMs: number | null;

  /** Who paid, or recorded the payment. It is null in records of storage format 1. */
  @Column('uuid', { nullable: true })
  actorId: string | null;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
