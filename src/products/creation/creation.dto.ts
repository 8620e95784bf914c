import { Field, IgnoresReadOnlyFieldsOf, optionalOf } from '../../common/validation/index.js';
import { CreateMovementDto, MAX_QUANTITY } from '../../inventory/index.js';
import { ProductDto, ProductFieldsDto } from '../products.dto.js';

export class OpeningStockDto extends optionalOf(CreateMovementDto, [
  'locationId',
  'unitCost',
  'costPer',
  'lot',
  'serials',
]) {
  @Field.integer({ min: 1, max: MAX_QUANTITY, example: 10 })
  quantity: number;
}

export const OpeningStockField = (): PropertyDecorator =>
  Field.object(OpeningStockDto, { optional: true, description: 'Booked as a receipt, together with the product.' });

export const CategoryIdsField = (): PropertyDecorator =>
  Field.ids({ optional: true, max: 20, description: 'The categories to put it in.' });

@IgnoresReadOnlyFieldsOf(ProductDto)
export class CreateProductDto extends ProductFieldsDto {
  @CategoryIdsField()
  categoryIds?: string[];

  @OpeningStockField()
  openingStock?: OpeningStockDto;
}
