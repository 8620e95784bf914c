import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { IdColumn, NowColumn } from '../../common/database/index.js';

@Entity('suppliers')
export class Supplier {
  @IdColumn()
  id: string;

  @Column({ type: 'text', collation: 'natural_order' })
  name: string;

  @Column('text', { nullable: true })
  email: string | null;

  @Column('text', { nullable: true })
  phone: string | null;

  @Column('text', { nullable: true })
  address: string | null;

  @Column('integer', { default: 7 })
  leadTimeDays: number;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;
}

/** The terms on which a supplier sells a product. */
@Entity('supplier_products')
export class SupplierProduct {
  @PrimaryColumn('uuid')
  @ForeignKey('suppliers', { onDelete: 'CASCADE' })
  supplierId: string;

  @Index()
  @PrimaryColumn('uuid')
  @ForeignKey('products')
  productId: string;

  @Column('text', { nullable: true })
  supplierSku: string | null;

  @Column('bigint')
  unitCost: number;

  /** The units that `unitCost` buys. */
  @Column('integer', { default: 1 })
  costPer: number;

  @Column('integer', { nullable: true })
  leadTimeDays: number | null;

  @Column('integer', { default: 1 })
  packSize: number;

  @Column('boolean', { default: false })
  preferred: boolean;
}
