import { Check, Column, Entity } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../../common/database/index.js';

export const PROMOTION_KINDS = ['percent', 'amount', 'free_shipping'] as const;
export type PromotionKind = (typeof PROMOTION_KINDS)[number];

export function codeKeyOf(code: string): string {
  return code.normalize('NFKC').toUpperCase();
}

/** One with a code is a coupon. One without applies by itself. */
@Entity('promotions')
@Check('promotion_is_never_overused', 'uses_left >= 0')
export class Promotion {
  @IdColumn()
  id: string;

  @Column({ type: 'text', collation: 'natural_order' })
  name: string;

  @Column('text')
  kind: PromotionKind;

  /** A percentage, or an amount in minor units. */
  @Column('double precision', { nullable: true })
  value: number | null;

  @Column('text', { nullable: true })
  code: string | null;

  @Column('text', { nullable: true, unique: true })
  codeKey: string | null;

  /** With neither products nor categories, it covers everything. */
  @Column('uuid', { array: true })
  productIds: string[];

  @Column('uuid', { array: true })
  categoryIds: string[];

  @Column('bigint', { nullable: true })
  minSubtotal: number | null;

  @TimeColumn({ nullable: true })
  startsAt: Date | null;

  @TimeColumn({ nullable: true })
  endsAt: Date | null;

  @Column('integer', { nullable: true })
  maxUses: number | null;

  @Column('integer', { nullable: true })
  maxUsesPerCustomer: number | null;

  /** Null without `maxUses`, so that orders do not queue for the row of a promotion that has no limit. */
  @Column('integer', { nullable: true })
  usesLeft: number | null;

  @Column('integer', { default: 1 })
  version: number;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
