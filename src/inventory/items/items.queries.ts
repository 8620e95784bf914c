import { prepared, rowsOf } from '../../common/database/index.js';

/** What inventory knows of a product. Its price is the catalogue's business. */
export interface Item {
  id: string;
  sku: string;
  /** With its options. */
  name: string;
  tracksStock: boolean;
  tracksLots: boolean;
  tracksSerials: boolean;
  reorderPoint: number | null;
}

export interface ItemKey {
  productId?: string;
  skuKey?: string;
}

/** Whether `p` is the live product with that id, that SKU or both. Either may be null. */
export function isItem(productId: string, skuKey: string): string {
  return `p.id = coalesce(${productId}, (SELECT id FROM products WHERE sku_key = ${skuKey} AND deleted_at IS NULL))
    AND p.deleted_at IS NULL AND (${skuKey} IS NULL OR p.sku_key = ${skuKey})`;
}

/** The lock keeps each product from being deleted until the transaction ends. */
export const FIND_ITEMS = prepared<{ keys: ItemKey[] }, Item & { position: number }>(`
  SELECT wanted.position, p.id, p.sku, p.display_name AS name, p.tracks_stock, p.tracks_lots, p.tracks_serials, p.reorder_point
  FROM ${rowsOf('$keys', 'wanted', { productId: 'uuid', skuKey: 'text' })}
  JOIN products p ON ${isItem('wanted.product_id', 'wanted.sku_key')}
  FOR KEY SHARE OF p`);
