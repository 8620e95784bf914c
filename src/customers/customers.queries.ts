import { columnsOf, prepared, sql } from '../common/database/index.js';
import { Customer } from './customer.entity.js';

/** The lock is the one that an order's foreign key takes anyway. Only an erasure or a deletion conflicts with it. */
export const HOLD_CUSTOMER = prepared<{ id: string }, Customer>(
  `SELECT ${columnsOf(Customer, 'c')} FROM customers c WHERE id = $id FOR KEY SHARE`,
);

/** The lock keeps a change of name from passing by before there is a customer to follow it. */
export const ADOPT_USER = sql<{ id: string }>(`
  INSERT INTO customers (id, user_id, full_name, email)
  SELECT id, id, full_name, CASE WHEN kind = 'person' THEN email END FROM users
  WHERE id = $id AND kind <> 'erased' FOR SHARE
  ON CONFLICT (id) DO NOTHING`);

export type Account = Pick<Customer, 'balance' | 'creditLimit' | 'erasedAt'>;

export const LOCK_ACCOUNT = prepared<{ id: string }, Account>(
  'SELECT balance, credit_limit, erased_at FROM customers WHERE id = $id FOR NO KEY UPDATE',
);

export const ADD_TO_BALANCE = prepared<{ id: string; amount: number }, Pick<Customer, 'balance'>>(
  'UPDATE customers SET balance = balance + $amount WHERE id = $id RETURNING balance',
);

export const RECORD_VISIT = prepared<{ guestId: string; network: string }>(`
  INSERT INTO guest_visits (guest_id, network) VALUES ($guestId, $network)
  ON CONFLICT (guest_id, network) DO UPDATE SET seen_at = now()`);

export const FORGET_OLD_VISITS = sql(`
  DELETE FROM guest_visits v WHERE seen_at < now() - interval '24 hours'
    AND NOT EXISTS (SELECT FROM orders WHERE customer_id = v.guest_id AND status = 'pending')`);
