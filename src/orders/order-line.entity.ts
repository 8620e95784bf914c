import { Check, Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn } from '../common/database/index.js';
import type { LotQuantityDto } from '../inventory/index.js';
import type { TaxShare } from '../pricing/index.js';

/** Keeps the SKU, the name and the amounts as they were sold. `quote` says what each amount means. */
@Entity('order_lines')
@Index(['orderId', 'position'], { unique: true })
@Check(
  'order_line_quantities_add_up',
  '0 <= returned_quantity AND returned_quantity <= fulfilled_quantity AND 0 <= cancelled_quantity AND fulfilled_quantity + cancelled_quantity <= quantity',
)
@Check(
  'order_line_amounts_add_up',
  '0 <= discount AND discount <= total AND payable IN (total - discount, total - discount + tax)',
)
export class OrderLine {
  @IdColumn()
  id: string;

  @Column('uuid')
  @ForeignKey('orders')
  orderId: string;

  @Column('integer')
  position: number;

  @Column('uuid')
  @ForeignKey('products')
  productId: string;

  @Column('text')
  sku: string;

  @Column('text')
  name: string;

  @Column('integer')
  quantity: number;

  @Column('text', { default: 'each' })
  unit: string;

  @Column('boolean', { default: true })
  tracksStock: boolean;

  @Column('bigint')
  unitPrice: number;

  /** The units that `unitPrice` buys. */
  @Column('integer', { default: 1 })
  pricePer: number;

  @Column('bigint')
  total: number;

  @Column('bigint')
  discount: number;

  /** Whether it was added or included. Either way, the line's net amount is `payable - tax`. */
  @Column('bigint')
  tax: number;

  @Column('jsonb', { default: [] })
  taxes: TaxShare[];

  @Column('bigint')
  payable: number;

  @Column('integer', { default: 0 })
  fulfilledQuantity: number;

  @Column('integer', { default: 0 })
  cancelledQuantity: number;

  @Column('integer', { default: 0 })
  returnedQuantity: number;

  /** Unshipped units that a pending refund names. They stay reserved, but cannot ship unless it fails. */
  @Column('integer', { default: 0 })
  withheldQuantity: number;
}

/** Some units of one line, as a fulfilment or a return records them. */
export interface LineUnits {
  lineId: string;
  productId: string;
  sku: string;
  quantity: number;
  lots?: LotQuantityDto[];
  serials?: string[];
}
