import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../common/database/index.js';
import { type LineQuantityDto, type Order, OrdersService, selectUnits } from '../../orders/index.js';
import { RefundExceedsPaymentError } from '../payments.errors.js';
import { allocateAmount, allocateUnits, balancesOf, type Part } from './allocation.js';
import { STANDING_PARTS } from './refunds.queries.js';

/** Works out what a new refund gives back of each line and of the shipping. The caller holds the order's lock. */
@Injectable()
export class RefundParts {
  constructor(private readonly orders: OrdersService) {}

  async ofAmount(tx: Transaction, { id: orderId, shippingParts }: Order, amount: number): Promise<Part[]> {
    const lines = await this.orders.linesOf(tx, orderId);
    return allocateAmount(balancesOf(lines, shippingParts, await tx.query(STANDING_PARTS, { orderId })), amount);
  }

  /** @throws NotFoundError, QuantityExceededError, RefundExceedsPaymentError */
  async ofUnits(
    tx: Transaction,
    { id: orderId, shippingParts }: Order,
    wanted: LineQuantityDto[],
    withShipping: boolean,
  ): Promise<Part[]> {
    const lines = await this.orders.linesOf(tx, orderId);
    const balances = balancesOf(lines, shippingParts, await tx.query(STANDING_PARTS, { orderId }));
    const refunded = new Map(balances.map((balance) => [balance.lineId, balance.refunded.quantity]));
    const units = selectUnits(lines, wanted, (line) => line.quantity - (refunded.get(line.id) ?? 0));
    const parts = allocateUnits(balances, units, withShipping);
    if (parts.length === 0)
      throw new RefundExceedsPaymentError('The shipping was free, or has been refunded already.', {
        field: 'shipping',
      });
    return parts;
  }
}
