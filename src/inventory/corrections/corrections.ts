import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { onlyRow, type Transaction } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { groupBy } from '../../common/group-by.js';
import { shareOf, sumOf } from '../../common/money.js';
import { InsufficientStockError } from '../inventory.errors.js';
import { Ledger } from '../ledger/ledger.js';
import type { Cause, Entry } from '../ledger/ledger.queries.js';
import { StockMovement } from '../ledger/stock-movement.entity.js';
import { idOfLevel, type StockLevel } from '../levels/stock-level.entity.js';
import {
  AVERAGE_BEFORE,
  COST_OF_OTHER_RECEIPTS,
  LOCK_PRODUCTS_OF_ENTRIES,
  SET_LAST_KNOWN_COST,
} from './corrections.queries.js';

/** An entry at a fixed value, which undoes some or all of an earlier one. */
export type Undoing = Entry & { value: number; sourceId: string };

const NO_COST = { units: 1, value: 0 };

/** Keeps the ledger's own advice, which names the lot or serial that is missing. */
function gone({ lines, advice }: InsufficientStockError, { reason }: Cause): InsufficientStockError {
  const instead =
    reason === 'supplier_return'
      ? 'name the quantity, lot or serials that are there'
      : 'mend only the cost with a revaluation';
  const why = `What is missing has been sold, moved or written off since. Bring it back first, or ${instead}.`;
  return new InsufficientStockError(lines, advice ? `${advice} ${why}` : why);
}

export function reversalOf({
  id,
  productId,
  locationId,
  lotId,
  quantity,
  valueChange,
  costPer,
}: StockMovement): Undoing {
  return {
    productId,
    locationId,
    lotId,
    quantity: -quantity,
    value: -valueChange,
    costPer,
    reversesId: id,
    sourceId: id,
  };
}

/** Undoes entries of the ledger with new ones, at the very cost of the old. */
@Injectable()
export class Corrections {
  constructor(private readonly ledger: Ledger) {}

  /**
   * The entries to be undone, in the ledger's order. Call it before locking any level.
   *
   * @throws InvalidStateError when one of their products has changed so that they no longer fit
   */
  async originals(tx: Transaction, ids: string[]): Promise<StockMovement[]> {
    const changed = (await tx.query(LOCK_PRODUCTS_OF_ENTRIES, { ids })).find(({ isBookable }) => !isBookable);
    if (changed)
      throw new InvalidStateError(
        `${changed.sku} has since been deleted, or has changed how its stock is tracked, so this cannot be undone.`,
      );
    return tx.manager.find(StockMovement, { where: { id: In(ids) }, order: { seq: 'ASC' } });
  }

  /**
   * Where a level cannot give up exactly that value, a revaluation under the same cause books the difference first.
   *
   * @returns one movement for each entry
   * @throws as `Ledger.post` does
   */
  async undo(
    tx: Transaction,
    cause: Cause,
    entries: Undoing[],
    options: { allowShort?: boolean } = {},
  ): Promise<StockMovement[]> {
    const byLevel = groupBy(entries, idOfLevel);
    for (const level of await this.ledger.lock(tx, entries))
      await this.bookDifference(tx, cause, level, byLevel.get(idOfLevel(level)) ?? []);
    const movements = await this.ledger.post(tx, cause, entries, options).catch((error: unknown) => {
      throw error instanceof InsufficientStockError ? gone(error, cause) : error;
    });
    for (const { productId, locationId, balanceAfter, reversesId } of movements) {
      if (balanceAfter > 0 || !reversesId) continue;
      // Otherwise stock that turns up later would take the mistaken cost.
      const [average = NO_COST] = await tx.query(AVERAGE_BEFORE, { id: reversesId });
      await tx.query(SET_LAST_KNOWN_COST, { productId, locationId, ...average });
    }
    return movements;
  }

  /**
   * Goods that left meanwhile went at an average that held these units' cost. So the level may be worth less than that
   * cost now, or would keep some value without any units. What remains then gets the average from before they came.
   * If they were the first, it gets the cost of the receipts since.
   */
  private async bookDifference(tx: Transaction, cause: Cause, level: StockLevel, entries: Undoing[]): Promise<void> {
    const units = level.onHand + sumOf(entries, ({ quantity }) => quantity);
    const value = level.value + sumOf(entries, (entry) => entry.value);
    if (units < 0 || value === 0 || (units > 0 && value > 0)) return;
    const today = { units: level.onHand, value: level.value };
    const [before] = await tx.query(AVERAGE_BEFORE, { id: onlyRow(entries).sourceId });
    const { productId, locationId } = level;
    const ids = entries.map(({ sourceId }) => sourceId);
    const average = before ?? (await tx.query(COST_OF_OTHER_RECEIPTS, { productId, locationId, ids }))[0] ?? today;
    const difference = shareOf(average.value, units, average.units) - value;
    await this.ledger.book(
      tx,
      {
        ...cause,
        reason: 'revaluation',
        note: 'The cost of the units that go back differs from their share of the stock.',
      },
      [{ productId, locationId, quantity: 0, value: difference }],
    );
  }
}
