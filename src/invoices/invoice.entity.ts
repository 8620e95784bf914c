import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdColumn, TimeColumn } from '../common/database/index.js';
import type { AppliedTax } from '../pricing/index.js';
import type { DocumentLine, InvoiceDocument, InvoiceKind, Party, Settlement } from './document.js';

/** An invoice or a credit note, with all that it shows. A trigger refuses to change or delete one. */
@Entity('invoices')
@Index(['kind', 'sequence'], { unique: true })
@Index('one_invoice_per_order', ['orderId'], { unique: true, where: 'refund_id IS NULL' })
@Index('one_of_each_kind_per_refund', ['refundId', 'kind'], { unique: true, where: 'refund_id IS NOT NULL' })
@Index(['orderId'])
@Index(['createdAt', 'id'])
export class Invoice {
  @IdColumn()
  id: string;

  @Column('text')
  kind: InvoiceKind;

  @Column('text', { unique: true })
  number: string;

  /** Null where an upgrade stored the document for an earlier payment or refund. */
  @Column('bigint', { nullable: true })
  sequence: number | null;

  @Column('uuid')
  @ForeignKey('orders')
  orderId: string;

  @Column('bigint')
  orderNumber: number;

  /** Set on a credit note, and on the invoice that undoes one. */
  @Column('uuid', { nullable: true })
  @ForeignKey('refunds')
  refundId: string | null;

  @Column('date')
  issuedOn: string;

  @Column('text')
  currency: string;

  @Column('boolean')
  pricesIncludeTax: boolean;

  /** Null where an upgrade stored the document, and `EarlierSeller` holds its seller. */
  @Column('jsonb', { nullable: true })
  seller: Party | null;

  /** Null for a walk-in. */
  @Column('jsonb', { nullable: true })
  buyer: Party | null;

  @Column('jsonb', { nullable: true })
  shipTo: Record<string, string> | null;

  @Column('jsonb')
  lines: DocumentLine[];

  @Column('jsonb')
  taxes: AppliedTax[];

  /** What the lines that bear no rate come to. */
  @Column('bigint')
  untaxed: number;

  @Column('bigint')
  tax: number;

  @Column('bigint')
  total: number;

  @Column('jsonb')
  settlements: Settlement[];

  @Column('jsonb', { nullable: true })
  corrects: InvoiceDocument['corrects'];

  @Column('text', { nullable: true })
  note: string | null;

  @TimeColumn()
  createdAt: Date;
}
