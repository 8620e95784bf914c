import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn, NowColumn } from '../../common/database/index.js';

/** Money that a customer pays towards the balance, rather than for one order. */
@Entity('settlements')
@Index(['customerId', 'createdAt'])
export class Settlement {
  @IdColumn()
  id: string;

  @Column('uuid')
  @ForeignKey('customers')
  customerId: string;

  /** Negative where the shop paid it out, or took an earlier one back. */
  @Column('bigint')
  amount: number;

  /** What the customer owed afterwards. */
  @Column('bigint')
  balance: number;

  @Column('uuid', { nullable: true, unique: true })
  @ForeignKey('settlements')
  reversalOf: string | null;

  @Column('text', { nullable: true })
  note: string | null;

  @Column('uuid')
  actorId: string;

  @Index()
  @NowColumn()
  createdAt: Date;
}
