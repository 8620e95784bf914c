import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../common/database/index.js';
import { InsufficientStockError } from '../inventory.errors.js';
import { IN_LINES } from '../items/items.service.js';
import { idOfLevel } from '../levels/stock-level.entity.js';
import { draw, keyOfUnits, totalsOf } from '../lots/draw.js';
import { LotStock } from '../lots/lot-stock.js';
import { ON_HAND_IN_LOTS } from '../lots/lots.queries.js';
import type { Named } from '../lots/naming.js';
import { Ledger } from './ledger.js';
import type { Cause } from './ledger.queries.js';

/** Says why a sale is still short after `cover`, so that the cashier does not simply try again. */
export function explainStillShort(error: unknown): never {
  const advice =
    'It cannot be booked as found while an order holds or awaits the product here, nor without its lot. Count the shelf, and book what is there with a movement.';
  throw error instanceof InsufficientStockError ? new InsufficientStockError(error.lines, advice) : error;
}

/** Mends the books for goods that are in a buyer's hand. */
@Injectable()
export class FoundStock {
  constructor(
    private readonly ledger: Ledger,
    private readonly lots: LotStock,
  ) {}

  /**
   * Books what the location lacks for the lines, at its last known cost. Where an order holds or awaits any unit, the
   * one in hand may be that order's, so nothing is booked. Nor can the lot of a unit be guessed.
   *
   * @throws ValidationError, LotConflictError, SerialConflictError, StockLimitExceededError
   */
  async cover(
    tx: Transaction,
    locationId: string,
    lines: (Named & { item: { tracksStock: boolean } })[],
    cause: Pick<Cause, 'actorId' | 'note'>,
  ): Promise<void> {
    const goods = (await this.lots.identify(tx, lines, { path: IN_LINES, lotIsOptional: true }))
      .filter(({ item }) => item.tracksStock)
      .map(({ item, lotId, quantity }) => ({
        productId: item.id,
        locationId,
        lotId,
        quantity,
        isKnown: lotId ?? !item.tracksLots,
      }));
    const levels = await this.ledger.lock(tx, goods);
    const unclaimed = new Set(levels.filter(({ reserved, short }) => reserved + short === 0).map(idOfLevel));
    const wanted = totalsOf(
      goods.filter((units) => units.isKnown && unclaimed.has(idOfLevel(units))),
      keyOfUnits,
    );
    const onHand = [
      ...levels.map(({ productId, onHand: quantity }) => ({ productId, quantity })),
      ...(await tx.query(ON_HAND_IN_LOTS, { locationId, lotIds: wanted.flatMap(({ lotId }) => lotId ?? []) })),
    ];
    await this.ledger.post(tx, { ...cause, reason: 'found' }, draw(onHand, wanted, keyOfUnits).missing);
  }
}
