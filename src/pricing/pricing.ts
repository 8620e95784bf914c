import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../common/config/index.js';
import { onlyRow, type Queryable } from '../common/database/index.js';
import type { Basket, LineToQuote, Quote, Rules } from './basket.js';
import { type Place, placeOf } from './place.js';
import { couponRefusal, explain } from './pricing.errors.js';
import {
  LIST_PRICES,
  PARTS_THAT_RATES_NEED,
  SHIPPING_METHODS,
  TAX_RATES_NEAR,
  WHAT_IS_SET_UP,
} from './pricing.queries.js';
import type { PromotionOffer } from './promotions/deal.js';
import { codeKeyOf } from './promotions/promotion.entity.js';
import { AUTOMATIC_OFFERS, FIND_COUPON, type Shopper } from './promotions/promotions.queries.js';
import { quote } from './quote.js';
import { deliveryPlaceOf } from './shipping/carriage.js';
import type { RateTerms } from './tax/choose-rates.js';

/** Who buys, and where. */
export interface Sale {
  locationId: string;
  customerId: string | null;
  priceListId?: string | null;
  couponCode?: string | null;
  /** The promotion of which the order has a use already, so that its limits do not count against it. */
  heldPromotionId?: string | null;
}

/** Gives `quote` the shop's rules. It reads them anew each time, so an edit holds at once on every replica. */
@Injectable()
export class Pricing {
  constructor(private readonly store: StoreSettings) {}

  /** @throws ValidationError, NotFoundError, OrderTotalError, CouponNotValidError, ShippingUnavailableError */
  async price<Line extends LineToQuote>(db: Queryable, basket: Basket<Line>, sale: Sale): Promise<Quote<Line>> {
    const quoted = quote(basket, await this.rulesFor(db, basket, sale));
    if (!quoted.ok) throw explain(quoted.problem);
    return quoted.value;
  }

  private async rulesFor(db: Queryable, basket: Basket, sale: Sale): Promise<Rules> {
    const { customerId, priceListId, couponCode, heldPromotionId } = sale;
    const productIds = basket.lines.map(({ productId }) => productId);
    const shopper = { productIds, customerId, heldPromotionId };
    const setUp = onlyRow(await db.query(WHAT_IS_SET_UP, sale));
    const counter = placeOf(setUp.locationAddress ?? this.store.address);
    const automatic = setUp.hasPromotions ? await db.query(AUTOMATIC_OFFERS, shopper) : [];
    const listed = priceListId ? await db.query(LIST_PRICES, { priceListId, productIds }) : [];
    const shippingMethods = setUp.hasShippingMethods ? await db.query(SHIPPING_METHODS, {}) : [];
    const delivery = deliveryPlaceOf(basket, shippingMethods);
    const taxRates = setUp.hasTaxRates ? await db.query(TAX_RATES_NEAR, delivery ?? counter) : null;
    return {
      pricesIncludeTax: this.store.pricesIncludeTax,
      flatTaxPercent: this.store.taxRate,
      flatShippingFee: this.store.shippingFee,
      counter,
      taxRates,
      addressLacks: delivery && setUp.isTaxByCountry ? await this.lackingIn(db, delivery, taxRates ?? []) : null,
      shippingMethods,
      coupon: couponCode ? await this.coupon(db, couponCode, shopper) : null,
      promotions: automatic.filter(({ hindrance }) => hindrance === null),
      listPrices: new Map(listed.map(({ productId, prices }) => [productId, prices])),
    };
  }

  /** Where all of a country's rates are local, a buyer must not escape them by leaving a line of the address out. */
  private async lackingIn(db: Queryable, place: Place, near: RateTerms[]): Promise<keyof Place | null> {
    if (place.country === null) return 'country';
    const missing = (['region', 'postalCode'] as const).filter((part) => place[part] === null);
    if (missing.length === 0 || near.some(({ country }) => country !== null)) return null;
    const needed = onlyRow(await db.query(PARTS_THAT_RATES_NEED, place));
    return missing.find((part) => needed[part]) ?? null;
  }

  private async coupon(db: Queryable, code: string, shopper: Shopper): Promise<PromotionOffer> {
    const [coupon] = await db.query(FIND_COUPON, { codeKey: codeKeyOf(code), ...shopper });
    if (!coupon || coupon.hindrance) throw couponRefusal(coupon?.hindrance ?? 'unknown');
    return coupon;
  }
}
