import { Injectable } from '@nestjs/common';
import { Settings, StoreSettings } from '../../common/config/index.js';
import { Database, onlyRow, type Transaction } from '../../common/database/index.js';
import { Events } from '../../common/events/index.js';
import { isShippable, OrderLifecycle, OrdersService } from '../../orders/index.js';
import type { Unanswered } from '../gateways/gateway-link.js';
import { Gateways } from '../gateways/gateways.js';
import type { RefundState } from '../gateways/payment-gateway.js';
import type { Payment } from '../payment.entity.js';
import { FIND_PAYMENT } from '../payments.queries.js';
import { requestLeaseMs } from '../request-lease.js';
import { ShippingStop } from '../shipping-stop.js';
import { Refund, type RefundStatus } from './refund.entity.js';
import { ADD_TO_REFUND_TOTALS } from './refunds.queries.js';

/** A bank can hand a refund back after the gateway has called it done. A failure is final. */
const NEXT_STATUSES: Record<RefundStatus, RefundStatus[]> = {
  pending: ['completed', 'failed'],
  completed: ['failed'],
  failed: [],
};

type NewRefund = Pick<Refund, 'amount' | 'reason' | 'actorId'> & Partial<Pick<Refund, 'transactionId' | 'createdAt'>>;

/** Every change of a refund, under its order's lock. The request, the webhook and the reconciler may race. */
@Injectable()
export class RefundMachine {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly store: StoreSettings,
    private readonly events: Events,
    private readonly orders: OrdersService,
    private readonly lifecycle: OrderLifecycle,
    private readonly gateways: Gateways,
    private readonly shipping: ShippingStop,
  ) {}

  /** @returns nothing when the amount is more than is left of the payment */
  async claim(tx: Transaction, { id: paymentId, orderId }: Payment, fields: NewRefund): Promise<Refund | undefined> {
    const change = { paymentId, claimed: fields.amount, refunded: 0 };
    if (fields.amount <= 0 || (await tx.query(ADD_TO_REFUND_TOTALS, change)).length === 0) return undefined;
    await this.shipping.review(tx, orderId);
    const nextCheckAt = new Date(Date.now() + requestLeaseMs(this.settings));
    return tx.manager.save(tx.manager.create(Refund, { paymentId, orderId, ...fields, nextCheckAt }));
  }

  /** Has the gateway that charged make the refund, or say where it stands. */
  async advance(refund: Refund): Promise<RefundState | Unanswered> {
    const { id: refundId, amount, transactionId, round, createdAt } = refund;
    const payment = onlyRow(await this.db.query(FIND_PAYMENT, { id: refund.paymentId }));
    const order = { refundId, amount, transactionId, round, createdAt };
    const gateway = this.gateways.named(payment.gateway ?? '');
    const report = await gateway.refund({ ...order, chargeTransactionId: payment.transactionId ?? '' });
    const state: RefundState = report.status === 'unanswered' ? { ...report, status: 'pending' } : report;
    await this.db.transaction((tx) => this.apply(tx, refund, state));
    return report;
  }

  async apply(
    tx: Transaction,
    { id, orderId }: Refund,
    { status, transactionId, gatewayError }: RefundState,
  ): Promise<void> {
    const order = await this.orders.lock(tx, orderId);
    const { paymentId, amount, status: before } = await tx.manager.findOneByOrFail(Refund, { id });
    // A refund that was given up stays apart from one that the gateway turns out to have made after all.
    if (before === 'failed') return;
    if (transactionId ?? gatewayError) await tx.manager.update(Refund, { id }, { transactionId, gatewayError });
    if (!NEXT_STATUSES[before].includes(status)) return;

    await tx.manager.update(Refund, { id }, { status, nextCheckAt: null });
    const change =
      status === 'completed'
        ? { claimed: 0, refunded: amount }
        : { claimed: -amount, refunded: before === 'completed' ? -amount : 0 };
    const totals = onlyRow(await tx.query(ADD_TO_REFUND_TOTALS, { paymentId, ...change }));
    const event = { refundId: id, paymentId, orderId, amount, currency: this.store.currency };
    await this.events.publish(tx, status === 'completed' ? 'refund_completed' : 'refund_failed', event);
    if (status === 'failed') await this.shipping.review(tx, orderId);
    else if (totals.refundedAmount === totals.amount && isShippable(order.status))
      await this.lifecycle.releaseUnshipped(tx, order);
  }
}
