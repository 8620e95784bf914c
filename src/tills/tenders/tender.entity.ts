import { Check, Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn, NowColumn } from '../../common/database/index.js';

/** The types that a client may send. */
export const TENDER_TYPES = ['cash', 'terminal', 'transfer', 'account'] as const;
export type TenderType = (typeof TENDER_TYPES)[number];

export const BOOKED_TYPES = [...TENDER_TYPES, 'rounding'] as const;
export type BookedType = (typeof BOOKED_TYPES)[number];

/** A part of a manual payment, of its refund or of a settlement. The parts come to exactly their owner's amount. */
@Entity('tenders')
@Index(['customerId', 'createdAt'], { where: 'customer_id IS NOT NULL' })
@Check('tender_has_one_owner', 'num_nonnulls(payment_id, refund_id, settlement_id) = 1')
@Check('account_tender_has_a_customer', "type <> 'account' OR customer_id IS NOT NULL")
export class Tender {
  @IdColumn()
  id: string;

  @Index({ where: 'payment_id IS NOT NULL' })
  @Column('uuid', { nullable: true })
  @ForeignKey('payments')
  paymentId: string | null;

  @Index({ where: 'refund_id IS NOT NULL' })
  @Column('uuid', { nullable: true })
  @ForeignKey('refunds')
  refundId: string | null;

  @Index({ where: 'settlement_id IS NOT NULL' })
  @Column('uuid', { nullable: true })
  @ForeignKey('settlements')
  settlementId: string | null;

  @Column('integer')
  position: number;

  @Column('text')
  type: BookedType;

  /** What the shop keeps, so cash is without its change. The sign is reversed where money goes to the customer. */
  @Column('bigint')
  amount: number;

  @Column('bigint')
  change: number;

  @Column('text', { nullable: true })
  reference: string | null;

  @Column('uuid', { nullable: true })
  @ForeignKey('customers')
  customerId: string | null;

  @Index({ where: 'till_session_id IS NOT NULL' })
  @Column('uuid', { nullable: true })
  @ForeignKey('till_sessions')
  tillSessionId: string | null;

  @NowColumn()
  createdAt: Date;
}
