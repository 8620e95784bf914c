import { MAX_PRICE, MAX_TOTAL } from '../../common/money.js';
import { PageQuery } from '../../common/paging/index.js';
import { completeOf, Field, IgnoresReadOnlyFieldsOf, partialOf } from '../../common/validation/index.js';
import { PROMOTION_KINDS, type PromotionKind } from './promotion.entity.js';

const OPTIONAL = { optional: true, nullable: true };
const USES = { ...OPTIONAL, min: 1, max: 1_000_000_000, example: null };

export const MAX_CODE_LENGTH = 64;

class PromotionFieldsDto {
  @Field.text({ max: 100, example: 'Spring sale' })
  name: string;

  @Field.choice(PROMOTION_KINDS)
  kind: PromotionKind;

  @Field.number({
    ...OPTIONAL,
    max: MAX_PRICE,
    example: 10,
    description: 'A percentage, or minor units off the order.',
  })
  value?: number | null;

  @Field.text({
    ...OPTIONAL,
    max: MAX_CODE_LENGTH,
    example: 'SPRING10',
    description: 'It ignores case. Without one, the promotion applies by itself.',
  })
  code?: string | null;

  @Field.ids({ optional: true, example: [], description: 'With neither these nor categories, it covers everything.' })
  productIds?: string[];

  @Field.ids({ optional: true, example: [], description: 'Their descendants count too.' })
  categoryIds?: string[];

  @Field.money({ ...OPTIONAL, max: MAX_TOTAL, example: null, description: 'In minor units, of the whole order.' })
  minSubtotal?: number | null;

  @Field.moment({ ...OPTIONAL, example: null })
  startsAt?: Date | null;

  @Field.moment({ ...OPTIONAL, example: null, endOfDay: true })
  endsAt?: Date | null;

  @Field.integer(USES)
  maxUses?: number | null;

  @Field.integer(USES)
  maxUsesPerCustomer?: number | null;
}

export class PromotionDto extends completeOf(PromotionFieldsDto) {
  @Field.id()
  id: string;

  @Field.integer({ example: 0, description: 'Its orders that are neither cancelled nor expired.' })
  uses: number;

  @Field.integer({ example: 1, description: 'Rises with each edit.' })
  version: number;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

@IgnoresReadOnlyFieldsOf(PromotionDto)
export class SavePromotionDto extends PromotionFieldsDto {}

@IgnoresReadOnlyFieldsOf(PromotionDto)
export class PatchPromotionDto extends partialOf(PromotionFieldsDto) {}

export class PromotionsQuery extends PageQuery {
  @Field.choice(['name', 'created_at'], { default: 'name' })
  sort: string;

  @Field.text({ optional: true, max: MAX_CODE_LENGTH })
  code?: string;
}
