import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { type Job, PgBoss } from 'pg-boss';
import { Database } from '../database/database.js';
import type { Transaction } from '../database/transaction.js';
import { currentContext, newContext, runInContext, type WorkContext } from '../observability/work-context.js';

const DRAIN_TIMEOUT_MS = 20_000;

export interface JobDefinition<Data> {
  name: string;
  /** May run more than once for one job, and is retried when it throws. */
  run: (data: Data, attempt: { isLast: boolean }) => Promise<void>;
  retryLimit?: number;
  /** The wait before the first retry. It doubles each time, up to six hours. */
  retryDelaySeconds?: number;
  /** How many run side by side on one replica. */
  concurrency?: number;
  timeoutSeconds?: number;
}

export interface JobQueue<Data> {
  /** The jobs exist only if the transaction commits. */
  add(tx: Transaction, ...jobs: Data[]): Promise<void>;
}

interface StoredJob<Data> {
  data: Data;
  context?: WorkContext;
}

/** Durable background work, kept in PostgreSQL by pg-boss. */
@Injectable()
export class Jobs {
  private readonly boss: PgBoss;
  private readonly starters: (() => Promise<void>)[] = [];

  constructor(
    db: Database,
    private readonly logger: PinoLogger,
  ) {
    this.boss = new PgBoss({
      db: { executeSql: (text, values) => db.pool.query(text, values) },
      schedule: false,
      registerInstance: false,
      openTelemetry: { enabled: false },
      superviseIntervalSeconds: 10,
      monitorIntervalSeconds: 10,
    });
    this.boss.on('error', (error) => this.logger.warn({ error }, 'The job queue could not reach the database'));
  }

  define<Data>(definition: JobDefinition<Data>): JobQueue<Data> {
    this.starters.push(() => this.work(definition));
    return { add: (tx, ...jobs) => this.add(tx, definition, jobs) };
  }

  async start(): Promise<void> {
    await this.boss.start();
    await Promise.all(this.starters.map((start) => start()));
  }

  /** Waits for the jobs that are running. */
  async stop(): Promise<void> {
    await this.boss.stop({ graceful: true, timeout: DRAIN_TIMEOUT_MS });
  }

  private async add<Data>(tx: Transaction, definition: JobDefinition<Data>, jobs: Data[]): Promise<void> {
    if (jobs.length === 0) return;
    const { name, retryLimit = 8, retryDelaySeconds = 2, timeoutSeconds = 120 } = definition;
    const options = {
      retryLimit,
      retryDelay: retryDelaySeconds,
      retryBackoff: true,
      retryDelayMax: 21_600,
      expireInSeconds: timeoutSeconds,
    };
    const executeSql = async (text: string, values?: unknown[]): Promise<{ rows: unknown[] }> => ({
      rows: await tx.manager.query<unknown[]>(text, values),
    });
    const context = currentContext();
    await this.boss.insert(
      name,
      jobs.map((data) => ({ ...options, data: { data, context } })),
      { db: { executeSql } },
    );
  }

  private async work<Data>({ name, run, concurrency = 5 }: JobDefinition<Data>): Promise<void> {
    await this.boss.createQueue(name, { heartbeatSeconds: 10 });
    const runOne = async ({
      id,
      data,
      retryCount,
      retryLimit,
    }: Job<StoredJob<Data>> & { retryLimit: number }): Promise<{
      id: string;
      status: 'completed' | 'failed';
      output?: object;
    }> => {
      const isLast = retryCount >= retryLimit;
      try {
        await run(data.data, { isLast });
        return { id, status: 'completed' };
      } catch (error) {
        this.logger[isLast ? 'error' : 'warn']({ error, job: name, jobId: id, retryCount }, `The job "${name}" failed`);
        return { id, status: 'failed', output: { message: (error as Error).message } };
      }
    };
    const options = {
      batchSize: concurrency,
      pollingIntervalSeconds: 0.5,
      burstWhenBatchFull: true,
      includeMetadata: true,
      perJobResults: true,
    } as const;
    await this.boss.work<StoredJob<Data>, object, typeof options>(name, options, (jobs) =>
      Promise.all(jobs.map((job) => runInContext(newContext(job.data.context), () => runOne(job)))),
    );
  }
}
