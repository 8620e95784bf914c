import { existsSync } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { Injectable } from '@nestjs/common';
import { type HealthIndicatorFunction, HealthIndicatorService } from '@nestjs/terminus';
import { DataSource } from 'typeorm';
import { BackupsService } from '../backups/index.js';
import { Settings } from '../common/config/index.js';
import { Database } from '../common/database/index.js';
import { HOUR_MS, JobRecords } from '../common/jobs/index.js';
import { Mailer } from '../common/mail/index.js';
import { SetUpFaults } from '../common/observability/index.js';
import { fetchOutside } from '../common/resilience/index.js';
import { Gateways } from '../payments/index.js';

const TIMEOUT_MS = 2000;
/** The route is public, and must not be a way to flood the database or someone else's server. */
const CACHE_MS = 5000;
const MAX_JOB_DELAY_SECONDS = 300;
const MAX_MEMORY_SHARE = 0.9;
const MIN_FREE_DISK_BYTES = 256 * 1024 * 1024;

type Check = (context: { signal: AbortSignal }) => unknown;

function ensure(holds: boolean, problem: string): void {
  if (!holds) throw new Error(problem);
}

function checkMemory(): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  ensure(used < MAX_MEMORY_SHARE * limit, 'The heap is nearly full.');
  ensure(
    process.memoryUsage.rss() < MAX_MEMORY_SHARE * (process.constrainedMemory() || Infinity),
    "The container's memory is nearly full.",
  );
}

/** Only the database stops all service, so it alone can be down. Any other indicator that fails is degraded. */
@Injectable()
export class Indicators {
  constructor(
    private readonly terminus: HealthIndicatorService,
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly dataSource: DataSource,
    private readonly jobs: JobRecords,
    private readonly gateways: Gateways,
    private readonly mailer: Mailer,
    private readonly setUpFaults: SetUpFaults,
    private readonly backups: BackupsService,
  ) {}

  essential(): HealthIndicatorFunction[] {
    return [
      () =>
        this.terminus
          .check('database')
          .attempt(async () => void (await this.db.pool.query('SELECT 1')))
          .withTimeout(TIMEOUT_MS),
    ];
  }

  all(): HealthIndicatorFunction[] {
    const { EXTERNAL_API_HEALTH_URL: externalUrl } = this.settings;
    return [
      ...this.essential(),
      this.optional('migrations', () => this.checkMigrations(), CACHE_MS),
      this.optional('jobs', () => this.checkJobs(), CACHE_MS),
      this.optional('memory', checkMemory),
      this.optional('disk', () => this.checkDisk()),
      this.optional('backup', () => this.checkBackup(), CACHE_MS),
      this.optional('gateways', () => this.checkGateways()),
      this.optional('mail', () => this.mailer.check(), CACHE_MS),
      this.optional('setUp', () => this.checkSetUp()),
      ...(externalUrl
        ? [this.optional('externalApi', ({ signal }) => fetchOutside(externalUrl, { signal }), CACHE_MS)]
        : []),
    ];
  }

  private optional(name: string, check: Check, cacheMs?: number): HealthIndicatorFunction {
    const attempt = this.terminus.check(name).attempt(check).withTimeout(TIMEOUT_MS).degradedOnFailure();
    return () => (cacheMs ? attempt.cacheFor(cacheMs) : attempt);
  }

  private async checkMigrations(): Promise<void> {
    ensure(!(await this.dataSource.showMigrations()), 'A migration has not been applied.');
  }

  private async checkJobs(): Promise<void> {
    const late = (await this.jobs.queues()).filter(({ delaySeconds }) => delaySeconds > MAX_JOB_DELAY_SECONDS);
    ensure(late.length === 0, `Jobs have waited more than 5 minutes in: ${late.map(({ queue }) => queue).join(', ')}.`);
  }

  private checkSetUp(): void {
    const faults = this.setUpFaults.list();
    ensure(faults.length === 0, faults.join(' '));
  }

  private async checkDisk(): Promise<void> {
    const { DATA_DIR } = this.settings;
    const { bavail, bsize } = await statfs(existsSync(DATA_DIR) ? DATA_DIR : tmpdir());
    ensure(bavail * bsize >= MIN_FREE_DISK_BYTES, 'Less than 256 MB of disk are free.');
  }

  private async checkBackup(): Promise<void> {
    const { problem } = await this.backups.status();
    if (problem) throw new Error(problem);
  }

  private checkGateways(): void {
    for (const { name, setUpFault: fault } of this.gateways.inOrder)
      ensure(
        !fault,
        `${name} is not set up to take payments: ${fault?.code} in request ${fault?.requestId ?? 'unknown'}.`,
      );
    for (const { name, booksUnreadSince: since = new Date() } of this.gateways.inOrder)
      ensure(
        Date.now() - since.getTime() < HOUR_MS,
        `The refunds and disputes at ${name} could not be read for an hour.`,
      );
    const tripped = this.gateways.inOrder.filter(({ circuit }) => circuit.state !== 'closed');
    ensure(tripped.length === 0, `Paused after failing too often: ${tripped.map(({ name }) => name).join(', ')}.`);
  }
}
