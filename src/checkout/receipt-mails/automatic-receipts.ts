import { Injectable } from '@nestjs/common';
import { Database } from '../../common/database/index.js';
import { Events } from '../../common/events/index.js';
import { type Mail, Mailer } from '../../common/mail/index.js';
import { invoiceFile, InvoicesService } from '../../invoices/index.js';
import { OrderLinks } from '../order-links/order-links.js';
import { RECIPIENTS } from './receipt-mails.queries.js';
import { receiptMail } from './receipt-mail.js';
import { SpareTime } from './spare-time.js';

/**
 * Follows a payment's commit through the outbox, so it is sent once and can never fail the payment. The job holds
 * only the order's id, so neither a PDF nor an address waits in the queue.
 */
@Injectable()
export class AutomaticReceipts {
  constructor(
    private readonly db: Database,
    private readonly invoices: InvoicesService,
    private readonly links: OrderLinks,
    private readonly spareTime: SpareTime,
    events: Events,
    mailer: Mailer,
  ) {
    const receipts = mailer.define<{ orderId: string }>('send-receipt', ({ orderId }) => this.write(orderId));
    events.subscribe(['order_paid'], async (tx, paid) => {
      const causes = new Map(paid.map(({ data, context }) => [data.orderId, context]));
      const recipients = await tx.query(RECIPIENTS, { orderIds: [...causes.keys()] });
      await receipts.addCaused(
        tx,
        recipients.map(({ orderId }) => ({ data: { orderId }, context: causes.get(orderId) })),
      );
    });
  }

  /** The address is read last, so that a customer who has been erased meanwhile gets nothing. */
  private async write(orderId: string): Promise<Mail | undefined> {
    const invoice = await this.invoices.ofPaidOrder(orderId);
    const file = await this.spareTime.run(() => invoiceFile(invoice, 'pdf'));
    const [recipient] = await this.db.query(RECIPIENTS, { orderIds: [orderId] });
    if (!recipient) return undefined;
    const link = this.links.urlOf(orderId);
    return receiptMail(invoice, { to: recipient.email, file, fileTitle: `Invoice ${invoice.number}`, link });
  }
}
