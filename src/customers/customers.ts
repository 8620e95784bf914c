import { Injectable } from '@nestjs/common';
import type { Queryable } from '../common/database/index.js';
import { InvalidStateError, NotFoundError } from '../common/errors/index.js';
import type { Customer } from './customer.entity.js';
import { ADOPT_USER, HOLD_CUSTOMER } from './customers.queries.js';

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

  private async adopt(db: Queryable, id: string): Promise<Customer | undefined> {
    await db.query(ADOPT_USER, { id });
    return (await db.query(HOLD_CUSTOMER, { id }))[0];
  }
}
