import { Injectable } from '@nestjs/common';
import {
  type AppError,
  currentContext,
  isOutOfRange,
  onlyRow,
  type Transaction,
  violates,
} from '../../common/index.js';
import { InsufficientStockError, StockLimitExceededError, StockReservedError } from '../inventory.errors.js';
import { LOCK_LEVELS, OPEN_LEVELS } from '../levels/levels.queries.js';
import type { LevelKey, StockLevel } from '../levels/stock-level.entity.js';
import { type Cause, DESCRIBE_REFUSAL, type Entry, POST_ENTRIES } from './ledger.queries.js';
import type { StockMovement } from './stock-movement.entity.js';

export function idOfLevel({ productId, locationId }: LevelKey): string {
  return `${productId}/${locationId}`;
}

export function explainStockLimit(cause: unknown): never {
  throw isOutOfRange(cause) || violates(cause, 'stock_is_within_limits')
    ? new StockLimitExceededError(undefined, { cause })
    : cause;
}

/** The only way that stock on hand changes. */
@Injectable()
export class Ledger {
  /** Opens the levels that do not exist yet, and locks them all. */
  async lock(tx: Transaction, levels: LevelKey[]): Promise<StockLevel[]> {
    const keys = levels.map(({ productId, locationId }) => ({ productId, locationId }));
    await tx.query(OPEN_LEVELS, { keys });
    return tx.query(LOCK_LEVELS, { keys });
  }

  /**
   * Books entries on levels that exist.
   *
   * @returns one movement for each entry, in order
   * @throws InsufficientStockError, StockReservedError, StockLimitExceededError
   */
  async post(tx: Transaction, cause: Cause, entries: Entry[]): Promise<StockMovement[]> {
    if (entries.length === 0) return [];
    const movements = await tx
      .query(POST_ENTRIES, { ...cause, entries, context: currentContext() })
      .catch(explainStockLimit);
    if (movements.length === entries.length) return movements;
    const changed = new Set(movements.map(idOfLevel));
    throw await this.explainRefusal(
      tx,
      entries.filter((entry) => !changed.has(idOfLevel(entry))),
    );
  }

  private async explainRefusal(tx: Transaction, entries: Entry[]): Promise<AppError> {
    const levels = await tx.query(DESCRIBE_REFUSAL, { entries });
    const short = levels.filter(({ onHand, quantity }) => onHand + quantity < 0);
    if (short.length > 0) {
      return new InsufficientStockError(
        short.map(({ sku, quantity, onHand, reserved }) => ({
          sku,
          requested: -quantity,
          available: onHand - reserved,
        })),
      );
    }
    const { sku, orders } = onlyRow(levels);
    return new StockReservedError(sku, orders);
  }
}
