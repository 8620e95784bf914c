import { completeOf, Field, IgnoresReadOnlyFieldsOf, PageQuery, partialOf } from '../common/index.js';
import { MAX_QUANTITY, MAX_SKU_LENGTH } from '../inventory/index.js';
import { PRODUCT_STATUSES, type ProductStatus } from './product.entity.js';

class ProductFieldsDto {
  @Field.text({ max: MAX_SKU_LENGTH, example: 'MUG-01', description: 'Kept as typed, and unique regardless of case.' })
  sku: string;

  @Field.text({ example: 'Enamel mug' })
  name: string;

  @Field.text({ optional: true, nullable: true, max: 20_000, multiline: true, example: 'Holds 350 ml.' })
  description?: string | null;

  @Field.money()
  price: number;

  @Field.text({ optional: true, nullable: true, max: 100, example: '4006381333931' })
  barcode?: string | null;

  @Field.text({ optional: true, max: 30, example: 'each', description: 'What quantities count. `each` by default.' })
  unit?: string;

  @Field.choice(PRODUCT_STATUSES, {
    optional: true,
    example: 'active',
    description: 'Only an active product can be ordered.',
  })
  status?: ProductStatus;

  @Field.text({
    optional: true,
    nullable: true,
    example: 'enamel-mug',
    description: 'Shared by the variants of one article.',
  })
  family?: string | null;

  @Field.textMap({ optional: true, example: { colour: 'blue' } })
  options?: Record<string, string>;

  @Field.integer({ optional: true, nullable: true, min: 0, max: MAX_QUANTITY, example: 5 })
  reorderPoint?: number | null;
}

export class ProductDto extends completeOf(ProductFieldsDto) {
  @Field.id()
  id: string;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.integer({ example: 1, description: 'Rises with each edit.' })
  version: number;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

@IgnoresReadOnlyFieldsOf(ProductDto)
export class SaveProductDto extends ProductFieldsDto {}

@IgnoresReadOnlyFieldsOf(ProductDto)
export class PatchProductDto extends partialOf(ProductFieldsDto) {}

export class ProductsQuery extends PageQuery {
  @Field.choice(['name', 'price', 'created_at', 'updated_at'], { default: 'name' })
  sort: string;

  @Field.text({ optional: true, max: MAX_SKU_LENGTH })
  sku?: string;

  @Field.choice(PRODUCT_STATUSES, { optional: true })
  status?: ProductStatus;
}
