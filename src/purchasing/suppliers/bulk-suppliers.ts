import type { Transaction } from '../../common/database/index.js';
import { LOCK_SUPPLIERS, READ_SUPPLIERS, SAVE_SUPPLIERS, type SupplierDetails } from './bulk-suppliers.queries.js';

export function suppliersWithIds(tx: Transaction, ids: string[], locks: boolean): Promise<SupplierDetails[]> {
  return tx.query(locks ? LOCK_SUPPLIERS : READ_SUPPLIERS, { ids });
}

/** Creates or replaces each by its id. The caller has locked those that exist. */
export async function saveSuppliers(tx: Transaction, suppliers: SupplierDetails[]): Promise<void> {
  await tx.query(SAVE_SUPPLIERS, { suppliers });
}
