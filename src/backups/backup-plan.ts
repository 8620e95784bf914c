import { join, resolve } from 'node:path';
import { DateTime } from 'luxon';
import type { Settings } from '../common/config/index.js';
import { HOUR_MS } from '../common/jobs/index.js';

export interface BackupPlan {
  folder: string;
  /** 0 where the server makes none by itself. */
  intervalHours: number;
  /** 0 where none is expected, as with a hosted database that has backups of its own. */
  maxAgeHours: number;
}

/** Nobody else backs up an embedded database, so there the schedule is on unless it is turned off. */
export function planOf(settings: Settings): BackupPlan {
  const { BACKUP_DIR, DATA_DIR, DATABASE_URL } = settings;
  const intervalHours = settings.BACKUP_INTERVAL_HOURS ?? (BACKUP_DIR || !DATABASE_URL ? 24 : 0);
  return {
    folder: resolve(BACKUP_DIR ?? join(DATA_DIR, 'backups')),
    intervalHours,
    maxAgeHours: settings.BACKUP_MAX_AGE_HOURS ?? 2 * intervalHours,
  };
}

/** Intervals go by the shop's clock, so a daily backup is made at its midnight and does not drift into trading hours. */
export function isDue(last: Date | undefined, now: Date, intervalHours: number, zone: string): boolean {
  const intervalOf = (moment: Date): number => {
    const clock = DateTime.fromJSDate(moment, { zone }).setZone('UTC', { keepLocalTime: true });
    return Math.floor(clock.toMillis() / (intervalHours * HOUR_MS));
  };
  return !last || intervalOf(last) !== intervalOf(now);
}
