import { PageQuery } from '../../common/paging/index.js';
import { completeOf, Field } from '../../common/validation/index.js';
import { DisplayNameField } from '../items/display-name.js';
import { UnitField } from '../items/unit.js';

export const MAX_CODE_LENGTH = 100;
export const MAX_SERIALS = 2000;

export class LotRefDto {
  @Field.text({ max: MAX_CODE_LENGTH, example: 'L-2030-04', description: 'Its case does not count.' })
  code: string;

  @Field.date({
    optional: true,
    nullable: true,
    description: 'The last day on which it may be sold. Needed only when the lot is new.',
  })
  expiresOn?: string | null;
}

/** The `lot` of a change of stock. */
export function LotField(description = 'Required for a product that tracks lots.'): PropertyDecorator {
  return Field.object(LotRefDto, { optional: true, description });
}

/** The `serials` of a change of stock. */
export function SerialsField(
  description = 'Required for a product that tracks serials: one for each unit.',
): PropertyDecorator {
  return Field.textList({ optional: true, max: MAX_SERIALS, maxLength: MAX_CODE_LENGTH, description });
}

export class LotQuantityDto extends completeOf(LotRefDto) {
  @Field.integer({ example: 2 })
  quantity: number;
}

export class LotNameDto extends completeOf(LotRefDto) {
  @Field.id()
  id: string;
}

export class LotStockDto extends LotNameDto {
  @Field.id()
  locationId: string;

  @Field.integer({ example: 10 })
  onHand: number;

  @Field.integer({ example: 2 })
  reserved: number;

  @Field.flag()
  expired: boolean;

  @Field.flag()
  recalled: boolean;
}

export class LotDto extends LotNameDto {
  @Field.id()
  productId: string;

  @Field.text({ example: 'OAT-1L' })
  sku: string;

  @Field.text({ example: 'Oat milk' })
  name: string;

  @DisplayNameField()
  displayName: string;

  @UnitField()
  unit: string;

  @Field.integer({ nullable: true, example: 12, description: 'Negative once it has expired.' })
  daysLeft: number | null;

  @Field.moment({ nullable: true })
  recalledAt: Date | null;

  @Field.integer({ example: 10, description: 'At all locations.' })
  onHand: number;

  @Field.integer({ example: 2 })
  reserved: number;
}

export class PatchLotDto {
  @Field.date({ nullable: true })
  expiresOn: string | null;
}

export class LotsQuery extends PageQuery {
  @Field.choice(['expires_on', 'code'], { default: 'expires_on' })
  sort: string;

  @Field.id({ optional: true })
  product_id?: string;

  @Field.text({ optional: true, max: 100 })
  code?: string;

  @Field.integer({
    optional: true,
    min: 0,
    max: 3650,
    description: 'Lots with stock that have expired, or will within this many days.',
  })
  expiring_within_days?: number;
}

export class LotOrderDto {
  @Field.id()
  orderId: string;

  @Field.integer({ example: 1001 })
  number: number;

  @Field.id({ nullable: true })
  customerId: string | null;

  @Field.text({ nullable: true })
  customerEmail: string | null;

  @Field.integer({ example: 2, description: 'Units of the lot that shipped.' })
  quantity: number;

  @Field.integer({ example: 0, description: 'Units that came back into stock.' })
  restockedQuantity: number;

  @Field.moment()
  shippedAt: Date;
}
