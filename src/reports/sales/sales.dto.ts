import { Field } from '../../common/validation/index.js';
import { DisplayNameField } from '../../inventory/index.js';
import { ReportQuery } from '../report.dto.js';

export class SalesQuery extends ReportQuery {
  @Field.moment({
    optional: true,
    description: 'By default, the start of the 30 days that end with `to`. At most 10 years before it.',
  })
  from?: Date;

  @Field.moment({ optional: true, endOfDay: true, description: 'By default, the end of today.' })
  to?: Date;

  @Field.choice(['day', 'product'], { default: 'day', description: 'The rows of a file. JSON has both.' })
  group_by: 'day' | 'product';
}

export class SalesFiguresDto {
  @Field.integer({ example: 2, description: 'Units of orders that were paid.' })
  quantity: number;

  @Field.integer({
    example: 3998,
    description: 'Goods after discounts, without tax and shipping, on the day of payment.',
  })
  revenue: number;

  @Field.integer({
    example: 0,
    description: "The goods' share of completed refunds and of disputes, on the day of each.",
  })
  refunds: number;

  @Field.integer({ example: 0, description: 'The part of `refunds` that is in disputes which are open or lost.' })
  disputes: number;

  @Field.integer({ example: 900, description: 'On the day of shipping, less what was restocked.' })
  costOfGoods: number;

  @Field.integer({ example: 3098, description: 'Revenue less refunds and cost of goods.' })
  margin: number;
}

export class DaySalesDto extends SalesFiguresDto {
  @Field.date()
  date: string;
}

export class ProductSalesDto extends SalesFiguresDto {
  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.text({ example: 'Enamel mug' })
  name: string;

  @DisplayNameField()
  displayName: string;
}

export class SalesDto extends SalesFiguresDto {
  @Field.text({ example: 'USD' })
  currency: string;

  @Field.moment()
  from: Date;

  @Field.moment()
  to: Date;

  @Field.list(DaySalesDto, { description: "Every day of the period, in the store's time zone." })
  days: DaySalesDto[];

  @Field.list(ProductSalesDto, { description: 'The highest revenue first. `page` and `limit` apply to this list.' })
  products: ProductSalesDto[];
}
