import type { Schemas } from 'smart-shelf-sdk';
import { api } from '../api';

export interface Scanned extends Omit<Schemas['ScanDto'], 'productId'> {
  product: Schemas['ProductDto'];
}

/** Matches a SKU, a barcode, a serial number or GS1 data exactly, or throws. A case code has its `quantity`. */
export async function findProduct(code: string): Promise<Scanned> {
  const { productId, ...scan } = await api.get('/scans', { query: { code } });
  return { ...scan, product: await api.get('/products/{id}', { path: { id: productId } }) };
}
