import { Field, optionalOf } from '../../common/validation/index.js';
import { CategoryIdsField, type OpeningStockDto, OpeningStockField } from '../creation/creation.dto.js';
import { ProductDto, ProductFieldsDto } from '../products.dto.js';

export const MAX_VARIANTS = 250;

export class ChosenVariantDto extends optionalOf(ProductFieldsDto, ['sku', 'price', 'barcode']) {
  @Field.textMap({ example: { Size: 'S', Colour: 'Blue' }, description: 'One value of each option.' })
  options: Record<string, string>;

  @OpeningStockField()
  openingStock?: OpeningStockDto;
}

export class CreateFamilyDto extends optionalOf(ProductFieldsDto, [
  'description',
  'unit',
  'status',
  'reorderPoint',
  'tracksLots',
  'tracksSerials',
  'tracksStock',
  'pricePer',
  'taxClass',
  'weightGrams',
]) {
  @Field.text({ example: 'Linen shirt' })
  name: string;

  @Field.text({ max: 50, example: 'SHIRT', description: 'Each SKU is this and its values, such as `SHIRT-M-BLUE`.' })
  skuPrefix: string;

  @Field.money()
  price: number;

  @Field.textLists({
    max: 10,
    maxTexts: MAX_VARIANTS,
    example: { Size: ['S', 'M'], Colour: ['Blue', 'Red'] },
    description: `The values of each option, which make at most ${MAX_VARIANTS} combinations.`,
  })
  options: Record<string, string[]>;

  @Field.text({ optional: true, description: '`skuPrefix` by default. Products that have it already stay in it.' })
  family?: string;

  @CategoryIdsField()
  categoryIds?: string[];

  @Field.list(ChosenVariantDto, {
    optional: true,
    min: 1,
    max: MAX_VARIANTS,
    description: 'Makes only these combinations, each with the fields that are its own.',
  })
  variants?: ChosenVariantDto[];
}

export class FamilyDto {
  @Field.text({ example: 'SHIRT', description: 'What `GET /products?family=` takes.' })
  family: string;

  @Field.list(ProductDto)
  products: ProductDto[];
}
