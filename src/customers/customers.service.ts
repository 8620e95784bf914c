import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import {
  Cursors,
  Database,
  findRecord,
  isStillReferenced,
  lockRecord,
  onViolation,
  type Transaction,
} from '../common/database/index.js';
import { InvalidStateError, NotFoundError } from '../common/errors/index.js';
import { type Caller, hasRole, type Precondition, restrictFields } from '../common/http/index.js';
import { filterBy, type Page, pageOf, sortedBy } from '../common/paging/index.js';
import type { Table } from '../files/spreadsheets/index.js';
import { Customer } from './customer.entity.js';
import {
  type CustomerDto,
  type CustomersQuery,
  type PatchCustomerDto,
  type SaveCustomerDto,
  toCustomerDto,
} from './customers.dto.js';
import { customersTable, type ExportedCustomer } from './customers.export.js';

const TERMS = ['taxExempt', 'priceListId', 'creditLimit'] as const;
const NO_TERMS = { taxExempt: false, priceListId: null, creditLimit: null };
const NO_DETAILS = { phone: null, company: null, taxId: null, addresses: [] };

/** A phone number is also found by its digits alone. */
const SEARCHED_TEXT = `concat_ws(' ', c.fullName, c.company, c.email, c.phone, regexp_replace(c.phone, '[^0-9]', '', 'g'),
  (SELECT string_agg(part.value, ' ') FROM jsonb_array_elements(c.addresses) address, jsonb_each_text(address) part))`;

/** A balance is never hidden. A refund can leave one even with a customer who was erased. */
const IS_LISTED = `(c.balance <> 0 OR c.erasedAt IS NULL AND (NOT c.isGuest
  OR EXISTS (SELECT FROM orders o WHERE o.customer_id = c.id AND (o.paid_at IS NOT NULL OR o.status = 'pending'))))`;

const unknownPriceList = onViolation(
  'customers_price_list_id_fkey',
  () => new NotFoundError('The price list', 'priceListId'),
);

/** @throws ForbiddenError, InvalidStateError */
function checkChanges(caller: Caller, customer: Customer, changes: PatchCustomerDto): void {
  // An employee may send back the terms that they read.
  restrictFields(caller, 'manager', changes, ...TERMS.filter((term) => changes[term] !== customer[term]));
  if (customer.erasedAt) throw new InvalidStateError('The customer was erased, and cannot be changed.');
  const term = TERMS.find((name) => changes[name] !== undefined && changes[name] !== NO_TERMS[name]);
  if (customer.isGuest && term)
    throw new InvalidStateError('A guest can have no terms. Give them to a customer or an account instead.', {
      field: term,
    });
  if (customer.userId && changes.email !== undefined && changes.email !== customer.email)
    throw new InvalidStateError(
      'The customer signs in with this address. They can change it in their profile, and an admin can under /users.',
      { field: 'email' },
    );
}

@Injectable()
export class CustomersService {
  constructor(
    private readonly db: Database,
    private readonly cursors: Cursors,
  ) {}

  async list(query: CustomersQuery): Promise<Page<CustomerDto>> {
    return (await pageOf(this.matching(query), query)).map(toCustomerDto);
  }

  table(query: CustomersQuery): Table<ExportedCustomer> {
    const priceListName = '(SELECT name FROM price_lists WHERE id = c.price_list_id)';
    return customersTable(
      this.cursors.records<Customer, { priceListName: string | null }>(sortedBy(this.matching(query), query), {
        priceListName,
      }),
    );
  }

  /** @throws NotFoundError */
  async get(id: string): Promise<CustomerDto> {
    return toCustomerDto(await findRecord(this.db, Customer, { id }, 'The customer'));
  }

  /** @throws ForbiddenError, NotFoundError */
  create(caller: Caller, input: SaveCustomerDto): Promise<CustomerDto> {
    restrictFields(caller, 'manager', input, ...TERMS);
    return this.db.transaction(async (tx) => {
      const { id } = await tx.manager.save(tx.manager.create(Customer, input)).catch(unknownPriceList);
      return toCustomerDto(await tx.manager.findOneByOrFail(Customer, { id }));
    });
  }

  /**
   * Resets what is left out, as far as the caller may change it.
   *
   * @throws the same as `update`
   */
  replace(caller: Caller, id: string, input: SaveCustomerDto, precondition: Precondition): Promise<CustomerDto> {
    return this.db.transaction(async (tx) => {
      const customer = await this.lock(tx, id, precondition);
      const terms = hasRole(caller, 'manager') ? NO_TERMS : {};
      const email = customer.userId ? customer.email : null;
      return this.store(tx, caller, customer, { ...NO_DETAILS, ...terms, email, ...input });
    });
  }

  /** @throws NotFoundError, PreconditionFailedError, ForbiddenError, InvalidStateError */
  update(caller: Caller, id: string, changes: PatchCustomerDto, precondition: Precondition): Promise<CustomerDto> {
    return this.db.transaction(async (tx) => this.store(tx, caller, await this.lock(tx, id, precondition), changes));
  }

  /** @throws NotFoundError, PreconditionFailedError, InvalidStateError */
  remove(id: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      const { userId, balance } = await this.lock(tx, id, precondition);
      if (userId) throw new InvalidStateError('The customer has a sign-in. An admin can erase the person instead.');
      if (balance !== 0) throw new InvalidStateError(`The customer's balance is ${balance}. Settle it first.`);
      await tx.manager.delete(Customer, { id }).catch((cause: unknown) => {
        throw isStillReferenced(cause)
          ? new InvalidStateError(
              'The customer has orders or settlements, which must stay. An admin can erase the person instead.',
            )
          : cause;
      });
    });
  }

  private matching(query: CustomersQuery): SelectQueryBuilder<Customer> {
    return filterBy(
      this.db.manager.createQueryBuilder(Customer, 'c').where(IS_LISTED),
      query,
      `strpos(lower(${SEARCHED_TEXT}), lower(:search COLLATE natural_order)) > 0`,
      '(c.balance > 0) = :owes',
    );
  }

  private async lock(tx: Transaction, id: string, precondition: Precondition): Promise<Customer> {
    const customer = await lockRecord(tx, Customer, { id }, 'The customer');
    precondition.check(toCustomerDto(customer));
    return customer;
  }

  private async store(
    tx: Transaction,
    caller: Caller,
    customer: Customer,
    changes: PatchCustomerDto,
  ): Promise<CustomerDto> {
    checkChanges(caller, customer, changes);
    const { id } = customer;
    await tx.manager.update(Customer, { id }, { ...changes, updatedAt: new Date() }).catch(unknownPriceList);
    return toCustomerDto(await tx.manager.findOneByOrFail(Customer, { id }));
  }
}
