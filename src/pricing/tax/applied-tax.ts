export const TAX_CATEGORIES = ['standard', 'zero', 'exempt', 'reverse_charge', 'export'] as const;
export type TaxCategory = (typeof TAX_CATEGORIES)[number];

/** What one rate came to on an order or a document. */
export interface AppliedTax {
  name: string;
  percent: number;
  category: TaxCategory;
  /** What it was charged on, without any tax. Where rates are layered, each has the same goods in its `net`. */
  net: number;
  amount: number;
}

/** What one line, or a part of the shipping, bears of one rate. A rate that applies is listed even if that is 0. */
export interface TaxShare {
  /** The rate's index in the order's `taxes`. */
  rate: number;
  amount: number;
}

/** The part of the shipping that one set of rates applies to. Shipping that is not taxed is one part without rates. */
export interface ShippingPart {
  /** With its tax. */
  payable: number;
  taxes: TaxShare[];
}
