import { Injectable } from '@nestjs/common';
import { Database, findRecord, type Transaction } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import type { Caller, Precondition } from '../../common/http/index.js';
import { type CorrectionDto, Shipments } from '../../inventory/index.js';
import { OrderLifecycle } from '../lifecycle/order-lifecycle.js';
import type { OrderLine } from '../order-line.entity.js';
import { OrdersService } from '../orders.service.js';
import { Fulfillment } from './fulfillment.entity.js';
import type { FulfillmentDto, PatchFulfillmentDto } from './fulfillments.dto.js';
import { toFulfillmentDto } from './fulfillments.service.js';

function checkNotReturned({ lines }: Fulfillment, ordered: OrderLine[]): void {
  const stillOut = new Map(ordered.map((line) => [line.id, line.fulfilledQuantity - line.returnedQuantity]));
  const returned = lines.find(({ lineId, quantity }) => quantity > (stillOut.get(lineId) ?? 0));
  if (returned)
    throw new InvalidStateError(
      `Units of ${returned.sku} have come back as a return, so the shipment cannot be reversed. Take the rest back as a return too.`,
    );
}

/** Mends a shipment that was booked wrongly. */
@Injectable()
export class FulfillmentCorrectionsService {
  constructor(
    private readonly db: Database,
    private readonly events: Events,
    private readonly orders: OrdersService,
    private readonly lifecycle: OrderLifecycle,
    private readonly shipments: Shipments,
  ) {}

  /** @throws NotFoundError, InvalidStateError, PreconditionFailedError */
  patch(
    caller: Caller,
    orderId: string,
    id: string,
    changes: PatchFulfillmentDto,
    precondition: Precondition,
  ): Promise<FulfillmentDto> {
    return this.db.transaction(async (tx) => {
      const order = await this.orders.lock(tx, orderId);
      const before = await this.findStanding(tx, orderId, id);
      precondition.check(toFulfillmentDto(caller, before));
      const fulfillment = await tx.manager.save(Object.assign(before, changes));
      await this.events.publish(tx, 'fulfillment_updated', { orderId, number: order.number, fulfillmentId: id });
      return toFulfillmentDto(caller, fulfillment);
    });
  }

  /** @throws NotFoundError, InvalidStateError, SerialConflictError, StockLimitExceededError */
  reverse(caller: Caller, orderId: string, id: string, { note }: CorrectionDto): Promise<FulfillmentDto> {
    return this.db.transaction(async (tx) => {
      const order = await this.orders.lock(tx, orderId);
      const fulfillment = await this.findStanding(tx, orderId, id);
      checkNotReturned(fulfillment, await this.orders.linesOf(tx, orderId));
      const unshipped = fulfillment.lines.map((line) => ({ ...line, quantity: -line.quantity }));
      const { number, status } = await this.lifecycle.record(tx, order, 'fulfilled', unshipped);
      await tx.manager.save(Object.assign(fulfillment, { reversedAt: new Date(), reversedBy: caller.id }));
      await this.events.publish(tx, 'fulfillment_reversed', { orderId, number, fulfillmentId: id, status });
      await this.shipments.reverse(tx, { orderId, orderNumber: number }, fulfillment.movementIds, {
        actorId: caller.id,
        note,
      });
      return toFulfillmentDto(caller, fulfillment);
    });
  }

  private async findStanding(tx: Transaction, orderId: string, id: string): Promise<Fulfillment> {
    const fulfillment = await findRecord(tx, Fulfillment, { id, orderId }, 'The fulfilment');
    if (fulfillment.reversedAt) throw new InvalidStateError('The shipment has been reversed already.');
    return fulfillment;
  }
}
