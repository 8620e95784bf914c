import { isDeepStrictEqual } from 'node:util';
import type { Address } from '../../common/address.js';
import type { Transaction } from '../../common/database/index.js';
import { type Customer, type CustomerDetails, customersWithIds, saveCustomers } from '../../customers/index.js';
import type { ContactHeader } from './contact-header.js';
import { HOLD_PRICE_LISTS, MATCH_CUSTOMERS } from './contacts.queries.js';
import { type Directory, type Entry, Refusal, stated } from './directory.js';

type Stored = CustomerDetails & Pick<Customer, 'userId' | 'isGuest' | 'erasedAt' | 'balance'>;

interface Shop {
  priceLists: { id: string; name: string }[];
  /** For a file that names none. */
  country: string | undefined;
}

const NEW_CUSTOMER: Omit<Stored, 'id' | 'fullName'> = {
  ...{ email: null, phone: null, company: null, taxId: null, addresses: [], taxExempt: false, priceListId: null },
  ...{ creditLimit: null, userId: null, isGuest: false, erasedAt: null, balance: 0 },
};

/** The API stores a part of an address that is left out, and one that is null, as it was sent. */
function filledParts(address: object): object {
  return Object.fromEntries(Object.entries(address).filter(([, part]) => part));
}

function addressesOf({ fields, warn }: Entry, stored: Address[], shop: Shop): Address[] {
  const { address = {}, furtherAddresses } = fields;
  if (!Object.values(address).some(Boolean)) return furtherAddresses ?? stored;
  const [first, ...further] = stored;
  // The flat and the postal code of an old street do not belong to a new one.
  const kept = address.line1 === undefined || address.line1 === first?.line1 ? first : undefined;
  const { line1, city, country: given, ...rest } = { ...kept, ...stated(address) };
  const country = given ?? first?.country ?? shop.country;
  if (!line1 || !city || !country) {
    const [field, part] = !line1
      ? (['line1', 'street'] as const)
      : !city
        ? (['city', 'city'] as const)
        : (['country', 'country'] as const);
    warn(field, `The address has no ${part}, so it was left out. It needs a street, a city and a country.`);
    return stored;
  }
  if (!given && !first) warn('country', `Addresses without a country were taken to be in ${country}.`, true);
  return [{ ...filledParts(rest), line1, city, country }, ...(furtherAddresses ?? further)];
}

function priceListOf(name: string | null | undefined, storedId: string | null, shop: Shop): string | null | Refusal {
  if (!name) return name === null ? null : storedId;
  const named = shop.priceLists.filter((list) => [list.id, list.name.toLowerCase()].includes(name.toLowerCase()));
  if (named.some(({ id }) => id === storedId)) return storedId;
  if (named.length > 1) return new Refusal('priceList', 'Several price lists have this name. Give the ID of one.');
  return (
    named[0]?.id ??
    new Refusal('priceList', 'No price list has this name. Create it, or ignore the column in the mapping.')
  );
}

function merge(entry: Entry, stored: Stored | undefined, shop: Shop): Stored | Refusal {
  const { name: fullName, company, email, phone, taxId, taxExempt, creditLimit, priceList, balance } = entry.fields;
  if (!stored && !entry.name) return new Refusal('name', 'A new customer needs a name.');
  const before = stored ?? { ...NEW_CUSTOMER, id: entry.id, fullName: entry.name };
  const priceListId = priceListOf(priceList, before.priceListId, shop);
  if (priceListId instanceof Refusal) return priceListId;
  const addresses = addressesOf(entry, before.addresses, shop);
  const after = {
    ...before,
    ...stated({ fullName, company, email, phone, taxId, taxExempt, creditLimit }),
    priceListId,
    addresses,
  };
  if (balance !== undefined && balance !== before.balance)
    entry.warn('balance', "This differs from the customer's balance, which an import never changes.");
  if (!stored) {
    if (!fullName)
      entry.warn(
        'name',
        'New customers without a name were named by their company, email address or phone number.',
        true,
      );
    return after;
  }
  const comparable = (customer: Stored): object => ({ ...customer, addresses: customer.addresses.map(filledParts) });
  if (isDeepStrictEqual(comparable(stored), comparable(after))) return stored;
  if (stored.erasedAt)
    return new Refusal('id', 'This customer was erased, and cannot be brought back. Delete the row.');
  if (stored.isGuest)
    return new Refusal(
      'id',
      'This is a guest, whom an import cannot change. Delete the row, or its ID to make a new customer.',
    );
  if (stored.userId && after.email !== stored.email)
    return new Refusal(
      'email',
      'The customer signs in with another address. They can change it in their profile, and an admin can under /users.',
    );
  return after;
}

export async function customerDirectory(
  tx: Transaction,
  header: ContactHeader,
  country: string | undefined,
): Promise<Directory<Stored>> {
  const shop = { country, priceLists: header.has('priceList') ? await tx.query(HOLD_PRICE_LISTS, {}) : [] };
  return {
    noun: 'customer',
    matching:
      MATCH_CUSTOMERS[header.has('email') ? 'withEmail' : 'withoutEmail'][
        header.has('phone') ? 'withPhone' : 'withoutPhone'
      ],
    find: (ids, locks) => customersWithIds(tx, ids, locks),
    merge: (entry, stored) => merge(entry, stored, shop),
    save: (customers) => saveCustomers(tx, customers),
  };
}
