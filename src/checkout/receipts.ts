import { Injectable } from '@nestjs/common';
import { Database } from '../common/database/index.js';
import { Events } from '../common/events/index.js';
import { type Mail, Mailer } from '../common/mail/index.js';
import { toMajorUnits } from '../common/money.js';
import { type DocumentLine, type InvoiceDto, invoiceFile, InvoicesService } from '../invoices/index.js';
import { OrderLinks } from './order-links/order-links.js';
import { RECIPIENTS } from './receipts.queries.js';
import { SpareTime } from './spare-time.js';

function textOf({ orderNumber, number, total, lines, currency }: InvoiceDto): string {
  const money = (amount: number): string => `${toMajorUnits(amount, currency)} ${currency}`;
  const describe = ({ quantity, unit, name, unitPrice, pricePer }: DocumentLine): string => {
    const measure = (count: number): string => (unit === 'each' ? `${count}` : `${count} ${unit}`);
    const goods = `${measure(quantity)} ${unit === 'each' ? 'x ' : ''}${name}`;
    return pricePer === 1 ? goods : `${goods}, at ${money(unitPrice)} for ${measure(pricePer)}`;
  };
  const items = lines.filter(({ kind }) => kind === 'item').map((line) => `${describe(line)}: ${money(line.total)}`);
  const thanks =
    total === 0
      ? `Thank you. There is nothing to pay for order ${orderNumber}.`
      : `Thank you. We have received ${money(total)} for order ${orderNumber}, with any discount, shipping and tax.`;
  return `${thanks}\n\n${items.join('\n')}\n\nInvoice ${number} is attached.`;
}

/**
 * Follows a payment's commit through the outbox, so it is sent once and can never fail the payment. The job holds
 * only the order's id, so neither a PDF nor an address waits in the queue.
 */
@Injectable()
export class Receipts {
  private readonly spareTime = new SpareTime();

  constructor(
    private readonly db: Database,
    private readonly invoices: InvoicesService,
    private readonly links: OrderLinks,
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
    return {
      to: recipient.email,
      subject: `Your receipt for order ${invoice.orderNumber}`,
      text: `${textOf(invoice)}\n\nSee your order and follow its shipments:\n${this.links.urlOf(orderId)}`,
      attachments: [{ ...file, content: file.content.toString('base64') }],
    };
  }
}
