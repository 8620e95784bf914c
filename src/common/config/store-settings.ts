import type { Address } from '../address.js';
import type { Settings } from './settings.js';

/** The shop's own settings as they are now. They can change while the server runs, so read them at each use. */
export class StoreSettings {
  name: string | null = null;
  address: Address | null = null;
  taxId: string | null = null;
  email: string | null = null;
  phone: string | null = null;
  currency: string;
  timeZone: string;
  pricesIncludeTax = false;
  /** A percentage, which applies while no tax rates are set up. */
  taxRate: number;
  /** It applies while no shipping methods are set up. */
  shippingFee: number;
  invoicePrefix = 'INV-';

  constructor(settings: Settings) {
    this.currency = settings.CURRENCY;
    this.timeZone = settings.TIME_ZONE;
    this.taxRate = settings.TAX_RATE;
    this.shippingFee = settings.SHIPPING_FEE;
  }
}
