import { Field } from '../../common/validation/index.js';
import { TAX_CATEGORIES, type TaxCategory } from '../../pricing/index.js';

export class ReportedRateDto {
  @Field.text({ example: 'VAT' })
  name: string;

  @Field.percent()
  percent: number;

  @Field.choice(TAX_CATEGORIES)
  category: TaxCategory;

  @Field.integer({ example: 1000, description: 'Where rates are layered, the same goods are in the `net` of each.' })
  net: number;

  @Field.integer({ example: 200 })
  tax: number;
}

export class TaxReportDto {
  @Field.text({ example: 'USD' })
  currency: string;

  @Field.moment()
  from: Date;

  @Field.moment()
  to: Date;

  @Field.list(ReportedRateDto, { description: 'One for each name, percentage and category, the highest first.' })
  rates: ReportedRateDto[];

  @Field.integer({ example: 0, description: 'Goods and shipping to which no rate applied.' })
  untaxed: number;

  @Field.integer({ example: 1000, description: 'All sales without their tax, each counted once.' })
  net: number;

  @Field.integer({ example: 200 })
  tax: number;

  @Field.integer({ example: 1200 })
  total: number;
}
