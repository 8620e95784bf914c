import { Injectable } from '@nestjs/common';
import { Database, findRecord, type Transaction } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import { type Caller, isStaff } from '../../common/http/index.js';
import { type NewestFirstQuery, type Page, pageOf } from '../../common/paging/index.js';
import { LocationsService, ReturnedGoods } from '../../inventory/index.js';
import { OrderLifecycle } from '../lifecycle/order-lifecycle.js';
import { goodsOf, withNames } from '../line-goods.js';
import { selectUnits } from '../line-selection.js';
import { OrdersService } from '../orders.service.js';
import { OrderReturn } from './order-return.entity.js';
import type { ReturnDto, ReturnedGoodsDto } from './returns.dto.js';

export function toReturnDto(caller: Caller, orderReturn: OrderReturn): ReturnDto {
  return isStaff(caller) ? orderReturn : { ...orderReturn, note: null, actorId: null };
}

@Injectable()
export class ReturnsService {
  constructor(
    private readonly db: Database,
    private readonly events: Events,
    private readonly orders: OrdersService,
    private readonly lifecycle: OrderLifecycle,
    private readonly goods: ReturnedGoods,
    private readonly locations: LocationsService,
  ) {}

  /** @throws NotFoundError */
  async list(caller: Caller, orderId: string, query: NewestFirstQuery): Promise<Page<ReturnDto>> {
    await this.orders.find(caller, orderId);
    return (await pageOf(this.db.manager.createQueryBuilder(OrderReturn, 'r').where({ orderId }), query)).map(
      (orderReturn) => toReturnDto(caller, orderReturn),
    );
  }

  /** @throws NotFoundError */
  async get(caller: Caller, orderId: string, id: string): Promise<ReturnDto> {
    await this.orders.find(caller, orderId);
    return toReturnDto(caller, await findRecord(this.db, OrderReturn, { id, orderId }, 'The return'));
  }

  /**
   * Takes goods back. Money goes back separately, as a refund.
   *
   * @throws NotFoundError, InvalidStateError, QuantityExceededError
   */
  async create(
    tx: Transaction,
    caller: Caller,
    orderId: string,
    { lines: wanted, restock, locationId, note = null }: ReturnedGoodsDto,
  ): Promise<ReturnDto> {
    const at = locationId && (await this.locations.resolve(tx, locationId));
    const order = await this.orders.lock(tx, orderId);
    const { status, number } = order;
    if (status !== 'fulfilled' && status !== 'partially_fulfilled')
      throw new InvalidStateError(`The order is ${status}, and nothing of it has shipped.`);
    const sold = await this.orders.linesOf(tx, orderId);
    const lines = selectUnits(sold, wanted, (line) => line.fulfilledQuantity - line.returnedQuantity);
    await this.lifecycle.record(tx, order, 'returned', lines);
    const goods = goodsOf(wanted, sold);
    const back = restock
      ? await this.goods.restock(tx, orderId, goods, caller.id, at)
      : await this.goods.discard(tx, orderId, goods, caller.id);
    const orderReturn = await tx.manager.save(
      tx.manager.create(OrderReturn, { orderId, lines: withNames(lines, back), restock, note, actorId: caller.id }),
    );
    await this.events.publish(tx, 'order_returned', { orderId, number, returnId: orderReturn.id, restock });
    return toReturnDto(caller, orderReturn);
  }
}
