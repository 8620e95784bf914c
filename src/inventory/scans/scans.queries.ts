import { sql } from '../../common/database/index.js';

export interface ScannedProduct {
  id: string;
  unit: string;
  tracksLots: boolean;
  tracksSerials: boolean;
}

export interface BarcodeOwner extends ScannedProduct {
  sku: string;
  code: string;
  quantity: number;
}

const COLUMNS = 'p.id, p.unit, p.tracks_lots, p.tracks_serials';

/** Whether product `p` has one of these codes, as its barcode or as a further one. Each half has an index. */
export function hasBarcode(codes: string): string {
  return `(p.barcode = ANY (${codes}::text[]) OR p.barcodes <> '[]' AND p.barcodes @> ANY (ARRAY(
    SELECT jsonb_build_array(jsonb_build_object('code', code)) FROM unnest(${codes}::text[]) AS code)))`;
}

export const BARCODE_OWNERS = sql<{ codes: string[] }, BarcodeOwner>(`
  SELECT ${COLUMNS}, p.sku, owned.code, owned.quantity
  FROM products p, LATERAL (
    SELECT p.barcode AS code, 1 AS quantity
    UNION ALL SELECT code, quantity FROM jsonb_to_recordset(p.barcodes) AS further(code text, quantity int)) owned
  WHERE ${hasBarcode('$codes')} AND p.deleted_at IS NULL AND owned.code = ANY ($codes)
  ORDER BY p.sku`);

export const SKU_OWNERS = sql<{ skuKeys: string[] }, ScannedProduct & { skuKey: string }>(`
  SELECT ${COLUMNS}, p.sku_key FROM products p WHERE p.sku_key = ANY ($skuKeys) AND p.deleted_at IS NULL`);

export type SerialOwner = ScannedProduct & { serial: string; codeKey: string };

export const SERIAL_OWNERS = sql<{ codeKeys: string[] }, SerialOwner>(`
  SELECT ${COLUMNS}, lot.code AS serial, lot.code_key FROM lots lot JOIN products p ON p.id = lot.product_id
  WHERE lot.is_serial AND lot.code_key = ANY ($codeKeys) AND p.tracks_serials AND p.deleted_at IS NULL`);

export const EXPIRY_OF_LOT = sql<{ productId: string; code: string; codeKey: string }, { expiresOn: string | null }>(`
  SELECT expires_on FROM lots WHERE product_id = $productId AND code_key = $codeKey AND NOT is_serial
  ORDER BY code = $code DESC, is_twin LIMIT 1`);
