import { MAX_TOTAL } from '../../common/money.js';
import { Field, optionalOf } from '../../common/validation/index.js';
import { ItemRefDto, MAX_QUANTITY } from '../../inventory/index.js';
import { MAX_CODE_LENGTH } from '../../pricing/index.js';
import { CreateOrderDto, MAX_ORDER_LINES } from '../placement/placement.dto.js';

const TypedAmountField = (rights: string): PropertyDecorator =>
  Field.money({
    optional: true,
    nullable: true,
    max: MAX_TOTAL,
    example: 0,
    description: `In minor units. ${rights} Without it a typed one is kept, and null has it worked out.`,
  });

export class EditedLineDto extends ItemRefDto {
  @Field.integer({ min: 1, max: MAX_QUANTITY, example: 2 })
  quantity: number;

  @Field.money({
    optional: true,
    nullable: true,
    description: "In minor units. Managers only. Without it a typed one is kept, and null gives the catalogue's.",
  })
  unitPrice?: number | null;
}

export class EditOrderDto extends optionalOf(CreateOrderDto, [
  'expectedTotal',
  'expiresAt',
  'shippingAddress',
  'note',
]) {
  @Field.list(EditedLineDto, { min: 1, max: MAX_ORDER_LINES })
  lines: EditedLineDto[];

  @TypedAmountField("An employee may give up to the store's `maxEmployeeDiscountPercent`.")
  discount?: number | null;

  @TypedAmountField('Managers only.')
  shippingFee?: number | null;

  @TypedAmountField('Managers only, and required where one above 0 was typed.')
  tax?: number | null;

  @Field.id({
    optional: true,
    nullable: true,
    description: 'Without it a named one is kept, and null gives the cheapest that fits.',
  })
  shippingMethodId?: string | null;

  @Field.text({
    optional: true,
    nullable: true,
    max: MAX_CODE_LENGTH,
    description: "Without it the order's coupon is kept, and null drops it.",
  })
  couponCode?: string | null;
}
