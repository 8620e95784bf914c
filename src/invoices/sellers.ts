import { Injectable } from '@nestjs/common';
import { Settings, StoreSettings } from '../common/config/index.js';
import { Database, onlyRow, type Queryable, sql } from '../common/database/index.js';
import { DAY_MS, Scheduler } from '../common/jobs/index.js';
import type { Party } from './document.js';

const FIND_EARLIER_SELLER = sql<object, { seller: Party }>('SELECT seller FROM earlier_seller');
const KEEP_EARLIER_SELLER = sql<{ seller: Party }>(
  'INSERT INTO earlier_seller (seller) VALUES ($seller) ON CONFLICT DO NOTHING',
);

/** The shop, as its documents name it. */
@Injectable()
export class Sellers {
  constructor(
    private readonly settings: Settings,
    private readonly store: StoreSettings,
    db: Database,
    scheduler: Scheduler,
  ) {
    // A sweep first runs as the server starts, which is before anyone can change the shop's details.
    scheduler.every(DAY_MS, 'keep the seller of earlier invoices', () => this.earlier(db));
  }

  current(): Party {
    const { name, address, taxId, email, phone } = this.store;
    return { name, company: null, address, taxId, email, phone, notes: this.settings.STORE_LETTERHEAD };
  }

  /**
   * Earlier releases printed STORE_LETTERHEAD, which `migrate` and `restore` may well run without. So their documents
   * show the shop as the first server after the upgrade knew it.
   */
  async earlier(db: Queryable): Promise<Party> {
    const [kept] = await db.query(FIND_EARLIER_SELLER, {});
    if (kept) return kept.seller;
    await db.query(KEEP_EARLIER_SELLER, { seller: this.current() });
    return onlyRow(await db.query(FIND_EARLIER_SELLER, {})).seller;
  }
}
