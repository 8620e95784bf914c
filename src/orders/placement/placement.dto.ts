import { MAX_TOTAL } from '../../common/money.js';
import { AddressDto, Field } from '../../common/validation/index.js';
import { ItemRefDto, MAX_QUANTITY } from '../../inventory/index.js';
import { MAX_CODE_LENGTH, ShippingChoiceDto } from '../../pricing/index.js';
import { AmountsDto, LineAmountsDto } from '../amounts.dto.js';
import { SHIPPING_ADDRESS } from '../orders.dto.js';

export const MAX_ORDER_LINES = 1000;

const MANAGERS_ONLY = { optional: true, max: MAX_TOTAL, example: 0, description: 'In minor units. Managers only.' };

export class NewOrderLineDto extends ItemRefDto {
  @Field.integer({ min: 1, max: MAX_QUANTITY, example: 2 })
  quantity: number;

  @Field.money({ optional: true, description: "In minor units. Managers only; the catalogue's price by default." })
  unitPrice?: number;
}

export class CreateOrderDto {
  @Field.list(NewOrderLineDto, { min: 1, max: MAX_ORDER_LINES })
  lines: NewOrderLineDto[];

  @Field.id({
    optional: true,
    description: 'Without it, staff draw on the default location, and a customer on any that has the goods.',
  })
  locationId?: string;

  @Field.id({ optional: true, nullable: true, description: 'Staff only. Null, their default, is a walk-in sale.' })
  customerId?: string | null;

  @Field.moment({
    optional: true,
    endOfDay: true,
    description: 'Staff only: hold the stock longer, as for a bank transfer. At most a year.',
  })
  expiresAt?: Date;

  @Field.money({
    ...MANAGERS_ONLY,
    description: "In minor units. An employee may give up to the store's `maxEmployeeDiscountPercent`.",
  })
  discount?: number;

  @Field.money(MANAGERS_ONLY)
  shippingFee?: number;

  @Field.money(MANAGERS_ONLY)
  tax?: number;

  @Field.textMap({ ...SHIPPING_ADDRESS, optional: true })
  shippingAddress?: Record<string, string> | null;

  @Field.object(AddressDto, { optional: true, nullable: true, description: 'For the invoice.' })
  billingAddress?: AddressDto | null;

  @Field.id({ optional: true, nullable: true, description: 'With an address, the cheapest that fits by default.' })
  shippingMethodId?: string | null;

  @Field.text({ optional: true, nullable: true, max: MAX_CODE_LENGTH })
  couponCode?: string | null;

  @Field.money({
    optional: true,
    max: MAX_TOTAL,
    description: 'The total that the buyer was shown. Any other is refused.',
  })
  expectedTotal?: number;

  @Field.text({
    optional: true,
    nullable: true,
    max: 2000,
    multiline: true,
    description: 'The customer sees it, and it is printed on the invoice.',
  })
  note?: string | null;
}

export class OrderQuoteDto extends AmountsDto {
  @Field.list(LineAmountsDto)
  lines: LineAmountsDto[];

  @Field.list(ShippingChoiceDto, { description: 'All that fit, the cheapest first.' })
  shippingMethods: ShippingChoiceDto[];
}
