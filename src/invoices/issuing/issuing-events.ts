import { Injectable } from '@nestjs/common';
import { Database, isLockTimeout, type Transaction } from '../../common/database/index.js';
import { Events } from '../../common/events/index.js';
import { groupBy } from '../../common/group-by.js';
import { type Caused, type JobQueue, Jobs } from '../../common/jobs/index.js';
import { Issuer } from './issuer.js';

/** The events after which a document may be due. */
export const ISSUING_EVENTS = ['order_paid', 'refund_completed', 'refund_failed'] as const;

interface DueOrder {
  orderId: string;
  completedRefundIds: string[];
}

/** Issues documents in batches, in the transaction that takes their events out of the outbox. */
@Injectable()
export class IssuingEvents {
  private readonly retries: JobQueue<DueOrder>;

  constructor(
    private readonly issuer: Issuer,
    db: Database,
    events: Events,
    jobs: Jobs,
  ) {
    this.retries = jobs.define<DueOrder>({
      name: 'issue-invoices',
      concurrency: 1,
      run: ({ orderId, completedRefundIds }) =>
        db.transaction((tx) => issuer.issueDue(tx, [orderId], completedRefundIds)),
    });
    events.subscribe(ISSUING_EVENTS, (tx, relayed) => {
      const due = [...groupBy(relayed, ({ data }) => data.orderId)].map(([orderId, ofOrder]) => {
        const completedRefundIds = ofOrder.flatMap(({ type, data }) =>
          type === 'refund_completed' && 'refundId' in data ? [data.refundId] : [],
        );
        return { data: { orderId, completedRefundIds }, context: ofOrder[0]?.context };
      });
      return this.issue(tx, due);
    });
  }

  /**
   * A batch that fails is halved until the order at fault stands alone. That one becomes a job, which reports the
   * error and tries again, while the outbox moves on. A lock that is held too long is no order's fault.
   */
  private async issue(tx: Transaction, due: Caused<DueOrder>[]): Promise<void> {
    const orderIds = due.map(({ data }) => data.orderId);
    const completedRefundIds = due.flatMap(({ data }) => data.completedRefundIds);
    try {
      await tx.attempt(() => this.issuer.issueDue(tx, orderIds, completedRefundIds));
    } catch (error) {
      if (isLockTimeout(error)) throw error;
      if (due.length === 1) return this.retries.addCaused(tx, due);
      const half = Math.ceil(due.length / 2);
      await this.issue(tx, due.slice(0, half));
      await this.issue(tx, due.slice(half));
    }
  }
}
