import { type Format, FormatField, LIST_FILES } from '../common/http/index.js';
import { PeriodQuery } from '../common/paging/index.js';
import { Field } from '../common/validation/index.js';
import { type AppliedTax, TAX_CATEGORIES, type TaxCategory, type TaxShare } from '../pricing/index.js';
import type { Amounts } from './amounts.js';
import { type DocumentLine, INVOICE_KINDS, type InvoiceKind, type Party, type Settlement } from './document.js';

export const INVOICE_FORMATS = ['json', 'pdf', 'ubl'] as const;
export type InvoiceFormat = (typeof INVOICE_FORMATS)[number];

export class InvoicesQuery extends PeriodQuery {
  @Field.id({ optional: true })
  order_id?: string;

  @Field.choice(INVOICE_KINDS, { optional: true })
  kind?: InvoiceKind;

  @Field.text({ optional: true, description: 'The whole number of a document, such as INV-1.' })
  number?: string;

  @FormatField(LIST_FILES)
  format?: Format;
}

export class InvoiceQuery {
  @Field.choice(INVOICE_FORMATS, { optional: true, description: 'Overrides `Accept`. `ubl` is an EN 16931 e-invoice.' })
  format?: InvoiceFormat;
}

export class InvoicePartyDto implements Party {
  @Field.text({ nullable: true, example: 'Ada Lovelace' })
  name: string | null;

  @Field.text({ nullable: true })
  company: string | null;

  @Field.json({ nullable: true, description: 'The lines of an address. Any of them may be missing.' })
  address: Party['address'];

  @Field.text({ nullable: true })
  taxId: string | null;

  @Field.text({ nullable: true })
  email: string | null;

  @Field.text({ nullable: true })
  phone: string | null;

  @Field.texts({ description: "Further lines, such as the seller's letterhead." })
  notes: string[];
}

export class InvoiceTaxDto implements AppliedTax {
  @Field.text({ example: 'VAT' })
  name: string;

  @Field.percent()
  percent: number;

  @Field.choice(TAX_CATEGORIES)
  category: TaxCategory;

  @Field.integer({ example: 1000, description: 'What the rate was charged on, without any tax.' })
  net: number;

  @Field.integer({ example: 200 })
  amount: number;
}

export class InvoiceTaxShareDto implements TaxShare {
  @Field.integer({ example: 0, description: "An index in the document's `taxes`." })
  rate: number;

  @Field.integer({ example: 200 })
  amount: number;
}

export class InvoiceLineDto implements DocumentLine {
  @Field.choice(['item', 'shipping'])
  kind: DocumentLine['kind'];

  @Field.text({ nullable: true, example: 'MUG-01' })
  sku: string | null;

  @Field.text({ example: 'Enamel mug' })
  name: string;

  @Field.integer({ example: 1, description: 'It is 0 where money went back for a line, but none of its units did.' })
  quantity: number;

  @Field.text({ example: 'each' })
  unit: string;

  @Field.integer({ example: 1000, description: 'This, `total` and `discount` are gross with `pricesIncludeTax`.' })
  unitPrice: number;

  @Field.integer({ example: 1, description: 'The units that `unitPrice` buys.' })
  pricePer: number;

  @Field.integer({ example: 1000 })
  total: number;

  @Field.integer({ example: 0 })
  discount: number;

  @Field.integer({ example: 200 })
  tax: number;

  @Field.integer({ example: 1200, description: "With tax. These come to the document's `total`." })
  payable: number;

  @Field.list(InvoiceTaxShareDto)
  taxes: TaxShare[];
}

export class InvoiceSettlementDto implements Settlement {
  @Field.text({ example: 'card', description: '`card`, `manual`, `cash`, `terminal`, `transfer` or `rounding`.' })
  method: string;

  @Field.integer({ example: 1200, description: 'Cash is without its change. Only `rounding` can be negative.' })
  amount: number;

  @Field.date()
  paidOn: string;
}

export class CorrectedDocumentDto {
  @Field.text({ example: 'INV-1' })
  number: string;

  @Field.date()
  issuedOn: string;
}

export class InvoiceDto implements Amounts {
  @Field.id()
  id: string;

  @Field.choice(INVOICE_KINDS, { description: 'Amounts are positive in both.' })
  kind: InvoiceKind;

  @Field.text({ example: 'INV-1' })
  number: string;

  @Field.integer({
    nullable: true,
    example: 1,
    description: 'It has no gaps within a kind. Null for payments and refunds from before documents were stored.',
  })
  sequence: number | null;

  @Field.id()
  orderId: string;

  @Field.integer({ example: 1 })
  orderNumber: number;

  @Field.id({ nullable: true, description: 'Set on a credit note, and on the invoice that undoes one.' })
  refundId: string | null;

  @Field.date({ description: "In the store's time zone." })
  issuedOn: string;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.flag({ example: false })
  pricesIncludeTax: boolean;

  @Field.object(InvoicePartyDto)
  seller: Party;

  @Field.object(InvoicePartyDto, { nullable: true, description: 'Null for a walk-in.' })
  buyer: Party | null;

  @Field.textMap({ nullable: true })
  shipTo: Record<string, string> | null;

  @Field.list(InvoiceLineDto, { description: 'The goods, and then any shipping.' })
  lines: DocumentLine[];

  @Field.list(InvoiceTaxDto)
  taxes: AppliedTax[];

  @Field.integer({ example: 200, description: 'All the tax in `total`, whether it was added or included.' })
  tax: number;

  @Field.integer({ example: 1200 })
  total: number;

  @Field.list(InvoiceSettlementDto, { description: 'How it was paid, or paid out. What went on account is not here.' })
  settlements: Settlement[];

  @Field.integer({ example: 1200, description: 'What the settlements come to.' })
  amountPaid: number;

  @Field.integer({
    example: 0,
    description: "What an invoice charged to the buyer's account. Settling does not lower it.",
  })
  amountDue: number;

  @Field.integer({ example: 0, description: "What a credit note gave back to the buyer's account." })
  amountCredited: number;

  @Field.object(CorrectedDocumentDto, {
    nullable: true,
    description: 'The invoice that a credit note reduces, or the credit note that an invoice undoes.',
  })
  corrects: CorrectedDocumentDto | null;

  @Field.text({ nullable: true })
  note: string | null;

  @Field.moment()
  createdAt: Date;
}
