import type { Transaction } from '../common/database/index.js';
import { type CustomerDetails, LOCK_CUSTOMERS, READ_CUSTOMERS, SAVE_CUSTOMERS } from './bulk-customers.queries.js';
import type { Customer } from './customer.entity.js';

export function customersWithIds(tx: Transaction, ids: string[], locks: boolean): Promise<Customer[]> {
  return tx.query(locks ? LOCK_CUSTOMERS : READ_CUSTOMERS, { ids });
}

/** Creates or replaces each by its id. The caller has locked those that exist. */
export async function saveCustomers(tx: Transaction, customers: CustomerDetails[]): Promise<void> {
  await tx.query(SAVE_CUSTOMERS, { customers });
}
