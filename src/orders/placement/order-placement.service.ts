import { Injectable } from '@nestjs/common';
import { Settings, StoreSettings } from '../../common/config/index.js';
import { Database, onlyRow, type Transaction } from '../../common/database/index.js';
import { Events } from '../../common/events/index.js';
import { type Caller, isStaff } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import { type Demand, FoundStock, ReservationsService, Sourcing, type UnitNames } from '../../inventory/index.js';
import { PromotionUses } from '../../pricing/index.js';
import { StoreRecord } from '../../store/index.js';
import { OrderLifecycle } from '../lifecycle/order-lifecycle.js';
import type { OrderLine } from '../order-line.entity.js';
import type { Order } from '../order.entity.js';
import type { OrderDto } from '../orders.dto.js';
import { OrdersService } from '../orders.service.js';
import { CustomerLimits } from './customer-limits.js';
import { checkExpiry } from './hold-expiry.js';
import { OrderQuotes, type PricedOrder, type SellableLine } from './order-quotes.js';
import { termsOf } from './order-terms.js';
import type { CreateOrderDto } from './placement.dto.js';
import { INSERT_LINES, INSERT_ORDER } from './placement.queries.js';

interface AtCounter {
  /** The lot or serials of each line, where the goods are in the buyer's hand whatever the books say. */
  inHand?: UnitNames[];
}

@Injectable()
export class OrderPlacementService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly store: StoreSettings,
    private readonly storeRecord: StoreRecord,
    private readonly events: Events,
    private readonly orders: OrdersService,
    private readonly lifecycle: OrderLifecycle,
    private readonly quotes: OrderQuotes,
    private readonly uses: PromotionUses,
    private readonly limits: CustomerLimits,
    private readonly sourcing: Sourcing,
    private readonly found: FoundStock,
    private readonly reservations: ReservationsService,
  ) {}

  /** @throws the same as `place` */
  create(caller: Caller, input: CreateOrderDto): Promise<OrderDto> {
    return this.db.transaction((tx) => this.place(tx, caller, input));
  }

  /**
   * Reserves all of the lines or none.
   *
   * @throws InsufficientStockError, TooManyUnpaidOrdersError, HoldLimitExceededError, and as `OrderQuotes.price` does
   */
  async place(tx: Transaction, caller: Caller, input: CreateOrderDto, atCounter?: AtCounter): Promise<OrderDto> {
    await this.storeRecord.holdCurrency(tx);
    const priced = await this.priceAndClaim(tx, caller, input);
    const expiresAt = this.expiryOf(input);
    const goods = priced.lines.filter(({ tracksStock }) => tracksStock);
    if (!isStaff(caller)) await this.limits.check(tx, caller, goods);
    const demands = await this.source(tx, caller, input, priced.locationId, goods);

    const placed = onlyRow(
      await tx.query(INSERT_ORDER, {
        ...priced,
        locationId: demands[0]?.locationId ?? priced.locationId,
        billingAddress: input.billingAddress ?? null,
        note: input.note ?? null,
        expiresAt,
        actorId: caller.id,
        terms: termsOf(caller, input, atCounter !== undefined),
      }),
    );
    const lines = await tx.query(INSERT_LINES, {
      orderId: placed.id,
      lines: priced.lines.map(({ offer, ...line }) => line),
    });
    await this.announce(tx, placed, lines);
    const isPaid = placed.total === 0;
    const order = isPaid ? await this.lifecycle.markPaid(tx, placed.id) : placed;
    const items = goods.map(({ offer }) => offer);
    const inHand = atCounter?.inHand;
    // Last, because buyers of the same product queue for this lock until the commit.
    if (inHand) {
      const found = priced.lines.map(({ offer, quantity }, index) => ({ ...inHand[index], item: offer, quantity }));
      await this.found.cover(tx, priced.locationId, found, {
        actorId: caller.id,
        note: `Found for order ${order.number}`,
      });
    }
    await this.reservations.reserve(tx, { orderId: order.id, orderNumber: order.number, isPaid }, demands, items);
    return this.orders.toDto(
      caller,
      order,
      lines,
      demands.map((demand) => ({ ...demand, shortQuantity: 0 })),
    );
  }

  /** If another buyer has just taken the promotion's last use, pricing again refuses the coupon or finds the next best. */
  private async priceAndClaim(tx: Transaction, caller: Caller, input: CreateOrderDto): Promise<PricedOrder> {
    const priced = await this.quotes.price(tx, caller, input);
    const isClaimed = !priced.promotionId || (await this.uses.claim(tx, priced.promotionId, priced.customerId));
    return isClaimed ? priced : this.priceAndClaim(tx, caller, input);
  }

  private expiryOf({ expiresAt }: CreateOrderDto): Date {
    if (expiresAt) checkExpiry(expiresAt);
    return expiresAt ?? new Date(Date.now() + this.settings.RESERVATION_TTL_SECONDS * 1000);
  }

  /** A customer is shown the stock of all locations, and so can order from them all. Staff work at one. */
  private async source(
    tx: Transaction,
    caller: Caller,
    input: CreateOrderDto,
    locationId: string,
    goods: SellableLine[],
  ): Promise<Demand[]> {
    return isStaff(caller)
      ? this.sourcing.at(locationId, goods)
      : this.sourcing.forCustomer(tx, goods, input.locationId);
  }

  private announce(tx: Transaction, { id, number, customerId, total }: Order, lines: OrderLine[]): Promise<void> {
    return this.events.publish(tx, 'order_created', {
      orderId: id,
      number,
      customerId,
      total,
      currency: this.store.currency,
      itemCount: sumOf(lines, (line) => line.quantity),
    });
  }
}
