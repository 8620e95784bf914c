import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Database } from '../../common/database/index.js';
import { InvalidStateError, NotFoundError } from '../../common/errors/index.js';
import { NOBODY, type Printable } from '../invoice-files.js';
import { InvoicesService } from '../invoices.service.js';
import type { Receipt, TillFacts } from './receipt.js';
import { PAID_SALE, REFUND_OF_SALE } from './receipts.queries.js';

/** A receipt is a short form of the invoice or the credit note, so the two cannot disagree. */
@Injectable()
export class TillReceipts {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly invoices: InvoicesService,
  ) {}

  /** @throws InvalidStateError */
  async ofSale(orderId: string): Promise<Receipt> {
    const [sale] = await this.db.query(PAID_SALE, { orderId });
    if (!sale) throw new InvalidStateError('The order is not paid, so it has no receipt.');
    return this.receipt(await this.invoices.ofPaidOrder(orderId), sale);
  }

  /** @throws NotFoundError, InvalidStateError */
  async ofRefund(orderId: string, refundId: string): Promise<Receipt> {
    const [refund] = await this.db.query(REFUND_OF_SALE, { orderId, refundId });
    if (!refund) throw new NotFoundError('The refund', 'refund_id');
    if (refund.status !== 'completed')
      throw new InvalidStateError(
        `Only a completed refund has a slip, and the status of this one is ${refund.status}.`,
      );
    return this.receipt(await this.invoices.ofCompletedRefund(orderId, refundId), refund);
  }

  private receipt(document: Printable, { at, till, change }: TillFacts): Receipt {
    const anonymous = { ...document, buyer: NOBODY, shipTo: null, note: null };
    return { document: anonymous, at, till, change, timeZone: this.store.timeZone };
  }
}
