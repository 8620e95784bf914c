export const MAX_SKU_LENGTH = 100;

/** What makes two SKUs the same. It is worked out here because `lower()` depends on the database's locale. */
export function skuKey(sku: string): string {
  return sku.normalize('NFC').toUpperCase().toLowerCase();
}
