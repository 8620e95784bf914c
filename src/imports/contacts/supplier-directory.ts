import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../../common/database/index.js';
import { saveSuppliers, SUPPLIER_DEFAULTS, type SupplierDetails, suppliersWithIds } from '../../purchasing/index.js';
import { MATCH_SUPPLIERS } from './contacts.queries.js';
import { type Directory, type Entry, Refusal, stated } from './directory.js';
import type { ContactValues } from './fields.js';

const linesOf = (text: string | null | undefined): string | undefined => text?.replace(/\r\n?/g, '\n');

/** A supplier's address is one text, so a file without the street cannot replace it. */
function addressOf({ fields, warn }: Entry, stored: string | null): string | null {
  const { line1, line2, postalCode, city, region, country }: NonNullable<ContactValues['address']> =
    fields.address ?? {};
  const text = [line1, line2, [postalCode, city].filter(Boolean).join(' '), region, country].filter(Boolean).join('\n');
  if (linesOf(text) === linesOf(stored)) return stored;
  if (line1 !== undefined || stored === null) return text || null;
  if (text) warn('city', 'The file has no column for the street, so addresses that are stored were kept.', true);
  return stored;
}

function merge(entry: Entry, stored: SupplierDetails | undefined): SupplierDetails | Refusal {
  const { name = stored?.name, email, phone, leadTimeDays } = entry.fields;
  if (!name) return new Refusal('name', 'A new supplier needs a name.');
  const before = stored ?? { id: entry.id, name, ...SUPPLIER_DEFAULTS };
  const after = {
    ...before,
    ...stated({ name, email, phone, leadTimeDays }),
    address: addressOf(entry, before.address),
  };
  return stored && isDeepStrictEqual({ ...stored }, after) ? stored : after;
}

export function supplierDirectory(tx: Transaction): Directory<SupplierDetails> {
  return {
    noun: 'supplier',
    matching: MATCH_SUPPLIERS,
    find: (ids, locks) => suppliersWithIds(tx, ids, locks),
    merge,
    save: (suppliers) => saveSuppliers(tx, suppliers),
  };
}
