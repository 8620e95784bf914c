import { groupBy } from '../../common/group-by.js';
import { shareOf, sumOf } from '../../common/money.js';
import type { AppliedTax } from '../../pricing/index.js';
import { amountsOf, moneyMoved } from '../amounts.js';
import type { DocumentLine, InvoiceDocument } from '../document.js';
import { TAX_NOTES } from '../tax-notes.js';
import type { PrintedLine } from './condensed.js';
import type { Conventions } from './conventions.js';

export interface Figure {
  label: string;
  value: string;
  isStrong?: boolean;
}

const PIECES = ['', 'each', 'ea', 'pc', 'pcs', 'piece', 'unit'];
const LARGER_UNITS: Record<string, string> = {
  '1000 g': 'kg',
  '1000 mg': 'g',
  '1000 kg': 't',
  '1000 ml': 'l',
  '1000 mm': 'm',
  '100 cm': 'm',
};
const METHODS: Record<string, string> = {
  cash: ' in cash',
  card: ' by card',
  terminal: ' by card',
  transfer: ' by bank transfer',
};

/** The words and figures of a document, apart from where they stand on the page. */
export class Wording {
  constructor(
    private readonly document: InvoiceDocument,
    private readonly local: Conventions,
  ) {}

  get title(): string {
    const { kind, corrects } = this.document;
    if (kind === 'pro_forma') return 'Pro forma invoice';
    if (kind === 'credit_note') return 'Credit note';
    return corrects ? 'Correcting invoice' : 'Invoice';
  }

  facts(): Figure[] {
    const { kind, number, issuedOn, orderNumber, corrects, currency } = this.document;
    const corrected = kind === 'credit_note' ? 'Invoice' : 'Credit note';
    return [
      ...(kind === 'pro_forma' ? [] : [{ label: 'Number', value: number, isStrong: true }]),
      { label: 'Date', value: this.local.date(issuedOn) },
      { label: 'Order', value: String(orderNumber) },
      ...(corrects
        ? [
            { label: corrected, value: corrects.number },
            { label: `${corrected} date`, value: this.local.date(corrects.issuedOn) },
          ]
        : []),
      { label: 'Currency', value: currency },
    ];
  }

  details(line: PrintedLine): string {
    return [line.sku, ...this.remarksOn(line)].filter(Boolean).join(' · ');
  }

  remarksOn(line: PrintedLine): string[] {
    const { name, discount, kind, quantity, unitPrice, pricePer, total } = line;
    const byRate = [...groupBy(line.parts, (part) => this.rateOf(part))].map(
      ([rate, parts]) => `${this.local.money(sumOf(parts, (part) => part.total))} ${rate ? `at ${rate}` : 'untaxed'}`,
    );
    // Rounding alone can leave a line one minor unit short of its price.
    const refundedEarlier = shareOf(unitPrice, quantity, pricePer) - total;
    return [
      kind === 'shipping' && !/shipping/i.test(name) && 'Shipping',
      ...(byRate.length > 1 ? byRate : []),
      kind === 'item' && quantity === 0 && 'Price adjustment',
      this.document.corrects && refundedEarlier > 1 && `Less ${this.local.money(refundedEarlier)} refunded earlier`,
      discount !== 0 && `Discount ${this.local.money(-discount)}`,
    ].filter((remark) => typeof remark === 'string');
  }

  quantity({ kind, quantity, unit }: DocumentLine): string {
    if (kind === 'shipping' || quantity === 0) return '';
    return this.count(quantity, unit);
  }

  unitPrice({ kind, quantity, unitPrice, pricePer, unit }: DocumentLine): string {
    if (kind === 'shipping' || quantity === 0) return '';
    const price = this.local.money(unitPrice);
    if (pricePer === 1) return price;
    return `${price} / ${LARGER_UNITS[`${pricePer} ${unit.toLowerCase()}`] ?? this.count(pricePer, unit)}`;
  }

  /** It is empty where the line has several, which its remarks then tell. */
  rate({ parts }: PrintedLine): string {
    const [rate = '–', ...others] = new Set(parts.map((part) => this.rateOf(part)));
    return others.length === 0 ? rate : '';
  }

  rateName({ name, percent }: AppliedTax): string {
    // Shops often put the percentage in the name.
    const isNamed = name.match(/\d+([.,]\d+)?(?=\s?%)/)?.[0].replace(',', '.') === String(percent);
    return isNamed ? name : `${name} ${this.local.percent(percent)}`;
  }

  totals(): Figure[] {
    const { lines, taxes, total, pricesIncludeTax } = this.document;
    const discount = sumOf(lines, (line) => line.discount);
    const tax = sumOf(lines, (line) => line.tax);
    const subtotal = sumOf(lines, (line) => line.total);
    const discounted = discount === 0 ? [] : [this.figure('Subtotal', subtotal), this.figure('Discount', -discount)];
    const sum = this.strongFigure(this.document.kind === 'credit_note' ? 'Total credit' : 'Total', total);
    if (taxes.length === 0) return [...discounted, sum];
    const net = this.figure('Total without tax', total - tax);
    if (pricesIncludeTax) return [...discounted, sum, this.figure('Tax included', tax), net];
    return [...discounted, net, this.figure('Tax', tax), sum];
  }

  payments(): Figure[] {
    const { kind } = this.document;
    const { amountDue } = amountsOf(this.document);
    const paid = moneyMoved(this.document).payments.map(({ method, amount, paidOn }) =>
      this.figure(`${this.paid(method)} on ${this.local.date(paidOn)}`, amount),
    );
    if (kind === 'credit_note') return [...this.rounding(), ...paid, ...this.credited()];
    if (kind === 'invoice' && paid.length === 0 && amountDue > 0) paid.push(this.figure('Amount paid', 0));
    return [...this.rounding(), ...paid, this.strongFigure('Amount due', amountDue)];
  }

  /** The payments as a till tells them: cash is what was handed over, before its change. */
  tenders(change: number): Figure[] {
    const { amountDue } = amountsOf(this.document);
    return [
      ...this.rounding(),
      ...moneyMoved(this.document).payments.map(({ method, amount }) =>
        method === 'cash' && change > 0
          ? this.figure('Cash given', amount + change)
          : this.figure(this.paid(method), amount),
      ),
      ...(change > 0 ? [this.strongFigure('Change', change)] : []),
      ...(amountDue > 0 ? [this.strongFigure('Due on account', amountDue)] : []),
      ...this.credited(),
    ];
  }

  remarks(): string[] {
    const { kind, taxes, pricesIncludeTax } = this.document;
    return [
      kind === 'pro_forma' && 'This is not a tax invoice. Only a paid order has one.',
      kind === 'invoice' && amountsOf(this.document).amountDue > 0 && 'The amount due is charged to your account.',
      pricesIncludeTax && taxes.some(({ amount }) => amount > 0) && 'Prices include tax.',
      ...new Set(taxes.map(({ category }) => TAX_NOTES[category])),
    ].filter((remark) => typeof remark === 'string');
  }

  /** Layered rates are added up. */
  private rateOf({ taxes }: DocumentLine): string | undefined {
    if (taxes.length === 0) return undefined;
    return this.local.percent(sumOf(taxes, ({ rate }) => this.document.taxes[rate]?.percent ?? 0));
  }

  private paid(method: string): string {
    return `${this.document.kind === 'credit_note' ? 'Refunded' : 'Paid'}${METHODS[method] ?? ''}`;
  }

  private rounding(): Figure[] {
    const { rounding } = moneyMoved(this.document);
    return rounding === 0 ? [] : [this.figure('Cash rounding', rounding)];
  }

  private credited(): Figure[] {
    const { amountCredited } = amountsOf(this.document);
    return amountCredited === 0 ? [] : [this.strongFigure('Credited to your account', amountCredited)];
  }

  private strongFigure(label: string, amount: number): Figure {
    return { ...this.figure(label, amount), isStrong: true };
  }

  private figure(label: string, amount: number): Figure {
    return { label, value: this.local.money(amount) };
  }

  private count(quantity: number, unit: string): string {
    const number = this.local.number(quantity);
    return PIECES.includes(unit.toLowerCase()) ? number : `${number} ${unit}`;
  }
}
