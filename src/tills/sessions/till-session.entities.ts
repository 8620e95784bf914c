import { Check, Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../../common/database/index.js';

/** A correction of the closing count. */
export interface Recount {
  previousCash: number;
  note: string;
  actorId: string;
  /** In ISO 8601. */
  createdAt: string;
}

/** One till's drawer, from its float to its closing count. */
@Entity('till_sessions')
@Index('one_open_session_per_till', { synchronize: false })
@Index(['createdAt', 'id'])
@Check('closed_till_is_counted', 'num_nulls(closed_at, closed_by, expected_cash, counted_cash) IN (0, 4)')
export class TillSession {
  @IdColumn()
  id: string;

  @Column('text')
  name: string;

  @Column('uuid')
  @ForeignKey('locations')
  locationId: string;

  @Column('bigint')
  openingCash: number;

  @Column('uuid')
  openedBy: string;

  /** As of the closing, so that `verify` can tell if money has been booked since. */
  @Column('bigint', { nullable: true })
  expectedCash: number | null;

  @Column('bigint', { nullable: true })
  countedCash: number | null;

  @Column('jsonb', { default: [] })
  recounts: Recount[];

  @Column('text', { nullable: true })
  note: string | null;

  @Column('uuid', { nullable: true })
  closedBy: string | null;

  @TimeColumn({ nullable: true })
  closedAt: Date | null;

  @NowColumn()
  createdAt: Date;
}

/** Cash that enters or leaves a drawer for another reason than trade. */
@Entity('cash_movements')
export class CashMovement {
  @IdColumn()
  id: string;

  @Index()
  @Column('uuid')
  @ForeignKey('till_sessions')
  tillSessionId: string;

  @Column('bigint')
  amount: number;

  @Column('text')
  note: string;

  @Column('uuid')
  actorId: string;

  @NowColumn()
  createdAt: Date;
}
