import { Injectable } from '@nestjs/common';
import { Any } from 'typeorm';
import { type Queryable, sql, type Transaction } from '../common/database/index.js';
import { groupBy } from '../common/group-by.js';
import type { Caller } from '../common/http/index.js';
import { ATTEMPTS_OF_PAYMENTS } from './attempts/attempts.queries.js';
import { DISPUTES_OF_PAYMENTS } from './disputes/disputes.queries.js';
import { Payment } from './payment.entity.js';
import type { PaymentDto } from './payments.dto.js';
import { PaymentsService } from './payments.service.js';
import { Refund } from './refunds/refund.entity.js';
import type { RefundDto } from './refunds/refunds.dto.js';
import { PARTS_OF_REFUNDS } from './refunds/refunds.queries.js';
import { RefundsService } from './refunds/refunds.service.js';

const ERASE_FROM_PAYMENTS = sql<{ customerId: string }>(`
  WITH refunded AS (
    UPDATE refunds SET reason = NULL
    WHERE payment_id IN (SELECT id FROM payments WHERE customer_id = $customerId) AND reason IS NOT NULL
  )
  UPDATE payments SET reference = NULL WHERE customer_id = $customerId AND reference IS NOT NULL`);

/** What payments hold about a customer, for an export or an erasure. */
@Injectable()
export class PaymentPersonalData {
  constructor(
    private readonly payments: PaymentsService,
    private readonly refunds: RefundsService,
  ) {}

  /** Oldest first. */
  async of(
    db: Queryable,
    caller: Caller,
    customerId: string,
  ): Promise<{ payments: PaymentDto[]; refunds: RefundDto[] }> {
    const order = { createdAt: 'ASC', id: 'ASC' } as const;
    const payments = await db.manager.find(Payment, { where: { customerId }, order });
    const paymentIds = payments.map(({ id }) => id);
    const attempts = groupBy(await db.query(ATTEMPTS_OF_PAYMENTS, { paymentIds }), (attempt) => attempt.paymentId);
    const disputes = groupBy(await db.query(DISPUTES_OF_PAYMENTS, { paymentIds }), (dispute) => dispute.paymentId);
    const refunds = await db.manager.find(Refund, { where: { paymentId: Any(paymentIds) }, order });
    const refundIds = refunds.map(({ id }) => id);
    const parts = groupBy(await db.query(PARTS_OF_REFUNDS, { refundIds }), (part) => part.refundId);
    return {
      payments: payments.map((payment) =>
        this.payments.toDto(caller, payment, attempts.get(payment.id) ?? [], disputes.get(payment.id) ?? []),
      ),
      refunds: refunds.map((refund) => this.refunds.toDto(caller, refund, parts.get(refund.id) ?? [])),
    };
  }

  /** The caller holds the orders' locks. The gateways' ids stay, since refunds and disputes need them. */
  async erase(tx: Transaction, customerId: string): Promise<void> {
    await tx.query(ERASE_FROM_PAYMENTS, { customerId });
  }
}
