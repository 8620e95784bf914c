import { Check, Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { NowColumn } from '../../common/database/index.js';

@Entity('stock_levels')
@Check('stock_is_never_oversold', '0 <= reserved AND reserved <= on_hand')
@Check('stock_is_within_limits', 'on_hand <= 1e12 AND value <= 1e15')
@Check('stock_value_follows_units', 'value >= 0 AND (on_hand > 0 OR value = 0)')
export class StockLevel {
  @PrimaryColumn('uuid')
  @ForeignKey('products')
  productId: string;

  @PrimaryColumn('uuid')
  @ForeignKey('locations')
  locationId: string;

  @Column('bigint', { default: 0 })
  onHand: number;

  @Column('bigint', { default: 0 })
  reserved: number;

  /** What orders lack here because stock was lost. It is no part of `reserved`. */
  @Column('bigint', { default: 0 })
  short: number;

  /** What the units on hand cost in all. A total, unlike an average, loses no minor unit to rounding. */
  @Column('bigint', { default: 0 })
  value: number;

  /** The last known average, which prices units that turn up without a cost while none are on hand. */
  @Column('bigint', { default: 0 })
  unitCost: number;

  /** The units that `unitCost` buys. */
  @Column('integer', { default: 1 })
  costPer: number;

  /** Where in the location the product is kept. */
  @Column({ type: 'text', collation: 'natural_order', nullable: true })
  bin: string | null;

  /** The time of the last ledger entry. The next is never dated earlier, even if the clock steps back. */
  @NowColumn()
  movedAt: Date;
}

export interface LevelKey {
  productId: string;
  locationId: string;
}

export function idOfLevel({ productId, locationId }: LevelKey): string {
  return `${productId}/${locationId}`;
}

/** The bare keys, each once. */
export function keysOf(levels: readonly LevelKey[]): LevelKey[] {
  const keys = levels.map(({ productId, locationId }) => ({ productId, locationId }));
  return [...new Map(keys.map((key) => [idOfLevel(key), key])).values()];
}
