import { columnsOf, rowsOf, sql } from '../../common/database/index.js';
import { Supplier } from './supplier.entities.js';

export type SupplierDetails = Omit<Supplier, 'createdAt' | 'updatedAt'>;

const BY_IDS = `SELECT ${columnsOf(Supplier, 's')} FROM suppliers s WHERE id = ANY ($ids::uuid[]) ORDER BY id`;
export const READ_SUPPLIERS = sql<{ ids: string[] }, Supplier>(BY_IDS);
export const LOCK_SUPPLIERS = sql<{ ids: string[] }, Supplier>(`${BY_IDS} FOR NO KEY UPDATE`);

const TYPES = { id: 'uuid', name: 'text', email: 'text', phone: 'text', address: 'text', leadTimeDays: 'int' };

export const SAVE_SUPPLIERS = sql<{ suppliers: SupplierDetails[] }>(`
  INSERT INTO suppliers (id, name, email, phone, address, lead_time_days)
  SELECT id, name, email, phone, address, lead_time_days FROM ${rowsOf('$suppliers', 'g', TYPES)}
  ON CONFLICT (id) DO UPDATE SET name = excluded.name, email = excluded.email, phone = excluded.phone,
    address = excluded.address, lead_time_days = excluded.lead_time_days, updated_at = now()`);
