import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../common/config/index.js';
import { onlyRow, type Transaction } from '../common/database/index.js';
import { NotFoundError } from '../common/errors/index.js';
import { toMajorUnits } from '../common/money.js';
import { CreditLimitExceededError } from './customers.errors.js';
import { type Account, ADD_TO_BALANCE, LOCK_ACCOUNT } from './customers.queries.js';

/** The only way that a customer's balance changes. */
@Injectable()
export class Accounts {
  constructor(private readonly store: StoreSettings) {}

  /**
   * @returns the account, which nobody else can change until the transaction ends
   * @throws NotFoundError
   */
  async lock(tx: Transaction, id: string): Promise<Account> {
    const [account] = await tx.query(LOCK_ACCOUNT, { id });
    if (!account) throw new NotFoundError('The customer');
    return account;
  }

  /**
   * Without a credit limit, a customer can still spend what the shop owes them.
   *
   * @throws CreditLimitExceededError
   */
  async charge(tx: Transaction, id: string | null, amount: number): Promise<void> {
    if (!id)
      throw new CreditLimitExceededError('A walk-in buyer has no account. Name the customer.', {
        field: 'customerId',
        details: { available: 0 },
      });
    const { balance, creditLimit } = await this.lock(tx, id);
    const available = Math.max(0, (creditLimit ?? 0) - balance);
    if (amount > available) {
      const { currency } = this.store;
      const advice = `Take the rest another way, or have a manager ${creditLimit === null ? 'set a' : 'raise the'} credit limit.`;
      throw new CreditLimitExceededError(
        `Only ${toMajorUnits(available, currency)} ${currency} can go on this customer's account. ${advice}`,
        { field: 'tenders', details: { available, balance, creditLimit } },
      );
    }
    await tx.query(ADD_TO_BALANCE, { id, amount });
  }

  /** @returns the new balance, which may be below 0 */
  async credit(tx: Transaction, id: string, amount: number): Promise<number> {
    return onlyRow(await tx.query(ADD_TO_BALANCE, { id, amount: -amount })).balance;
  }
}
