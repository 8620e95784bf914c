import { STOREFRONT_STATES, type StorefrontState, type StoreSettings } from '../common/config/index.js';
import { AddressDto, Field, IgnoresReadOnlyFieldsOf, partialOf } from '../common/validation/index.js';
import { LOCKABLE } from './store-variables.js';

/** Either could give two documents one number: "A1" before 1 reads the same as "A" before 11. */
const INVOICE_PREFIX = {
  regex: /^(?![Cc][Nn]-$).*\D$/,
  meaning: 'text that does not end in a digit, and is not the CN- of credit notes',
};

class StoreFieldsDto implements StoreSettings {
  @Field.text({ nullable: true, example: 'Corner Shop Ltd' })
  name: string | null;

  @Field.object(AddressDto, { nullable: true })
  address: AddressDto | null;

  @Field.text({ nullable: true, max: 50, example: 'GB000000000' })
  taxId: string | null;

  @Field.email({ nullable: true, example: 'shop@example.com' })
  email: string | null;

  @Field.text({ nullable: true, max: 50, example: '+44 113 496 0000' })
  phone: string | null;

  @Field.text({ example: 'USD', description: 'An ISO 4217 code. It can change until the first order.' })
  currency: string;

  @Field.text({ example: 'UTC', description: 'An IANA time zone.' })
  timeZone: string;

  @Field.flag({ example: false })
  pricesIncludeTax: boolean;

  @Field.percent({ example: 0, description: 'A percentage, which applies while no tax rates are set up.' })
  taxRate: number;

  @Field.money({ example: 0, description: 'In minor units. It applies while no shipping methods are set up.' })
  shippingFee: number;

  @Field.money({ max: 1_000_000, example: 1, description: 'The smallest coin, in minor units. 0 and 1 round nothing.' })
  cashRounding: number;

  @Field.percent({ example: 0, description: "How much of an order's subtotal an employee may give as `discount`." })
  maxEmployeeDiscountPercent: number;

  @Field.choice(STOREFRONT_STATES)
  storefront: StorefrontState;

  @Field.text({ max: 20, pattern: INVOICE_PREFIX, example: 'INV-' })
  invoicePrefix: string;
}

export class StoreDto extends StoreFieldsDto {
  @Field.integer({ example: 2, description: 'How many decimals the minor unit stands for, by ISO 4217.' })
  currencyDigits: number;

  @Field.choices(LOCKABLE, { description: 'The fields that an environment variable sets.' })
  locked: string[];
}

@IgnoresReadOnlyFieldsOf(StoreDto)
export class PatchStoreDto extends partialOf(StoreFieldsDto) {}
