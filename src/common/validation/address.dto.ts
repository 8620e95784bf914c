import type { Address } from '../address.js';
import { Field } from './fields.js';

const OPTIONAL = { optional: true, nullable: true };

export class AddressDto implements Address {
  @Field.text(OPTIONAL)
  name?: string | null;

  @Field.text(OPTIONAL)
  company?: string | null;

  @Field.text({ example: '1 Market Street' })
  line1: string;

  @Field.text(OPTIONAL)
  line2?: string | null;

  @Field.text({ ...OPTIONAL, max: 20, example: 'LS1 6DT' })
  postalCode?: string | null;

  @Field.text({ example: 'Leeds' })
  city: string;

  @Field.text({ ...OPTIONAL, max: 100, description: 'A state or province, written as the tax rates write it.' })
  region?: string | null;

  @Field.country()
  country: string;
}
