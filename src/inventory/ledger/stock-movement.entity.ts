import { Check, Column, Entity, ForeignKey, Index, VirtualColumn } from 'typeorm';
import { IdColumn, TimeColumn } from '../../common/database/index.js';
import { lotNameOf, serialOf } from '../lots/lot-sql.js';
import type { LotNameDto } from '../lots/lots.dto.js';

/** The reasons that staff may give. */
export const MANUAL_REASONS = [
  'receipt',
  'adjustment',
  'count',
  'damage',
  'loss',
  'theft',
  'expiry',
  'found',
  'return',
] as const;
export const REASONS = [...MANUAL_REASONS, 'sale', 'transfer', 'reversal', 'supplier_return', 'revaluation'] as const;
export type Reason = (typeof REASONS)[number];

/** The entries that one movement makes for its serials share a reference of the type `movement`. */
export const REFERENCE_TYPES = ['order', 'purchase_order', 'stock_count', 'transfer', 'import', 'movement'] as const;
export type ReferenceType = (typeof REFERENCE_TYPES)[number];

/** A line of the ledger. A trigger refuses every update and delete. */
@Entity('stock_movements')
@ForeignKey('stock_levels', ['productId', 'locationId'], ['productId', 'locationId'])
@Index('stock_movements_by_level', ['productId', 'locationId', 'createdAt', 'seq'])
@Index(['createdAt', 'seq'])
@Check('stock_movement_moves_stock', "(quantity = 0) = (reason = 'revaluation') AND balance_after >= 0")
export class StockMovement {
  @IdColumn()
  id: string;

  /** Drawn under the level's lock, so it orders the entries of one level. */
  @Column({ type: 'bigint', generated: 'identity', generatedIdentity: 'ALWAYS' })
  seq: number;

  @Column('uuid')
  productId: string;

  @VirtualColumn('text', { query: (movement) => `SELECT sku FROM products WHERE id = ${movement}.product_id` })
  sku: string;

  @Column('uuid')
  locationId: string;

  @Index({ where: 'lot_id IS NOT NULL' })
  @Column('uuid', { nullable: true })
  @ForeignKey('lots')
  lotId: string | null;

  @VirtualColumn('json', { query: (movement) => lotNameOf(`${movement}.lot_id`) })
  lot: LotNameDto | null;

  @VirtualColumn('text', { query: (movement) => serialOf(`${movement}.lot_id`) })
  serial: string | null;

  @Column('bigint')
  quantity: number;

  @Column('bigint')
  balanceAfter: number;

  @Column('bigint')
  valueChange: number;

  @Column('bigint')
  valueAfter: number;

  /** The units for which its cost is shown: as many as it was given for, or else as the product is sold by. */
  @Column('integer', { default: 1 })
  costPer: number;

  @Column('text')
  reason: Reason;

  @Column('text', { nullable: true })
  note: string | null;

  /** Users are never deleted. A foreign key would make all of one scanner's writes share a lock on its user. */
  @Column('uuid', { nullable: true })
  actorId: string | null;

  @Column('text', { nullable: true })
  referenceType: ReferenceType | null;

  @Index({ where: 'reference_id IS NOT NULL' })
  @Column('uuid', { nullable: true })
  referenceId: string | null;

  /** The entry that this one undoes. A foreign key to its own table would be a cycle, which backups cannot order. */
  @Index('movement_is_reversed_once', { unique: true, where: 'reverses_id IS NOT NULL' })
  @Column('uuid', { nullable: true })
  reversesId: string | null;

  @TimeColumn()
  createdAt: Date;
}
