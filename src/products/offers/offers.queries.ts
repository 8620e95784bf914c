import { prepared } from '../../common/database/index.js';
import type { Product } from '../product.entity.js';

export type Terms = Pick<Product, 'id' | 'price' | 'pricePer' | 'unit' | 'status' | 'taxClass' | 'weightGrams'>;

export const FIND_TERMS = prepared<{ ids: string[] }, Terms>(`
  SELECT id, price, price_per, unit, status, tax_class, weight_grams
  FROM products WHERE id = ANY ((SELECT $ids::uuid[])::uuid[])`);
