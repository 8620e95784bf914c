import type { StoreSettings } from '../../../common/config/index.js';
import { minorUnitDigits } from '../../../common/money.js';

/** These have no decimals in ISO 4217, and two at Stripe. */
const SENT_TIMES_100 = ['ISK', 'UGX'];

/** Whether Stripe can charge and refund every amount of the currency exactly. */
export function isExactAtStripe(currency: string): boolean {
  return currency !== 'MGA' && minorUnitDigits(currency) <= 2;
}

/** Converts between the minor units of ISO 4217 and Stripe's. */
export class StripeUnits {
  constructor(private readonly store: StoreSettings) {}

  get currency(): string {
    return this.store.currency.toLowerCase();
  }

  private get factor(): number {
    return SENT_TIMES_100.includes(this.store.currency) ? 100 : 1;
  }

  toStripe(amount: number): number {
    return amount * this.factor;
  }

  fromStripe(amount: number): number {
    return Math.round(amount / this.factor);
  }

  /** An account may settle in another currency, and its fees then say nothing in the store's. */
  feeOf({ fee, currency }: { fee: number; currency: string }): number | undefined {
    return currency === this.currency ? this.fromStripe(fee) : undefined;
  }
}
