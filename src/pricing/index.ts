export type { LineAmounts, LineToQuote, Quote } from './basket.js';
export { placeOf } from './place.js';
export { CouponNotValidError, OrderTotalError, ShippingUnavailableError } from './pricing.errors.js';
export { Pricing, type Sale } from './pricing.js';
export { PRICING_ENTITIES, PricingModule } from './pricing.module.js';
export { CouponGuessesGuard } from './promotions/coupon-guesses.guard.js';
export { PromotionUses } from './promotions/promotion-uses.js';
export { MAX_CODE_LENGTH } from './promotions/promotions.dto.js';
export { quote } from './quote.js';
export { ShippingChoiceDto } from './shipping/shipping-methods.dto.js';
export {
  type AppliedTax,
  type ShippingPart,
  TAX_CATEGORIES,
  type TaxCategory,
  type TaxShare,
} from './tax/applied-tax.js';
export { AppliedTaxDto } from './tax/tax-rates.dto.js';
