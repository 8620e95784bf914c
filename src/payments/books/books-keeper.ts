import { Injectable } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { Database, onlyRow, type Transaction } from '../../common/database/index.js';
import { isId } from '../../common/validation/index.js';
import { OrdersService } from '../../orders/index.js';
import { mayPayItsOrder } from '../attempts/attempt-transitions.js';
import type { PaymentAttempt } from '../attempts/payment-attempt.entity.js';
import { DisputesService } from '../disputes/disputes.service.js';
import type { ReportedDispute, ReportedRefund } from '../gateways/payment-gateway.js';
import { MismatchesService } from '../mismatches/mismatches.service.js';
import { FIND_PAYMENT } from '../payments.queries.js';
import { RefundMachine } from '../refunds/refund-machine.js';
import { RefundParts } from '../refunds/refund-parts.js';
import { Refund } from '../refunds/refund.entity.js';
import { NEWS_AMONG } from './books.queries.js';

/** Enters in our books what a gateway's own books say. It never calls a gateway. */
@Injectable()
export class BooksKeeper {
  constructor(
    private readonly db: Database,
    private readonly orders: OrdersService,
    private readonly refunds: RefundMachine,
    private readonly parts: RefundParts,
    private readonly disputes: DisputesService,
    private readonly mismatches: MismatchesService,
  ) {}

  /** Failures come first, because they make room for the refunds that took their place. */
  enterRefunds(gateway: string, refunds: ReportedRefund[]): Promise<void> {
    const inOrder = refunds.toSorted((a, b) => Number(b.status === 'failed') - Number(a.status === 'failed'));
    return this.enter(gateway, inOrder, (tx, attempt, refund) => this.enterRefund(tx, attempt, refund));
  }

  enterDisputes(gateway: string, disputes: ReportedDispute[]): Promise<void> {
    return this.enter(gateway, disputes, (tx, attempt, dispute) => this.disputes.record(tx, attempt, dispute));
  }

  private async enter<Entry extends ReportedRefund | ReportedDispute>(
    gateway: string,
    entries: Entry[],
    record: (tx: Transaction, attempt: PaymentAttempt, entry: Entry) => Promise<void>,
  ): Promise<void> {
    const news = new Map((await this.db.query(NEWS_AMONG, { gateway, entries })).map((row) => [row.position - 1, row]));
    for (const [index, entry] of entries.entries()) {
      const attempt = news.get(index);
      if (!attempt) continue;
      await this.db.transaction(async (tx) => {
        await this.orders.lock(tx, attempt.orderId);
        await record(tx, attempt, entry);
      });
    }
  }

  private async enterRefund(tx: Transaction, attempt: PaymentAttempt, reported: ReportedRefund): Promise<void> {
    const { transactionId, amount, status } = reported;
    if (!mayPayItsOrder(attempt.outcome)) {
      // That charge is in no order's books, so its refund only undoes the mismatch.
      if (status === 'completed' && amount >= attempt.amount)
        await this.mismatches.drop(tx, attempt, 'capture_without_order', reported.chargeTransactionId);
      return;
    }
    const refund = (await this.known(tx, attempt, reported)) ?? (await this.adopt(tx, attempt, reported));
    if (refund) await this.refunds.apply(tx, refund, reported);
    if (refund ?? status === 'failed') await this.mismatches.drop(tx, attempt, 'refund_not_recorded', transactionId);
    else await this.mismatches.note(tx, attempt, { kind: 'refund_not_recorded', transactionId, amount });
  }

  private known(
    tx: Transaction,
    { paymentId }: PaymentAttempt,
    { transactionId, refundId }: ReportedRefund,
  ): Promise<Refund | null> {
    const awaited = isId(refundId)
      ? [{ paymentId, id: refundId, status: 'pending', transactionId: IsNull() } as const]
      : [];
    return tx.manager.findOneBy(Refund, [{ paymentId, transactionId }, ...awaited]);
  }

  /** Takes in a refund that was made at the gateway itself, where the payment has room for it. */
  private async adopt(tx: Transaction, attempt: PaymentAttempt, reported: ReportedRefund): Promise<Refund | undefined> {
    const { transactionId, chargeTransactionId, amount, status, createdAt } = reported;
    const payment = onlyRow(await tx.query(FIND_PAYMENT, { id: attempt.paymentId }));
    if (status === 'failed' || payment.status !== 'completed' || payment.transactionId !== chargeTransactionId)
      return undefined;
    if (amount <= 0 || amount > payment.amount - payment.refundClaimed) return undefined;
    const parts = await this.parts.ofAmount(tx, await this.orders.lock(tx, payment.orderId), amount);
    return this.refunds.claim(tx, payment, parts, { transactionId, createdAt, reason: null, actorId: null });
  }
}
