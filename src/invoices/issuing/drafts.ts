import { DateTime } from 'luxon';
import { sumOf } from '../../common/money.js';
import type { OrderLine } from '../../orders/index.js';
import type { RefundPart } from '../../payments/index.js';
import type { Party, Settlement } from '../document.js';
import type { Invoice } from '../invoice.entity.js';
import { type Contents, contentsOfRefund, contentsOfSale } from './document-lines.js';
import type { DueRefund, Sale, Tendered } from './issuing.queries.js';
import { buyerOf } from './parties.js';

/** A document that has yet to get its number. */
export type Draft = Omit<Invoice, 'id' | 'number' | 'sequence'>;
export type Issued = Omit<Invoice, 'id'>;

/** What goes on account moves no money, and so settles nothing. */
function settlementsOf(whole: Settlement, tenders: Tendered): Settlement[] {
  if (!tenders) return [whole];
  const sign = Math.sign(sumOf(tenders, ({ amount }) => amount));
  return tenders
    .filter(({ type }) => type !== 'account')
    .map(({ type, amount }) => ({ method: type, amount: sign * amount, paidOn: whole.paidOn }));
}

/** Writes the documents that one seller issues at one moment. */
export class Drafts {
  private readonly heading: Pick<Draft, 'seller' | 'currency' | 'issuedOn' | 'createdAt'>;

  constructor(
    seller: Party,
    private readonly store: { currency: string; timeZone: string },
    now: Date,
  ) {
    this.heading = { seller, currency: store.currency, issuedOn: this.dateOf(now), createdAt: now };
  }

  invoice(sale: Sale, lines: OrderLine[]): Draft {
    const { paymentMethod: method, paidAt, total, tenders } = sale;
    return {
      ...this.common(sale, contentsOfSale(sale, lines), total),
      kind: 'invoice',
      refundId: null,
      buyer: buyerOf(sale, sale.customer),
      shipTo: sale.shippingAddress,
      settlements:
        method && paidAt ? settlementsOf({ method, amount: total, paidOn: this.dateOf(paidAt) }, tenders) : [],
      corrects: null,
      note: sale.note,
    };
  }

  /** It names the invoice's buyer, whoever the customer is by now. A refund's reason is for staff, and is left out. */
  creditNote(invoice: Issued, sale: Sale, lines: OrderLine[], refund: DueRefund, parts: RefundPart[]): Draft {
    const { method, amount, tenders } = refund;
    return {
      ...this.common(sale, contentsOfRefund(sale, lines, parts), amount),
      kind: 'credit_note',
      refundId: refund.id,
      buyer: invoice.buyer,
      shipTo: invoice.shipTo,
      settlements: settlementsOf({ method, amount, paidOn: this.heading.issuedOn }, tenders),
      corrects: { number: invoice.number, issuedOn: invoice.issuedOn },
      note: null,
    };
  }

  /** The money that came back to the shop settles it, so the buyer owes nothing. */
  correction(creditNote: Issued): Draft {
    const { number, issuedOn, settlements } = creditNote;
    return {
      ...creditNote,
      ...this.heading,
      kind: 'invoice',
      settlements: settlements.map((settlement) => ({ ...settlement, paidOn: this.heading.issuedOn })),
      corrects: { number, issuedOn },
      note: `The refund of credit note ${number} failed, so this invoice undoes that credit note.`,
    };
  }

  /** A stored document cannot be mended, so one whose figures disagree is refused. */
  private common(
    sale: Sale,
    { lines, taxes }: Contents,
    total: number,
  ): Omit<Draft, 'kind' | 'refundId' | 'buyer' | 'shipTo' | 'settlements' | 'corrects' | 'note'> {
    const tax = sumOf(lines, (line) => line.tax);
    if (sumOf(lines, (line) => line.payable) !== total || sumOf(taxes, (rate) => rate.amount) !== tax)
      throw new Error(`The lines or taxes of a document of ${total} for order ${sale.number} do not add up.`);
    const untaxed = sumOf(lines, (line) => (line.taxes.length === 0 ? line.payable : 0));
    const { id: orderId, number: orderNumber, pricesIncludeTax } = sale;
    return { ...this.heading, orderId, orderNumber, pricesIncludeTax, lines, taxes, untaxed, tax, total };
  }

  private dateOf(moment: Date): string {
    return DateTime.fromJSDate(moment, { zone: this.store.timeZone }).toFormat('yyyy-MM-dd');
  }
}
