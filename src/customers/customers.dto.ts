import { type Format, FormatField, LIST_FILES } from '../common/http/index.js';
import { MAX_PRICE } from '../common/money.js';
import { PageQuery } from '../common/paging/index.js';
import { AddressDto, completeOf, Field, IgnoresReadOnlyFieldsOf, partialOf } from '../common/validation/index.js';
import type { Customer } from './customer.entity.js';

const OPTIONAL = { optional: true, nullable: true };

class CustomerDetailsDto {
  @Field.email({ ...OPTIONAL, description: 'For a customer with a sign-in, it changes only with the account.' })
  email?: string | null;

  @Field.text({ ...OPTIONAL, max: 50, example: '0113 496 0123' })
  phone?: string | null;

  @Field.text(OPTIONAL)
  company?: string | null;

  @Field.text({ ...OPTIONAL, max: 50, example: 'GB123456789' })
  taxId?: string | null;

  @Field.list(AddressDto, { optional: true, max: 20 })
  addresses?: AddressDto[];

  @Field.flag({ optional: true, description: 'Needs the manager role. An exempt customer pays net prices.' })
  taxExempt?: boolean;

  @Field.id({ ...OPTIONAL, description: 'Needs the manager role.' })
  priceListId?: string | null;

  @Field.integer({
    ...OPTIONAL,
    min: 0,
    max: MAX_PRICE,
    description: 'Needs the manager role. In minor units, and null means no credit.',
  })
  creditLimit?: number | null;
}

class CustomerFieldsDto extends CustomerDetailsDto {
  @Field.text({ example: 'Ada Lovelace' })
  fullName: string;
}

export class CustomerDto extends completeOf(CustomerDetailsDto) {
  @Field.id({ description: "The `customerId` of orders. For a customer with a sign-in it is the user's id." })
  id: string;

  @Field.text({ nullable: true, example: 'Ada Lovelace' })
  fullName: string | null;

  @Field.flag()
  hasSignIn: boolean;

  @Field.flag({ description: 'Whether the buyer came through the storefront without an account.' })
  isGuest: boolean;

  @Field.integer({ description: 'What the customer owes, in minor units.', example: 0 })
  balance: number;

  @Field.moment({ nullable: true })
  erasedAt: Date | null;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

export function toCustomerDto(customer: Customer): CustomerDto {
  const { id, fullName, email, phone, company, taxId, addresses, isGuest } = customer;
  const { taxExempt, priceListId, creditLimit, balance, erasedAt, createdAt, updatedAt } = customer;
  return {
    ...{ id, fullName, email, phone, company, taxId, addresses, hasSignIn: customer.userId !== null, isGuest },
    ...{ taxExempt, priceListId, creditLimit, balance, erasedAt, createdAt, updatedAt },
  };
}

@IgnoresReadOnlyFieldsOf(CustomerDto)
export class SaveCustomerDto extends CustomerFieldsDto {}

@IgnoresReadOnlyFieldsOf(CustomerDto)
export class PatchCustomerDto extends partialOf(CustomerFieldsDto) {}

export class CustomersQuery extends PageQuery {
  @Field.choice(['full_name', 'company', 'email', 'balance', 'created_at'], { default: 'full_name' })
  sort: string;

  @Field.text({
    optional: true,
    description: 'A part of the name, the company, the phone number, or an email or postal address.',
  })
  search?: string;

  @Field.flag({ optional: true, description: 'Whether the balance is above 0.' })
  owes?: boolean;

  @FormatField(LIST_FILES)
  format?: Format;
}
