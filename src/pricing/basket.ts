import type { Place } from './place.js';
import type { PriceBreak } from './price-lists/price-list.entities.js';
import type { PromotionOffer } from './promotions/deal.js';
import type { Carriage, CarriageTerms } from './shipping/carriage.js';
import type { AppliedTax, ShippingPart, TaxShare } from './tax/applied-tax.js';
import type { RateTerms } from './tax/choose-rates.js';

export interface LineToQuote {
  productId: string;
  quantity: number;
  cataloguePrice: number;
  /** The units that a price buys. */
  pricePer: number;
  taxClass: string;
  /** Of one unit. Null is unknown, which is not 0. */
  weightGrams: number | null;
  /** A price that staff typed. */
  unitPrice?: number;
}

/** An amount that is given here was typed by staff, and replaces the one that would be worked out. */
export interface Basket<Line extends LineToQuote = LineToQuote> {
  lines: Line[];
  /** Null for an order without a shipping address. */
  destination: Place | null;
  shippingMethodId?: string;
  isTaxExempt?: boolean;
  discount?: number;
  shippingFee?: number;
  tax?: number;
}

/** What the shop has set up, as far as it bears on one basket. */
export interface Rules {
  pricesIncludeTax: boolean;
  /** The store's own rate and fee, which apply only while there are no rates or no methods. */
  flatTaxPercent: number;
  flatShippingFee: number;
  /** Where goods that are not shipped are taxed. */
  counter: Place;
  /** Null with none set up. Those that are not valid yet are left out. */
  taxRates: RateTerms[] | null;
  /** A part of the shipping address that is needed to tell which rates apply, and is missing. */
  addressLacks: keyof Place | null;
  shippingMethods: CarriageTerms[];
  coupon: PromotionOffer | null;
  /** Those without a code that this buyer may use now. */
  promotions: PromotionOffer[];
  /** The buyer's price list, by product. */
  listPrices: Map<string, PriceBreak[]>;
}

/** A line's figures leave shipping out. */
export interface LineAmounts {
  unitPrice: number;
  /** Before any discount or added tax. */
  total: number;
  discount: number;
  /** Whether it is added or included. */
  tax: number;
  taxes: TaxShare[];
  /** What the buyer pays for the line. */
  payable: number;
}

export interface Quote<Line> {
  lines: (Line & LineAmounts)[];
  subtotal: number;
  discount: number;
  shippingFee: number;
  tax: number;
  total: number;
  pricesIncludeTax: boolean;
  taxIncluded: number;
  taxes: AppliedTax[];
  shippingParts: ShippingPart[];
  promotion: PromotionOffer | null;
  shippingMethod: Carriage | null;
  /** All that fit, the cheapest first. */
  shippingMethods: Carriage[];
}

export type QuoteProblem =
  | { kind: 'total_too_large'; limit: number }
  | { kind: 'discount_exceeds_subtotal'; discount: number; subtotal: number }
  | { kind: 'tax_exceeds_prices'; tax: number; gross: number }
  | { kind: 'address_lacks'; part: keyof Place }
  | { kind: 'coupon_below_minimum'; minSubtotal: number; subtotal: number }
  | { kind: 'coupon_covers_nothing' }
  | { kind: 'unknown_method' }
  | { kind: 'no_shipping'; methodName: string | null; obstacle: 'place' | 'weight' | 'unknown_weight' | 'subtotal' };
