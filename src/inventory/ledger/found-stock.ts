import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../common/database/index.js';
import { InsufficientStockError } from '../inventory.errors.js';
import type { Item } from '../items/items.queries.js';
import { idOfLevel } from '../levels/stock-level.entity.js';
import type { Demand } from '../lots/lot-stock.js';
import { Ledger } from './ledger.js';
import type { Cause } from './ledger.queries.js';

/** Says why a sale is still short after `cover`, so that the cashier does not simply try again. */
export function explainStillShort(error: unknown): never {
  const advice =
    'It cannot be booked as found while an order holds or awaits the product here, nor if it tracks lots. Count the shelf, and book what is there with a movement.';
  throw error instanceof InsufficientStockError ? new InsufficientStockError(error.lines, advice) : error;
}

/** Mends the books for goods that are in a buyer's hand. */
@Injectable()
export class FoundStock {
  constructor(private readonly ledger: Ledger) {}

  /**
   * Books what the levels lack for the demands, at their last known cost. Where an order holds or awaits any unit, the
   * one in hand may be that order's, so nothing is booked. Nor can the lot of a unit be guessed.
   *
   * @param items the products concerned
   * @throws StockLimitExceededError
   */
  async cover(
    tx: Transaction,
    demands: Demand[],
    items: Item[],
    cause: Pick<Cause, 'actorId' | 'note'>,
  ): Promise<void> {
    const inLots = new Set(items.filter(({ tracksLots }) => tracksLots).map(({ id }) => id));
    const wanted = new Map(demands.map((demand) => [idOfLevel(demand), demand.quantity]));
    const entries = (await this.ledger.lock(tx, demands)).flatMap((level) => {
      const { productId, locationId, onHand, reserved, short } = level;
      const quantity = (wanted.get(idOfLevel(level)) ?? 0) - onHand;
      return quantity > 0 && reserved + short === 0 && !inLots.has(productId)
        ? { productId, locationId, quantity }
        : [];
    });
    await this.ledger.post(tx, { ...cause, reason: 'found' }, entries);
  }
}
