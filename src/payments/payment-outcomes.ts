import { Injectable } from '@nestjs/common';
import { type EventData, Events, onlyRow, percentOf, Settings, type Transaction } from '../common/index.js';
import { OrderProgress } from '../orders/index.js';
import { Gateways } from './gateways/gateways.js';
import { type FailureCode, Payment } from './payment.entity.js';
import { MOVE_PAYMENT, type PaymentChange } from './payments.queries.js';

type Fee = Pick<Payment, 'processingFee' | 'processingFeeEstimated'>;

/** Records how a payment ends, with all that follows from it. The caller holds the order's lock. */
@Injectable()
export class PaymentOutcomes {
  constructor(
    private readonly settings: Settings,
    private readonly events: Events,
    private readonly orders: OrderProgress,
    private readonly gateways: Gateways,
  ) {}

  async change(tx: Transaction, id: string, change: PaymentChange): Promise<Payment> {
    return onlyRow(await tx.query(MOVE_PAYMENT, { id, ...change }));
  }

  /** The gateway's own figure, or else an estimate at its configured rate. */
  feeOf({ gateway, amount }: { gateway: string; amount: number }, reported?: number): Fee {
    if (reported !== undefined) return { processingFee: reported, processingFeeEstimated: false };
    return { processingFee: percentOf(amount, this.gateways.named(gateway).feePercent), processingFeeEstimated: true };
  }

  /** Gateways often work a fee out only some time after the capture. */
  async learnFee(tx: Transaction, id: string, fee: number | undefined): Promise<void> {
    if (fee !== undefined)
      await tx.manager.update(Payment, { id }, { processingFee: fee, processingFeeEstimated: false });
  }

  async complete(tx: Transaction, id: string, result: Fee & { transactionId: string | null }): Promise<void> {
    const payment = await this.change(tx, id, { status: 'completed', ...result });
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
