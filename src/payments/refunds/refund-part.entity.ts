import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { TaxShare } from '../../pricing/index.js';

/** What a refund gives back of one line, or of one part of the shipping. A refund's parts come to its amount. */
@Entity('refund_parts')
export class RefundPart {
  @PrimaryColumn('uuid')
  @ForeignKey('refunds')
  refundId: string;

  @PrimaryColumn('integer')
  position: number;

  /** Null for shipping. */
  @Index()
  @Column('uuid', { nullable: true })
  @ForeignKey('order_lines')
  lineId: string | null;

  /** An index in the order's `shippingParts`. Null for a line. */
  @Column('integer', { nullable: true })
  shippingPart: number | null;

  /** The units that it takes back, which is 0 for shipping and for money that went back without goods. */
  @Column('integer')
  quantity: number;

  /** Those of its units that had yet to ship. They are withheld while it is pending, and released when it completes. */
  @Column('integer')
  releasedQuantity: number;

  /** With tax. */
  @Column('bigint')
  amount: number;

  @Column('bigint')
  tax: number;

  /** Each names a rate by its index in the order's `taxes`. */
  @Column('jsonb')
  taxes: TaxShare[];
}
