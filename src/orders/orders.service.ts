import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { Changes, marksSince, type Resumed } from '../common/changes/index.js';
import { StoreSettings } from '../common/config/index.js';
import { Cursors, Database, findRecord, type Queryable, type Transaction } from '../common/database/index.js';
import { NotFoundError } from '../common/errors/index.js';
import { groupBy } from '../common/group-by.js';
import { type Caller, isStaff } from '../common/http/index.js';
import { filterBy, type Page, pageOf, sortedBy, withinPeriod } from '../common/paging/index.js';
import type { Table } from '../files/spreadsheets/index.js';
import { type Claim, ReservationsService } from '../inventory/index.js';
import { amountsOf, lineAmountsOf } from './amounts.dto.js';
import type { OrderLine } from './order-line.entity.js';
import { Order } from './order.entity.js';
import type { HeldUnitsDto, OrderDto, OrderLineDto, OrdersQuery } from './orders.dto.js';
import { type OrderRow, ordersTable } from './orders.export.js';
import { LINES_OF_ORDERS, LOCK_ORDER, MATCHES_SEARCH, NAMES_OF_CUSTOMERS, PAID_AT_TILL } from './orders.queries.js';
import { shortQuantities } from './short-lines.js';

type Held = HeldUnitsDto & Pick<Claim, 'shortQuantity'>;

const IS_SHORT = 'EXISTS (SELECT FROM reservations r WHERE r.order_id = o.id AND r.short_quantity > 0)';

function toLineDtos(lines: OrderLine[], held: Held[]): OrderLineDto[] {
  const short = shortQuantities(lines, held);
  return lines.map((line) => {
    const { id, fulfilledQuantity, cancelledQuantity, returnedQuantity, withheldQuantity } = line;
    const progress = {
      fulfilledQuantity,
      cancelledQuantity,
      returnedQuantity,
      withheldQuantity,
      shortQuantity: short.get(id) ?? 0,
    };
    return { id, ...lineAmountsOf(line), ...progress };
  });
}

function toHeldDtos(held: Held[]): HeldUnitsDto[] {
  return held.flatMap(({ productId, locationId, quantity }) =>
    quantity > 0 ? [{ productId, locationId, quantity }] : [],
  );
}

/** Reads orders. To a customer, another's order does not exist. */
@Injectable()
export class OrdersService {
  constructor(
    private readonly db: Database,
    private readonly cursors: Cursors,
    private readonly changes: Changes,
    private readonly store: StoreSettings,
    private readonly reservations: ReservationsService,
  ) {}

  async list(caller: Caller, query: OrdersQuery): Promise<Page<OrderDto>> {
    const page = await this.changes.page(
      query,
      (resumed) => pageOf(this.matching(caller, resumed), resumed),
      ({ id }) => ({ id }),
    );
    const orderIds = page.items.map((order) => order.id);
    const lines = groupBy(await this.db.query(LINES_OF_ORDERS, { orderIds }), (line) => line.orderId);
    const claims = groupBy(await this.reservations.of(this.db, orderIds), (claim) => claim.orderId);
    const found = page.map((order) => this.toDto(caller, order, lines.get(order.id) ?? [], claims.get(order.id) ?? []));
    return query.expand?.includes('customer') ? this.withCustomerNames(found) : found;
  }

  async table(caller: Caller, query: OrdersQuery): Promise<Table<OrderRow>> {
    if (query.updated_since) await this.changes.catchUp();
    return ordersTable(this.cursors, sortedBy(this.matching(caller, query), query), caller);
  }

  /** @throws NotFoundError */
  async get(caller: Caller, id: string): Promise<OrderDto> {
    return this.present(this.db, caller, await this.find(caller, id));
  }

  async present(db: Queryable, caller: Caller, order: Order): Promise<OrderDto> {
    return this.toDto(caller, order, await this.linesOf(db, order.id), await this.reservations.of(db, [order.id]));
  }

  /** @throws NotFoundError */
  find(caller: Caller, id: string): Promise<Order> {
    return findRecord(this.db, Order, isStaff(caller) ? { id } : { id, customerId: caller.id }, 'The order');
  }

  /**
   * Whatever changes an order, its stock or its payments takes this lock first.
   *
   * @throws NotFoundError
   */
  async lock(tx: Transaction, id: string, caller?: Caller): Promise<Order> {
    const [order] = await tx.query(LOCK_ORDER, { id });
    if (!order || (caller && !isStaff(caller) && order.customerId !== caller.id)) throw new NotFoundError('The order');
    return order;
  }

  linesOf(db: Queryable, orderId: string): Promise<OrderLine[]> {
    return db.query(LINES_OF_ORDERS, { orderIds: [orderId] });
  }

  toDto(caller: Caller, order: Order, lines: OrderLine[], held: Held[]): OrderDto {
    const { id, number, status, customerId, refundedAmount, refundDue } = order;
    const { billingAddress, shippingAddress, note, expiresAt, paidAt, createdAt, updatedAt } = order;
    const locationId = isStaff(caller) ? order.locationId : undefined;
    return {
      id,
      number,
      status,
      channel: order.terms?.channel ?? null,
      customerId,
      locationId,
      lines: toLineDtos(lines, held),
      held: isStaff(caller) ? toHeldDtos(held) : undefined,
      ...amountsOf(order, this.store.currency),
      refundedAmount,
      refundDue,
      billingAddress,
      shippingAddress,
      note,
      expiresAt,
      paidAt,
      actorId: isStaff(caller) ? order.actorId : null,
      editedBy: isStaff(caller) ? order.editedBy : null,
      editedAt: order.editedAt,
      createdAt,
      updatedAt,
    };
  }

  private async withCustomerNames(page: Page<OrderDto>): Promise<Page<OrderDto>> {
    const ids = page.items.flatMap(({ customerId }) => customerId ?? []);
    const names = new Map((await this.db.query(NAMES_OF_CUSTOMERS, { ids })).map(({ id, name }) => [id, name]));
    return page.map((order) => ({ ...order, customerName: names.get(order.customerId ?? '') ?? null }));
  }

  private matching(caller: Caller, query: Resumed<OrdersQuery>): SelectQueryBuilder<Order> {
    const builder = withinPeriod(this.db.manager.createQueryBuilder(Order, 'o'), query);
    if (query.short !== undefined) builder.andWhere(query.short ? IS_SHORT : `NOT ${IS_SHORT}`);
    if (query.refund_due !== undefined) builder.andWhere(query.refund_due ? 'o.refundDue > 0' : 'o.refundDue = 0');
    return filterBy(
      builder,
      { ...query, afterId: query.after?.id, ownerId: isStaff(caller) ? undefined : caller.id },
      'o.status = ANY(:status)',
      'o.customerId = :customer_id',
      'o.customerId = :ownerId',
      'o.number = :number',
      "o.terms ->> 'channel' = :channel",
      MATCHES_SEARCH,
      PAID_AT_TILL,
      `o.id IN (${marksSince(':updated_since', ['order'])})`,
      'o.id > :afterId',
    );
  }
}
