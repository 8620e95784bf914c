import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../../common/database/index.js';
import type { LineUnits } from '../order-line.entity.js';

@Entity('fulfillments')
export class Fulfillment {
  @IdColumn()
  id: string;

  @Index()
  @Column('uuid')
  @ForeignKey('orders')
  orderId: string;

  @Column('jsonb')
  lines: LineUnits[];

  @Column('text', { nullable: true })
  shippingMethod: string | null;

  @Column('text', { nullable: true })
  trackingNumber: string | null;

  /** A date or a time, as the carrier gave it. */
  @Column('text', { nullable: true })
  estimatedDelivery: string | null;

  /** Who shipped it. It is null in records of storage format 1. */
  @Column('uuid', { nullable: true })
  actorId: string | null;

  /** Its entries in the ledger. */
  @Column('uuid', { array: true, default: '{}' })
  movementIds: string[];

  @TimeColumn({ nullable: true })
  reversedAt: Date | null;

  @Column('uuid', { nullable: true })
  reversedBy: string | null;

  @NowColumn()
  createdAt: Date;
}
