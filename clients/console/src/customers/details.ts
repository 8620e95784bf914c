import type { Schemas } from 'smart-shelf-sdk';
import type { Customer } from './customer';

type Address = Schemas['AddressDto'];
export type TypedAddress = Record<keyof Address, string>;

export interface Details {
  fullName: string;
  company: string;
  email: string;
  phone: string;
  taxId: string;
  addresses: TypedAddress[];
}

export function typedAddress(address: Partial<Address>): TypedAddress {
  const { name, company, line1, line2, postalCode, city, region, country } = address;
  const parts = Object.entries({ name, company, line1, line2, postalCode, city, region, country });
  return Object.fromEntries(parts.map(([part, text]) => [part, text ?? ''])) as TypedAddress;
}

export function detailsOf(customer?: Customer): Details {
  return {
    fullName: customer?.fullName ?? '',
    company: customer?.company ?? '',
    email: customer?.email ?? '',
    phone: customer?.phone ?? '',
    taxId: customer?.taxId ?? '',
    addresses: customer?.addresses.map(typedAddress) ?? [],
  };
}

function blanksAsNull<Field extends string>(texts: Record<Field, string>): Record<Field, string | null> {
  const entries = Object.entries<string>(texts).map(([field, text]) => [field, text.trim() || null]);
  return Object.fromEntries(entries) as Record<Field, string | null>;
}

export function bodyOf({ fullName, addresses, ...optional }: Details): Schemas['SaveCustomerDto'] {
  return {
    fullName,
    ...blanksAsNull(optional),
    addresses: addresses.map(({ line1, city, country, ...rest }) => ({ line1, city, country, ...blanksAsNull(rest) })),
  };
}
