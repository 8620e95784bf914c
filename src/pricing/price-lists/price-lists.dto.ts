import { PageQuery } from '../../common/paging/index.js';
import { completeOf, Field, IgnoresReadOnlyFieldsOf, partialOf } from '../../common/validation/index.js';
import { MAX_QUANTITY } from '../../inventory/index.js';

class PriceListFieldsDto {
  @Field.text({ max: 100, example: 'Trade' })
  name: string;
}

export class PriceListDto extends completeOf(PriceListFieldsDto) {
  @Field.id()
  id: string;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

@IgnoresReadOnlyFieldsOf(PriceListDto)
export class SavePriceListDto extends PriceListFieldsDto {}

@IgnoresReadOnlyFieldsOf(PriceListDto)
export class PatchPriceListDto extends partialOf(PriceListFieldsDto) {}

export class PriceListsQuery extends PageQuery {
  @Field.choice(['name', 'created_at'], { default: 'name' })
  sort: string;
}

export class PriceBreakDto {
  @Field.integer({ min: 1, max: MAX_QUANTITY, example: 1 })
  minQuantity: number;

  @Field.money({ example: 1599, description: "In minor units, for the product's `pricePer` units." })
  price: number;
}

class PricesDto {
  @Field.list(PriceBreakDto, { max: 100, description: "Below the lowest quantity, the product's own price applies." })
  prices: PriceBreakDto[];
}

export class ListPriceDto extends PricesDto {
  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.text({ example: 'Enamel mug' })
  name: string;
}

@IgnoresReadOnlyFieldsOf(ListPriceDto)
export class SaveListPriceDto extends PricesDto {}
