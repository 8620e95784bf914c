import { Injectable } from '@nestjs/common';
import { type EventData, Events, onlyRow, Settings, type Transaction } from '../common/index.js';
import { OrderProgress } from '../orders/index.js';
import type { FailureCode, Payment } from './payment.entity.js';
import { MOVE_PAYMENT, type PaymentChange } from './payments.queries.js';

/** Records how a payment ends, with all that follows from it. The caller holds the order's lock. */
@Injectable()
export class PaymentOutcomes {
  constructor(
    private readonly settings: Settings,
    private readonly events: Events,
    private readonly orders: OrderProgress,
  ) {}

  async change(tx: Transaction, id: string, change: PaymentChange): Promise<Payment> {
    return onlyRow(await tx.query(MOVE_PAYMENT, { id, ...change }));
  }

  async complete(tx: Transaction, id: string, transactionId: string | null): Promise<void> {
    const payment = await this.change(tx, id, { status: 'completed', transactionId });
    await this.events.publish(tx, 'payment_completed', this.eventOf(payment));
    await this.orders.markPaid(tx, payment.orderId);
  }

  async fail(tx: Transaction, id: string, failureCode: FailureCode): Promise<void> {
    const payment = await this.change(tx, id, { status: 'failed', failureCode });
    await this.events.publish(tx, 'payment_failed', { ...this.eventOf(payment), code: failureCode });
  }

  private eventOf({ id, orderId, amount, gateway }: Payment): EventData['payment_completed'] {
    return { paymentId: id, orderId, amount, currency: this.settings.CURRENCY, gateway };
  }
}
