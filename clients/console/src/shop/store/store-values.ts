import type { Schemas } from 'smart-shelf-sdk';
import { api, type DraftForm } from '../../kit';
import { textOrNull, type Typed } from '../inputs';

type Store = Schemas['StoreDto'];
type TypedAddress = Record<keyof Schemas['AddressDto'], string>;

export interface StoreValues extends Pick<
  Store,
  'currency' | 'timeZone' | 'pricesIncludeTax' | 'storefront' | 'invoicePrefix'
> {
  name: string;
  address: TypedAddress;
  taxId: string;
  email: string;
  phone: string;
  taxRate: Typed;
  shippingFee: number | null;
  cashRounding: number | null;
  maxEmployeeDiscountPercent: Typed;
}

export type StoreForm = DraftForm<StoreValues>;

export const LABELS: Record<keyof StoreValues, string> = {
  name: 'Shop name',
  address: 'Address',
  taxId: 'Tax number',
  email: 'Email address',
  phone: 'Phone',
  currency: 'Currency',
  timeZone: 'Time zone',
  pricesIncludeTax: 'My prices include tax',
  taxRate: 'Flat tax rate',
  shippingFee: 'Flat shipping fee',
  cashRounding: 'Smallest coin',
  maxEmployeeDiscountPercent: 'Largest discount by an employee',
  storefront: 'The web shop is open',
  invoicePrefix: 'Invoice numbers begin with',
};

export function valuesOf({ currencyDigits, locked, address, ...store }: Store): StoreValues {
  return {
    ...store,
    name: store.name ?? '',
    taxId: store.taxId ?? '',
    email: store.email ?? '',
    phone: store.phone ?? '',
    address: {
      name: address?.name ?? '',
      company: address?.company ?? '',
      line1: address?.line1 ?? '',
      line2: address?.line2 ?? '',
      postalCode: address?.postalCode ?? '',
      city: address?.city ?? '',
      region: address?.region ?? '',
      country: address?.country ?? '',
    },
  };
}

function isBegun({ line1, line2, postalCode, city, region }: TypedAddress): boolean {
  return [line1, line2, postalCode, city, region].some((part) => part.trim());
}

/** A shop may have no address, but not half of one. */
function neededInAddress(message: string): (part: string, values: StoreValues) => string | null {
  return (part, { address }) => (isBegun(address) && !part.trim() ? message : null);
}

export const ADDRESS_RULES = {
  line1: neededInAddress('Type the street'),
  city: neededInAddress('Type the town or city'),
  country: neededInAddress('Choose the country'),
};

function addressOf(typed: TypedAddress): Schemas['AddressDto'] | null {
  if (!isBegun(typed)) return null;
  const { line1, city, country, ...optional } = typed;
  return { line1, city, country, ...Object.fromEntries(Object.entries(optional).filter(([, part]) => part.trim())) };
}

export function saveStore(values: StoreValues): Promise<Store> {
  return api.patch('/store', {
    body: {
      ...values,
      name: textOrNull(values.name),
      address: addressOf(values.address),
      taxId: textOrNull(values.taxId),
      email: textOrNull(values.email),
      phone: textOrNull(values.phone),
      taxRate: Number(values.taxRate),
      shippingFee: values.shippingFee ?? 0,
      cashRounding: values.cashRounding ?? 1,
      maxEmployeeDiscountPercent: Number(values.maxEmployeeDiscountPercent),
    },
  });
}
