import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { type Db, type JobWithMetadata, PgBoss } from 'pg-boss';
import { Settings } from '../config/index.js';
import { Database, type Transaction } from '../database/index.js';
import { groupBy } from '../group-by.js';
import {
  currentContext,
  Operations,
  type Redactor,
  redactorFor,
  summarizeError,
  type WorkContext,
} from '../observability/index.js';
import { FinalFailure } from './final-failure.js';
import { forgetJobData } from './job-erasure.js';
import type { WaitingJob } from './job-records.js';
import { logTroubleOf } from './queue-trouble.js';

const DRAIN_TIMEOUT_MS = 20_000;
const BACKOFF = { retryBackoff: true, retryDelayMax: 6 * 3600 };
/** The heartbeat hands the job of a replica that died to another within about 20 seconds. */
const QUEUE_OPTIONS = { heartbeatSeconds: 10 };

export interface JobDefinition<Data> {
  name: string;
  /** May run more than once for one job, and is retried when it throws anything but a `FinalFailure`. */
  run: (data: Data, attempt: { isLast: boolean }) => Promise<void>;
  retryLimit?: number;
  /** The wait before the first retry. It doubles each time, up to six hours. */
  retryDelaySeconds?: number;
  /** How many run side by side on one replica. */
  concurrency?: number;
  timeoutSeconds?: number;
  /** The data is deleted as soon as the job has succeeded, where otherwise it stays for 7 days. */
  forgetsData?: boolean;
}

/** Work, with the request or job that caused it. */
export interface Caused<Data> {
  data: Data;
  context?: WorkContext | null;
}

/** Jobs exist only if the transaction commits. */
export interface JobQueue<Data> {
  add(tx: Transaction, data: Data): Promise<void>;
  addCaused(tx: Transaction, jobs: Caused<Data>[]): Promise<void>;
}

interface JobResult {
  id: string;
  /** With no dead letter queue, `deadletter` just fails the job without its remaining retries. */
  status: 'completed' | 'failed' | 'deadletter';
  output?: object;
}

function within(tx: Transaction): { db: Db } {
  return { db: { executeSql: async (text, values) => ({ rows: await tx.manager.query<unknown[]>(text, values) }) } };
}

/** Durable background work, kept in PostgreSQL by pg-boss. */
@Injectable()
export class Jobs {
  private readonly boss: PgBoss;
  private readonly redact: Redactor;
  private readonly starters: (() => Promise<void>)[] = [];

  constructor(
    private readonly db: Database,
    private readonly logger: PinoLogger,
    private readonly operations: Operations,
    settings: Settings,
  ) {
    this.redact = redactorFor(settings);
    this.boss = new PgBoss({
      db: { executeSql: (text, values) => db.pool.query(text, values) },
      schedule: false,
      registerInstance: false,
      openTelemetry: { enabled: false },
      superviseIntervalSeconds: 10,
      monitorIntervalSeconds: 10,
    });
    logTroubleOf(this.boss, logger);
  }

  define<Data>(definition: JobDefinition<Data>): JobQueue<Data> {
    this.starters.push(() => this.work(definition));
    return {
      add: (tx, data) => this.add(tx, definition, [{ data, context: currentContext() }]),
      addCaused: (tx, jobs) => this.add(tx, definition, jobs),
    };
  }

  /** Gives a failed job one more attempt. */
  async retry(tx: Transaction, queue: string, id: string): Promise<void> {
    await this.boss.retry(queue, id, within(tx));
  }

  /** Queues the jobs of a backup, without running them. */
  async restore(tx: Transaction, jobs: WaitingJob[]): Promise<void> {
    await this.boss.start();
    for (const [queue, ofQueue] of groupBy(jobs, (job) => job.queue)) {
      await this.boss.createQueue(queue, QUEUE_OPTIONS);
      await this.boss.insert(
        queue,
        ofQueue.map(({ queue: _name, ...job }) => ({ ...job, ...BACKOFF })),
        within(tx),
      );
    }
    await this.stop();
  }

  async start(): Promise<void> {
    await this.boss.start();
    await Promise.all(this.starters.map((start) => start()));
  }

  /** Waits for the jobs that are running. */
  async stop(): Promise<void> {
    await this.boss.stop({ graceful: true, timeout: DRAIN_TIMEOUT_MS });
  }

  private async add<Data>(tx: Transaction, definition: JobDefinition<Data>, jobs: Caused<Data>[]): Promise<void> {
    if (jobs.length === 0) return;
    const {
      name,
      retryLimit = 8,
      retryDelaySeconds: retryDelay = 2,
      timeoutSeconds: expireInSeconds = 120,
    } = definition;
    const options = { retryLimit, retryDelay, expireInSeconds, ...BACKOFF };
    await this.boss.insert(
      name,
      jobs.map((data) => ({ ...options, data })),
      within(tx),
    );
  }

  private async work<Data>(definition: JobDefinition<Data>): Promise<void> {
    const { name, concurrency: batchSize = 5 } = definition;
    await this.boss.createQueue(name, QUEUE_OPTIONS);
    const options = {
      batchSize,
      pollingIntervalSeconds: 0.5,
      burstWhenBatchFull: true,
      includeMetadata: true,
      perJobResults: true,
    } as const;
    await this.boss.work<Caused<Data>, object, typeof options>(name, options, (jobs) =>
      Promise.all(jobs.map((job) => this.run(definition, job))),
    );
  }

  private async run<Data>(
    { name, run, forgetsData }: JobDefinition<Data>,
    job: JobWithMetadata<Caused<Data>>,
  ): Promise<JobResult> {
    const { id, retryCount, retryLimit } = job;
    const isLast = retryCount >= retryLimit;
    const attempt = async (): Promise<void> => {
      try {
        // A job without its data had done its work when its replica died.
        if (!forgetsData || 'data' in job.data) await run(job.data.data, { isLast });
        if (forgetsData) await forgetJobData(this.db, name, id);
        this.logger.info({ job: name, jobId: id, retryCount }, `The job "${name}" is done`);
      } catch (error) {
        const level = isLast || error instanceof FinalFailure ? 'error' : 'warn';
        this.logger[level]({ error, job: name, jobId: id, retryCount }, `The job "${name}" failed`);
        throw error;
      }
    };
    return this.operations.run(`job: ${name}`, 'consumer', attempt, job.data.context ?? undefined).then(
      () => ({ id, status: 'completed' }),
      (error: unknown) => this.failure(id, error),
    );
  }

  private failure(id: string, error: unknown): JobResult {
    const message = summarizeError(error, this.redact);
    return error instanceof FinalFailure
      ? { id, status: 'deadletter', output: { message, isSetUpFault: error.isSetUpFault } }
      : { id, status: 'failed', output: { message } };
  }
}
