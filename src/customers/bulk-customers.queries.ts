import { columnsOf, rowsOf, sql } from '../common/database/index.js';
import { Customer } from './customer.entity.js';

/** What staff can edit. The balance is not among it. */
export type CustomerDetails = Pick<
  Customer,
  | 'id'
  | 'fullName'
  | 'email'
  | 'phone'
  | 'company'
  | 'taxId'
  | 'addresses'
  | 'taxExempt'
  | 'priceListId'
  | 'creditLimit'
>;

const BY_IDS = `SELECT ${columnsOf(Customer, 'c')} FROM customers c WHERE id = ANY ($ids::uuid[]) ORDER BY id`;
export const READ_CUSTOMERS = sql<{ ids: string[] }, Customer>(BY_IDS);
export const LOCK_CUSTOMERS = sql<{ ids: string[] }, Customer>(`${BY_IDS} FOR NO KEY UPDATE`);

const GIVEN = rowsOf('$customers', 'g', {
  ...{ id: 'uuid', fullName: 'text', email: 'text', phone: 'text', company: 'text', taxId: 'text' },
  ...{ addresses: 'jsonb', taxExempt: 'boolean', priceListId: 'uuid', creditLimit: 'bigint' },
});
const DETAILS = 'full_name, email, phone, company, tax_id, addresses, tax_exempt, price_list_id, credit_limit';

/** Whatever it is given, it leaves guests, erased customers and the address of a sign-in as they are. */
export const SAVE_CUSTOMERS = sql<{ customers: CustomerDetails[] }>(`
  INSERT INTO customers AS c (id, ${DETAILS}) SELECT id, ${DETAILS} FROM ${GIVEN}
  ON CONFLICT (id) DO UPDATE SET full_name = excluded.full_name, phone = excluded.phone, company = excluded.company,
    email = CASE WHEN c.user_id IS NULL THEN excluded.email ELSE c.email END,
    tax_id = excluded.tax_id, addresses = excluded.addresses, tax_exempt = excluded.tax_exempt,
    price_list_id = excluded.price_list_id, credit_limit = excluded.credit_limit, updated_at = now()
  WHERE NOT c.is_guest AND c.erased_at IS NULL`);
