import { Injectable } from '@nestjs/common';
import { Any } from 'typeorm';
import { type Queryable, sql, type Transaction } from '../common/database/index.js';
import type { Caller } from '../common/http/index.js';
import { Payment } from './payment.entity.js';
import type { PaymentDto } from './payments.dto.js';
import { PaymentsService } from './payments.service.js';
import { Refund } from './refunds/refund.entity.js';
import type { RefundDto } from './refunds/refunds.dto.js';
import { RefundReader } from './refunds/refund-reader.js';

const ERASE_FROM_PAYMENTS = sql<{ customerId: string }>(`
  WITH refunded AS (
    UPDATE refunds SET reason = NULL
    WHERE payment_id IN (SELECT id FROM payments WHERE customer_id = $customerId) AND reason IS NOT NULL
  )
  UPDATE payments SET reference = NULL WHERE customer_id = $customerId AND reference IS NOT NULL`);

/** What payments hold about a customer, for an export, an erasure or the end of a guest. */
@Injectable()
export class PaymentPersonalData {
  constructor(
    private readonly payments: PaymentsService,
    private readonly refunds: RefundReader,
  ) {}

  /** Oldest first. */
  async of(
    db: Queryable,
    caller: Caller,
    customerId: string,
  ): Promise<{ payments: PaymentDto[]; refunds: RefundDto[] }> {
    const order = { createdAt: 'ASC', id: 'ASC' } as const;
    const payments = await db.manager.find(Payment, { where: { customerId }, order });
    const paymentId = Any(payments.map(({ id }) => id));
    const refunds = await db.manager.find(Refund, { where: { paymentId }, order });
    return {
      payments: await this.payments.present(db, caller, payments),
      refunds: await this.refunds.present(db, caller, refunds),
    };
  }

  /** The caller holds the orders' locks. The gateways' ids stay, since refunds and disputes need them. */
  async erase(tx: Transaction, customerId: string): Promise<void> {
    await tx.query(ERASE_FROM_PAYMENTS, { customerId });
  }

  /** Payments follow their orders, whose locks the caller holds. So does the payer, who may read their own reference. */
  async reassign(tx: Transaction, fromId: string, toId: string | null): Promise<void> {
    await tx.manager.update(Payment, { customerId: fromId, actorId: fromId }, { actorId: toId });
    await tx.manager.update(Payment, { customerId: fromId }, { customerId: toId });
  }
}
