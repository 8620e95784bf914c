import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { Database, Scheduler, Settings } from '../common/index.js';
import { AttemptDriver } from './attempts/attempt-driver.js';
import { TAKE_DUE_ATTEMPTS } from './attempts/attempts.queries.js';

const POLL_INTERVAL_MS = 1000;
const BATCH_SIZE = 20;

/** Settles whatever a crash or a lost answer left open, by asking the gateway. */
@Injectable()
export class Reconciler {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly logger: PinoLogger,
    private readonly driver: AttemptDriver,
    scheduler: Scheduler,
  ) {
    scheduler.every(POLL_INTERVAL_MS, 'reconcile payment attempts', () => this.reconcileAttempts());
  }

  private async reconcileAttempts(): Promise<boolean> {
    const due = await this.db.query(TAKE_DUE_ATTEMPTS, {
      delayMs: this.settings.PAYMENT_RECONCILE_SECONDS * 1000,
      limit: BATCH_SIZE,
    });
    await Promise.all(
      due.map((attempt) =>
        this.driver
          .reconcile(attempt)
          .catch((error: unknown) =>
            this.logger.error({ error, attemptId: attempt.id }, 'An attempt could not be reconciled'),
          ),
      ),
    );
    return due.length === BATCH_SIZE;
  }
}
