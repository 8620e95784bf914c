import { Injectable } from '@nestjs/common';
import { Keyring } from '../../common/config/index.js';
import { Database, type Transaction } from '../../common/database/index.js';
import { InvalidStateError, ValidationError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { eraseJobs, type JobQueue } from '../../common/jobs/index.js';
import { type Mail, Mailer } from '../../common/mail/index.js';
import { checkAllowance, SharedRateLimits } from '../../common/rate-limits/index.js';
import { receiptFile, TillReceipts } from '../../invoices/index.js';
import { OrdersService } from '../../orders/index.js';
import { OrderLinks } from '../order-links/order-links.js';
import { receiptMail } from './receipt-mail.js';
import { RECIPIENTS } from './receipt-mails.queries.js';
import { SpareTime } from './spare-time.js';

const QUEUE = 'send-till-receipt';
const SEALING = 'address for a receipt';
const COUNTING = 'receipts to an address';

export const MAILS_PER_HOUR = { caller: 300, order: 5, address: 10 };

interface Wanted {
  orderId: string;
  /** A typed address, encrypted. Without one, the mail goes to the customer. */
  sealed?: string;
}

/** Mails the till's receipt on request. A typed address is kept only in the job, which forgets it once it is done. */
@Injectable()
export class ReceiptMailsService {
  private readonly jobs: JobQueue<Wanted>;

  constructor(
    private readonly db: Database,
    private readonly keyring: Keyring,
    private readonly limits: SharedRateLimits,
    private readonly orders: OrdersService,
    private readonly receipts: TillReceipts,
    private readonly links: OrderLinks,
    private readonly spareTime: SpareTime,
    mailer: Mailer,
  ) {
    this.jobs = mailer.define<Wanted>(QUEUE, (wanted) => this.write(wanted), { forgetsData: true });
  }

  /** @throws NotFoundError, InvalidStateError, ValidationError, RateLimitedError */
  async queue(caller: Caller, id: string, typed: string | undefined): Promise<void> {
    const { id: orderId, paidAt } = await this.orders.find(caller, id);
    if (!paidAt) throw new InvalidStateError('The order is not paid, so it has no receipt.');
    const address = typed ?? (await this.customersAddress(orderId));
    if (!address)
      throw new ValidationError({
        field: 'email',
        message: 'email is required, since the order has no address of its own',
      });
    await this.db.transaction(async (tx) => {
      await this.count(tx, 'caller', caller.id);
      await this.count(tx, 'order', orderId);
      await this.count(tx, 'address', this.keyring.sign(COUNTING, address));
      await this.jobs.add(tx, { orderId, sealed: typed && this.keyring.encrypt(SEALING, typed) });
    });
  }

  /** Removes the waiting and failed mail that goes to these addresses, or is about these orders. */
  erase(tx: Transaction, addresses: string[], orderIds: string[]): Promise<void> {
    return eraseJobs(tx, QUEUE, (data) => {
      const { orderId, sealed } = data as Wanted;
      const typed = sealed && this.keyring.decrypt(SEALING, sealed);
      return orderIds.includes(orderId) || (typed !== undefined && addresses.includes(typed));
    });
  }

  private async count(tx: Transaction, scope: keyof typeof MAILS_PER_HOUR, name: string): Promise<void> {
    const limit = MAILS_PER_HOUR[scope];
    checkAllowance(
      await this.limits.count(`receipt mails for ${scope} ${name}`, limit, 3600, tx),
      `At most ${limit} receipts are mailed for one ${scope} in an hour.`,
    );
  }

  private async write({ orderId, sealed }: Wanted): Promise<Mail | undefined> {
    const receipt = await this.receipts.ofSale(orderId);
    const file = await this.spareTime.run(() => receiptFile(receipt));
    const to = sealed ? this.unseal(sealed) : await this.customersAddress(orderId);
    if (!to) return undefined;
    const link = sealed ? undefined : this.links.urlOf(orderId);
    return receiptMail(receipt.document, { to, file, fileTitle: 'Your receipt', link });
  }

  private unseal(sealed: string): string {
    const address = this.keyring.decrypt(SEALING, sealed);
    if (!address) throw new Error('The mail was queued under another APP_SECRET.');
    return address;
  }

  private async customersAddress(orderId: string): Promise<string | undefined> {
    return (await this.db.query(RECIPIENTS, { orderIds: [orderId] }))[0]?.email;
  }
}
