import { Column, Entity, Index } from 'typeorm';
import { IdColumn, NowColumn } from '../../common/database/index.js';
import type { TaxCategory } from './applied-tax.js';

/** A part of the place that is null matches any. The others are stored as `placeOf` writes them. */
@Entity('tax_rates')
@Index('tax_rates_never_tie', { synchronize: false })
export class TaxRate {
  @IdColumn()
  id: string;

  @Column({ type: 'text', collation: 'natural_order' })
  name: string;

  @Column('double precision')
  percent: number;

  @Column('text')
  taxClass: string;

  @Column('text', { nullable: true })
  country: string | null;

  @Column('text', { nullable: true })
  region: string | null;

  @Column('text', { nullable: true })
  postalPrefix: string | null;

  @Column('integer')
  layer: number;

  @Column('text')
  category: TaxCategory;

  @Column('date', { nullable: true })
  validFrom: string | null;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
