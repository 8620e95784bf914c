import { Injectable } from '@nestjs/common';
import type { Queryable, Transaction } from '../../common/database/index.js';
import {
  type LineQuantityDto,
  type Order,
  OrdersService,
  QuantityExceededError,
  selectUnits,
} from '../../orders/index.js';
import { RefundExceedsPaymentError } from '../payments.errors.js';
import { allocateAmount, allocateUnits, type Balance, balancesOf, type Part } from './allocation.js';
import { STANDING_PARTS } from './refunds.queries.js';

/** It names the earlier refunds, since they would puzzle someone who is taking back goods that did ship. */
function assertNotRefunded(units: (LineQuantityDto & { sku: string })[], balances: Balance[]): void {
  const unitsByLine = new Map(units.map((named) => [named.lineId, named]));
  for (const { lineId, paid, refunded } of balances) {
    const named = lineId === null ? undefined : unitsByLine.get(lineId);
    const available = paid.quantity - refunded.quantity;
    if (!named || named.quantity <= available) continue;
    const { sku, quantity: requested } = named;
    throw new QuantityExceededError(
      `${requested} of ${sku} cannot be refunded: the order has ${paid.quantity}, and refunds already cover ${refunded.quantity}.`,
      { details: { lineId, sku, requested, available } },
    );
  }
}

/** Works out what a new refund gives back of each line and of the shipping. To claim it, the caller holds the order's lock. */
@Injectable()
export class RefundParts {
  constructor(private readonly orders: OrdersService) {}

  async ofAmount(tx: Transaction, { id: orderId, shippingParts }: Order, amount: number): Promise<Part[]> {
    const lines = await this.orders.linesOf(tx, orderId);
    return allocateAmount(balancesOf(lines, shippingParts, await tx.query(STANDING_PARTS, { orderId })), amount);
  }

  /** @throws NotFoundError, QuantityExceededError, RefundExceedsPaymentError */
  async ofUnits(
    db: Queryable,
    { id: orderId, shippingParts }: Order,
    wanted: LineQuantityDto[],
    withShipping: boolean,
  ): Promise<Part[]> {
    const lines = await this.orders.linesOf(db, orderId);
    const balances = balancesOf(lines, shippingParts, await db.query(STANDING_PARTS, { orderId }));
    const units = selectUnits(lines, wanted, () => Infinity);
    assertNotRefunded(units, balances);
    const parts = allocateUnits(balances, units, withShipping);
    if (parts.length === 0)
      throw new RefundExceedsPaymentError('The shipping was free, or has been refunded already.', {
        field: 'shipping',
      });
    return parts;
  }
}
