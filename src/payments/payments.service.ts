import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../common/config/index.js';
import { Database } from '../common/database/index.js';
import { NotFoundError } from '../common/errors/index.js';
import { groupBy } from '../common/group-by.js';
import { type Caller, isStaff } from '../common/http/index.js';
import { filterBy, type Page, pageOf, withinPeriod } from '../common/paging/index.js';
import { ATTEMPTS_OF_PAYMENTS } from './attempts/attempts.queries.js';
import type { PaymentAttempt } from './attempts/payment-attempt.entity.js';
import type { DisputeDto } from './disputes/disputes.dto.js';
import { DisputesService } from './disputes/disputes.service.js';
import { isUndecided } from './payment-status.js';
import { Payment } from './payment.entity.js';
import type { AttemptDto, PaymentDto, PaymentsQuery } from './payments.dto.js';
import { FIND_PAYMENT } from './payments.queries.js';

/** A vendor's reason can tell a thief which of his cards are known to be stolen. */
function toAttemptDto(caller: Caller, attempt: PaymentAttempt): AttemptDto {
  const { id, gateway, state, outcome, durationMs, gatewayError, createdAt } = attempt;
  const isShown = isStaff(caller) || gatewayError?.meaning === 'below_minimum';
  return { id, gateway, state, outcome, durationMs, gatewayError: isShown ? gatewayError : null, createdAt };
}

/** A reference is the note of whoever paid. Older payments name nobody, but only staff could record a manual one. */
function withoutStaffFacts(payment: PaymentDto): PaymentDto {
  const isOwn = payment.actorId ? payment.actorId === payment.customerId : payment.method === 'card';
  return {
    ...payment,
    reference: isOwn ? payment.reference : null,
    processingFee: null,
    processingFeeEstimated: false,
    disputes: payment.disputes.map((dispute) => ({ ...dispute, reason: null })),
    actorId: null,
  };
}

/** Reads payments. To a customer, another's payment does not exist. */
@Injectable()
export class PaymentsService {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly disputes: DisputesService,
  ) {}

  async list(caller: Caller, query: PaymentsQuery): Promise<Page<PaymentDto>> {
    const builder = filterBy(
      withinPeriod(this.db.manager.createQueryBuilder(Payment, 'payment'), query),
      { ...query, ownerId: isStaff(caller) ? undefined : caller.id },
      'payment.orderId = :order_id',
      'payment.status = :status',
      'payment.id IN (SELECT payment_id FROM payment_attempts WHERE transaction_id = :transaction_id)',
      'payment.customerId = :ownerId',
    );
    const page = await pageOf(builder, query);
    const ids = page.items.map((payment) => payment.id);
    const attemptsByPayment = groupBy(await this.attemptsOf(...ids), (attempt) => attempt.paymentId);
    const disputes = groupBy(await this.disputes.of(ids), (dispute) => dispute.paymentId);
    return page.map((payment) =>
      this.toDto(caller, payment, attemptsByPayment.get(payment.id) ?? [], disputes.get(payment.id) ?? []),
    );
  }

  /** @throws NotFoundError */
  async get(caller: Caller, id: string): Promise<PaymentDto> {
    const payment = await this.find(caller, id);
    const attempts = await this.attemptsOf(id);
    // An undecided payment may move on between the two reads, and would then not match its attempts.
    const isStale = isUndecided(payment.status) && (await this.find(caller, id)).status !== payment.status;
    return isStale ? this.get(caller, id) : this.toDto(caller, payment, attempts, await this.disputes.of([id]));
  }

  /** @throws NotFoundError */
  async find(caller: Caller, id: string): Promise<Payment> {
    const [payment] = await this.db.query(FIND_PAYMENT, { id });
    if (!payment || (!isStaff(caller) && payment.customerId !== caller.id)) throw new NotFoundError('The payment');
    return payment;
  }

  /** Oldest first. */
  attemptsOf(...paymentIds: string[]): Promise<PaymentAttempt[]> {
    return this.db.query(ATTEMPTS_OF_PAYMENTS, { paymentIds });
  }

  toDto(caller: Caller, payment: Payment, attempts: PaymentAttempt[], disputes: DisputeDto[]): PaymentDto {
    const { gateway, refundClaimed, ...shown } = payment;
    const dto = {
      ...shown,
      currency: this.store.currency,
      gateway: gateway ?? 'manual',
      pendingRefundAmount: refundClaimed - payment.refundedAmount,
      attempts: attempts.map((attempt) => toAttemptDto(caller, attempt)),
      disputes,
    };
    return isStaff(caller) ? dto : withoutStaffFacts(dto);
  }
}
