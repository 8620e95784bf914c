import { Injectable } from '@nestjs/common';
import { Not } from 'typeorm';
import { lockRecord, type Queryable, type Transaction } from '../common/database/index.js';
import { InvalidStateError, NotFoundError } from '../common/errors/index.js';
import { Customer } from './customer.entity.js';
import { ADOPT_USER, HOLD_CUSTOMER } from './customers.queries.js';
import { GuestVisit } from './guest-visit.entity.js';

const NOBODY = {
  ...{ userId: null, fullName: null, email: null, phone: null, company: null, taxId: null, addresses: [] },
  ...{ taxExempt: false, priceListId: null, creditLimit: null },
};

/** What other features ask of customers. */
@Injectable()
export class Customers {
  /**
   * The buyer of an order, who can be neither erased nor deleted until the transaction ends. A member of staff or an
   * API key becomes a customer on first being named.
   *
   * @throws NotFoundError, InvalidStateError
   */
  async forOrder(db: Queryable, id: string): Promise<Customer> {
    const customer = (await db.query(HOLD_CUSTOMER, { id }))[0] ?? (await this.adopt(db, id));
    if (!customer) throw new NotFoundError('The customer', 'customerId');
    if (customer.erasedAt)
      throw new InvalidStateError('The customer was erased, and can have no new orders.', { field: 'customerId' });
    return customer;
  }

  /**
   * Waits for the orders that are being placed, and holds back new ones.
   *
   * @throws NotFoundError, InvalidStateError
   */
  async lockForErasure(tx: Transaction, id: string): Promise<Customer> {
    const customer = await lockRecord(tx, Customer, { id }, 'The customer', 'pessimistic_write');
    if (customer.balance !== 0)
      throw new InvalidStateError(`The customer's balance is ${customer.balance}. Settle it first.`, {
        details: { balance: customer.balance },
      });
    return customer;
  }

  /** The other customers with this one's email address, who may be the same person. */
  async sharingAddressWith(db: Queryable, { id, email }: Customer): Promise<Customer[]> {
    return email === null ? [] : db.manager.find(Customer, { where: { id: Not(id), email }, order: { id: 'ASC' } });
  }

  /** @returns when the customer was first erased */
  async erase(tx: Transaction, customer: Customer): Promise<Date> {
    const erasedAt = customer.erasedAt ?? new Date();
    await tx.manager.update(Customer, { id: customer.id }, { ...NOBODY, erasedAt, updatedAt: erasedAt });
    await tx.manager.delete(GuestVisit, { guestId: customer.id });
    return erasedAt;
  }

  /** @returns the new customer's id */
  async addGuest(tx: Transaction, email: string): Promise<string> {
    return (await tx.manager.save(tx.manager.create(Customer, { email, isGuest: true }))).id;
  }

  /** Nothing may refer to the guest any more. */
  async removeGuest(tx: Transaction, id: string): Promise<void> {
    await tx.manager.delete(Customer, { id, isGuest: true });
  }

  private async adopt(db: Queryable, id: string): Promise<Customer | undefined> {
    await db.query(ADOPT_USER, { id });
    return (await db.query(HOLD_CUSTOMER, { id }))[0];
  }
}
