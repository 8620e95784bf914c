import { Injectable } from '@nestjs/common';
import { Database, isStillReferenced, onlyRow, type Transaction } from '../../common/database/index.js';
import { DAY_MS, Scheduler } from '../../common/jobs/index.js';
import { Customers } from '../../customers/index.js';
import { Issuer } from '../../invoices/index.js';
import { OrderPersonalData } from '../../orders/index.js';
import { PaymentPersonalData } from '../../payments/index.js';
import { TillPersonalData } from '../../tills/index.js';
import { Guest } from './guest.entity.js';
import {
  ANY_GUEST_DUE,
  type DueGuest,
  FACTS_OF_GUEST,
  HOLD_ACCOUNT_OF_GUEST,
  LOCK_DUE_GUEST,
} from './guests.queries.js';

const SWEEP_INTERVAL_MS = 1000;
const WAIT_FOR_PAYMENT_MS = 60_000;

/** Long enough for staff to answer a buyer whose payment failed. */
const KEEP_UNPAID_MS = 7 * DAY_MS;

/**
 * Decides what becomes of a guest. One who has paid joins the account that has verified their address, or else stays.
 * One who has not is cleared away.
 *
 * A guest is first due when the token ends. Joining an account that exists already any sooner would take the orders from
 * under the token, and so tell its holder that the address is known.
 */
@Injectable()
export class GuestReviews {
  constructor(
    private readonly db: Database,
    private readonly customers: Customers,
    private readonly orders: OrderPersonalData,
    private readonly payments: PaymentPersonalData,
    private readonly tills: TillPersonalData,
    private readonly issuer: Issuer,
    scheduler: Scheduler,
  ) {
    scheduler.every(SWEEP_INTERVAL_MS, 'review guests', () => this.reviewNext());
  }

  private async reviewNext(): Promise<boolean> {
    if ((await this.db.query(ANY_GUEST_DUE, {})).length === 0) return false;
    return this.db.transaction(async (tx) => {
      const [guest] = await tx.query(LOCK_DUE_GUEST, {});
      if (guest) await this.review(tx, guest);
      return guest !== undefined;
    });
  }

  private async review(tx: Transaction, { id, expiresAt }: DueGuest): Promise<void> {
    const { isBuying, hasOrdered, hasPaid } = onlyRow(await tx.query(FACTS_OF_GUEST, { id }));
    if (isBuying) return this.putOff(tx, id, new Date(Date.now() + WAIT_FOR_PAYMENT_MS));
    if (hasPaid) {
      const [account] = await tx.query(HOLD_ACCOUNT_OF_GUEST, { id });
      if (!account) return this.putOff(tx, id, null);
      await this.join(tx, id, account.id);
      return this.putOff(tx, id, expiresAt);
    }
    const keepUntil = new Date(expiresAt.getTime() + (hasOrdered ? KEEP_UNPAID_MS : 0));
    if (keepUntil > new Date()) return this.putOff(tx, id, keepUntil);
    await tx
      .attempt(() => this.clear(tx, id))
      .catch((error: unknown) => {
        // A refund went to the guest's balance, whose entries must stay.
        if (isStillReferenced(error)) return this.putOff(tx, id, null);
        throw error;
      });
  }

  private async putOff(tx: Transaction, id: string, reviewAt: Date | null): Promise<void> {
    await tx.manager.update(Guest, { id }, { reviewAt });
  }

  /** The orders move, and the guest does not, so the guest's token gains nothing of the account. */
  private async join(tx: Transaction, guestId: string, accountId: string): Promise<void> {
    const orders = await this.orders.lockForErasure(tx, guestId);
    // An invoice that is due must name the buyer as they were when they paid.
    await this.issuer.issueDue(
      tx,
      orders.map(({ id }) => id),
    );
    await this.orders.reassign(tx, guestId, accountId);
    await this.payments.reassign(tx, guestId, accountId);
    await this.tills.reassign(tx, guestId, accountId);
  }

  /** Orders that were never paid stay in the books, without their buyer. */
  private async clear(tx: Transaction, guestId: string): Promise<void> {
    await this.orders.erase(tx, await this.orders.lockForErasure(tx, guestId));
    await this.payments.erase(tx, guestId);
    await this.orders.reassign(tx, guestId, null);
    await this.payments.reassign(tx, guestId, null);
    await this.customers.removeGuest(tx, guestId);
  }
}
