import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/index.js';
import { Database, onlyRow, type Transaction } from '../../common/database/index.js';
import { Events } from '../../common/events/index.js';
import { percentOf } from '../../common/money.js';
import { OrderLifecycle } from '../../orders/index.js';
import type { GatewayError } from '../gateways/gateway-error.js';
import type { ChargeReport } from '../gateways/gateway-link.js';
import { Gateways } from '../gateways/gateways.js';
import type { ChargeState } from '../gateways/payment-gateway.js';
import { MismatchesService } from '../mismatches/mismatches.service.js';
import { PaymentOutcomes } from '../payment-outcomes.js';
import type { FailureCode } from '../payment.entity.js';
import type { Fee } from '../payments.queries.js';
import { requestLeaseMs } from '../request-lease.js';
import {
  type AttemptOutcome,
  type AttemptState,
  mayPayItsOrder,
  OPEN_STATES,
  TRANSITIONS,
} from './attempt-transitions.js';
import { INSERT_ATTEMPT, LOCK_ATTEMPT, LOCK_UNDECIDED_ATTEMPTS, MOVE_ATTEMPT } from './attempts.queries.js';
import { PaymentAttempt } from './payment-attempt.entity.js';

type AbandonListener = (tx: Transaction, attempt: PaymentAttempt) => Promise<void>;

function failureCodeOf(error: GatewayError | undefined): FailureCode {
  if (error?.meaning === 'below_minimum') return 'PAYMENT_BELOW_MINIMUM';
  return error?.meaning === 'above_maximum' ? 'PAYMENT_LIMIT_EXCEEDED' : 'SERVICE_UNAVAILABLE';
}

/**
 * Every change of an attempt, each one atomic and under its order's lock. The request, the webhook and the
 * reconciler all come through here, so they may race. It never calls a gateway.
 */
@Injectable()
export class AttemptMachine {
  private readonly abandonListeners: AbandonListener[] = [];

  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly orders: OrderLifecycle,
    private readonly payments: PaymentOutcomes,
    private readonly gateways: Gateways,
    private readonly mismatches: MismatchesService,
    events: Events,
  ) {
    events.subscribe(['order_expired', 'order_cancelled'], (tx, closed) =>
      this.cancelUndecided(
        tx,
        closed.map(({ data }) => data.orderId),
      ),
    );
  }

  /** The listener runs in the transaction that abandons an attempt. */
  onAbandon(listener: AbandonListener): void {
    this.abandonListeners.push(listener);
  }

  /** Begins an attempt at the payment's gateway. */
  async begin(tx: Transaction, paymentId: string, gateway: string): Promise<PaymentAttempt> {
    const checkInMs = requestLeaseMs(this.settings) + this.gateways.named(gateway).backlogMs;
    return onlyRow(await tx.query(INSERT_ATTEMPT, { paymentId, checkInMs }));
  }

  /** @returns the attempt as it stands afterwards */
  apply(known: PaymentAttempt, report: ChargeReport): Promise<PaymentAttempt> {
    return this.db.transaction(async (tx) => {
      const attempt = onlyRow(await tx.query(LOCK_ATTEMPT, known));
      const state = TRANSITIONS[attempt.state][report.status];
      if (attempt.state === 'captured' && report.status === 'captured')
        await this.payments.learnFee(tx, attempt.paymentId, report.fee);
      if (report.status === 'captured') await this.checkCapture(tx, attempt, report);
      if (!state) return report.gatewayError ? this.noteError(tx, attempt, report.gatewayError) : attempt;
      if (attempt.outcome !== 'pending') return this.move(tx, attempt, state, attempt.outcome, report);
      if (state === 'capturing') return this.claimCapture(tx, attempt, report);
      return this.move(tx, attempt, state, await this.updatePayment(tx, attempt, report), report);
    });
  }

  /**
   * Gives up on an authorisation that got no answer, and begins the next gateway's attempt or fails the payment.
   *
   * @returns the next attempt; nothing if there is none, or if someone else has moved this one on
   */
  abandon(known: PaymentAttempt, report: ChargeReport, nextGateway?: string): Promise<PaymentAttempt | undefined> {
    return this.db.transaction(async (tx) => {
      const attempt = onlyRow(await tx.query(LOCK_ATTEMPT, known));
      if (attempt.state !== 'authorizing') return undefined;
      // The event of the order's closing may still be on its way, and another try would be in vain.
      if (!(await this.orders.awaitsPayment(tx, attempt.orderId))) return void (await this.cancel(tx, attempt, report));
      await this.move(tx, attempt, 'abandoned', 'unavailable', report);
      if (!nextGateway)
        return void (await this.payments.fail(tx, attempt.paymentId, failureCodeOf(report.gatewayError)));
      await this.payments.change(tx, attempt.paymentId, { status: 'pending', gateway: nextGateway });
      return this.begin(tx, attempt.paymentId, nextGateway);
    });
  }

  /** Makes way for a new payment, where the order's last one still waits for the customer. */
  async supersede(tx: Transaction, orderId: string): Promise<void> {
    const [attempt] = await tx.query(LOCK_UNDECIDED_ATTEMPTS, { orderIds: [orderId] });
    if (attempt?.state === 'requires_action') await this.cancel(tx, attempt);
  }

  /** No money is taken for an order that has closed or run short: its hold is voided instead. */
  private async claimCapture(tx: Transaction, attempt: PaymentAttempt, report: ChargeReport): Promise<PaymentAttempt> {
    if (!(await this.orders.claimForCapture(tx, attempt.orderId))) return this.cancel(tx, attempt, report);
    const claimed = await this.move(tx, attempt, 'capturing', 'pending', report);
    if (attempt.state === 'requires_action')
      await this.payments.change(tx, attempt.paymentId, { status: 'pending', transactionId: claimed.transactionId });
    return claimed;
  }

  /** Staff can capture a hold in the gateway's dashboard: after its order has closed, or only a part of it. */
  private async checkCapture(
    tx: Transaction,
    attempt: PaymentAttempt,
    report: ChargeState & { status: 'captured' },
  ): Promise<void> {
    const { transactionId = attempt.id, amount = attempt.amount } = report;
    const isWanted = mayPayItsOrder(attempt.outcome);
    if (isWanted && amount === attempt.amount) return;
    const kind = isWanted ? 'capture_of_another_amount' : 'capture_without_order';
    await this.mismatches.note(tx, attempt, { kind, transactionId, amount });
    // Nothing is left to void, so it is for staff from here on and no longer for the reconciler.
    if (attempt.state === 'abandoned')
      await tx.manager.update(PaymentAttempt, { id: attempt.id }, { nextCheckAt: null });
  }

  /** Once the attempt has an outcome, the reason that explains it is kept, unless that lacks the id of its request. */
  private async noteError(
    tx: Transaction,
    attempt: PaymentAttempt,
    gatewayError: GatewayError,
  ): Promise<PaymentAttempt> {
    if (attempt.outcome === 'pending' || !attempt.gatewayError?.requestId)
      await tx.manager.update(PaymentAttempt, { id: attempt.id }, { gatewayError });
    return attempt;
  }

  private async cancelUndecided(tx: Transaction, orderIds: string[]): Promise<void> {
    for (const attempt of await tx.query(LOCK_UNDECIDED_ATTEMPTS, { orderIds })) await this.cancel(tx, attempt);
  }

  private async cancel(tx: Transaction, attempt: PaymentAttempt, report?: ChargeReport): Promise<PaymentAttempt> {
    await this.payments.change(tx, attempt.paymentId, { status: 'cancelled' });
    return this.move(tx, attempt, 'abandoned', 'cancelled', report);
  }

  /** Carries a report over to the payment and its order. */
  private async updatePayment(tx: Transaction, attempt: PaymentAttempt, report: ChargeReport): Promise<AttemptOutcome> {
    const { paymentId, orderId, state } = attempt;
    const transactionId = report.transactionId ?? attempt.transactionId;
    switch (report.status) {
      case 'captured':
        await this.payments.complete(tx, paymentId, transactionId, this.feeOf(attempt, report.fee));
        return 'captured';
      case 'requires_action':
        await this.payments.change(tx, paymentId, {
          status: 'requires_action',
          transactionId,
          nextAction: report.nextAction,
        });
        return 'pending';
      case 'declined':
        await this.payments.fail(tx, paymentId, report.code);
        return 'declined';
      case 'voided':
        if (state === 'capturing') await this.orders.releaseCaptureClaim(tx, orderId);
        await this.payments.fail(tx, paymentId, 'PAYMENT_DECLINED');
        return state === 'capturing' ? 'capture_refused' : 'cancelled';
      default:
        throw new Error(`A report of ${report.status} does not end an attempt that is ${state}.`);
    }
  }

  /** The fee is the gateway's own figure, or else an estimate at its configured rate. */
  private feeOf({ gateway, amount }: PaymentAttempt, reported: number | undefined): Fee {
    const processingFee = reported ?? percentOf(amount, this.gateways.named(gateway).feePercent);
    return { processingFee, processingFeeEstimated: reported === undefined };
  }

  private async move(
    tx: Transaction,
    { id }: PaymentAttempt,
    state: AttemptState,
    outcome: AttemptOutcome,
    report?: ChargeReport,
  ): Promise<PaymentAttempt> {
    const checkInMs = OPEN_STATES.includes(state) ? this.settings.PAYMENT_RECONCILE_SECONDS * 1000 : null;
    const attempt = onlyRow(
      await tx.query(MOVE_ATTEMPT, {
        id,
        state,
        outcome,
        transactionId: report?.transactionId,
        gatewayError: report?.gatewayError,
        checkInMs,
      }),
    );
    if (state === 'abandoned') for (const listener of this.abandonListeners) await listener(tx, attempt);
    return attempt;
  }
}
