import { hostname } from 'node:os';
import { Injectable } from '@nestjs/common';
import { BackupsService } from '../backups/index.js';
import { Database } from '../common/database/index.js';
import { NotFoundError } from '../common/errors/index.js';
import { JobRecords, Jobs } from '../common/jobs/index.js';
import { Operations } from '../common/observability/index.js';
import { VERSION } from '../common/package-info.js';
import { offsetOf, Page, type PageQuery } from '../common/paging/index.js';
import { OutsideServices } from '../common/resilience/index.js';
import { HealthService } from '../health/index.js';
import type { FailedJobDto, OperationTimingDto, SystemStatusDto } from './system.dto.js';

@Injectable()
export class SystemService {
  constructor(
    private readonly db: Database,
    private readonly health: HealthService,
    private readonly outside: OutsideServices,
    private readonly operations: Operations,
    private readonly records: JobRecords,
    private readonly jobs: Jobs,
    private readonly backups: BackupsService,
  ) {}

  async status(): Promise<SystemStatusDto> {
    return {
      release: VERSION,
      host: hostname(),
      uptimeSeconds: Math.round(process.uptime()),
      memoryBytes: process.memoryUsage.rss(),
      health: await this.health.overall({ withProblems: true }),
      breakers: [...this.outside.circuits].map(([dependency, circuit]) => ({ dependency, ...circuit.status })),
      queues: await this.records.queues(),
      backup: await this.backups.status(),
    };
  }

  timings(query: PageQuery): Page<OperationTimingDto> {
    return Page.slice(this.operations.timings(), query);
  }

  async failedJobs(query: PageQuery): Promise<Page<FailedJobDto>> {
    return Page.of(
      await this.records.failed({ limit: query.limit, offset: offsetOf(query) }),
      await this.records.countFailed(),
      query,
    );
  }

  /** @throws NotFoundError */
  async retryJob(id: string): Promise<void> {
    const [job] = await this.records.failed({ id, limit: 1, offset: 0 });
    if (!job) throw new NotFoundError('A failed job with that id');
    await this.db.transaction((tx) => this.jobs.retry(tx, job.queue, id));
  }
}
