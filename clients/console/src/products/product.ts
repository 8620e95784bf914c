import type { Schemas } from 'smart-shelf-sdk';
import { humanise } from '../kit';

export type Product = Schemas['ProductDto'];

export const STATUS_CHOICES = (['active', 'draft', 'discontinued'] as const).map((value) => ({
  value,
  label: humanise(value),
}));

export const BACK_TO_PRODUCTS = { to: '/products', label: 'Products' };

/** Has the server refuse a change if someone has edited the product since this version was read. */
export function ifUnchanged({ version }: Product): Record<string, string> {
  return { 'if-match': `"v${version}."` };
}
