import { Injectable } from '@nestjs/common';
import { Settings, StoreSettings } from '../common/config/index.js';
import type { Transaction } from '../common/database/index.js';
import { RateLimitedError } from '../common/errors/index.js';
import { type Caller, isStaff } from '../common/http/index.js';
import { GuestVisits } from '../customers/index.js';
import type { Order } from '../orders/index.js';
import { defaultCardLimit } from './default-card-limit.js';
import { PaymentLimitExceededError } from './payments.errors.js';
import { LIMITING_DECLINE, LIMITING_DECLINE_AT_NETWORK } from './payments.queries.js';

@Injectable()
export class CardLimits {
  constructor(
    private readonly settings: Settings,
    private readonly store: StoreSettings,
    private readonly visits: GuestVisits,
  ) {}

  /** @throws PaymentLimitExceededError, and RateLimitedError for a customer who seems to be testing stolen cards */
  async check(tx: Transaction, caller: Caller, order: Order): Promise<void> {
    const maxAmount = this.settings.PAYMENT_MAX_AMOUNT ?? defaultCardLimit(this.store.currency);
    if (order.total > maxAmount) {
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
    if (caller.isGuest) await this.checkNetwork(tx, await this.visits.record(tx, caller.id), order.id);
  }

  /** The network's other payments wait until this one is stored, so that a race cannot pass the limit. */
  private async checkNetwork(tx: Transaction, network: string, orderId: string): Promise<void> {
    const { GUEST_DECLINES_PER_IP_PER_HOUR: limit } = this.settings;
    if (limit === 0) return;
    await tx.lock(`card payments from ${network}`);
    const [decline] = await tx.query(LIMITING_DECLINE_AT_NETWORK, { network, orderId, limit });
    if (decline)
      throw new RateLimitedError(
        'Too many payments of guests at your IP address were declined or are undecided. Nothing was charged. Try again later.',
        { retryAfterSeconds: decline.waitSeconds },
      );
  }
}
