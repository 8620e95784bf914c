import { Check, Column, Entity, ForeignKey, Index } from 'typeorm';
import type { Address } from '../common/address.js';
import { IdColumn, NowColumn, TimeColumn } from '../common/database/index.js';

/**
 * A buyer. The trigger `customer_follows_user` makes one for each person with the customer role, and passes on each
 * change of a user's name or email address, so that auth need not know of this table.
 */
@Entity('customers')
@Index(['fullName', 'id'])
@Index(['email'])
@Check('customer_shares_id_with_user', 'user_id = id')
export class Customer {
  @IdColumn()
  id: string;

  /** The same as `id` where the customer is a user, and otherwise null. */
  @Column('uuid', { nullable: true })
  @ForeignKey('users')
  userId: string | null;

  /** Made by `POST /auth/guests`, with an email address that nobody has checked. */
  @Column('boolean', { default: false })
  isGuest: boolean;

  /** Null for a user who has yet to give a name, and after an erasure. */
  @Column({ type: 'text', nullable: true, collation: 'natural_order' })
  fullName: string | null;

  /** It is not unique, and gives no access: typing it neither blocks a sign-up nor opens this record to one. */
  @Column('text', { nullable: true })
  email: string | null;

  @Column('text', { nullable: true })
  phone: string | null;

  @Column({ type: 'text', nullable: true, collation: 'natural_order' })
  company: string | null;

  @Column('text', { nullable: true })
  taxId: string | null;

  @Column('jsonb', { default: [] })
  addresses: Address[];

  @Column('boolean', { default: false })
  taxExempt: boolean;

  @Column('uuid', { nullable: true })
  @ForeignKey('price_lists', { onDelete: 'SET NULL' })
  priceListId: string | null;

  /** Null means no credit. */
  @Column('bigint', { nullable: true })
  creditLimit: number | null;

  /** What the customer owes. */
  @Column('bigint', { default: 0 })
  balance: number;

  @TimeColumn({ nullable: true })
  erasedAt: Date | null;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
