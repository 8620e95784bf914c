import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { IdColumn, NowColumn } from '../../common/database/index.js';

@Entity('price_lists')
export class PriceList {
  @IdColumn()
  id: string;

  @Column({ type: 'text', collation: 'natural_order' })
  name: string;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}

export interface PriceBreak {
  minQuantity: number;
  price: number;
}

@Entity('list_prices')
export class ListPrice {
  @PrimaryColumn('uuid')
  @ForeignKey('price_lists', { onDelete: 'CASCADE' })
  priceListId: string;

  @PrimaryColumn('uuid')
  @ForeignKey('products')
  productId: string;

  /** By rising quantity. */
  @Column('jsonb')
  prices: PriceBreak[];
}
