import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../common/config/index.js';
import { Database, onlyRow, type Queryable } from '../common/database/index.js';
import { NotFoundError } from '../common/errors/index.js';
import { groupBy } from '../common/group-by.js';
import { type Caller, isStaff } from '../common/http/index.js';
import { filterBy, Page, pageOf, withinPeriod } from '../common/paging/index.js';
import { type Tender, Tenders, toTenderedDto } from '../tills/index.js';
import { ATTEMPTS_OF_PAYMENTS } from './attempts/attempts.queries.js';
import type { PaymentAttempt } from './attempts/payment-attempt.entity.js';
import type { DisputeDto } from './disputes/disputes.dto.js';
import { DISPUTES_OF_PAYMENTS } from './disputes/disputes.queries.js';
import { isUndecided } from './payment-status.js';
import { Payment } from './payment.entity.js';
import type { AttemptDto, PaymentDto, PaymentsQuery } from './payments.dto.js';
import { FIND_PAYMENT } from './payments.queries.js';

interface Parts {
  attempts?: PaymentAttempt[];
  disputes?: DisputeDto[];
  tenders?: Tender[];
}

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
    private readonly tenders: Tenders,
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
    const { items, pagination } = await pageOf(builder, query);
    return new Page(await this.present(this.db, caller, items), pagination);
  }

  /** @throws NotFoundError */
  async get(caller: Caller, id: string): Promise<PaymentDto> {
    const payment = await this.find(caller, id);
    const dto = onlyRow(await this.present(this.db, caller, [payment]));
    // An undecided payment may move on between the two reads, and would then not match its attempts.
    const isStale = isUndecided(payment.status) && (await this.find(caller, id)).status !== payment.status;
    return isStale ? this.get(caller, id) : dto;
  }

  /** @throws NotFoundError */
  async find(caller: Caller, id: string): Promise<Payment> {
    const [payment] = await this.db.query(FIND_PAYMENT, { id });
    if (!payment || (!isStaff(caller) && payment.customerId !== caller.id)) throw new NotFoundError('The payment');
    return payment;
  }

  /** Null for an order that is unpaid, or cost nothing. */
  completedOf(db: Queryable, orderId: string): Promise<Payment | null> {
    return db.manager.findOneBy(Payment, { orderId, status: 'completed' });
  }

  /** Oldest first. */
  attemptsOf(paymentId: string): Promise<PaymentAttempt[]> {
    return this.db.query(ATTEMPTS_OF_PAYMENTS, { paymentIds: [paymentId] });
  }

  async present(db: Queryable, caller: Caller, payments: Payment[]): Promise<PaymentDto[]> {
    const paymentIds = payments.map(({ id }) => id);
    const attempts = groupBy(await db.query(ATTEMPTS_OF_PAYMENTS, { paymentIds }), ({ paymentId }) => paymentId);
    const disputes = groupBy(await db.query(DISPUTES_OF_PAYMENTS, { paymentIds }), ({ paymentId }) => paymentId);
    const tenders = await this.tenders.of(
      db,
      payments.filter(({ method }) => method === 'manual').map(({ id }) => id),
    );
    return payments.map((payment) => {
      const { id } = payment;
      return this.toDto(caller, payment, {
        attempts: attempts.get(id),
        disputes: disputes.get(id),
        tenders: tenders.get(id),
      });
    });
  }

  toDto(caller: Caller, payment: Payment, { attempts = [], disputes = [], tenders = [] }: Parts): PaymentDto {
    const { gateway, refundClaimed, ...shown } = payment;
    const dto = {
      ...shown,
      ...toTenderedDto(caller, tenders),
      currency: this.store.currency,
      gateway: gateway ?? 'manual',
      pendingRefundAmount: refundClaimed - payment.refundedAmount,
      attempts: attempts.map((attempt) => toAttemptDto(caller, attempt)),
      disputes,
    };
    return isStaff(caller) ? dto : withoutStaffFacts(dto);
  }
}
