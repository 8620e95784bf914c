import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../../common/database/index.js';
import { DAY_MS, HOUR_MS } from '../../common/jobs/index.js';
import type { Issuer } from '../../invoices/index.js';
import {
  LOCK_INVOICES,
  LOCK_LEDGER,
  MOVE_LOTS_BACK,
  moveTimesBack,
  PAID_ORDERS,
  REDATE_INVOICES,
  SHORTEN_HOLDS,
  TIME_COLUMNS,
  UNLOCK_INVOICES,
  UNLOCK_LEDGER,
} from './history.queries.js';

export const HISTORY_DAYS = 60;
const OPENS_MS = 8 * HOUR_MS;
const CLOSES_MS = 19 * HOUR_MS;

/**
 * The server knows only the present. So the story is played now, in scenes, and each scene is then moved to its time.
 * That keeps the order of all events, on which the ledger's running balances depend. Day 0 is today, in UTC.
 */
export class History {
  private readonly began = Date.now();
  private readonly midnight = this.began - (this.began % DAY_MS);
  private readonly starts: string[] = [];
  private readonly lags: number[] = [];

  /** What happens next happens on that day, when that share of its opening hours has passed. */
  async at(day: number, share: number): Promise<void> {
    const start = this.midnight + day * DAY_MS;
    const closes = Math.min(CLOSES_MS, this.began - start);
    const opens = Math.min(OPENS_MS, closes / 2);
    await sleep(2);
    const now = Date.now();
    this.starts.push(new Date(now).toISOString());
    this.lags.push(Math.min(this.lags.at(-1) ?? Infinity, Math.round(now - start - opens - share * (closes - opens))));
  }

  /** 0 is Sunday. */
  weekdayOf(day: number): number {
    return new Date(this.midnight + day * DAY_MS).getUTCDay();
  }

  dateOf(day: number): string {
    return new Date(this.midnight + day * DAY_MS).toISOString().slice(0, 10);
  }

  /** Lots are dated late until `moveBack`, or one that has expired by today could not have been sold in its time. */
  expiryOn(day: number): string {
    return this.dateOf(day + HISTORY_DAYS);
  }

  async moveBack(db: Database, issuer: Issuer): Promise<void> {
    // The server would issue the invoices only once it listens, and so date them all today.
    const orderIds = (await db.query(PAID_ORDERS, {})).map(({ id }) => id);
    await db.transaction((tx) => issuer.issueDue(tx, orderIds));
    await db.transaction(async (tx) => {
      await tx.query(UNLOCK_INVOICES, {});
      await tx.query(UNLOCK_LEDGER, {});
      for (const { name, columns } of await tx.query(TIME_COLUMNS, {}))
        await tx.query(moveTimesBack(name, columns), { starts: this.starts, lags: this.lags });
      await tx.query(REDATE_INVOICES, {});
      await tx.query(LOCK_INVOICES, {});
      await tx.query(LOCK_LEDGER, {});
      await tx.query(MOVE_LOTS_BACK, { days: HISTORY_DAYS });
      // The server's own sweep then expires the abandoned orders. Those that staff hold for days stay open.
      await tx.query(SHORTEN_HOLDS, {});
    });
  }
}
