import { Injectable } from '@nestjs/common';
import { Settings, StoreSettings } from '../../common/config/index.js';
import { Database, onlyRow, onViolation, type Transaction } from '../../common/database/index.js';
import { NotFoundError, ValidationError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import { type Caller, isStaff, restrictFields } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import { Customers } from '../../customers/index.js';
import { type Demand, itemNotFound, LocationsService, ReservationsService, Sourcing } from '../../inventory/index.js';
import { type Basket, type LineToQuote, type Quote, quote, type QuoteProblem } from '../../pricing/index.js';
import { type Offer, Offers } from '../../products/index.js';
import { StoreRecord } from '../../store/index.js';
import { OrderLifecycle } from '../lifecycle/order-lifecycle.js';
import type { OrderLine } from '../order-line.entity.js';
import type { Order } from '../order.entity.js';
import type { CreateOrderDto, NewOrderLineDto, OrderDto } from '../orders.dto.js';
import { OrderTotalError, ProductNotOrderableError } from '../orders.errors.js';
import { OrdersService } from '../orders.service.js';
import { CustomerLimits } from './customer-limits.js';
import { INSERT_LINES, INSERT_ORDER } from './placement.queries.js';

const LONGEST_HOLD_MS = 366 * 86_400_000;

type SellableLine = LineToQuote & Pick<OrderLine, 'productId' | 'sku' | 'name'>;

const unknownCustomer = onViolation('orders_customer_id_fkey', () => new NotFoundError('The customer', 'customerId'));

function checkRights(caller: Caller, input: CreateOrderDto): void {
  restrictFields(caller, 'employee', input, 'customerId', 'expiresAt');
  restrictFields(caller, 'manager', input, 'discount', 'shippingFee', 'tax');
  for (const line of input.lines) restrictFields(caller, 'manager', line, 'unitPrice');
}

/** A form whose address lines were all left blank has no address, and so no shipping fee. */
function addressOf({ shippingAddress }: CreateOrderDto): Record<string, string> | null {
  return shippingAddress && Object.keys(shippingAddress).length > 0 ? shippingAddress : null;
}

/** @throws NotFoundError, ProductNotOrderableError */
function sellable(caller: Caller, line: NewOrderLineDto & { offer: Offer }, field: string): SellableLine {
  const { id: productId, sku, name, price, status } = line.offer;
  if (status === 'draft' && !isStaff(caller)) throw itemNotFound(line, `${field}.`);
  if (status !== 'active') throw new ProductNotOrderableError(`${sku} is ${status}, and cannot be ordered.`, { field });
  return { productId, sku, name, quantity: line.quantity, unitPrice: line.unitPrice, cataloguePrice: price };
}

function explain(problem: QuoteProblem): OrderTotalError {
  return new OrderTotalError(
    problem.kind === 'total_too_large'
      ? `An order's total may be at most ${problem.limit} minor units.`
      : `The discount of ${problem.discount} exceeds the subtotal of ${problem.subtotal}.`,
  );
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
    private readonly customers: Customers,
    private readonly offers: Offers,
    private readonly limits: CustomerLimits,
    private readonly sourcing: Sourcing,
    private readonly locations: LocationsService,
    private readonly reservations: ReservationsService,
  ) {}

  /** @throws the same as `place` */
  create(caller: Caller, input: CreateOrderDto): Promise<OrderDto> {
    return this.db.transaction((tx) => this.place(tx, caller, input));
  }

  /**
   * Reserves all of the lines or none.
   *
   * @throws ForbiddenError, NotFoundError, InsufficientStockError, ProductNotOrderableError, OrderTotalError,
   * TooManyUnpaidOrdersError, HoldLimitExceededError
   */
  async place(tx: Transaction, caller: Caller, input: CreateOrderDto): Promise<OrderDto> {
    await this.storeRecord.holdCurrency(tx);
    checkRights(caller, input);
    const expiresAt = this.expiryOf(input);
    const shippingAddress = addressOf(input);
    const customerId = isStaff(caller) ? (input.customerId ?? null) : caller.id;
    if (!isStaff(caller))
      await this.limits.check(
        tx,
        caller.id,
        sumOf(input.lines, (line) => line.quantity),
      );
    if (customerId) await this.customers.forOrder(tx, customerId);
    const offered = await this.offers.resolve(tx, input.lines);
    const { lines, ...amounts } = this.price({
      ...input,
      isShipped: shippingAddress !== null,
      lines: offered.map((line, index) => sellable(caller, line, `lines[${index}]`)),
    });
    const demands = await this.source(tx, caller, input, lines);

    const { locationId } = onlyRow(demands);
    const fields = { customerId, locationId, shippingAddress, note: input.note ?? null, expiresAt, actorId: caller.id };
    const placed = onlyRow(await tx.query(INSERT_ORDER, { ...fields, ...amounts }).catch(unknownCustomer));
    const storedLines = await tx.query(INSERT_LINES, { orderId: placed.id, lines });
    await this.announce(tx, placed, storedLines);
    const isPaid = placed.total === 0;
    const order = isPaid ? await this.lifecycle.markPaid(tx, placed.id) : placed;
    // Last, because buyers of the same product queue for this lock until the commit.
    const items = offered.map(({ offer }) => offer);
    await this.reservations.reserve(tx, { orderId: order.id, orderNumber: order.number, isPaid }, demands, items);
    return this.orders.toDto(
      caller,
      order,
      storedLines,
      demands.map((demand) => ({ ...demand, shortQuantity: 0 })),
    );
  }

  private price(basket: Basket<SellableLine>): Quote<SellableLine> {
    const quoted = quote(basket, { taxPercent: this.store.taxRate, shippingFee: this.store.shippingFee });
    if (!quoted.ok) throw explain(quoted.problem);
    return quoted.value;
  }

  private expiryOf({ expiresAt }: CreateOrderDto): Date {
    const now = Date.now();
    if (!expiresAt) return new Date(now + this.settings.RESERVATION_TTL_SECONDS * 1000);
    if (expiresAt.getTime() > now && expiresAt.getTime() <= now + LONGEST_HOLD_MS) return expiresAt;
    throw new ValidationError({ field: 'expiresAt', message: 'expiresAt must be in the future, by at most a year' });
  }

  /** A customer is shown the stock of all locations, and so can order from them all. Staff work at one. */
  private async source(
    tx: Transaction,
    caller: Caller,
    input: CreateOrderDto,
    lines: SellableLine[],
  ): Promise<Demand[]> {
    const locationId = await this.locations.resolve(tx, input.locationId);
    if (isStaff(caller)) return this.sourcing.at(locationId, lines);
    return this.sourcing.forCustomer(tx, lines, input.locationId);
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
