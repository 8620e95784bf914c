import type { Mail } from '../../common/mail/index.js';
import { toMajorUnits } from '../../common/money.js';
import { amountsOf, type DocumentLine, type InvoiceFile, type Printable } from '../../invoices/index.js';

type Money = (amount: number) => string;

interface Envelope {
  to: string;
  file: InvoiceFile;
  fileTitle: string;
  /** It opens the order with the buyer's details, so only the customer's own address may get it. */
  link?: string;
}

function paymentOf(invoice: Printable, money: Money): string {
  const { orderNumber, total } = invoice;
  const { amountPaid, amountDue } = amountsOf(invoice);
  if (total === 0) return `There is nothing to pay for order ${orderNumber}.`;
  if (amountDue === 0)
    return `We have received ${money(total)} for order ${orderNumber}, with any discount, shipping and tax.`;
  const paid = amountPaid === 0 ? '' : `You have paid ${money(amountPaid)}. `;
  const sum = `Order ${orderNumber} comes to ${money(total)}, with any discount, shipping and tax.`;
  return `${sum} ${paid}${money(amountDue)} has been charged to your account, and is due.`;
}

function itemOf({ quantity, unit, name, unitPrice, pricePer, total }: DocumentLine, money: Money): string {
  const measure = (count: number): string => (unit === 'each' ? `${count}` : `${count} ${unit}`);
  const goods = `${measure(quantity)} ${unit === 'each' ? 'x ' : ''}${name}`;
  const price = pricePer === 1 ? '' : `, at ${money(unitPrice)} for ${measure(pricePer)}`;
  return `${goods}${price}: ${money(total)}`;
}

export function receiptMail(invoice: Printable, { to, file, fileTitle, link }: Envelope): Mail {
  const money: Money = (amount) => `${toMajorUnits(amount, invoice.currency)} ${invoice.currency}`;
  const items = invoice.lines.filter(({ kind }) => kind === 'item').map((line) => itemOf(line, money));
  const paragraphs = [
    `Thank you. ${paymentOf(invoice, money)}`,
    items.join('\n'),
    `${fileTitle} is attached.`,
    ...(link ? [`See your order and follow its shipments:\n${link}`] : []),
  ];
  return {
    to,
    subject: `Your receipt for order ${invoice.orderNumber}`,
    text: paragraphs.join('\n\n'),
    attachments: [{ ...file, content: file.content.toString('base64') }],
  };
}
