import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../common/config/index.js';
import type { Transaction } from '../common/database/index.js';
import { type EventData, Events } from '../common/events/index.js';
import { OrderLifecycle } from '../orders/index.js';
import { statusesBefore } from './payment-status.js';
import { type FailureCode, Payment } from './payment.entity.js';
import { type Fee, MOVE_PAYMENT, type PaymentChange } from './payments.queries.js';
import { ShippingStop } from './shipping-stop.js';

/** Records how a payment ends, with all that follows from it. The caller holds the order's lock. */
@Injectable()
export class PaymentOutcomes {
  constructor(
    private readonly store: StoreSettings,
    private readonly events: Events,
    private readonly orders: OrderLifecycle,
    private readonly shipping: ShippingStop,
  ) {}

  /** The money is in, by card or by hand, so the order is paid. */
  async complete(tx: Transaction, id: string, transactionId: string | null, fee: Fee): Promise<Payment> {
    const payment = await this.change(tx, id, { status: 'completed', transactionId, ...fee });
    await this.events.publish(tx, 'payment_completed', this.eventOf(payment));
    await this.orders.markPaid(tx, payment.orderId);
    // A refund or a dispute can be heard of before the capture that it undoes.
    if (payment.gateway) await this.shipping.review(tx, payment.orderId);
    return payment;
  }

  async fail(tx: Transaction, id: string, failureCode: FailureCode): Promise<void> {
    const payment = await this.change(tx, id, { status: 'failed', failureCode });
    await this.events.publish(tx, 'payment_failed', { ...this.eventOf(payment), code: failureCode });
  }

  async change(tx: Transaction, id: string, change: PaymentChange): Promise<Payment> {
    const [payment] = await tx.query(MOVE_PAYMENT, { id, from: statusesBefore(change.status), ...change });
    if (!payment) throw new Error(`Payment ${id} cannot become ${change.status}.`);
    return payment;
  }

  /** Gateways often work a fee out only some time after the capture. */
  async learnFee(tx: Transaction, id: string, fee: number | undefined): Promise<void> {
    if (fee !== undefined)
      await tx.manager.update(Payment, { id }, { processingFee: fee, processingFeeEstimated: false });
  }

  private eventOf({ id, orderId, amount, gateway }: Payment): EventData['payment_completed'] {
    return { paymentId: id, orderId, amount, currency: this.store.currency, gateway };
  }
}
