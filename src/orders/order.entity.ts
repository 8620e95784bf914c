import { Check, Column, Entity, ForeignKey, Index } from 'typeorm';
import type { Address } from '../common/address.js';
import { IdColumn, NowColumn, TimeColumn } from '../common/database/index.js';
import type { AppliedTax, ShippingPart } from '../pricing/index.js';
import type { OrderStatus } from './lifecycle/order-status.js';
import type { OrderTerms } from './placement/order-terms.js';

@Entity('orders')
@Index(['createdAt', 'id'])
@Index(['status', 'createdAt'])
@Index(['customerId', 'createdAt'], { where: 'customer_id IS NOT NULL' })
@Index(['paidAt'], { where: 'paid_at IS NOT NULL' })
@Index(['expiresAt'], { where: "status = 'pending'" })
@Index(['promotionId', 'customerId'], { where: 'promotion_id IS NOT NULL' })
@Index(['refundDue'], { where: 'refund_due > 0' })
@Check('order_total_adds_up', 'total = subtotal - discount + shipping_fee + tax AND discount <= subtotal')
@Check('claimed_order_is_pending', "NOT capture_claimed OR status = 'pending'")
export class Order {
  @IdColumn()
  id: string;

  @Column({ type: 'bigint', generated: 'identity', generatedIdentity: 'ALWAYS', unique: true })
  number: number;

  @Column('text')
  status: OrderStatus;

  @Column('uuid', { nullable: true })
  @ForeignKey('customers')
  customerId: string | null;

  @Column('uuid')
  @ForeignKey('locations')
  locationId: string;

  @Column('bigint')
  subtotal: number;

  @Column('bigint')
  discount: number;

  @Column('bigint')
  shippingFee: number;

  /** The tax that was added to the prices. */
  @Column('bigint')
  tax: number;

  /** Whether its amounts are gross. They are not for an exempt customer, whatever the store's prices are. */
  @Column('boolean', { default: false })
  pricesIncludeTax: boolean;

  @Column('bigint', { default: 0 })
  taxIncluded: number;

  @Column('jsonb', { default: [] })
  taxes: AppliedTax[];

  /** With the lines' `payable`, these come to the total. */
  @Column('jsonb', { default: [] })
  shippingParts: ShippingPart[];

  @Column('bigint')
  total: number;

  /** The sum of completed refunds. */
  @Column('bigint', { default: 0 })
  refundedAmount: number;

  /** What was paid for cancelled and returned units that no refund covers. */
  @Column('bigint', { default: 0 })
  refundDue: number;

  @Column('jsonb', { nullable: true })
  shippingAddress: Record<string, string> | null;

  @Column('jsonb', { nullable: true })
  billingAddress: Address | null;

  /** The method may have been deleted since. */
  @Column('uuid', { nullable: true })
  shippingMethodId: string | null;

  @Column('text', { nullable: true })
  shippingMethodName: string | null;

  /** An order that is neither cancelled nor expired counts as a use of its promotion. */
  @Column('uuid', { nullable: true })
  @ForeignKey('promotions', { onDelete: 'SET NULL' })
  promotionId: string | null;

  @Column('text', { nullable: true })
  promotionName: string | null;

  @Column('text', { nullable: true })
  couponCode: string | null;

  @Column('text', { nullable: true })
  note: string | null;

  /** Set while a payment is capturing. Until its outcome is known, the order can neither expire nor be cancelled. */
  @Column('boolean', { default: false })
  captureClaimed: boolean;

  /** Set while the payment is disputed or refunds claim all of it, so that goods and money cannot both leave. */
  @Column('boolean', { default: false })
  shippingBlocked: boolean;

  @TimeColumn({ nullable: true })
  expiresAt: Date | null;

  @TimeColumn({ nullable: true })
  paidAt: Date | null;

  /** Who placed it, and typed any price or discount. It is null in records of storage format 1. */
  @Column('uuid', { nullable: true })
  actorId: string | null;

  /** It is null in orders that were placed before any could be edited. */
  @Column('jsonb', { nullable: true })
  terms: OrderTerms | null;

  @Column('uuid', { nullable: true })
  editedBy: string | null;

  @TimeColumn({ nullable: true })
  editedAt: Date | null;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
