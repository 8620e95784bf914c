import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { InvoiceKind } from '../document.js';
import type { CustomerDetails } from './parties.js';

/** A rollback gives its numbers back, where a sequence of PostgreSQL would leave a gap. */
@Entity('invoice_counters')
export class InvoiceCounter {
  @PrimaryColumn('text')
  kind: InvoiceKind;

  @Column('bigint')
  lastSequence: number;
}

/**
 * A customer as they were when they paid. The trigger `keep_buyer_for_invoice` writes one only if the customer changes
 * between a payment and its invoice, so that the checkout need copy nothing. Issuing deletes it.
 */
@Entity('kept_buyers')
export class KeptBuyer {
  @PrimaryColumn('uuid')
  @ForeignKey('orders')
  orderId: string;

  @Column('jsonb')
  customer: CustomerDetails;
}
