import type { StoreSettings } from '../common/config/index.js';
import { prepared, sql } from '../common/database/index.js';

type NoParams = Record<string, never>;

const SETTINGS = `SELECT name, address, tax_id, email, phone, currency, time_zone, prices_include_tax, tax_rate, shipping_fee,
  cash_rounding, max_employee_discount_percent, storefront, invoice_prefix FROM store`;

export const CREATE_STORE = sql<Pick<StoreSettings, 'currency' | 'timeZone'>>(
  'INSERT INTO store (currency, time_zone) VALUES ($currency, $timeZone) ON CONFLICT DO NOTHING',
);

export const READ_STORE = prepared<NoParams, StoreSettings>(SETTINGS);

export const HOLD_STORE = sql<NoParams, StoreSettings>(`${SETTINGS} FOR SHARE`);

export const LOCK_STORE = sql<NoParams, StoreSettings>(`${SETTINGS} FOR UPDATE`);

export const HAS_ORDERS = sql<NoParams, { hasOrders: boolean }>('SELECT EXISTS (SELECT FROM orders) AS has_orders');

export const HAS_BALANCES = sql<NoParams, { hasBalances: boolean }>(
  'SELECT EXISTS (SELECT FROM customers WHERE balance <> 0) AS has_balances',
);

export const TIME_IN_ZONE = sql<{ timeZone: string }>('SELECT now() AT TIME ZONE $timeZone::text');
