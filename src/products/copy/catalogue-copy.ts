import { Injectable } from '@nestjs/common';
import { TaskCancelledError, timeout, TimeoutStrategy } from 'cockatiel';
import { LRUCache } from 'lru-cache';
import { PinoLogger } from 'nestjs-pino';
import type { Counter } from 'prom-client';
import { Database } from '../../common/database/index.js';
import { NotFoundError } from '../../common/errors/index.js';
import { classifyError, Degraded, type MaybeDegraded } from '../../common/http/index.js';
import { Scheduler } from '../../common/jobs/index.js';
import { Metrics, OutageLog } from '../../common/observability/index.js';
import { NO_LONGER_SHOWN } from './copy.queries.js';

const PATIENCE_MS = 1500;
const MAX_AGE_MS = 24 * 3_600_000;
const SWEEP_INTERVAL_MS = 5000;
const OUTAGE_ENDS_AFTER_MS = 60_000;
const MB = 1024 * 1024;

export type ShelfName = 'lists' | 'searches' | 'products' | 'images';

interface Kept {
  value: unknown;
  /** The products and images that it shows. */
  ids: readonly string[];
  readAtMs: number;
}

type Shelf = LRUCache<string, Kept>;

export interface Reading<Value> {
  key: string;
  /** The product or image that is gone when `load` finds nothing. */
  subjectId?: string;
  load: () => Promise<Value>;
  describe: (value: Value) => { shelf: ShelfName; ids: Kept['ids']; bytes: number };
}

function shelfOf({ entries, bytes, entryBytes }: Record<'entries' | 'bytes' | 'entryBytes', number>): Shelf {
  return new LRUCache({ max: entries, maxSize: bytes, maxEntrySize: entryBytes, ttl: MAX_AGE_MS });
}

function isOutage(error: unknown): boolean {
  return error instanceof TaskCancelledError || classifyError(error).category === 'unavailable';
}

/**
 * This replica's copy of the public catalogue's last good answers. It is read only when the database fails to answer,
 * and only to show things: prices and stock for an order always come from the database.
 */
@Injectable()
export class CatalogueCopy {
  /** Each kind of answer has its own room, so that a flood of one kind cannot push out the others. */
  private readonly shelves: Record<ShelfName, Shelf> = {
    lists: shelfOf({ entries: 500, bytes: 8 * MB, entryBytes: 2 * MB }),
    searches: shelfOf({ entries: 500, bytes: 2 * MB, entryBytes: MB / 2 }),
    products: shelfOf({ entries: 2000, bytes: 6 * MB, entryBytes: MB / 2 }),
    images: shelfOf({ entries: 2000, bytes: 16 * MB, entryBytes: MB / 2 }),
  };
  private readonly allShelves = Object.values(this.shelves);
  private readonly patience = timeout(PATIENCE_MS, TimeoutStrategy.Aggressive);
  private readonly outage: OutageLog;
  private readonly served: Counter;

  constructor(
    private readonly db: Database,
    logger: PinoLogger,
    metrics: Metrics,
    scheduler: Scheduler,
  ) {
    this.outage = new OutageLog(
      (error) => logger.warn({ error }, 'The catalogue answers from its copy'),
      OUTAGE_ENDS_AFTER_MS,
    );
    this.served = metrics.counter('degraded_answers_total', 'Catalogue answers and images that came from the copy.');
    scheduler.every(SWEEP_INTERVAL_MS, 'forget withdrawn products', () => this.forgetWithdrawn());
  }

  /** A reading that takes too long goes on behind the degraded answer, so a slow database still renews the copy. */
  async read<Value>(reading: Reading<Value>): Promise<MaybeDegraded<Value>> {
    const fresh = this.renew(reading);
    try {
      return await this.patience.execute(() => fresh);
    } catch (error) {
      const earlier = isOutage(error) && this.find<Value>(reading.key);
      if (!earlier) return fresh;
      this.outage.failed(error);
      this.served.inc();
      return earlier;
    }
  }

  /** Drops every answer that shows one of these products or images. */
  forget(goneIds: string[]): void {
    const gone = new Set(goneIds);
    for (const shelf of this.allShelves) {
      for (const [key, { ids }] of [...shelf]) if (ids.some((id) => gone.has(id))) shelf.delete(key);
    }
  }

  private async renew<Value>({ key, subjectId, load, describe }: Reading<Value>): Promise<Value> {
    try {
      const value = await load();
      const { shelf, ids, bytes } = describe(value);
      // Its shelf depends on what it holds, so the earlier answer may lie on another.
      for (const other of this.allShelves) other.delete(key);
      this.shelves[shelf].set(key, { value, ids, readAtMs: performance.now() }, { size: bytes });
      return value;
    } catch (error) {
      if (subjectId && error instanceof NotFoundError) this.forget([subjectId]);
      throw error;
    }
  }

  private find<Value>(key: string): Degraded<Value> | undefined {
    const kept = this.allShelves.map((shelf) => shelf.get(key)).find(Boolean);
    return kept && new Degraded(kept.value as Value, Math.floor((performance.now() - kept.readAtMs) / 1000));
  }

  /** Finds what an import or another replica has withdrawn. */
  private async forgetWithdrawn(): Promise<void> {
    const answers = this.allShelves.flatMap((shelf) => [...shelf.values()]);
    const ids = [...new Set(answers.flatMap((kept) => kept.ids))];
    if (ids.length === 0) return;
    this.forget((await this.db.query(NO_LONGER_SHOWN, { ids })).map(({ id }) => id));
  }
}
