import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { Settings, StoreSettings } from '../common/config/index.js';
import { Database } from '../common/database/index.js';
import { StartupError } from '../common/errors/index.js';
import { HOUR_MS, Scheduler } from '../common/jobs/index.js';
import { Metrics } from '../common/observability/index.js';
import { SharedRateLimits } from '../common/rate-limits/index.js';
import { BackupFolder } from './backup-folder.js';
import { type BackupPlan, isDue, planOf } from './backup-plan.js';
import type { BackupStatusDto } from './backups.dto.js';
import { LAST_BACKUP } from './backups.queries.js';

const CHECK_INTERVAL_SECONDS = 600;

/** Makes the scheduled backups, and tells whether the last one is recent enough. */
@Injectable()
export class BackupsService {
  private readonly plan: BackupPlan;
  private readonly folder: BackupFolder;
  /** Why this replica's last try failed. */
  private failure?: string;

  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly store: StoreSettings,
    private readonly limits: SharedRateLimits,
    private readonly logger: PinoLogger,
    scheduler: Scheduler,
    metrics: Metrics,
  ) {
    this.plan = planOf(settings);
    this.folder = new BackupFolder(db, settings);
    if (this.plan.intervalHours > 0)
      scheduler.every(CHECK_INTERVAL_SECONDS * 1000, 'back up', () => this.backUpIfDue());
    metrics.gauge('backup_age_seconds', 'How long ago the last backup was made.', [], async () => {
      const { lastAt } = await this.status();
      return lastAt ? [[{}, (Date.now() - lastAt.getTime()) / 1000]] : [];
    });
    metrics.gauge('backup_overdue', '1 while the last backup is too old, or the last try has failed.', [], async () => [
      [{}, (await this.status()).problem ? 1 : 0],
    ]);
  }

  async status(): Promise<BackupStatusDto> {
    const { intervalHours, folder } = this.plan;
    const lastAt = (await this.db.query(LAST_BACKUP, {}))[0]?.createdAt ?? null;
    const problem = this.failure ?? this.latenessOf(lastAt);
    return { lastAt, intervalHours, folder: intervalHours > 0 ? folder : null, problem };
  }

  private latenessOf(lastAt: Date | null): string | null {
    const { intervalHours, maxAgeHours } = this.plan;
    if (maxAgeHours === 0) return null;
    // The schedule makes its first one at the start, and says so if it cannot.
    if (!lastAt) return intervalHours > 0 ? null : 'No backup has been made.';
    const ageHours = (Date.now() - lastAt.getTime()) / HOUR_MS;
    return ageHours > maxAgeHours ? `The last backup is ${Math.floor(ageHours)} hours old.` : null;
  }

  private async backUpIfDue(): Promise<void> {
    if (isDue(await this.folder.lastAddedAt(), new Date(), this.plan.intervalHours, this.store.timeZone)) {
      if (!(await this.takeTurn())) return;
      try {
        this.logger.info({ file: await this.folder.add() }, 'Made a backup');
      } catch (error) {
        this.failure = error instanceof StartupError ? error.message : 'The last backup failed. The log says why.';
        throw error;
      }
    }
    this.failure = undefined;
  }

  /** Replicas share an external database, and one of them is enough. */
  private async takeTurn(): Promise<boolean> {
    if (!this.settings.DATABASE_URL) return true;
    return (await this.limits.count('backup', 1, CHECK_INTERVAL_SECONDS)).used === 1;
  }
}
