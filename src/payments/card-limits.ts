import { Injectable } from '@nestjs/common';
import { Settings, StoreSettings } from '../common/config/index.js';
import type { Transaction } from '../common/database/index.js';
import { RateLimitedError } from '../common/errors/index.js';
import { type Caller, isStaff } from '../common/http/index.js';
import { defaultCardLimit } from './default-card-limit.js';
import { PaymentLimitExceededError } from './payments.errors.js';
import { LIMITING_DECLINE } from './payments.queries.js';

@Injectable()
export class CardLimits {
  constructor(
    private readonly settings: Settings,
    private readonly store: StoreSettings,
  ) {}

  /** @throws PaymentLimitExceededError, and RateLimitedError for a customer who seems to be testing stolen cards */
  async check(tx: Transaction, caller: Caller, amount: number): Promise<void> {
    const maxAmount = this.settings.PAYMENT_MAX_AMOUNT ?? defaultCardLimit(this.store.currency);
    if (amount > maxAmount) {
      throw new PaymentLimitExceededError(`A card payment may be at most ${maxAmount}. Take this one manually.`, {
        details: { limit: maxAmount },
      });
    }
    const { PAYMENT_DECLINES_PER_HOUR: limit } = this.settings;
    const [decline] =
      limit > 0 && !isStaff(caller) ? await tx.query(LIMITING_DECLINE, { customerId: caller.id, limit }) : [];
    if (decline)
      throw new RateLimitedError('Too many of your payments were declined. Try again later.', {
        retryAfterSeconds: decline.waitSeconds,
      });
  }
}
