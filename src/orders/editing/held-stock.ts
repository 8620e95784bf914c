import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { type Caller, isStaff } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import {
  type Demand,
  InsufficientStockError,
  LevelsService,
  ReservationsService,
  Sourcing,
} from '../../inventory/index.js';
import type { SellableLine } from '../placement/order-quotes.js';
import type { Earlier } from './kept-terms.js';

type Units = Omit<Demand, 'locationId'>;

/** For each product, the units that the lines have beyond the others. */
function excessOf(lines: Units[], others: Units[]): Units[] {
  const byProduct = (units: Units[]): Map<string, Units[]> => groupBy(units, ({ productId }) => productId);
  const total = (units: Units[] = []): number => sumOf(units, ({ quantity }) => quantity);
  const against = byProduct(others);
  return [...byProduct(lines)].flatMap(([productId, same]) => {
    const quantity = total(same) - total(against.get(productId));
    return same[0] && quantity > 0 ? [{ productId, sku: same[0].sku, quantity }] : [];
  });
}

/**
 * Changes what an edited order holds by the difference alone. Units that it keeps are never free in between, so no
 * short order can take them, and it keeps its lots and its place in the queue.
 */
@Injectable()
export class HeldStock {
  constructor(
    private readonly levels: LevelsService,
    private readonly sourcing: Sourcing,
    private readonly reservations: ReservationsService,
  ) {}

  /** @throws InsufficientStockError, whose figures are those of the units to be added */
  async adjust(
    tx: Transaction,
    caller: Caller,
    { order, lines, terms }: Earlier,
    goods: SellableLine[],
  ): Promise<void> {
    const before = lines.filter(({ tracksStock }) => tracksStock);
    const [added, dropped] = [excessOf(goods, before), excessOf(before, goods)];
    // Releasing and reserving each lock some of the levels, which would be out of order without this.
    await this.levels.lockAllOf(
      tx,
      [...before, ...goods].map(({ productId }) => productId),
    );
    if (dropped.length > 0) await this.reservations.release(tx, order.id, dropped);
    if (added.length === 0) return;

    const reserver = { orderId: order.id, orderNumber: order.number, isPaid: false };
    const items = goods.map(({ offer }) => offer);
    const reserve = (demands: Demand[]): Promise<void> => this.reservations.reserve(tx, reserver, demands, items);
    const here =
      isStaff(caller) && !terms.drawsOnAll
        ? this.sourcing.at(order.locationId, added)
        : await this.sourcing.forCustomer(tx, added, order.locationId);
    try {
      await tx.attempt(() => reserve(here));
    } catch (error) {
      if (!(terms.drawsOnAll && error instanceof InsufficientStockError)) throw error;
      await reserve(await this.sourcing.forCustomer(tx, added));
    }
  }
}
