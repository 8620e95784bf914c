export { type Quote, quote, type QuoteProblem, type LineToQuote, type LineAmounts, type Basket } from './quote.js';
export {
  type AppliedTax,
  type ShippingPart,
  TAX_CATEGORIES,
  type TaxCategory,
  type TaxShare,
} from './tax/applied-tax.js';
export { PRICING_ENTITIES } from './pricing.module.js';
