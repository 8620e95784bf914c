import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../../common/database/index.js';

export const COUNT_STATUSES = ['open', 'posted', 'cancelled'] as const;
export type CountStatus = (typeof COUNT_STATUSES)[number];

@Entity('stock_counts')
export class StockCount {
  @IdColumn()
  id: string;

  @Column('uuid')
  @ForeignKey('locations')
  locationId: string;

  @Column('uuid', { nullable: true })
  @ForeignKey('categories', { onDelete: 'SET NULL' })
  categoryId: string | null;

  @Column('text', { default: 'open' })
  status: CountStatus;

  @Column('text', { nullable: true })
  note: string | null;

  @NowColumn()
  createdAt: Date;

  @TimeColumn({ nullable: true })
  closedAt: Date | null;

  @Column('uuid', { nullable: true })
  openedBy: string | null;

  @Column('uuid', { nullable: true })
  closedBy: string | null;
}

@Entity('stock_count_lines')
@Index('one_line_per_product_and_lot', { synchronize: false })
export class StockCountLine {
  @IdColumn()
  id: string;

  @Column('uuid')
  @ForeignKey('stock_counts')
  countId: string;

  @Column('uuid')
  @ForeignKey('products')
  productId: string;

  @Column('uuid', { nullable: true })
  @ForeignKey('lots')
  lotId: string | null;

  /** What the books said at the moment of counting. Comparing with that leaves later sales and deliveries alone. */
  @Column('bigint')
  expected: number;

  /** The level's last ledger entry at that moment. */
  @Column('bigint', { default: 0 })
  ledgerSeq: number;

  @Column('bigint', { nullable: true })
  counted: number | null;

  @Column('boolean', { default: false })
  movedWhileScanning: boolean;

  @TimeColumn({ nullable: true })
  countedAt: Date | null;
}
