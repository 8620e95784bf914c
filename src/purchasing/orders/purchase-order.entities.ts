import { Check, Column, Entity, ForeignKey, Index, VirtualColumn } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../../common/database/index.js';

export const PURCHASE_STATUSES = ['draft', 'ordered', 'partially_received', 'received', 'cancelled'] as const;
export type PurchaseStatus = (typeof PURCHASE_STATUSES)[number];

@Entity('purchase_orders')
export class PurchaseOrder {
  @IdColumn()
  id: string;

  @Column({ type: 'bigint', generated: 'identity', generatedIdentity: 'ALWAYS', unique: true })
  number: number;

  @Column('text')
  status: PurchaseStatus;

  @Index()
  @Column('uuid')
  @ForeignKey('suppliers')
  supplierId: string;

  @VirtualColumn('text', { query: (order) => `SELECT name FROM suppliers WHERE id = ${order}.supplier_id` })
  supplierName: string;

  @Column('uuid')
  @ForeignKey('locations')
  locationId: string;

  @Column('text', { nullable: true })
  note: string | null;

  @TimeColumn({ nullable: true })
  orderedAt: Date | null;

  @Column('uuid', { nullable: true })
  orderedBy: string | null;

  @NowColumn()
  createdAt: Date;
}

@Entity('purchase_order_lines')
@Index(['purchaseOrderId', 'position'], { unique: true })
@Index(['productId'], { where: 'received_quantity < quantity' })
@Check('never_more_returned_than_received', '0 <= returned_quantity AND returned_quantity <= received_quantity')
export class PurchaseOrderLine {
  @IdColumn()
  id: string;

  @Column('uuid')
  @ForeignKey('purchase_orders')
  purchaseOrderId: string;

  @Column('integer')
  position: number;

  @Column('uuid')
  @ForeignKey('products')
  productId: string;

  @Column('text')
  sku: string;

  @Column('text')
  name: string;

  @Column('text', { nullable: true })
  supplierSku: string | null;

  @Column('integer')
  quantity: number;

  @Column('bigint')
  unitCost: number;

  /** The units that `unitCost` buys. */
  @Column('integer', { default: 1 })
  costPer: number;

  /** It passes `quantity` where a delivery was accepted over the order. */
  @Column('integer', { default: 0 })
  receivedQuantity: number;

  @Column('integer', { default: 0 })
  returnedQuantity: number;
}
