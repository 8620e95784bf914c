import { Injectable } from '@nestjs/common';
import { AccountErasure } from '../../auth/index.js';
import { Database, SlowReads, type Transaction } from '../../common/database/index.js';
import { Events } from '../../common/events/index.js';
import { IdempotencyKeys } from '../../common/idempotency/index.js';
import { Mailer } from '../../common/mail/index.js';
import { Customers } from '../../customers/index.js';
import { Issuer } from '../../invoices/index.js';
import { isShippable, OrderPersonalData } from '../../orders/index.js';
import { PaymentPersonalData } from '../../payments/index.js';
import { ReviewsService } from '../../products/index.js';
import { TillPersonalData } from '../../tills/index.js';
import { ReceiptMailsService } from '../receipt-mails/receipt-mails.service.js';
import type { ErasureDto } from './privacy.dto.js';

@Injectable()
export class ErasureService {
  constructor(
    private readonly db: Database,
    private readonly slowReads: SlowReads,
    private readonly events: Events,
    private readonly keys: IdempotencyKeys,
    private readonly mailer: Mailer,
    private readonly receiptMails: ReceiptMailsService,
    private readonly accounts: AccountErasure,
    private readonly customers: Customers,
    private readonly orders: OrderPersonalData,
    private readonly payments: PaymentPersonalData,
    private readonly tills: TillPersonalData,
    private readonly issuer: Issuer,
    private readonly reviews: ReviewsService,
  ) {}

  /**
   * All or nothing. A repeat removes what has been added since, such as the reason of a later refund.
   *
   * @throws NotFoundError, InvalidStateError
   */
  erase(customerId: string): Promise<ErasureDto> {
    return this.db.transaction((tx) => this.slowReads.within(tx, () => this.eraseWithin(tx, customerId)));
  }

  private async eraseWithin(tx: Transaction, customerId: string): Promise<ErasureDto> {
    await this.accounts.lock(tx, customerId);
    const customer = await this.customers.lockForErasure(tx, customerId);
    const orders = await this.orders.lockForErasure(tx, customerId);
    const orderIds = orders.map(({ id }) => id);
    const others = await this.customers.sharingAddressWith(tx, customer);

    // These search whole logs, so they come before the locks that other buyers may wait for.
    const addresses = await this.accounts.erase(tx, customerId, customer.email);
    await this.mailer.erase(tx, addresses);
    await this.receiptMails.erase(tx, addresses, orderIds);
    await this.keys.erase(tx, customerId, orderIds);
    await this.events.eraseTrackingNumbers(tx, orderIds);

    // An invoice that is due must be issued while its buyer is still known.
    await this.issuer.issueDue(tx, orderIds);
    const erasedAt = await this.customers.erase(tx, customer);
    await this.payments.erase(tx, customerId);
    await this.tills.erase(tx, customerId);
    await this.reviews.eraseOfAuthor(tx, customerId);
    await this.events.publish(tx, 'customer_erased', { customerId });
    const cancelledOrderIds = await this.orders.erase(tx, orders);
    return {
      customerId,
      erasedAt,
      cancelledOrderIds,
      unshippedOrderIds: orders.filter(({ status }) => isShippable(status)).map(({ id }) => id),
      sameEmailCustomerIds: others.map(({ id }) => id),
    };
  }
}
