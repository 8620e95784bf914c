import { Injectable } from '@nestjs/common';
import { Database, onlyRow, prepared, type Queryable, sql } from '../database/index.js';
import { Scheduler } from '../jobs/index.js';
import type { Allowance } from './allowance.js';

const SWEEP_INTERVAL_MS = 300_000;

const COUNT = prepared<{ key: string; windowSeconds: number; cost: number }, Omit<Allowance, 'limit'>>(`
  INSERT INTO rate_windows AS w (key, used, ends_at) VALUES ($key, $cost, now() + $windowSeconds * interval '1 second')
  ON CONFLICT (key) DO UPDATE SET
    used = CASE WHEN w.ends_at > now() THEN w.used + $cost ELSE $cost END,
    ends_at = CASE WHEN w.ends_at > now() THEN w.ends_at ELSE excluded.ends_at END
  RETURNING used, least($windowSeconds, ceil(extract(epoch FROM ends_at - now()))) AS reset_seconds`);

const FORGET_ENDED = sql('DELETE FROM rate_windows WHERE ends_at < now()');

const ERASE_NAMING = sql<{ names: string[] }>(
  `DELETE FROM rate_windows WHERE (string_to_array(key, ' ') || regexp_split_to_array(key, '[ /]')) && $names::text[]`,
);

/** Fixed windows that all replicas share. */
@Injectable()
export class SharedRateLimits {
  constructor(
    private readonly db: Database,
    scheduler: Scheduler,
  ) {
    scheduler.every(SWEEP_INTERVAL_MS, 'forget ended rate windows', () => db.query(FORGET_ENDED, {}));
  }

  async count(key: string, limit: number, windowSeconds: number, db: Queryable = this.db): Promise<Allowance> {
    return { limit, ...onlyRow(await db.query(COUNT, { key, windowSeconds, cost: 1 })) };
  }

  /** Answers as `count` would, and queues with it, but uses nothing up. */
  async probe(key: string, limit: number, windowSeconds: number): Promise<Allowance> {
    const { used, resetSeconds } = onlyRow(await this.db.query(COUNT, { key, windowSeconds, cost: 0 }));
    return { limit, used: used + 1, resetSeconds };
  }

  /** Forgets the windows whose key has one of these ids or addresses as a word. */
  async eraseNaming(db: Queryable, names: string[]): Promise<void> {
    await db.query(ERASE_NAMING, { names });
  }
}
