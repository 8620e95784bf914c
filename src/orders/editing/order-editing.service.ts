import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Database, onlyRow, type Queryable, type Transaction } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import { type Caller, isStaff, type Precondition } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import { Customers } from '../../customers/index.js';
import { PromotionUses } from '../../pricing/index.js';
import { Offers } from '../../products/index.js';
import { OrderLifecycle } from '../lifecycle/order-lifecycle.js';
import type { Order } from '../order.entity.js';
import type { OrderDto } from '../orders.dto.js';
import { OrdersService } from '../orders.service.js';
import { CustomerLimits } from '../placement/customer-limits.js';
import { checkExpiry } from '../placement/hold-expiry.js';
import { OrderQuotes, type PricedOrder } from '../placement/order-quotes.js';
import { pricingTermsOf } from '../placement/order-terms.js';
import type { CreateOrderDto, OrderQuoteDto } from '../placement/placement.dto.js';
import { INSERT_LINES } from '../placement/placement.queries.js';
import { checkDiscountRight } from '../placement/pricing-rights.js';
import type { EditOrderDto } from './editing.dto.js';
import { DELETE_LINES, FOLLOW_RESERVATIONS, REPRICE_ORDER, UNDECIDED_PAYMENT } from './editing.queries.js';
import { HeldStock } from './held-stock.js';
import { checkEditRights, type Earlier, earlierOf, isWithinGranted, requestFor } from './kept-terms.js';

function checkUnpaid({ status }: Order): void {
  if (status !== 'pending')
    throw new InvalidStateError(`The order is ${status}. Only one that waits for its payment can be edited.`);
}

@Injectable()
export class OrderEditingService {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly events: Events,
    private readonly customers: Customers,
    private readonly offers: Offers,
    private readonly orders: OrdersService,
    private readonly lifecycle: OrderLifecycle,
    private readonly quotes: OrderQuotes,
    private readonly uses: PromotionUses,
    private readonly limits: CustomerLimits,
    private readonly held: HeldStock,
  ) {}

  /**
   * Replaces the lines of an unpaid order and prices it again, or changes nothing.
   *
   * @throws PreconditionFailedError, InsufficientStockError, HoldLimitExceededError, and as `OrderQuotes.price` does
   */
  async replaceLines(caller: Caller, id: string, input: EditOrderDto, precondition: Precondition): Promise<OrderDto> {
    const { customerId } = await this.orders.find(caller, id);
    return this.db.transaction(async (tx) => {
      // An erasure locks the customer and then the orders.
      if (customerId) await this.customers.forOrder(tx, customerId);
      const earlier = await this.lockEditable(tx, caller, id, precondition);
      const request = await this.requestOf(tx, caller, earlier, input);
      const priced = await this.priceAndClaim(tx, caller, earlier, request);

      const terms = { ...earlier.terms, ...pricingTermsOf(request) };
      if (input.expiresAt) terms.hasTypedExpiry = true;
      const details = { note: request.note ?? null, expiresAt: input.expiresAt ?? earlier.order.expiresAt };
      await tx.query(REPRICE_ORDER, { ...priced, ...details, id, terms, editedBy: caller.id });
      await tx.query(DELETE_LINES, { orderId: id });
      await tx.query(INSERT_LINES, { orderId: id, lines: priced.lines.map(({ offer, ...line }) => line) });
      if (priced.promotionId !== earlier.order.promotionId) await this.uses.giveBack(tx, [earlier.order]);

      const goods = priced.lines.filter(({ tracksStock }) => tracksStock);
      if (!isStaff(caller)) await this.limits.checkEdit(tx, caller, id, earlier.lines, goods);
      await this.held.adjust(tx, caller, earlier, goods);
      const edited = onlyRow(await tx.query(FOLLOW_RESERVATIONS, { id }));
      await this.announce(tx, caller, earlier.order, priced);
      return this.orders.present(tx, caller, edited.total === 0 ? await this.markFree(tx, id) : edited);
    });
  }

  /**
   * What the order would cost after an edit, on the terms that it keeps.
   *
   * @throws as `OrderQuotes.price` does
   */
  async quote(caller: Caller, id: string, input: EditOrderDto): Promise<OrderQuoteDto> {
    const order = await this.orders.find(caller, id);
    checkUnpaid(order);
    const earlier = earlierOf(order, await this.orders.linesOf(this.db, id));
    const request = await this.requestOf(this.db, caller, earlier, input);
    return this.quotes.toDto(await this.price(this.db, caller, earlier, request));
  }

  private async requestOf(
    db: Queryable,
    caller: Caller,
    earlier: Earlier,
    input: EditOrderDto,
  ): Promise<CreateOrderDto> {
    checkEditRights(caller, earlier, input);
    if (input.expiresAt) checkExpiry(input.expiresAt);
    return requestFor(caller, earlier, input, await this.offers.resolve(db, input.lines));
  }

  /** A payment begins under the order's lock too, so it is either seen here or made for the new total. */
  private async lockEditable(
    tx: Transaction,
    caller: Caller,
    id: string,
    precondition: Precondition,
  ): Promise<Earlier> {
    const order = await this.orders.lock(tx, id, caller);
    checkUnpaid(order);
    const [payment] = await tx.query(UNDECIDED_PAYMENT, { orderId: id });
    if (payment)
      throw new InvalidStateError('A payment for the order is undecided. Wait for its outcome, or cancel the order.', {
        details: { paymentId: payment.id },
      });
    precondition.check(await this.orders.present(tx, caller, order));
    return earlierOf(order, await this.orders.linesOf(tx, id));
  }

  private price(db: Queryable, caller: Caller, earlier: Earlier, request: CreateOrderDto): Promise<PricedOrder> {
    const { customerId, promotionId: heldPromotionId } = earlier.order;
    return this.quotes.priceFor(db, caller, request, { customerId, heldPromotionId }, (subtotal) => {
      if (request.discount && !isWithinGranted(earlier, request.discount, subtotal))
        checkDiscountRight(caller, request.discount, subtotal, this.store.maxEmployeeDiscountPercent);
    });
  }

  /** The order has a use of its own promotion already. Another one is claimed as for a new order. */
  private async priceAndClaim(
    tx: Transaction,
    caller: Caller,
    earlier: Earlier,
    request: CreateOrderDto,
  ): Promise<PricedOrder> {
    const { customerId, promotionId: heldPromotionId } = earlier.order;
    const priced = await this.price(tx, caller, earlier, request);
    const { promotionId } = priced;
    if (!promotionId || promotionId === heldPromotionId) return priced;
    return (await this.uses.claim(tx, promotionId, customerId))
      ? priced
      : this.priceAndClaim(tx, caller, earlier, request);
  }

  /** No payment can be made for nothing, so such an order is paid at once, as a new one is. */
  private async markFree(tx: Transaction, id: string): Promise<Order> {
    if (await this.lifecycle.claimForCapture(tx, id)) return this.lifecycle.markPaid(tx, id);
    throw new InvalidStateError(
      'The order would cost nothing and so be paid, but it is short of stock. Leave out the units that it lacks.',
    );
  }

  private announce(tx: Transaction, caller: Caller, before: Order, { total, lines }: PricedOrder): Promise<void> {
    return this.events.publish(tx, 'order_edited', {
      orderId: before.id,
      number: before.number,
      actorId: caller.id,
      previousTotal: before.total,
      total,
      currency: this.store.currency,
      itemCount: sumOf(lines, (line) => line.quantity),
    });
  }
}
