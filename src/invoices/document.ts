import type { Address } from '../common/address.js';
import type { AppliedTax, TaxShare } from '../pricing/index.js';

export const INVOICE_KINDS = ['invoice', 'credit_note'] as const;
export type InvoiceKind = (typeof INVOICE_KINDS)[number];

export interface Party {
  name: string | null;
  company: string | null;
  /** A buyer's may come from an order's free text, where any line can be missing and the country need not be a code. */
  address: Partial<Address> | null;
  taxId: string | null;
  email: string | null;
  phone: string | null;
  /** Further lines of free text, such as the seller's letterhead. */
  notes: string[];
}

export interface DocumentLine {
  kind: 'item' | 'shipping';
  sku: string | null;
  name: string;
  /** It is 0 where money went back for a line, but none of its units did. */
  quantity: number;
  unit: string;
  /** This, `total` and `discount` are gross if the document's prices include tax. */
  unitPrice: number;
  pricePer: number;
  total: number;
  discount: number;
  tax: number;
  /** With tax, so the net amount is `payable - tax`. The lines' `payable` come to the document's total. */
  payable: number;
  /** Each names a rate by its index in the document's `taxes`. */
  taxes: TaxShare[];
}

/** How an invoice was paid, or a credit note paid out. */
export interface Settlement {
  /** The type of a tender other than `account`. Without tenders it is the payment's method, `card` or `manual`. */
  method: string;
  amount: number;
  paidOn: string;
}

/** All that a PDF or a UBL file is made from. Amounts are positive in both kinds, and dates are the store's, as ISO text. */
export interface InvoiceDocument {
  /** A pro forma is never stored, and has the order's number. */
  kind: InvoiceKind | 'pro_forma';
  number: string;
  orderNumber: number;
  issuedOn: string;
  currency: string;
  pricesIncludeTax: boolean;
  seller: Party;
  buyer: Party;
  shipTo: Record<string, string> | null;
  lines: DocumentLine[];
  taxes: AppliedTax[];
  total: number;
  /** What they leave of the total went to the buyer's account, or on a pro forma has yet to be paid. */
  settlements: Settlement[];
  /** The invoice that a credit note reduces, or the credit note that an invoice undoes because its refund failed. */
  corrects: { number: string; issuedOn: string } | null;
  note: string | null;
}
