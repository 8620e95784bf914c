import type { Schemas } from 'smart-shelf-sdk';
import { api } from '../../kit';

/** A label without a barcode shows the SKU, so that is what an unknown code is taken for. */
export async function findProduct(code: string): Promise<Schemas['ProductDto']> {
  for (const query of [{ barcode: code }, { sku: code }]) {
    const [product, another] = await api.get('/products', { query: { ...query, limit: 2 } });
    if (another) throw new Error('Several products have this barcode. Type the SKU.');
    if (product) return product;
  }
  throw new Error('No product has this barcode or SKU.');
}
