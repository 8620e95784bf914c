import { groupBy } from '../../common/group-by.js';
import type { ActiveVariant, CategoryDto, ImageRefDto, ProductDto } from '../../products/index.js';
import {
  CATEGORY_FIELDS,
  type FamilyOptionDto,
  PRODUCT_FIELDS,
  type StorefrontCategoryDto,
  type StorefrontProductDto,
  VARIANT_FIELDS,
} from './storefront.dto.js';

type FamilyFacts = Pick<StorefrontProductDto, 'variants' | 'familyOptions' | 'priceRange'>;

function pick<Source, Name extends keyof Source>(source: Source, names: readonly Name[]): Pick<Source, Name> {
  return Object.fromEntries(names.map((name) => [name, source[name]])) as Pick<Source, Name>;
}

function optionsOf(variants: ActiveVariant[]): FamilyOptionDto[] {
  const pairs = variants.flatMap(({ options }) => Object.entries(options));
  return [...groupBy(pairs, ([name]) => name)].map(([name, ofName]) => ({
    name,
    values: [...new Set(ofName.map(([, value]) => value))],
  }));
}

/** The original may tell where a photo was taken, and the sizes have no metadata. */
function publicImage({ id, sizes, alt }: ImageRefDto): ImageRefDto {
  return { id, url: sizes.large, sizes, alt };
}

export function publicCategory(category: CategoryDto): StorefrontCategoryDto {
  return pick(category, CATEGORY_FIELDS);
}

export function publicProduct(product: ProductDto, pricesIncludeTax: boolean): StorefrontProductDto {
  const { tracksStock, inventory, images = [], categories = [] } = product;
  const inStock = !tracksStock || (inventory?.available ?? 0) > 0;
  return { ...pick(product, PRODUCT_FIELDS), pricesIncludeTax, inStock, images: images.map(publicImage), categories };
}

export function familyFacts(variants: ActiveVariant[]): FamilyFacts {
  const [first] = variants;
  if (!first) return {};
  return {
    variants: variants.map((variant) => ({
      ...pick(variant, [...VARIANT_FIELDS, 'inStock']),
      image: variant.image && publicImage(variant.image),
    })),
    familyOptions: optionsOf(variants),
    priceRange: { min: first.minPrice, max: first.maxPrice },
  };
}
