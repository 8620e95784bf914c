import { Injectable } from '@nestjs/common';
import { onlyRow, type Transaction } from '../../common/database/index.js';
import {
  EMAIL_OF_GUEST,
  HOLD_LIMITS,
  LOCK_LIMITED,
  RECOUNT_USES,
  TAKE_USE,
  USES_BY_CUSTOMER,
} from './promotions.queries.js';

/** Keeps promotions within their limits, on any number of replicas. A use is an order that is not cancelled or expired. */
@Injectable()
export class PromotionUses {
  /**
   * The caller stores the order in the same transaction.
   *
   * @returns false when the last use, or the promotion itself, has gone since the order was priced
   */
  async claim(tx: Transaction, id: string, customerId: string | null): Promise<boolean> {
    const [limits] = await tx.query(HOLD_LIMITS, { id });
    if (!limits) return false;
    if (limits.maxUsesPerCustomer !== null) {
      if (!customerId) return false;
      const [guest] = await tx.query(EMAIL_OF_GUEST, { customerId });
      await tx.lock(`uses of ${id} by ${guest?.email ?? customerId}`);
      if (onlyRow(await tx.query(USES_BY_CUSTOMER, { id, customerId })).uses >= limits.maxUsesPerCustomer) return false;
    }
    return limits.maxUses === null || (await tx.query(TAKE_USE, { id })).length > 0;
  }

  /** For orders that have just been cancelled, have expired, or have lost their promotion in an edit. */
  async giveBack(tx: Transaction, orders: { promotionId: string | null }[]): Promise<void> {
    const used = orders.flatMap(({ promotionId }) => promotionId ?? []);
    if (used.length === 0) return;
    const ids = (await tx.query(LOCK_LIMITED, { ids: used })).map(({ id }) => id);
    if (ids.length > 0) await tx.query(RECOUNT_USES, { ids });
  }
}
