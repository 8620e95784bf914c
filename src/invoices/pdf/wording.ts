import { shareOf, sumOf } from '../../common/money.js';
import type { AppliedTax } from '../../pricing/index.js';
import type { DocumentLine, InvoiceDocument } from '../document.js';
import { TAX_NOTES } from '../tax-notes.js';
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
const METHODS: Record<string, string> = { manual: '', account: ' on account', cash: ' in cash' };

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

  details({ sku, name, discount, kind, quantity, unitPrice, pricePer, total }: DocumentLine): string {
    // Rounding alone can leave a line one minor unit short of its price.
    const refundedEarlier = shareOf(unitPrice, quantity, pricePer) - total;
    return [
      sku,
      kind === 'shipping' && !/shipping/i.test(name) && 'Shipping',
      kind === 'item' && quantity === 0 && 'Price adjustment',
      this.document.corrects && refundedEarlier > 1 && `Less ${this.local.money(refundedEarlier)} refunded earlier`,
      discount !== 0 && `Discount ${this.local.money(-discount)}`,
    ]
      .filter(Boolean)
      .join(' · ');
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

  /** Layered rates are added up. */
  rate({ taxes }: DocumentLine): string {
    if (taxes.length === 0) return '–';
    return this.local.percent(sumOf(taxes, ({ rate }) => this.document.taxes[rate]?.percent ?? 0));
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
    const sum = {
      ...this.figure(this.document.kind === 'credit_note' ? 'Total credit' : 'Total', total),
      isStrong: true,
    };
    if (taxes.length === 0) return [...discounted, sum];
    const net = this.figure('Total without tax', total - tax);
    if (pricesIncludeTax) return [...discounted, sum, this.figure('Tax included', tax), net];
    return [...discounted, net, this.figure('Tax', tax), sum];
  }

  payments(): Figure[] {
    const { kind, settlements, total } = this.document;
    const [verb, left] = kind === 'credit_note' ? ['Refunded', 'Still to refund'] : ['Paid', 'Amount due'];
    const due = total - sumOf(settlements, ({ amount }) => amount);
    return [
      ...settlements.map(({ method, amount, paidOn }) => {
        const how = METHODS[method] ?? ` by ${method.replaceAll('_', ' ')}`;
        return this.figure(`${verb}${how} on ${this.local.date(paidOn)}`, amount);
      }),
      ...(kind === 'credit_note' && due === 0 ? [] : [{ ...this.figure(left, due), isStrong: true }]),
    ];
  }

  remarks(): string[] {
    const { kind, taxes, pricesIncludeTax } = this.document;
    return [
      kind === 'pro_forma' && 'This is not a tax invoice. Only a paid order has one.',
      pricesIncludeTax && taxes.some(({ amount }) => amount > 0) && 'Prices include tax.',
      ...new Set(taxes.map(({ category }) => TAX_NOTES[category])),
    ].filter((remark) => typeof remark === 'string');
  }

  private figure(label: string, amount: number): Figure {
    return { label, value: this.local.money(amount) };
  }

  private count(quantity: number, unit: string): string {
    const number = this.local.number(quantity);
    return PIECES.includes(unit.toLowerCase()) ? number : `${number} ${unit}`;
  }
}
