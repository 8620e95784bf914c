import { Column, Entity } from 'typeorm';
import { IdColumn, NowColumn } from '../../common/database/index.js';

/** It fits an order that meets all of the conditions that it has. */
export interface ShippingRate {
  fee: number;
  countries?: string[] | null;
  postalPrefix?: string | null;
  maxWeightGrams?: number | null;
  minSubtotal?: number | null;
}

@Entity('shipping_methods')
export class ShippingMethod {
  @IdColumn()
  id: string;

  @Column({ type: 'text', collation: 'natural_order' })
  name: string;

  @Column('boolean')
  pickup: boolean;

  /** Without one, shipping is taxed as the goods are. */
  @Column('text', { nullable: true })
  taxClass: string | null;

  @Column('jsonb')
  rates: ShippingRate[];

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}
