import type { Quantity } from '../../kit';
import { type ProductValues, valuesOf } from '../form/product-values';
import type { Product } from '../product';

export interface Choice {
  name: string;
  values: string[];
}

/** What was typed for one variant, or for a product that has none. An empty SKU, price or cost means the usual one. */
export interface Entry {
  isWanted: boolean;
  sku: string;
  price: number | null;
  cost: number | null;
  stock: Quantity;
  /** One on each line. */
  serials: string;
  barcode: string;
}

export interface NewValues extends ProductValues {
  cost: number | null;
  categoryIds: string[];
  choices: Choice[];
  /** Under `keyOf` the variant's values, so that what was typed stays with it while other values come and go. */
  entries: Record<string, Partial<Entry>>;
  locationId: string | null;
  lotCode: string;
  expiresOn: string;
  acceptsNoCost: boolean;
}

/** The product that variants are added to, and those that it has. */
export interface Origin {
  product: Product;
  variants: Product[];
}

export const keyOf = (values: string[]): string => JSON.stringify(values);

export function skuPart(text: string): string {
  return text.toUpperCase().replace(/\s+/g, '-');
}

/** The SKU that was typed, or else one that is made from the name. */
export function baseSkuOf({ sku, name }: ProductValues): string {
  const words =
    name
      .normalize('NFKD')
      .replace(/[\u0300-\u036f]/g, '')
      .normalize()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return sku.trim() || skuPart(words.slice(0, 4).join(' '));
}

export function blankValues(barcode = ''): NewValues {
  return {
    ...valuesOf(),
    cost: null,
    categoryIds: [],
    choices: [],
    entries: { [keyOf([])]: { barcode } },
    locationId: null,
    lotCode: '',
    expiresOn: '',
    acceptsNoCost: false,
  };
}

export function valuesLike({ product, variants }: Origin): NewValues {
  const { sku, options, categories = [] } = product;
  const suffix = skuPart(['', ...Object.values(options)].join('-'));
  const choices = Object.keys(options).map((name) => ({
    name,
    values: [...new Set(variants.flatMap((variant) => variant.options[name] ?? []))],
  }));
  return {
    ...blankValues(),
    ...valuesOf(product),
    sku: sku.endsWith(suffix) ? sku.slice(0, sku.length - suffix.length) : skuPart(product.family ?? sku),
    barcodes: [],
    categoryIds: categories.map(({ id }) => id),
    choices: choices.length > 0 ? choices : [{ name: 'Size', values: [] }],
  };
}
