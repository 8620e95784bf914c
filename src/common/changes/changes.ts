import { Injectable } from '@nestjs/common';
import { Database, onlyRow, type Transaction } from '../database/index.js';
import { ValidationError } from '../errors/index.js';
import { Scheduler } from '../jobs/index.js';
import { Page } from '../paging/index.js';
import type { ChangesQuery, Position, Resumed } from './changes.dto.js';
import { ANY_NOTE, BEGIN_LOOK, TAKE_NOTES } from './changes.queries.js';

const SWEEP_INTERVAL_MS = 500;
const BATCH_SIZE = 2000;
/** What a poll leaves of a large import is not lost: the next poll gets it. */
const LONGEST_CATCH_UP_MS = 3000;

/** It runs in the look's transaction, so what it reads is at least as new as what any lower version had. */
type StockListener = (
  tx: Transaction,
  levels: { productId: string; locationId: string }[],
  version: number,
) => Promise<void>;

function cursorOf(nextMs: number, { id, locationId }: Position): string {
  return [nextMs, id, locationId].filter((part) => part !== undefined).join('_');
}

function readCursor(cursor: string): { nextMs: number; after: Position } {
  const [nextMs, id = '', locationId] = cursor.split('_');
  return { nextMs: Number(nextMs), after: { id, locationId } };
}

/**
 * Knows when each product, level and order last changed. Triggers append a note for each change, which takes no lock
 * and which no use case can forget. A look turns the notes that have committed into marks. Looks take turns, and each
 * dates its marks after the look before it. So whatever a poll could not yet see gets a later time than that poll.
 */
@Injectable()
export class Changes {
  private readonly stockListeners: StockListener[] = [];
  private running: Promise<unknown> = Promise.resolve();
  private waiting?: Promise<number>;

  constructor(
    private readonly db: Database,
    scheduler: Scheduler,
  ) {
    scheduler.every(SWEEP_INTERVAL_MS, 'mark changed records', async () => {
      return (await db.query(ANY_NOTE, {})).length > 0 && (await this.look()).hasMore;
    });
  }

  onStockChanged(listener: StockListener): void {
    this.stockListeners.push(listener);
  }

  /**
   * One page of a list that may have `updated_since`. That is ordered by key, which no change moves, and all of its
   * pages name the moment of the first, so a record that changes behind the cursor comes with the next poll.
   *
   * @throws ValidationError
   */
  async page<Query extends ChangesQuery, Item>(
    query: Query,
    read: (query: Resumed<Query>) => Promise<Page<Item>>,
    positionOf: (item: Item) => Position,
  ): Promise<Page<Item>> {
    const { updated_since: since, cursor, limit } = query;
    if (cursor && !since) throw new ValidationError({ field: 'cursor', message: 'cursor needs updated_since' });
    if (!since) return read(query);
    const { nextMs, after } = cursor ? readCursor(cursor) : { nextMs: (await this.catchUp()) + 1, after: undefined };
    const byKey = { ...query, after, sort: 'id', order: 'asc' };
    // A later page by number does not know when the first one was read.
    if (!cursor && query.page > 1) return read(byKey);
    // The total is counted at another moment than the rows are read, so only one more row can tell that a page follows.
    const { items, pagination } = await read({ ...byKey, page: 1, limit: limit + 1 });
    const last = items.length > limit ? items[limit - 1] : undefined;
    return new Page(items.slice(0, limit), {
      ...pagination,
      limit,
      hasNext: last !== undefined,
      hasPrev: Boolean(cursor),
      nextCursor: last ? cursorOf(nextMs, positionOf(last)) : null,
      nextUpdatedSince: new Date(nextMs),
    });
  }

  /**
   * Marks what has committed. Callers that arrive meanwhile share the next turn, so polls hold one connection in all.
   *
   * @returns a time that every mark still to come lies after
   */
  catchUp(): Promise<number> {
    this.waiting ??= this.running.then(() => {
      this.waiting = undefined;
      return this.lookUntilDone();
    });
    // Each caller is told of a failure, and the next turn must begin all the same.
    this.running = this.waiting.catch(() => undefined);
    return this.waiting;
  }

  private async lookUntilDone(): Promise<number> {
    const deadline = Date.now() + LONGEST_CATCH_UP_MS;
    for (;;) {
      const { lookedMs, hasMore } = await this.look();
      if (!hasMore || Date.now() > deadline) return lookedMs;
    }
  }

  private look(): Promise<{ lookedMs: number; hasMore: boolean }> {
    return this.db.transaction(async (tx) => {
      const look = onlyRow(await tx.query(BEGIN_LOOK, {}));
      const { count, levels } = onlyRow(await tx.query(TAKE_NOTES, { ...look, limit: BATCH_SIZE }));
      if (levels.length > 0) for (const listener of this.stockListeners) await listener(tx, levels, look.lookedMs);
      return { lookedMs: look.lookedMs, hasMore: count === BATCH_SIZE };
    });
  }
}
