import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn, NowColumn } from '../../common/database/index.js';

export const DISPUTE_STATUSES = ['open', 'won', 'lost'] as const;
export type DisputeStatus = (typeof DISPUTE_STATUSES)[number];

/** A cardholder's claim to their bank for the money back. It is answered in the gateway's dashboard. */
@Entity('disputes')
@Index(['paymentId', 'transactionId'], { unique: true })
export class Dispute {
  @IdColumn()
  id: string;

  @Column('uuid')
  @ForeignKey('payments')
  paymentId: string;

  @Index()
  @Column('uuid')
  @ForeignKey('orders')
  orderId: string;

  @Column('text')
  transactionId: string;

  @Column('text')
  status: DisputeStatus;

  @Column('bigint')
  amount: number;

  @Column('text', { nullable: true })
  reason: string | null;

  @Index()
  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
