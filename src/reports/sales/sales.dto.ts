import { Field } from '../../common/validation/index.js';
import { DisplayNameField } from '../../inventory/index.js';
import { PERIOD_FIELDS } from '../period.js';
import { ReportQuery } from '../report.dto.js';

export class SalesQuery extends ReportQuery {
  @Field.moment(PERIOD_FIELDS.from)
  from?: Date;

  @Field.moment(PERIOD_FIELDS.to)
  to?: Date;

  @Field.choice(['day', 'product'], { default: 'day', description: 'The rows of a file. JSON has both.' })
  group_by: 'day' | 'product';
}

export class SalesFiguresDto {
  @Field.integer({ example: 2, description: 'Units of orders that were paid.' })
  quantity: number;

  @Field.integer({ example: 0, description: 'Units that completed refunds took back, on the day of each.' })
  refundedQuantity: number;

  @Field.integer({
    example: 3998,
    description: 'Goods after discounts, without tax and shipping, on the day of payment.',
  })
  revenue: number;

  @Field.integer({
    example: 0,
    description: 'What completed refunds and disputes took of the goods, without tax, on the day of each.',
  })
  refunds: number;

  @Field.integer({ example: 0, description: 'The part of `refunds` that is in disputes which are open or lost.' })
  disputes: number;

  @Field.integer({ example: 900, description: 'On the day of shipping, less what was restocked.' })
  costOfGoods: number;

  @Field.integer({ example: 3098, description: 'Revenue less refunds and cost of goods.' })
  margin: number;

  @Field.integer({
    example: 0,
    description:
      'The part of `margin` that is owed back for cancelled and returned units, without tax, on the day of payment.',
  })
  refundDue: number;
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
