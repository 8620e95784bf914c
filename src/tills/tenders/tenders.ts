import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import type { Queryable, Transaction } from '../../common/database/index.js';
import { ValidationError } from '../../common/errors/index.js';
import { groupBy } from '../../common/group-by.js';
import { toMajorUnits } from '../../common/money.js';
import type { Result } from '../../common/result.js';
import { Accounts } from '../../customers/index.js';
import { holdTill } from '../sessions/hold-till.js';
import { TendersDoNotMatchError } from '../tills.errors.js';
import type { Tender } from './tender.entity.js';
import { type Mismatch, type Offered, onAccount, type Part, payOut, takeIn, totalOf, wayBack } from './tendering.js';
import type { TenderingDto } from './tenders.dto.js';
import { INSERT_TENDERS, type Owner, TENDERS_OF_OWNERS, TENDERS_OF_PAYMENT_AND_REFUNDS } from './tenders.queries.js';

interface Owed {
  id: string;
  amount: number;
  customerId: string | null;
}

/** @throws ValidationError */
function untendered({ tillSessionId }: TenderingDto): Tender[] {
  if (tillSessionId)
    throw new ValidationError({
      field: 'tenders',
      message: 'tenders is required, so that the till knows what is cash',
    });
  return [];
}

/** Books how money changes hands outside a gateway. An account's lock comes after stock, so callers book last. */
@Injectable()
export class Tenders {
  constructor(
    private readonly store: StoreSettings,
    private readonly accounts: Accounts,
  ) {}

  /** @returns the tenders of payments, refunds or settlements, in order and by their owner's id */
  async of(db: Queryable, ids: string[]): Promise<Map<string, Tender[]>> {
    return groupBy(ids.length > 0 ? await db.query(TENDERS_OF_OWNERS, { ids }) : [], ({ ownerId }) => ownerId);
  }

  /** @throws ValidationError, NotFoundError, InvalidStateError, TendersDoNotMatchError, CreditLimitExceededError */
  async forPayment(tx: Transaction, payment: Owed, input: TenderingDto): Promise<Tender[]> {
    if (!input.tenders) return untendered(input);
    const parts = this.partsIn(payment.amount, input.tenders);
    if (onAccount(parts) > 0) await this.accounts.charge(tx, payment.customerId, onAccount(parts));
    return this.book(tx, { paymentId: payment.id }, payment.customerId, input.tillSessionId, parts);
  }

  /**
   * Without tenders, the money goes back the way it came.
   *
   * @param refundable what was left of the payment before this refund
   * @throws ValidationError, NotFoundError, InvalidStateError, TendersDoNotMatchError
   */
  async forRefund(
    tx: Transaction,
    { id, amount, customerId, paymentId, refundable }: Owed & { paymentId: string; refundable: number },
    input: TenderingDto,
  ): Promise<Tender[]> {
    const earlier = await tx.query(TENDERS_OF_PAYMENT_AND_REFUNDS, { paymentId });
    if (!input.tenders && !earlier.some((tender) => tender.paymentId)) return untendered(input);
    const paidInMoney = refundable - onAccount(earlier);
    const roundedUp = totalOf(earlier.filter(({ type, refundId }) => refundId && type === 'rounding'));
    const offered = input.tenders ?? wayBack(amount, earlier);
    const credit = onAccount(offered);
    if (amount - credit > paidInMoney)
      throw new TendersDoNotMatchError(
        `At most ${this.money(paidInMoney)} can be paid out. The rest was bought on account, and goes back to the account.`,
        { field: 'tenders', details: { due: amount, maxPayout: paidInMoney } },
      );
    const parts = this.partsOut(amount, offered, paidInMoney - roundedUp);
    if (credit > 0) {
      if (!customerId)
        throw new TendersDoNotMatchError('The order has no customer, so it has no account to go back to.', {
          field: 'tenders',
        });
      await this.accounts.credit(tx, customerId, credit);
    }
    return this.book(tx, { refundId: id }, customerId, input.tillSessionId, parts);
  }

  /** @throws NotFoundError, InvalidStateError, TendersDoNotMatchError */
  forSettlement(tx: Transaction, { id, amount, customerId }: Owed, input: TenderingDto): Promise<Tender[]> {
    const { tenders = [], tillSessionId } = input;
    const parts = amount > 0 ? this.partsIn(amount, tenders) : this.partsOut(-amount, tenders);
    return this.book(tx, { settlementId: id }, customerId, tillSessionId, parts);
  }

  /**
   * For a sale that costs nothing, and so has no payment to book tenders to.
   *
   * @throws TendersDoNotMatchError unless all of them are cash, which goes straight back
   */
  changeOnNothing(offered: Offered[]): number {
    this.partsIn(0, offered);
    return totalOf(offered);
  }

  private partsIn(amount: number, offered: Offered[]): Part[] {
    return this.matched(takeIn(amount, offered, this.store.cashRounding));
  }

  private partsOut(amount: number, offered: Offered[], moneyHeld?: number): Part[] {
    const parts = this.matched(payOut(amount, offered, this.store.cashRounding, moneyHeld));
    return parts.map((part) => ({ ...part, amount: -part.amount }));
  }

  private matched(result: Result<Part[], Mismatch>): Part[] {
    if (result.ok) return result.value;
    const { kind, due, tendered } = result.problem;
    const hint =
      kind === 'too_little'
        ? `${this.money(due - tendered)} is missing.`
        : 'Only cash that the shop takes in may be more.';
    throw new TendersDoNotMatchError(
      `${this.money(due)} is due, and the tenders come to ${this.money(tendered)}. ${hint}`,
      {
        field: 'tenders',
        details: { due, tendered },
      },
    );
  }

  private money(amount: number): string {
    return `${toMajorUnits(amount, this.store.currency)} ${this.store.currency}`;
  }

  private async book(
    tx: Transaction,
    owner: Owner,
    customerId: string | null,
    tillSessionId: string | undefined,
    parts: Part[],
  ): Promise<Tender[]> {
    if (tillSessionId) await holdTill(tx, tillSessionId);
    return tx.query(INSERT_TENDERS, { ...owner, customerId, tillSessionId, parts });
  }
}
