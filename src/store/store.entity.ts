import { Check, Column, Entity, PrimaryColumn } from 'typeorm';
import type { Address } from '../common/address.js';
import type { StorefrontState, StoreSettings } from '../common/config/index.js';

/** The one row of the shop's own settings. */
@Entity('store')
@Check('store_is_single', 'singleton')
export class Store implements StoreSettings {
  @PrimaryColumn('boolean', { default: true })
  singleton: boolean;

  @Column('text', { nullable: true })
  name: string | null;

  @Column('jsonb', { nullable: true })
  address: Address | null;

  @Column('text', { nullable: true })
  taxId: string | null;

  @Column('text', { nullable: true })
  email: string | null;

  @Column('text', { nullable: true })
  phone: string | null;

  @Column('text')
  currency: string;

  /** `store_today()` reads it, so that all replicas agree on the date. */
  @Column('text')
  timeZone: string;

  @Column('boolean', { default: false })
  pricesIncludeTax: boolean;

  @Column('double precision', { default: 0 })
  taxRate: number;

  @Column('bigint', { default: 0 })
  shippingFee: number;

  @Column('integer', { default: 1 })
  cashRounding: number;

  @Column('double precision', { default: 0 })
  maxEmployeeDiscountPercent: number;

  @Column('text', { default: 'closed' })
  storefront: StorefrontState;

  @Column('text', { default: 'INV-' })
  invoicePrefix: string;
}
