import { MAX_TOTAL } from '../../common/money.js';
import { PageQuery } from '../../common/paging/index.js';
import { completeOf, Field, IgnoresReadOnlyFieldsOf, partialOf } from '../../common/validation/index.js';

const OPTIONAL = { optional: true, nullable: true };

export class ShippingRateDto {
  @Field.money({ example: 495, description: "In minor units. It includes tax if the store's prices do." })
  fee: number;

  @Field.countries(OPTIONAL)
  countries?: string[] | null;

  @Field.text({ ...OPTIONAL, max: 20, example: null })
  postalPrefix?: string | null;

  @Field.integer({
    ...OPTIONAL,
    min: 0,
    max: MAX_TOTAL,
    example: 2000,
    description: 'An order of unknown weight does not fit.',
  })
  maxWeightGrams?: number | null;

  @Field.money({ ...OPTIONAL, max: MAX_TOTAL, example: null, description: 'In minor units, after the discount.' })
  minSubtotal?: number | null;
}

class ShippingMethodFieldsDto {
  @Field.text({ max: 100, example: 'Standard' })
  name: string;

  @Field.flag({ optional: true, example: false, description: 'A pickup method applies only when an order names it.' })
  pickup?: boolean;

  @Field.text({ ...OPTIONAL, max: 50, example: null, description: 'Without one, the fee is taxed as the goods are.' })
  taxClass?: string | null;

  @Field.list(ShippingRateDto, { min: 1, max: 500, description: 'The cheapest that fits applies.' })
  rates: ShippingRateDto[];
}

export class ShippingMethodDto extends completeOf(ShippingMethodFieldsDto) {
  @Field.id()
  id: string;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

@IgnoresReadOnlyFieldsOf(ShippingMethodDto)
export class SaveShippingMethodDto extends ShippingMethodFieldsDto {}

@IgnoresReadOnlyFieldsOf(ShippingMethodDto)
export class PatchShippingMethodDto extends partialOf(ShippingMethodFieldsDto) {}

export class ShippingMethodsQuery extends PageQuery {
  @Field.choice(['name', 'created_at'], { default: 'name' })
  sort: string;
}

export class ShippingChoiceDto {
  @Field.id()
  id: string;

  @Field.text({ example: 'Standard' })
  name: string;

  @Field.flag()
  pickup: boolean;

  @Field.integer({ example: 495, description: 'What `shippingFee` would be with it.' })
  fee: number;
}
