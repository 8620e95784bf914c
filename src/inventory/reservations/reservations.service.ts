import { Injectable } from '@nestjs/common';
import { currentContext, InvalidStateError, NotFoundError, shareOf, type Transaction } from '../../common/index.js';
import { InsufficientStockError } from '../inventory.errors.js';
import { ItemsService } from '../items/items.service.js';
import { Ledger } from '../ledger/ledger.js';
import type { Entry } from '../ledger/ledger.queries.js';
import {
  FREE_UNITS,
  RESERVE,
  STILL_OUT,
  TAKE_ALL_RESERVATIONS,
  TAKE_FROM_RESERVATIONS,
  type Units,
} from './reservations.queries.js';

/** Two lines of one product draw on the same stock. */
function merged(lines: Units[]): Units[] {
  const totals = new Map<string, number>();
  for (const { productId, quantity } of lines) totals.set(productId, (totals.get(productId) ?? 0) + quantity);
  return [...totals].map(([productId, quantity]) => ({ productId, quantity }));
}

/** The stock side of an order. The caller holds the order's lock, so each unit is shipped or released once. */
@Injectable()
export class ReservationsService {
  constructor(
    private readonly items: ItemsService,
    private readonly ledger: Ledger,
  ) {}

  /** @throws InsufficientStockError, upon which the transaction must roll back */
  async reserve(tx: Transaction, orderId: string, locationId: string, lines: Units[]): Promise<void> {
    const shortages = await tx.query(RESERVE, { orderId, locationId, units: merged(lines), context: currentContext() });
    if (shortages.length > 0) throw new InsufficientStockError(shortages);
  }

  async release(tx: Transaction, orderId: string, lines: Units[]): Promise<void> {
    await tx.query(FREE_UNITS, { held: await this.take(tx, orderId, lines) });
  }

  async releaseAll(tx: Transaction, orderIds: string[]): Promise<void> {
    await tx.query(FREE_UNITS, { held: await tx.query(TAKE_ALL_RESERVATIONS, { orderIds }) });
  }

  /** Turns reserved units into a sale. */
  async ship(tx: Transaction, orderId: string, lines: Units[], actorId: string): Promise<void> {
    const held = await this.take(tx, orderId, lines);
    const entries = held.map((units) => ({ ...units, quantity: -units.quantity, released: units.quantity }));
    await this.ledger.post(tx, { reason: 'sale', actorId, referenceType: 'order', referenceId: orderId }, entries);
  }

  /**
   * Puts shipped units back where they came from, at the cost at which they left.
   *
   * @throws InvalidStateError when a product has been deleted since
   */
  async restock(tx: Transaction, orderId: string, lines: Units[], actorId: string): Promise<void> {
    const units = merged(lines);
    await this.items.resolve(tx, units).catch((cause: unknown) => {
      if (!(cause instanceof NotFoundError)) throw cause;
      throw new InvalidStateError('A deleted product cannot be restocked. Return it with restock set to false.', {
        cause,
      });
    });
    const left = new Map(units.map(({ productId, quantity }) => [productId, quantity]));
    const entries = (await tx.query(STILL_OUT, { orderId })).flatMap(({ quantity: out, value, ...key }): Entry[] => {
      const wanted = left.get(key.productId) ?? 0;
      const quantity = Math.min(wanted, out);
      left.set(key.productId, wanted - quantity);
      return quantity > 0 ? [{ ...key, quantity, value: shareOf(value, quantity, out) }] : [];
    });
    await this.ledger.post(tx, { reason: 'return', actorId, referenceType: 'order', referenceId: orderId }, entries);
  }

  private async take(tx: Transaction, orderId: string, lines: Units[]): Promise<Entry[]> {
    const units = merged(lines);
    const held = await tx.query(TAKE_FROM_RESERVATIONS, { orderId, units });
    if (held.length !== units.length) throw new Error(`Order ${orderId} holds less stock than its lines say.`);
    return held;
  }
}
