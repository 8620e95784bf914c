import { Injectable } from '@nestjs/common';
import { Database, SlowReads, sql } from '../../common/database/index.js';
import { Events } from '../../common/events/index.js';
import { Jobs } from '../../common/jobs/index.js';

/** The body is edited as text, so that the rest of its bytes stay as they were sent. */
const ERASE_TRACKING_NUMBERS = sql<{ customerId: string }>(String.raw`
  UPDATE webhook_deliveries SET body = regexp_replace(body, '"trackingNumber":"([^"\\]|\\.)*"', '"trackingNumber":null')
  WHERE event_type = 'order_fulfilled'
    AND substring(body FROM '"orderId":"([^"]+)"') IN (SELECT id::text FROM orders WHERE customer_id = $customerId)`);

/** A tracking number is the only thing in an event that leads to a person. */
@Injectable()
export class DeliveryErasure {
  constructor(db: Database, slowReads: SlowReads, events: Events, jobs: Jobs) {
    const queue = jobs.define<{ customerId: string }>({
      name: 'erase-from-deliveries',
      concurrency: 1,
      run: (customer) =>
        db.transaction(async (tx) => {
          await slowReads.within(tx, () => tx.query(ERASE_TRACKING_NUMBERS, customer));
        }),
    });
    events.subscribe(['customer_erased'], (tx, erased) =>
      queue.addCaused(
        tx,
        erased.map(({ data, context }) => ({ data, context })),
      ),
    );
  }
}
