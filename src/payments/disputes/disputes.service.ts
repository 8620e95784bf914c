import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Database, type Transaction } from '../../common/database/index.js';
import { Events } from '../../common/events/index.js';
import { filterBy, type Page, pageOf } from '../../common/paging/index.js';
import { OrderLifecycle } from '../../orders/index.js';
import type { PaymentAttempt } from '../attempts/payment-attempt.entity.js';
import type { ReportedDispute } from '../gateways/payment-gateway.js';
import { ShippingStop } from '../shipping-stop.js';
import { Dispute, type DisputeStatus } from './dispute.entity.js';
import type { DisputeDto, DisputesQuery } from './disputes.dto.js';

/** A bank can overturn its decision. Nothing leads back to `open`, so a report that comes late is harmless. */
const NEXT_STATUSES: Record<DisputeStatus, DisputeStatus[]> = { open: ['won', 'lost'], won: ['lost'], lost: ['won'] };

@Injectable()
export class DisputesService {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly events: Events,
    private readonly orders: OrderLifecycle,
    private readonly shipping: ShippingStop,
  ) {}

  list(query: DisputesQuery): Promise<Page<DisputeDto>> {
    return pageOf(filterBy(this.db.manager.createQueryBuilder(Dispute, 'd'), query, 'd.status = :status'), query);
  }

  /** The caller holds the order's lock. */
  async record(tx: Transaction, { paymentId, orderId }: PaymentAttempt, reported: ReportedDispute): Promise<void> {
    const { transactionId, status, amount, reason, createdAt } = reported;
    const known = await tx.manager.findOneBy(Dispute, { paymentId, transactionId });
    if (known && !NEXT_STATUSES[known.status].includes(status)) return;
    const dispute = known ?? tx.manager.create(Dispute, { paymentId, orderId, transactionId, createdAt });
    const { id } = await tx.manager.save(Object.assign(dispute, { status, amount, reason, updatedAt: new Date() }));
    await this.shipping.review(tx, orderId);
    await this.orders.reviewRefunds(tx, orderId);
    const event = { disputeId: id, paymentId, orderId, amount, currency: this.store.currency, status };
    if (!known) await this.events.publish(tx, 'dispute_opened', event);
    if (status !== 'open') await this.events.publish(tx, 'dispute_closed', event);
  }
}
