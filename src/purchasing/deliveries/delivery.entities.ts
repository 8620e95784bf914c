import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../../common/database/index.js';
import type { ReceivedLineDto } from './deliveries.dto.js';

@Entity('purchase_receipts')
@Index('one_receipt_per_delivery_note', ['purchaseOrderId', 'reference'], {
  unique: true,
  where: 'reversed_at IS NULL',
})
export class PurchaseReceipt {
  @IdColumn()
  id: string;

  @Index()
  @Column('uuid')
  @ForeignKey('purchase_orders')
  purchaseOrderId: string;

  @Column('text', { nullable: true })
  reference: string | null;

  @Column('jsonb')
  lines: ReceivedLineDto[];

  @Column('uuid', { nullable: true })
  actorId: string | null;

  @TimeColumn({ nullable: true })
  reversedAt: Date | null;

  @Column('uuid', { nullable: true })
  reversedBy: string | null;

  @NowColumn()
  createdAt: Date;
}

/** Ties an entry of the ledger, which has the units, their lot and their cost, to the receipt and the line that it is for. */
@Entity('receipt_entries')
export class ReceiptEntry {
  @PrimaryColumn('uuid')
  @ForeignKey('stock_movements')
  movementId: string;

  @Index()
  @Column('uuid')
  @ForeignKey('purchase_receipts')
  receiptId: string;

  @Column('uuid')
  @ForeignKey('purchase_order_lines')
  lineId: string;

  /** Set where the receipt gave a cost of its own. It buys the entry's `costPer` units. */
  @Column('bigint', { nullable: true })
  unitCost: number | null;

  @Column('integer', { default: 0 })
  returnedQuantity: number;
}

/** Goods that went back to the supplier. */
@Entity('purchase_returns')
export class PurchaseReturn {
  @IdColumn()
  id: string;

  @Index()
  @Column('uuid')
  @ForeignKey('purchase_orders')
  purchaseOrderId: string;

  @Column('jsonb')
  lines: ReceivedLineDto[];

  @Column('text', { nullable: true })
  note: string | null;

  @Column('uuid')
  actorId: string;

  @NowColumn()
  createdAt: Date;
}
