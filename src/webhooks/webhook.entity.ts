import { Column, Entity } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../common/database/index.js';
import type { EventType } from '../common/events/index.js';

@Entity('webhooks')
export class Webhook {
  @IdColumn()
  id: string;

  @Column('text')
  url: string;

  /** Empty means all but `stock_changed`. */
  @Column('text', { array: true, default: '{}' })
  events: EventType[];

  @Column('text', { nullable: true })
  description: string | null;

  @Column('boolean', { default: true })
  active: boolean;

  @Column('text')
  sealedSecret: string;

  @Column('text', { nullable: true })
  sealedPreviousSecret: string | null;

  @TimeColumn({ nullable: true })
  previousSecretExpiresAt: Date | null;

  /** Whether the latest attempt failed. */
  @Column('boolean', { default: false })
  isFailing: boolean;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
