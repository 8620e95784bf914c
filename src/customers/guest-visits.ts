import { Injectable } from '@nestjs/common';
import { Database, type Queryable, type Transaction } from '../common/database/index.js';
import { Scheduler } from '../common/jobs/index.js';
import { currentNetwork } from '../common/rate-limits/index.js';
import { FORGET_OLD_VISITS, RECORD_VISIT } from './customers.queries.js';
import { GuestVisit } from './guest-visit.entity.js';

const SWEEP_INTERVAL_MS = 300_000;

/** Guests cost nothing to make, so those of one network share their limits. This knows who they are. */
@Injectable()
export class GuestVisits {
  constructor(db: Database, scheduler: Scheduler) {
    scheduler.every(SWEEP_INTERVAL_MS, "forget guests' networks", () => db.query(FORGET_OLD_VISITS, {}));
  }

  /** @returns the network of the request, which the guest now counts against */
  async record(tx: Transaction, guestId: string): Promise<string> {
    const network = currentNetwork();
    await tx.query(RECORD_VISIT, { guestId, network });
    return network;
  }

  async networksOf(db: Queryable, guestId: string): Promise<string[]> {
    const visits = await db.manager.find(GuestVisit, { where: { guestId }, order: { seenAt: 'ASC' } });
    return visits.map(({ network }) => network);
  }
}
