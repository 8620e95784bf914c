import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/index.js';
import { onlyRow, type Transaction } from '../../common/database/index.js';
import type { Caller } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import { GuestVisits } from '../../customers/index.js';
import type { OrderLine } from '../order-line.entity.js';
import { HoldLimitExceededError, TooManyUnpaidOrdersError } from '../orders.errors.js';
import { STANDING_OF_CUSTOMER, STANDING_OF_NETWORK } from './placement.queries.js';

type Goods = Pick<OrderLine, 'quantity' | 'pricePer' | 'tracksStock'>[];

function unitsOf(goods: Goods): number {
  return sumOf(goods, ({ quantity, pricePer, tracksStock }) => (tracksStock ? Math.ceil(quantity / pricePer) : 0));
}

/** Without these, one account could hold the whole shop's stock and never pay. They do not bind staff. */
@Injectable()
export class CustomerLimits {
  constructor(
    private readonly settings: Settings,
    private readonly visits: GuestVisits,
  ) {}

  /**
   * Other orders of the customer, or of a guest's network, wait until the transaction ends, so that a race cannot pass
   * a limit.
   *
   * @throws TooManyUnpaidOrdersError, HoldLimitExceededError
   */
  async check(tx: Transaction, caller: Caller, goods: Goods, editedId?: string): Promise<void> {
    const requested = unitsOf(goods);
    await this.checkCustomer(tx, caller.id, requested, editedId);
    if (caller.isGuest) await this.checkNetwork(tx, await this.visits.record(tx, caller.id), requested, editedId);
  }

  /**
   * An edit adds no order, and one that holds no more than before is always allowed.
   *
   * @throws HoldLimitExceededError
   */
  async checkEdit(tx: Transaction, caller: Caller, orderId: string, before: Goods, after: Goods): Promise<void> {
    if (unitsOf(after) > unitsOf(before)) await this.check(tx, caller, after, orderId);
  }

  private async checkCustomer(
    tx: Transaction,
    customerId: string,
    requested: number,
    editedId?: string,
  ): Promise<void> {
    const { MAX_UNPAID_ORDERS: maxOrders, MAX_HELD_UNITS: maxUnits } = this.settings;
    await tx.lock(`unpaid orders of ${customerId}`);
    const { unpaidOrders, isTrusted, heldUnits } = onlyRow(
      await tx.query(STANDING_OF_CUSTOMER, { customerId, editedId }),
    );
    if (!editedId && unpaidOrders >= maxOrders)
      throw new TooManyUnpaidOrdersError(`You have ${maxOrders} unpaid orders. Pay or cancel one first.`, {
        details: { limit: maxOrders },
      });
    if (!isTrusted && heldUnits + requested > maxUnits)
      throw new HoldLimitExceededError(
        `Until its first payment, an account may hold at most ${maxUnits} units. You hold ${heldUnits} and asked for ${requested}. Order fewer, or ask the shop.`,
        { details: { limit: maxUnits, held: heldUnits, requested } },
      );
  }

  private async checkNetwork(tx: Transaction, network: string, requested: number, editedId?: string): Promise<void> {
    const { GUEST_UNPAID_ORDERS_PER_IP: maxOrders, GUEST_HELD_UNITS_PER_IP: maxUnits } = this.settings;
    await tx.lock(`unpaid orders from ${network}`);
    const { unpaidOrders, heldUnits } = onlyRow(await tx.query(STANDING_OF_NETWORK, { network, editedId }));
    if (!editedId && unpaidOrders >= maxOrders)
      throw new TooManyUnpaidOrdersError(
        `Guests at your IP address have ${maxOrders} unpaid orders. Pay or cancel one, sign in, or try again later.`,
        { details: { limit: maxOrders } },
      );
    if (heldUnits + requested > maxUnits)
      throw new HoldLimitExceededError(
        `Guests at one IP address may hold at most ${maxUnits} unpaid units together. Order fewer, sign in, or try again later.`,
        { details: { limit: maxUnits, requested } },
      );
  }
}
