import { Injectable } from '@nestjs/common';
import { onlyRow, type Transaction } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import { ReservationsService } from '../../inventory/index.js';
import { PromotionUses } from '../../pricing/index.js';
import { selectUnits } from '../line-selection.js';
import type { LineUnits } from '../order-line.entity.js';
import type { Order } from '../order.entity.js';
import type { LineQuantityDto } from '../orders.dto.js';
import { OrdersService } from '../orders.service.js';
import {
  ADD_TO_LINES,
  BLOCK_SHIPPING,
  CLAIM_FOR_CAPTURE,
  MOVE_ORDERS,
  RELEASE_CAPTURE_CLAIM,
  TOUCH_ORDER,
} from './lifecycle.queries.js';
import { type OrderStatus, shippableQuantity, statusesBefore, statusOfPaidOrder } from './order-status.js';
import { UPDATE_REFUND_FIGURES, UPDATE_WITHHELD } from './refund-figures.queries.js';

function eventOf({ id, number }: Order): { orderId: string; number: number } {
  return { orderId: id, number };
}

/** Every step that moves an order on, with what follows from it. The caller holds the order's lock. */
@Injectable()
export class OrderLifecycle {
  constructor(
    private readonly events: Events,
    private readonly orders: OrdersService,
    private readonly uses: PromotionUses,
    private readonly reservations: ReservationsService,
  ) {}

  async awaitsPayment(tx: Transaction, id: string): Promise<boolean> {
    return (await this.orders.lock(tx, id)).status === 'pending';
  }

  /** @throws InvalidStateError when the order lacks some of its stock, and so cannot be paid */
  async checkNotShort(tx: Transaction, id: string): Promise<void> {
    const short = (await this.reservations.of(tx, [id])).filter(({ shortQuantity }) => shortQuantity > 0);
    if (short.length === 0) return;
    const lines = short.map(({ sku, shortQuantity }) => ({ sku, shortQuantity }));
    throw new InvalidStateError(
      `The order is short of ${lines[0]?.sku}, because stock was lost, expired or recalled. It can be paid once more arrives.`,
      { details: { lines } },
    );
  }

  /**
   * Comes before any money is taken. Until the outcome is known, the order can neither expire nor be cancelled, and
   * holds its stock as a paid one does.
   *
   * @returns false when the order has closed or is short, or another capture has the claim
   */
  async claimForCapture(tx: Transaction, id: string): Promise<boolean> {
    if ((await tx.query(CLAIM_FOR_CAPTURE, { id })).length === 0) return false;
    if (await this.reservations.rankAsPaid(tx, id)) return true;
    await tx.query(RELEASE_CAPTURE_CLAIM, { id });
    return false;
  }

  async releaseCaptureClaim(tx: Transaction, id: string): Promise<void> {
    await tx.query(RELEASE_CAPTURE_CLAIM, { id });
    await this.reservations.rankAsUnpaid(tx, id);
  }

  /** The order has been claimed, unless it costs nothing. */
  async markPaid(tx: Transaction, id: string): Promise<Order> {
    const order = onlyRow(await this.move(tx, [id], 'paid', ['pending']));
    await this.events.publish(tx, 'order_paid', eventOf(order));
    return order;
  }

  /** Ends orders that were never paid, and gives their stock back. */
  async closeUnpaid(tx: Transaction, ids: string[], status: 'cancelled' | 'expired'): Promise<Order[]> {
    const closed = await this.move(tx, ids, status);
    await this.uses.giveBack(tx, closed);
    await this.reservations.releaseAll(tx, ids);
    await this.events.publish(tx, `order_${status}`, ...closed.map(eventOf));
    return closed;
  }

  async blockShipping(tx: Transaction, id: string, blocked: boolean): Promise<void> {
    await tx.query(BLOCK_SHIPPING, { id, blocked });
  }

  /** Call it after any change to the order's refunds or disputes. */
  async reviewRefunds(tx: Transaction, id: string): Promise<Order> {
    await tx.query(UPDATE_WITHHELD, { id });
    return onlyRow(await tx.query(UPDATE_REFUND_FIGURES, { id }));
  }

  /**
   * Frees units of a paid order that will never ship. No list means all that is unshipped.
   *
   * @throws NotFoundError, QuantityExceededError
   */
  async releaseUnshipped(tx: Transaction, before: Order, wanted?: LineQuantityDto[]): Promise<Order> {
    const units = selectUnits(await this.orders.linesOf(tx, before.id), wanted, shippableQuantity);
    const order = await this.record(tx, before, 'cancelled', units);
    if (order.status === 'cancelled') await this.uses.giveBack(tx, [order]);
    await this.reservations.release(tx, before.id, units);
    if (order.status === 'cancelled') await this.events.publish(tx, 'order_cancelled', eventOf(order));
    return order;
  }

  /** Adds signed units to the lines of a paid order, and gives it the status that follows. */
  async record(
    tx: Transaction,
    { id, status }: Order,
    outcome: keyof typeof ADD_TO_LINES,
    units: LineUnits[],
  ): Promise<Order> {
    await tx.query(ADD_TO_LINES[outcome], { units });
    if (outcome !== 'fulfilled') await tx.query(UPDATE_REFUND_FIGURES, { id });
    const next = statusOfPaidOrder(await this.orders.linesOf(tx, id));
    return onlyRow(next === status ? await tx.query(TOUCH_ORDER, { id }) : await this.move(tx, [id], next));
  }

  private async move(tx: Transaction, ids: string[], to: OrderStatus, from = statusesBefore(to)): Promise<Order[]> {
    const moved = await tx.query(MOVE_ORDERS, { ids, from, to });
    if (moved.length < ids.length) throw new Error(`Not all of the orders ${ids.join(', ')} can become ${to}.`);
    return moved;
  }
}
