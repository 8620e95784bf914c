import { Injectable } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { Database, findRecord, onlyRow } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { groupBy } from '../../common/group-by.js';
import { type PickedGoods, Shipments, totalsOf } from '../../inventory/index.js';
import { isShippable, shippableQuantity } from '../lifecycle/order-status.js';
import { goodsOf } from '../line-goods.js';
import { selectUnits } from '../line-selection.js';
import type { OrderLine } from '../order-line.entity.js';
import { Order } from '../order.entity.js';
import { OrdersService } from '../orders.service.js';
import { Fulfillment } from './fulfillment.entity.js';
import type { PickLineDto, PickListDto } from './picking.dto.js';

/** The serials of one line and level share a row, and each lot has its own. */
function keyOfRow({ lineId, locationId, lot }: PickedGoods): string {
  return `${lineId}/${locationId}/${lot?.isSerial ? '' : lot?.id}`;
}

function rowsOf(picks: PickedGoods[], lines: OrderLine[]): PickLineDto[] {
  const [linesById, parts] = [groupBy(lines, ({ id }) => id), groupBy(picks, keyOfRow)];
  return totalsOf(picks, keyOfRow).map((row) => {
    const { lineId, quantity, locationId, locationCode, bin, lot } = row;
    const { productId, sku, name, unit } = onlyRow(linesById.get(lineId) ?? []);
    const serials = (parts.get(keyOfRow(row)) ?? []).flatMap((part) => (part.lot?.isSerial ? part.lot.code : []));
    const lotName = lot && !lot.isSerial ? { id: lot.id, code: lot.code, expiresOn: lot.expiresOn } : null;
    return { lineId, productId, sku, name, unit, quantity, locationId, locationCode, bin, lot: lotName, serials };
  });
}

function listOf(
  { id, number, status, shippingBlocked, shippingAddress, shippingMethodName, note }: Order,
  lines: PickLineDto[],
): PickListDto {
  return {
    orderId: id,
    number,
    status,
    shippingBlocked,
    shippingAddress,
    shippingMethod: shippingMethodName,
    note,
    lines,
  };
}

/** Says what to take from the shelves for an order, and what is in its parcel. */
@Injectable()
export class PickingService {
  constructor(
    private readonly db: Database,
    private readonly orders: OrdersService,
    private readonly shipments: Shipments,
  ) {}

  /**
   * What the order holds and has yet to ship.
   *
   * @throws NotFoundError
   */
  async pickList(orderId: string, locationId?: string): Promise<PickListDto> {
    const order = await findRecord(this.db, Order, { id: orderId }, 'The order');
    const lines = await this.orders.linesOf(this.db, orderId);
    const open = goodsOf(selectUnits(lines, undefined, shippableQuantity), lines);
    return listOf(order, rowsOf(await this.shipments.toPick(this.db, orderId, open, locationId), lines));
  }

  /**
   * One shipment. Without one, it is what is about to ship, or all that has shipped once nothing is left.
   *
   * @throws NotFoundError, InvalidStateError
   */
  async packingSlip(orderId: string, fulfillmentId?: string): Promise<PickListDto> {
    const order = await findRecord(this.db, Order, { id: orderId }, 'The order');
    if (!fulfillmentId && (isShippable(order.status) || order.status === 'pending')) return this.pickList(orderId);
    const shipped = fulfillmentId
      ? [await findRecord(this.db, Fulfillment, { id: fulfillmentId, orderId }, 'The fulfilment')]
      : await this.db.manager.find(Fulfillment, { where: { orderId, reversedAt: IsNull() }, order: { id: 'ASC' } });
    if (shipped[0]?.reversedAt)
      throw new InvalidStateError('The shipment has been reversed, so it has no packing slip.');
    const lines = await this.orders.linesOf(this.db, orderId);
    const goods = goodsOf(
      shipped.flatMap((each) => each.lines),
      lines,
    );
    const movementIds = shipped.flatMap((each) => each.movementIds);
    return listOf(order, rowsOf(await this.shipments.picked(this.db, movementIds, goods), lines));
  }
}
