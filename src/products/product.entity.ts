import { Check, Column, DeleteDateColumn, Entity, Index } from 'typeorm';
import { IdColumn, NowColumn } from '../common/database/index.js';

export const PRODUCT_STATUSES = ['active', 'draft', 'discontinued'] as const;
export type ProductStatus = (typeof PRODUCT_STATUSES)[number];

const LIVE = { where: 'deleted_at IS NULL' };

@Entity('products')
@Index(['skuKey'], { ...LIVE, unique: true })
@Index(['status'], LIVE)
@Index(['name', 'id'], LIVE)
@Index(['price', 'id'], LIVE)
@Index(['createdAt', 'id'], LIVE)
@Index(['updatedAt', 'id'], LIVE)
@Index(['barcode'], { where: 'barcode IS NOT NULL' })
@Index(['family'], { where: 'family IS NOT NULL' })
@Index('products_search_idx', { synchronize: false })
@Index('products_barcodes_idx', { synchronize: false })
@Check('product_price_is_not_negative', 'price >= 0')
@Check('price_buys_a_unit', 'price_per >= 1')
export class Product {
  @IdColumn()
  id: string;

  @Column({ type: 'text', collation: 'natural_order' })
  sku: string;

  @Column({ type: 'text', collation: 'C', select: false })
  skuKey: string;

  @Column({ type: 'text', collation: 'natural_order' })
  name: string;

  /** The name with the options that it does not hold already. A trigger keeps it. */
  @Column({ type: 'text', insert: false, update: false })
  displayName: string;

  @Column('text', { nullable: true })
  description: string | null;

  @Column('bigint')
  price: number;

  @Column('text', { nullable: true })
  barcode: string | null;

  /** Further codes, each with the units that it stands for. */
  @Column('jsonb', { default: [] })
  barcodes: { code: string; quantity: number }[];

  @Column('text', { default: 'each' })
  unit: string;

  @Column('text', { default: 'active' })
  status: ProductStatus;

  @Column('text', { nullable: true })
  family: string | null;

  @Column('jsonb', { default: {} })
  options: Record<string, string>;

  /** The names of the options as they were first given, since jsonb sorts its keys. A trigger drops and adds names. */
  @Column('text', { array: true, default: '{}' })
  optionOrder: string[];

  @Column('integer', { nullable: true })
  reorderPoint: number | null;

  @Column('boolean', { default: false })
  tracksLots: boolean;

  @Column('boolean', { default: false })
  tracksSerials: boolean;

  /** False for a service, which is never reserved and never in the ledger. */
  @Column('boolean', { default: true })
  tracksStock: boolean;

  /** The units that `price` buys. */
  @Column('integer', { default: 1 })
  pricePer: number;

  @Column('text', { default: 'standard' })
  taxClass: string;

  /** Of one unit. */
  @Column('integer', { nullable: true })
  weightGrams: number | null;

  @Column('integer', { default: 0 })
  ratingSum: number;

  @Column('integer', { default: 0 })
  reviewCount: number;

  /** The searchable fields without case and accents. A trigger keeps it. */
  @Column({ type: 'text', collation: 'C', select: false, insert: false, update: false })
  searchText: string;

  @Column('integer', { default: 1 })
  version: number;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;

  /** A deleted product stays, so that its orders and its ledger still read whole. */
  @DeleteDateColumn({ type: 'timestamp with time zone', precision: 3, select: false })
  deletedAt: Date | null;
}
