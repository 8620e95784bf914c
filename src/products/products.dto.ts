import { ChangesCursorField, UpdatedSinceField } from '../common/changes/index.js';
import { type Format, FormatField, LIST_FILES } from '../common/http/index.js';
import { MAX_PRICE, MAX_UNITS_PER_PRICE } from '../common/money.js';
import { PageQuery } from '../common/paging/index.js';
import { completeOf, Field, fieldsOf, IgnoresReadOnlyFieldsOf, partialOf } from '../common/validation/index.js';
import { DisplayNameField, MAX_QUANTITY, MAX_SKU_LENGTH, StockDto } from '../inventory/index.js';
import { MAX_BARCODES, MAX_UNITS_PER_BARCODE, PRODUCT_TEXT_LIMITS } from './bulk-products.js';
import { CategoryRefDto } from './categories/categories.dto.js';
import { ImageRefDto } from './images/images.dto.js';
import { PRODUCT_STATUSES, type ProductStatus } from './product.entity.js';

export const EXPANSIONS = ['category', 'inventory', 'images'] as const;
export type Expansion = (typeof EXPANSIONS)[number];

export class BarcodeDto {
  @Field.text({ max: PRODUCT_TEXT_LIMITS.barcode.max, example: '14006381333938' })
  code: string;

  @Field.integer({
    min: 1,
    max: MAX_UNITS_PER_BARCODE,
    default: 1,
    example: 12,
    description: 'The units that it stands for.',
  })
  quantity: number;
}

export class ProductFieldsDto {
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

  @Field.list(BarcodeDto, {
    optional: true,
    max: MAX_BARCODES,
    description: 'Further codes, such as that of a case. A PUT without it keeps it.',
  })
  barcodes?: BarcodeDto[];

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

  @Field.integer({
    optional: true,
    nullable: true,
    min: 0,
    max: MAX_QUANTITY,
    example: 5,
    description: 'Null for customers.',
  })
  reorderPoint?: number | null;

  @Field.flag({
    optional: true,
    description:
      'Whether stock is kept by lot. It can change only while none is on hand, and a PUT without it keeps it.',
  })
  tracksLots?: boolean;

  @Field.flag({
    optional: true,
    description:
      'Whether each unit has a serial number. It can change only while none is on hand, and a PUT without it keeps it.',
  })
  tracksSerials?: boolean;

  @Field.flag({
    optional: true,
    example: true,
    description:
      'False for a service, which is never reserved and never in the ledger. It can change only while none is on hand or awaited, and a PUT without it keeps it.',
  })
  tracksStock?: boolean;

  @Field.integer({
    optional: true,
    min: 1,
    max: MAX_UNITS_PER_PRICE,
    example: 1,
    description: 'The units that `price` buys, 1 by default. A PUT without it keeps it.',
  })
  pricePer?: number;

  @Field.text({
    optional: true,
    max: PRODUCT_TEXT_LIMITS.taxClass.max,
    example: 'standard',
    description: 'Chooses the tax rates. Kept in lower case, and `standard` by default. A PUT without it keeps it.',
  })
  taxClass?: string;

  @Field.integer({
    optional: true,
    nullable: true,
    min: 0,
    max: MAX_QUANTITY,
    example: 350,
    description: 'Of one unit. A PUT without it keeps it.',
  })
  weightGrams?: number | null;
}

export class ProductDto extends completeOf(ProductFieldsDto) {
  @Field.id()
  id: string;

  @DisplayNameField()
  displayName: string;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.decimal({ nullable: true, example: 4.5, description: 'To two decimals. Null without reviews.' })
  averageRating: number | null;

  @Field.integer({ example: 2 })
  reviewCount: number;

  @Field.integer({ example: 1, description: 'Rises with each edit.' })
  version: number;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;

  @Field.list(CategoryRefDto, { optional: true, description: 'With `expand=category`.' })
  categories?: CategoryRefDto[];

  @Field.object(StockDto, { optional: true, description: 'With `expand=inventory`: the totals of all locations.' })
  inventory?: StockDto;

  @Field.list(ImageRefDto, { optional: true, description: 'With `expand=images`.' })
  images?: ImageRefDto[];
}

@IgnoresReadOnlyFieldsOf(ProductDto)
export class SaveProductDto extends ProductFieldsDto {}

@IgnoresReadOnlyFieldsOf(ProductDto)
export class PatchProductDto extends partialOf(ProductFieldsDto) {}

const FieldsField = (): PropertyDecorator =>
  Field.choices([...fieldsOf(ProductDto).keys()], {
    optional: true,
    description: 'Answer with only these fields, and those that are expanded.',
  });
const ExpandField = (): PropertyDecorator => Field.choices(EXPANSIONS, { optional: true });

export class ProductQuery {
  @FieldsField()
  fields?: (keyof ProductDto)[];

  @ExpandField()
  expand?: Expansion[];
}

export const DEFAULT_SORT = 'name';

export function ProductSortField(sorts: string[]): PropertyDecorator {
  const description = 'Without it, a product whose SKU or barcode is the whole `search` comes first.';
  return Field.choice(sorts, { optional: true, presumed: DEFAULT_SORT, description });
}

/** The filters that the public may use too. */
export class ProductFilters extends PageQuery {
  @Field.text({
    optional: true,
    max: 200,
    description:
      'Parts of words, in any order, in the name, SKU, barcodes or description. Where nothing matches, near matches.',
  })
  search?: string;

  @Field.text({ optional: true, description: "A category's slug or id. Its descendants count too." })
  category?: string;

  @Field.integer({ optional: true, min: 0, max: MAX_PRICE, description: 'In minor units.' })
  min_price?: number;

  @Field.integer({ optional: true, min: 0, max: MAX_PRICE, description: 'In minor units.' })
  max_price?: number;

  @Field.flag({ optional: true, description: 'Whether any is available. A service always is.' })
  in_stock?: boolean;

  @Field.text({ optional: true, max: MAX_SKU_LENGTH })
  sku?: string;

  @Field.text({
    optional: true,
    max: 100,
    description: 'The barcode or a further one. A GTIN matches in every form: EAN-8, UPC-E, UPC-A, EAN-13 and GTIN-14.',
  })
  barcode?: string;

  @Field.text({ optional: true })
  family?: string;
}

export class ProductsQuery extends ProductFilters {
  @ProductSortField(['name', 'price', 'created_at', 'updated_at'])
  sort?: string;

  @Field.choice(PRODUCT_STATUSES, { optional: true })
  status?: ProductStatus;

  @UpdatedSinceField()
  updated_since?: Date;

  @ChangesCursorField()
  cursor?: string;

  @FormatField(LIST_FILES)
  format?: Format;

  @FieldsField()
  fields?: (keyof ProductDto)[];

  @ExpandField()
  expand?: Expansion[];
}
