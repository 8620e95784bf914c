import type { Address } from '../../common/address.js';
import { ValidationError } from '../../common/errors/index.js';
import { parseJsonObject } from '../parsing/mapping.js';

export type ContactKind = 'customers' | 'suppliers';

const SHARED_FIELDS = [
  ...(['id', 'name', 'firstName', 'middleName', 'lastName', 'company', 'email', 'phone'] as const),
  ...(['line1', 'houseNumber', 'line2', 'postalCode', 'city', 'region', 'country'] as const),
];

export const CONTACT_FIELDS = {
  customers: [
    ...SHARED_FIELDS,
    ...(['addressName', 'addressCompany', 'furtherAddresses'] as const),
    ...(['taxId', 'taxExempt', 'priceList', 'creditLimit', 'balance'] as const),
  ],
  suppliers: [...SHARED_FIELDS, 'leadTimeDays' as const],
};

export type ContactField = (typeof CONTACT_FIELDS)[ContactKind][number];

/** What a row says. A field is absent where it is to be left alone, and null where it is to be cleared. */
export interface ContactValues {
  name?: string;
  company?: string | null;
  email?: string | null;
  phone?: string | null;
  address?: { [Part in keyof Address]?: string | null };
  furtherAddresses?: Address[];
  taxId?: string | null;
  taxExempt?: boolean;
  priceList?: string | null;
  creditLimit?: number | null;
  /** It is only compared. Null where it is no number. */
  balance?: number | null;
  leadTimeDays?: number;
}

/** A row with what finds its record. */
export interface ContactRow {
  row: number;
  /** Set where the row's ID has the form of ours. */
  givenId: string | null;
  /** The id that a record made from this row gets, so that the other system's ID finds it again. */
  madeId: string | null;
  email: string | null;
  name: string | null;
  phone: string | null;
  /** Null for an invalid row, which stays so that another row for the same record is not taken for the only one. */
  fields: ContactValues | null;
}

export type ContactMapping = [header: string, field: ContactField | null][];

/** The API's names for what has another name here. */
const ALIASES = new Map<unknown, ContactField>([
  ['fullName', 'name'],
  ['address', 'line1'],
]);

function refuse(problem: string): never {
  throw new ValidationError({ field: 'mapping', message: `mapping ${problem}` });
}

/** @throws ValidationError */
export function parseContactMapping(kind: ContactKind, json = '{}'): ContactMapping {
  const given = parseJsonObject(json) ?? refuse('must be a JSON object such as {"Client": "name", "Fax": null}');
  const fields: ContactField[] = CONTACT_FIELDS[kind];
  const mapping: ContactMapping = [];
  for (const [header, wanted] of Object.entries(given)) {
    const field = wanted === null ? null : fields.find((known) => known === (ALIASES.get(wanted) ?? wanted));
    if (field === undefined)
      refuse(`must give the header ${JSON.stringify(header)} null or one of: ${fields.join(', ')}`);
    if (field && mapping.some(([, other]) => other === field)) refuse(`names two columns for ${field}`);
    mapping.push([header, field]);
  }
  return mapping;
}
