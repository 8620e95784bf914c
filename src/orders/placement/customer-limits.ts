import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/index.js';
import { onlyRow, type Transaction } from '../../common/database/index.js';
import { sumOf } from '../../common/money.js';
import type { OrderLine } from '../order-line.entity.js';
import { HoldLimitExceededError, TooManyUnpaidOrdersError } from '../orders.errors.js';
import { STANDING_OF_CUSTOMER } from './placement.queries.js';

/** Without these, one account could hold the whole shop's stock and never pay. They do not bind staff. */
@Injectable()
export class CustomerLimits {
  constructor(private readonly settings: Settings) {}

  /**
   * The customer's other orders wait until the transaction ends, so that a race cannot pass a limit.
   *
   * @throws TooManyUnpaidOrdersError, HoldLimitExceededError
   */
  async check(tx: Transaction, customerId: string, goods: Pick<OrderLine, 'quantity' | 'pricePer'>[]): Promise<void> {
    const requested = sumOf(goods, ({ quantity, pricePer }) => Math.ceil(quantity / pricePer));
    const { MAX_UNPAID_ORDERS: maxOrders, MAX_HELD_UNITS: maxUnits } = this.settings;
    await tx.lock(`unpaid orders of ${customerId}`);
    const { unpaidOrders, isTrusted, heldUnits } = onlyRow(await tx.query(STANDING_OF_CUSTOMER, { customerId }));
    if (unpaidOrders >= maxOrders)
      throw new TooManyUnpaidOrdersError(`You have ${maxOrders} unpaid orders. Pay or cancel one first.`, {
        details: { limit: maxOrders },
      });
    if (!isTrusted && heldUnits + requested > maxUnits)
      throw new HoldLimitExceededError(
        `Until its first payment, an account may hold at most ${maxUnits} units. You hold ${heldUnits} and asked for ${requested}. Order fewer, or ask the shop.`,
        { details: { limit: maxUnits, held: heldUnits, requested } },
      );
  }
}
