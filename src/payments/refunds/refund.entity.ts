import { Check, Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../../common/database/index.js';
import type { GatewayError } from '../gateways/gateway-error.js';

export const REFUND_STATUSES = ['pending', 'completed', 'failed'] as const;
export type RefundStatus = (typeof REFUND_STATUSES)[number];

/** Its amount is claimed on the payment before the gateway hears of it. */
@Entity('refunds')
@Index(['nextCheckAt'], { where: 'next_check_at IS NOT NULL' })
@Check('refund_is_not_negative', 'amount >= 0')
export class Refund {
  @IdColumn()
  id: string;

  @Index()
  @Column('uuid')
  @ForeignKey('payments')
  paymentId: string;

  @Index()
  @Column('uuid')
  @ForeignKey('orders')
  orderId: string;

  /** It is 0 where the units that it takes back were free, or earlier refunds had covered them. */
  @Column('bigint')
  amount: number;

  @Column('text', { nullable: true })
  reason: string | null;

  @Column('text', { default: 'pending' })
  status: RefundStatus;

  @Index()
  @Column('text', { nullable: true })
  transactionId: string | null;

  /** The gateway's reason for the latest call that it refused or failed. */
  @Column('jsonb', { nullable: true })
  gatewayError: GatewayError | null;

  /** Null for a refund that was made at the gateway itself. */
  @Column('uuid', { nullable: true })
  @ForeignKey('users')
  actorId: string | null;

  /** When the reconciler asks the gateway next. Null once it is settled. */
  @TimeColumn({ nullable: true })
  nextCheckAt: Date | null;

  @Column('integer', { default: 0 })
  round: number;

  @Index()
  @NowColumn()
  createdAt: Date;
}
