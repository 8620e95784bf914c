import type { QueryOf, Schemas } from 'smart-shelf-sdk';
import { api, humanise } from '../kit';

export type Product = Schemas['ProductDto'];
export type ProductsQuery = QueryOf<'get', '/products'>;

export const STATUS_CHOICES = (['active', 'draft', 'discontinued'] as const).map((value) => ({
  value,
  label: humanise(value),
}));

export const BACK_TO_PRODUCTS = { to: '/products', label: 'Products' };

/** Has the server refuse a change if someone has edited the product since this version was read. */
export function ifUnchanged({ version }: Product): Record<string, string> {
  return { 'if-match': `"v${version}."` };
}

/** The variants of one product, in the order in which they were made. */
export function variantsQuery(family: string): ProductsQuery {
  return { family, sort: 'created_at', order: 'asc' };
}

export async function readProducts(query: ProductsQuery): Promise<Product[]> {
  const products: Product[] = [];
  for await (const product of api.iterate('/products', { query })) products.push(product);
  return products;
}
