import { Injectable } from '@nestjs/common';
import { Settings, StoreSettings } from '../../common/config/index.js';
import { Database, onlyRow, type Transaction } from '../../common/database/index.js';
import { Events } from '../../common/events/index.js';
import { sumOf } from '../../common/money.js';
import { isShippable, type Order, OrderLifecycle, OrdersService } from '../../orders/index.js';
import type { Unanswered } from '../gateways/gateway-link.js';
import { Gateways } from '../gateways/gateways.js';
import type { RefundState } from '../gateways/payment-gateway.js';
import type { Payment } from '../payment.entity.js';
import { FIND_PAYMENT } from '../payments.queries.js';
import { requestLeaseMs } from '../request-lease.js';
import { ShippingStop } from '../shipping-stop.js';
import type { Part } from './allocation.js';
import { RefundPart } from './refund-part.entity.js';
import { Refund, type RefundStatus } from './refund.entity.js';
import { ADD_TO_REFUND_TOTALS, PARTS_OF_REFUNDS } from './refunds.queries.js';

/** A bank can hand a refund back after the gateway has called it done. A failure is final. */
const NEXT_STATUSES: Record<RefundStatus, RefundStatus[]> = {
  pending: ['completed', 'failed'],
  completed: ['failed'],
  failed: [],
};

type NewRefund = Pick<Refund, 'reason' | 'actorId'> & Partial<Pick<Refund, 'transactionId' | 'createdAt'>>;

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

  /** @param parts worked out under the order's lock, from what is left of the payment */
  async claim(tx: Transaction, { id: paymentId, orderId }: Payment, parts: Part[], fields: NewRefund): Promise<Refund> {
    const amount = sumOf(parts, (part) => part.amount);
    onlyRow(await tx.query(ADD_TO_REFUND_TOTALS, { paymentId, claimed: amount, refunded: 0 }));
    const nextCheckAt = new Date(Date.now() + requestLeaseMs(this.settings));
    const refund = await tx.manager.save(
      tx.manager.create(Refund, { paymentId, orderId, amount, ...fields, nextCheckAt }),
    );
    await tx.manager.insert(
      RefundPart,
      parts.map((part, position) => ({ ...part, refundId: refund.id, position })),
    );
    await this.shipping.review(tx, orderId);
    await this.lifecycle.reviewRefunds(tx, orderId);
    return refund;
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
    await this.orders.lock(tx, orderId);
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
    const order = await this.lifecycle.reviewRefunds(tx, orderId);
    if (status === 'failed') await this.shipping.review(tx, orderId);
    else if (isShippable(order.status)) await this.release(tx, order, id, totals.refundedAmount === totals.amount);
  }

  private async release(tx: Transaction, order: Order, refundId: string, isAllRefunded: boolean): Promise<void> {
    if (isAllRefunded) return void (await this.lifecycle.releaseUnshipped(tx, order));
    const units = (await tx.query(PARTS_OF_REFUNDS, { refundIds: [refundId] })).flatMap(
      ({ lineId, releasedQuantity: quantity }) => (lineId && quantity > 0 ? { lineId, quantity } : []),
    );
    if (units.length > 0) await this.lifecycle.releaseUnshipped(tx, order, units);
  }
}
