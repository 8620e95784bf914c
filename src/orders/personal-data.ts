import { Injectable } from '@nestjs/common';
import { Any } from 'typeorm';
import { type Queryable, sql, type Transaction } from '../common/database/index.js';
import { InvalidStateError } from '../common/errors/index.js';
import { groupBy } from '../common/group-by.js';
import type { Caller } from '../common/http/index.js';
import { ReservationsService } from '../inventory/index.js';
import { Fulfillment } from './fulfilment/fulfillment.entity.js';
import type { FulfillmentDto } from './fulfilment/fulfillments.dto.js';
import { toFulfillmentDto } from './fulfilment/fulfillments.service.js';
import { OrderLifecycle } from './lifecycle/order-lifecycle.js';
import { Order } from './order.entity.js';
import type { OrderDto } from './orders.dto.js';
import { LINES_OF_ORDERS } from './orders.queries.js';
import { OrdersService } from './orders.service.js';
import { OrderReturn } from './returns/order-return.entity.js';
import type { ReturnDto } from './returns/returns.dto.js';
import { toReturnDto } from './returns/returns.service.js';

export type LockedOrder = Pick<Order, 'id' | 'number' | 'status' | 'captureClaimed'>;

export interface OrderRecords {
  orders: OrderDto[];
  fulfillments: FulfillmentDto[];
  returns: ReturnDto[];
}

const LOCK_ORDERS_OF_CUSTOMER = sql<{ customerId: string }, LockedOrder>(`
  SELECT id, number, status, capture_claimed FROM orders WHERE customer_id = $customerId ORDER BY id FOR NO KEY UPDATE`);

const ERASE_FROM_ORDERS = sql<{ orderIds: string[] }>(`
  WITH shipped AS (
    UPDATE fulfillments SET tracking_number = NULL WHERE order_id = ANY ($orderIds) AND tracking_number IS NOT NULL
  ), returned AS (
    UPDATE order_returns SET note = NULL WHERE order_id = ANY ($orderIds) AND note IS NOT NULL
  )
  UPDATE orders SET shipping_address = NULL, billing_address = NULL, note = NULL, updated_at = now()
  WHERE id = ANY ($orderIds) AND num_nonnulls(shipping_address, billing_address, note) > 0`);

/** What orders hold about a customer, for an export, an erasure or the end of a guest. */
@Injectable()
export class OrderPersonalData {
  constructor(
    private readonly orders: OrdersService,
    private readonly lifecycle: OrderLifecycle,
    private readonly reservations: ReservationsService,
  ) {}

  count(db: Queryable, customerId: string): Promise<number> {
    return db.manager.countBy(Order, { customerId });
  }

  /** Oldest first. */
  async of(db: Queryable, caller: Caller, customerId: string): Promise<OrderRecords> {
    const byAge = { createdAt: 'ASC', id: 'ASC' } as const;
    const orders = await db.manager.find(Order, { where: { customerId }, order: byAge });
    const orderIds = orders.map(({ id }) => id);
    const lines = groupBy(await db.query(LINES_OF_ORDERS, { orderIds }), (line) => line.orderId);
    const claims = groupBy(await this.reservations.of(db, orderIds), (claim) => claim.orderId);
    const ofOrders = { where: { orderId: Any(orderIds) }, order: byAge };
    return {
      orders: orders.map((order) =>
        this.orders.toDto(caller, order, lines.get(order.id) ?? [], claims.get(order.id) ?? []),
      ),
      fulfillments: (await db.manager.find(Fulfillment, ofOrders)).map((record) => toFulfillmentDto(caller, record)),
      returns: (await db.manager.find(OrderReturn, ofOrders)).map((record) => toReturnDto(caller, record)),
    };
  }

  /** @throws InvalidStateError while a payment is being captured, since its invoice will need the buyer */
  async lockForErasure(tx: Transaction, customerId: string): Promise<LockedOrder[]> {
    const orders = await tx.query(LOCK_ORDERS_OF_CUSTOMER, { customerId });
    const capturing = orders.find((order) => order.captureClaimed);
    if (capturing)
      throw new InvalidStateError(`A payment for order ${capturing.number} is being captured. Wait for its outcome.`, {
        details: { orderId: capturing.id },
      });
    return orders;
  }

  /**
   * Unpaid orders are cancelled, since they could no longer be invoiced or sent.
   *
   * @returns the ids of those
   */
  async erase(tx: Transaction, orders: LockedOrder[]): Promise<string[]> {
    await tx.query(ERASE_FROM_ORDERS, { orderIds: orders.map(({ id }) => id) });
    const unpaidIds = orders.filter(({ status }) => status === 'pending').map(({ id }) => id);
    if (unpaidIds.length > 0) await this.lifecycle.closeUnpaid(tx, unpaidIds, 'cancelled');
    return unpaidIds;
  }

  /** Gives all of a customer's orders to another, or to nobody. */
  async reassign(tx: Transaction, fromId: string, toId: string | null): Promise<void> {
    await tx.manager.update(Order, { customerId: fromId }, { customerId: toId, updatedAt: () => 'now()' });
  }
}
