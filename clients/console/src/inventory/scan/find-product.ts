import type { Schemas } from 'smart-shelf-sdk';
import { api } from '../../kit';

export interface Scanned {
  product: Schemas['ProductDto'];
  /** The units that the code stands for, such as 12 for a case. */
  quantity: number;
}

export async function findProduct(code: string): Promise<Scanned> {
  const { productId, quantity } = await api.get('/scans', { query: { code } });
  return { product: await api.get('/products/{id}', { path: { id: productId } }), quantity };
}
