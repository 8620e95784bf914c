import { Field, pickOf } from '../../common/validation/index.js';
import {
  CategoryDto,
  CategoryRefDto,
  ImageRefDto,
  ProductDto,
  ProductFilters,
  ProductSortField,
} from '../../products/index.js';

// Fields are taken by name, so that one which staff gain later does not become public by itself.
export const VARIANT_FIELDS = ['id', 'sku', 'displayName', 'options', 'price', 'pricePer', 'unit'] as const;
export const PRODUCT_FIELDS = [
  ...VARIANT_FIELDS,
  'name',
  'description',
  'currency',
  'barcode',
  'family',
  'weightGrams',
  'averageRating',
  'reviewCount',
] as const;
export const CATEGORY_FIELDS = ['id', 'name', 'slug', 'description', 'parentId'] as const;

export class StorefrontDto {
  @Field.text({ nullable: true, example: 'Corner Shop Ltd' })
  name: string | null;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.integer({ example: 2, description: 'How many decimals the minor unit stands for, by ISO 4217.' })
  currencyDigits: number;

  @Field.flag({ example: false })
  pricesIncludeTax: boolean;
}

export class StorefrontVariantDto extends pickOf(ProductDto, VARIANT_FIELDS) {
  @Field.flag()
  inStock: boolean;

  @Field.object(ImageRefDto, { nullable: true, description: 'Its first image, whose `url` is the large size.' })
  image: ImageRefDto | null;
}

export class FamilyOptionDto {
  @Field.text({ example: 'Size' })
  name: string;

  @Field.texts({ example: ['S', 'M'] })
  values: string[];
}

export class PriceRangeDto {
  @Field.money()
  min: number;

  @Field.money()
  max: number;
}

const OF_A_FAMILY = 'For a product of a family, on its own page and with `group=family`.';

export class StorefrontProductDto extends pickOf(ProductDto, PRODUCT_FIELDS) {
  @Field.flag({ example: false, description: 'Whether `price` includes tax. Otherwise an order adds it.' })
  pricesIncludeTax: boolean;

  @Field.flag({ description: 'Whether any can be ordered. With `group=family`, whether any variant can.' })
  inStock: boolean;

  @Field.list(ImageRefDto, { description: 'The `url` of each is its large size.' })
  images: ImageRefDto[];

  @Field.list(CategoryRefDto)
  categories: CategoryRefDto[];

  @Field.list(StorefrontVariantDto, { optional: true, description: `${OF_A_FAMILY} Its first 250 active products.` })
  variants?: StorefrontVariantDto[];

  @Field.list(FamilyOptionDto, { optional: true, description: `${OF_A_FAMILY} The values that the variants have.` })
  familyOptions?: FamilyOptionDto[];

  @Field.object(PriceRangeDto, { optional: true, description: OF_A_FAMILY })
  priceRange?: PriceRangeDto;
}

export class StorefrontCategoryDto extends pickOf(CategoryDto, CATEGORY_FIELDS) {}

export class StorefrontProductsQuery extends ProductFilters {
  @ProductSortField(['name', 'price', 'created_at'])
  sort?: string;

  @Field.choice(['family'], {
    optional: true,
    description: 'Gives one entry for each family: the first of its products that the list would have had.',
  })
  group?: 'family';
}
