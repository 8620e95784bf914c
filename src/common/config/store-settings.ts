import type { Address } from '../address.js';

export const STOREFRONT_STATES = ['closed', 'open'] as const;
export type StorefrontState = (typeof STOREFRONT_STATES)[number];

/**
 * The shop's own settings as they are now, which the store module keeps up to date. They can change while the server
 * runs, so read them at each use. The values here are those of a new shop.
 */
export class StoreSettings {
  name: string | null = null;
  address: Address | null = null;
  taxId: string | null = null;
  email: string | null = null;
  phone: string | null = null;
  currency = 'USD';
  timeZone = 'UTC';
  pricesIncludeTax = false;
  /** A percentage, which applies while no tax rates are set up. */
  taxRate = 0;
  /** It applies while no shipping methods are set up. */
  shippingFee = 0;
  /** The smallest coin, in minor units. */
  cashRounding = 1;
  maxEmployeeDiscountPercent = 0;
  storefront: StorefrontState = 'closed';
  invoicePrefix = 'INV-';
}
