import { Injectable } from '@nestjs/common';
import { type FindOptionsWhere, IsNull } from 'typeorm';
import { Database, findRecord, type Transaction } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import { type Caller, isStaff } from '../../common/http/index.js';
import { type NewestFirstQuery, type Page, pageOf } from '../../common/paging/index.js';
import { Shipments } from '../../inventory/index.js';
import { OrderLifecycle } from '../lifecycle/order-lifecycle.js';
import { isShippable, shippableQuantity } from '../lifecycle/order-status.js';
import { goodsOf, withNames } from '../line-goods.js';
import { selectUnits } from '../line-selection.js';
import { OrdersService } from '../orders.service.js';
import { Fulfillment } from './fulfillment.entity.js';
import type { CreateFulfillmentDto, FulfillmentDto } from './fulfillments.dto.js';

export function toFulfillmentDto(caller: Caller, { movementIds, ...fulfillment }: Fulfillment): FulfillmentDto {
  return isStaff(caller) ? fulfillment : { ...fulfillment, actorId: null, reversedBy: null };
}

/** A customer would take a reversed shipment for a parcel that is on its way. */
function visibleTo(caller: Caller, orderId: string): FindOptionsWhere<Fulfillment> {
  return isStaff(caller) ? { orderId } : { orderId, reversedAt: IsNull() };
}

@Injectable()
export class FulfillmentsService {
  constructor(
    private readonly db: Database,
    private readonly events: Events,
    private readonly orders: OrdersService,
    private readonly lifecycle: OrderLifecycle,
    private readonly shipments: Shipments,
  ) {}

  /** @throws NotFoundError */
  async list(caller: Caller, orderId: string, query: NewestFirstQuery): Promise<Page<FulfillmentDto>> {
    await this.orders.find(caller, orderId);
    return (
      await pageOf(
        this.db.manager.createQueryBuilder(Fulfillment, 'fulfillment').where(visibleTo(caller, orderId)),
        query,
      )
    ).map((fulfillment) => toFulfillmentDto(caller, fulfillment));
  }

  /**
   * The oldest first.
   *
   * @throws NotFoundError
   */
  async all(caller: Caller, orderId: string): Promise<FulfillmentDto[]> {
    await this.orders.find(caller, orderId);
    const found = await this.db.manager.find(Fulfillment, {
      where: visibleTo(caller, orderId),
      order: { createdAt: 'ASC', id: 'ASC' },
    });
    return found.map((fulfillment) => toFulfillmentDto(caller, fulfillment));
  }

  /** @throws NotFoundError */
  async get(caller: Caller, orderId: string, id: string): Promise<FulfillmentDto> {
    await this.orders.find(caller, orderId);
    return toFulfillmentDto(
      caller,
      await findRecord(this.db, Fulfillment, { id, ...visibleTo(caller, orderId) }, 'The fulfilment'),
    );
  }

  /** @throws the same as `ship` */
  create(caller: Caller, orderId: string, input: CreateFulfillmentDto): Promise<FulfillmentDto> {
    return this.db.transaction((tx) => this.ship(tx, caller, orderId, input));
  }

  /** @throws NotFoundError, InvalidStateError, QuantityExceededError, InsufficientStockError */
  async ship(tx: Transaction, caller: Caller, orderId: string, input: CreateFulfillmentDto): Promise<FulfillmentDto> {
    const { shippingMethod = null, trackingNumber = null, estimatedDelivery = null } = input;
    const carriage = { shippingMethod, trackingNumber, estimatedDelivery };
    const order = await this.orders.lock(tx, orderId);
    if (!isShippable(order.status))
      throw new InvalidStateError(`The order is ${order.status}. Only a paid order with units left can ship.`);
    if (order.shippingBlocked)
      throw new InvalidStateError('The order cannot ship, because its payment is disputed or being refunded in full.');
    const ordered = await this.orders.linesOf(tx, orderId);
    const lines = selectUnits(ordered, input.lines, shippableQuantity);
    if (lines.length === 0) throw new InvalidStateError('All that the order has left to ship is being refunded.');
    const { number, status } = await this.lifecycle.record(tx, order, 'fulfilled', lines);
    const wanted = goodsOf(input.lines ?? lines, ordered);
    const { goods, movements } = await this.shipments.ship(tx, orderId, wanted, caller.id, input.locationId);
    const fulfillment = await tx.manager.save(
      tx.manager.create(Fulfillment, {
        orderId,
        lines: withNames(lines, goods),
        ...carriage,
        actorId: caller.id,
        movementIds: movements.map(({ id }) => id),
      }),
    );
    const locationId = movements[0]?.locationId ?? order.locationId;
    await this.events.publish(tx, 'order_fulfilled', {
      orderId,
      number,
      status,
      locationId,
      fulfillmentId: fulfillment.id,
      ...carriage,
    });
    return toFulfillmentDto(caller, fulfillment);
  }
}
