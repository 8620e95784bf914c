import { Field } from '../common/validation/index.js';
import { AppliedTaxDto } from '../pricing/index.js';

/** What a line of a quote and a line of an order share. */
export class LineAmountsDto {
  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.text({ example: 'Enamel mug' })
  name: string;

  @Field.integer({ example: 2 })
  quantity: number;

  @Field.text({ example: 'each' })
  unit: string;

  @Field.integer({ example: 1999 })
  unitPrice: number;

  @Field.integer({ example: 1, description: 'The units that `unitPrice` buys.' })
  pricePer: number;

  @Field.integer({ example: 3998 })
  total: number;

  @Field.integer({ example: 0, description: "Its share of the order's." })
  discount: number;

  @Field.integer({ example: 0, description: 'Whether added or included, and without that on shipping.' })
  tax: number;

  @Field.integer({ example: 3998, description: 'What the buyer pays for it, without shipping.' })
  payable: number;
}

export function lineAmountsOf(line: LineAmountsDto): LineAmountsDto {
  const { productId, sku, name, quantity, unit, unitPrice, pricePer, total, discount, tax, payable } = line;
  return { productId, sku, name, quantity, unit, unitPrice, pricePer, total, discount, tax, payable };
}

/** What a quote and an order share. */
export class AmountsDto {
  @Field.integer({ example: 3998 })
  subtotal: number;

  @Field.integer({ example: 0 })
  discount: number;

  @Field.integer({ example: 0 })
  shippingFee: number;

  @Field.integer({ example: 0, description: 'The tax that is added. It is 0 where prices include tax.' })
  tax: number;

  @Field.integer({ example: 3998 })
  total: number;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.flag({ example: false, description: 'Whether these amounts are gross.' })
  pricesIncludeTax: boolean;

  @Field.integer({ example: 0, description: 'The tax within gross amounts.' })
  taxIncluded: number;

  @Field.list(AppliedTaxDto)
  taxes: AppliedTaxDto[];

  @Field.id({ nullable: true })
  shippingMethodId: string | null;

  @Field.text({ nullable: true, example: 'Standard' })
  shippingMethodName: string | null;

  @Field.text({ nullable: true, description: 'The promotion or coupon that lowered the price.' })
  promotionName: string | null;

  @Field.text({ nullable: true, description: 'Null also for a coupon that saved nothing, and so was not used.' })
  couponCode: string | null;
}

export function amountsOf(order: Omit<AmountsDto, 'currency'>, currency: string): AmountsDto {
  const { subtotal, discount, shippingFee, tax, total, pricesIncludeTax, taxIncluded, taxes } = order;
  const { shippingMethodId, shippingMethodName, promotionName, couponCode } = order;
  return {
    ...{ subtotal, discount, shippingFee, tax, total, currency, pricesIncludeTax, taxIncluded, taxes },
    ...{ shippingMethodId, shippingMethodName, promotionName, couponCode },
  };
}
