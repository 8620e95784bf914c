import { Injectable } from '@nestjs/common';
import { v7 as uuidV7 } from 'uuid';
import { type Database, isOutOfRange, onlyRow, type Transaction, violates } from '../../common/database/index.js';
import type { AppError } from '../../common/errors/index.js';
import {
  InsufficientStockError,
  SerialConflictError,
  StockLimitExceededError,
  StockReservedError,
} from '../inventory.errors.js';
import { LOCK_LEVELS, OPEN_LEVELS } from '../levels/levels.queries.js';
import { LowStock } from '../levels/low-stock.js';
import { idOfLevel, keysOf, type LevelKey, type StockLevel } from '../levels/stock-level.entity.js';
import { nameOfUnits } from '../lots/naming.js';
import { Holds } from '../reservations/holds.js';
import { checkArrivals } from '../serials/arrivals.js';
import {
  type Cause,
  DESCRIBE_REFUSAL,
  type Entry,
  type PlainEntry,
  POST_ENTRIES,
  POST_PLAIN_ENTRIES,
  POST_TO_LOTS,
  type RefusedLevel,
} from './ledger.queries.js';
import type { StockMovement } from './stock-movement.entity.js';

function isOverLimit(error: unknown): boolean {
  return isOutOfRange(error) || violates(error, 'stock_is_within_limits');
}

function explainStockLimit(cause: unknown): never {
  throw isOverLimit(cause) ? new StockLimitExceededError(undefined, { cause }) : cause;
}

function explainSerialRace(cause: unknown): never {
  const isTaken = violates(cause, 'serial_is_in_one_place') || violates(cause, 'serial_is_one_unit');
  throw isTaken
    ? new SerialConflictError('One of the serials has just been booked in by someone else.', { cause })
    : cause;
}

function explainRefusal(refused: RefusedLevel[]): AppError {
  const short = refused.filter(({ onHand, quantity }) => onHand + quantity < 0);
  if (short.length > 0) {
    return new InsufficientStockError(
      short.map(({ sku, quantity, onHand, reserved }) => ({ sku, requested: -quantity, available: onHand - reserved })),
    );
  }
  const { sku, orders } = onlyRow(refused);
  return new StockReservedError(sku, orders);
}

/** The only way that stock on hand changes. */
@Injectable()
export class Ledger {
  constructor(
    private readonly holds: Holds,
    private readonly lowStock: LowStock,
  ) {}

  /** Makes the levels that do not exist yet. */
  async open(tx: Transaction, levels: LevelKey[]): Promise<void> {
    await tx.query(OPEN_LEVELS, { keys: keysOf(levels) });
  }

  /** Opens the levels, and locks them. */
  async lock(tx: Transaction, levels: LevelKey[]): Promise<StockLevel[]> {
    await this.open(tx, levels);
    return tx.query(LOCK_LEVELS, { keys: keysOf(levels) });
  }

  /**
   * @returns nothing where the entry is not plain, and must go through `post`
   * @throws StockLimitExceededError
   */
  async postPlain(db: Database, given: Omit<PlainEntry, 'id'>): Promise<StockMovement | undefined> {
    const entry = { ...given, id: uuidV7() };
    const movement = await db.batch(POST_PLAIN_ENTRIES.together, entry).catch((error: unknown) => {
      // The entry over the limit may be another request's.
      if (!isOverLimit(error)) throw error;
    });
    return movement ?? (await db.query(POST_PLAIN_ENTRIES.alone, { items: [entry] }).catch(explainStockLimit))[0];
  }

  /**
   * Books entries on levels that exist. Holds move off a lot that loses units, and what arrives goes to short orders.
   *
   * @returns one movement for each entry, in order
   * @throws InsufficientStockError, StockReservedError, StockLimitExceededError, SerialConflictError
   */
  async post(tx: Transaction, cause: Cause, entries: Entry[], { allowShort = false } = {}): Promise<StockMovement[]> {
    if (entries.length === 0) return [];
    let movements: StockMovement[];
    if (entries.some(({ quantity, lotId }) => quantity < 0 && (allowShort || lotId))) {
      await tx.query(LOCK_LEVELS, { keys: keysOf(entries) });
      movements = await this.holds.makeWayFor(tx, entries, allowShort, () => this.book(tx, cause, entries));
    } else {
      movements = await this.book(tx, cause, entries);
      await this.holds.settle(tx, entries);
    }
    await this.lowStock.announce(tx, entries);
    return movements;
  }

  /**
   * Books entries and nothing more, for a caller that has dealt with the holds on their units.
   *
   * @throws the same as `post`
   */
  async book(tx: Transaction, cause: Cause, entries: Entry[]): Promise<StockMovement[]> {
    await checkArrivals(
      tx,
      cause,
      entries.flatMap(({ lotId, quantity }) => (lotId && quantity > 0 ? lotId : [])),
    );
    const movements = await tx.query(POST_ENTRIES, { ...cause, entries }).catch(explainStockLimit);
    await this.bookInLots(
      tx,
      entries.filter((entry) => entry.lotId),
    );
    if (movements.length === entries.length) return movements;
    const changed = new Set(movements.map(idOfLevel));
    throw explainRefusal(
      await tx.query(DESCRIBE_REFUSAL, { entries: entries.filter((entry) => !changed.has(idOfLevel(entry))) }),
    );
  }

  private async bookInLots(tx: Transaction, entries: Entry[]): Promise<void> {
    const lacking = entries.length > 0 ? await tx.query(POST_TO_LOTS, { entries }).catch(explainSerialRace) : [];
    if (!lacking[0]) return;
    throw new InsufficientStockError(
      lacking.map(({ code, isSerial, ...shortage }) => shortage),
      `${nameOfUnits(lacking[0])} ${lacking[0].isSerial ? 'is not' : 'has too few'} at that location.`,
    );
  }
}
