import { PageQuery } from '../../common/paging/index.js';
import { completeOf, Field, IgnoresReadOnlyFieldsOf, partialOf } from '../../common/validation/index.js';
import { TAX_CATEGORIES, type TaxCategory } from './applied-tax.js';

const OPTIONAL = { optional: true, nullable: true };

class TaxRateFieldsDto {
  @Field.text({ max: 100, example: 'VAT', description: 'As orders and invoices show it.' })
  name: string;

  @Field.percent()
  percent: number;

  @Field.text({ optional: true, max: 50, example: 'standard', description: '`standard` by default. It ignores case.' })
  taxClass?: string;

  @Field.country({ ...OPTIONAL, description: 'Null is any country.' })
  country?: string | null;

  @Field.text({ ...OPTIONAL, max: 100, example: null, description: 'Such as `NY`. It ignores case.' })
  region?: string | null;

  @Field.text({ ...OPTIONAL, max: 20, example: null, description: 'It ignores case, spaces and hyphens.' })
  postalPrefix?: string | null;

  @Field.integer({ optional: true, min: 1, max: 10, example: 1, description: '1 by default. Layers add up.' })
  layer?: number;

  @Field.choice(TAX_CATEGORIES, {
    optional: true,
    description: 'Only `standard` is above 0%. At 0% the default is `zero`.',
  })
  category?: TaxCategory;

  @Field.date({ ...OPTIONAL, description: "The store's first day on which it applies. A later rate ends it." })
  validFrom?: string | null;
}

export class TaxRateDto extends completeOf(TaxRateFieldsDto) {
  @Field.id()
  id: string;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

@IgnoresReadOnlyFieldsOf(TaxRateDto)
export class SaveTaxRateDto extends TaxRateFieldsDto {}

@IgnoresReadOnlyFieldsOf(TaxRateDto)
export class PatchTaxRateDto extends partialOf(TaxRateFieldsDto) {}

export class TaxRatesQuery extends PageQuery {
  @Field.choice(['name', 'country', 'created_at'], { default: 'name' })
  sort: string;

  @Field.country({ optional: true })
  country?: string;
}

export class AppliedTaxDto {
  @Field.text({ example: 'VAT' })
  name: string;

  @Field.decimal({ example: 20 })
  percent: number;

  @Field.choice(TAX_CATEGORIES)
  category: TaxCategory;

  @Field.integer({ example: 3332, description: 'What it was charged on, with shipping and without any tax.' })
  net: number;

  @Field.integer({ example: 666 })
  amount: number;
}
