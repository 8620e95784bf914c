import { sql, type Transaction } from '../common/database/index.js';
import type { TextLimits } from '../common/validation/index.js';
import { MAX_SKU_LENGTH } from '../inventory/index.js';

/** What a caller must check before it writes in bulk: the limits of the product's DTO. */
export const PRODUCT_TEXT_LIMITS = {
  sku: { max: MAX_SKU_LENGTH },
  name: { max: 255 },
  description: { max: 20_000, multiline: true },
  barcode: { max: 100 },
  unit: { max: 30 },
  family: { max: 255 },
  taxClass: { max: 50 },
} satisfies Record<string, TextLimits>;
export const MAX_PRODUCT_OPTIONS = 20;
export const MAX_BARCODES = 50;
export const MAX_UNITS_PER_BARCODE = 1_000_000;

/** Each field's column, and whether a null clears it. Where it does not, the value stays. */
const COLUMNS = {
  name: ['name', false],
  description: ['description', true],
  price: ['price', false],
  barcode: ['barcode', true],
  barcodes: ['barcodes', false],
  unit: ['unit', false],
  status: ['status', false],
  family: ['family', true],
  options: ['options', false],
  reorderPoint: ['reorder_point', true],
  pricePer: ['price_per', false],
  taxClass: ['tax_class', false],
  weightGrams: ['weight_grams', true],
} as const;

type EditableField = keyof typeof COLUMNS;

function editsOf(fields: readonly string[]): { column: string; value: string }[] {
  return fields
    .filter((field): field is EditableField => field in COLUMNS)
    .map((field) => {
      const [column, isNullable] = COLUMNS[field];
      return { column, value: isNullable ? `s.${column}` : `coalesce(s.${column}, p.${column})` };
    });
}

/** A condition: source row `s` would change one of these fields of product `p`. */
export function changesProduct(fields: readonly string[]): string {
  const tests = editsOf(fields).map(({ column, value }) => `p.${column} IS DISTINCT FROM ${value}`);
  return `(${tests.join(' OR ') || 'false'})`;
}

/**
 * Creates the products whose SKU is new. The caller opens their stock levels in the same transaction.
 *
 * @param source a query with `sku`, `sku_key`, `option_order`, `tracks_stock` and the editable columns, whose rows for one SKU agree
 */
export async function insertProducts(tx: Transaction, source: string, params: object): Promise<void> {
  const insert = sql(`
    INSERT INTO products (sku, sku_key, name, description, price, barcode, unit, status, family, options, reorder_point,
      option_order, price_per, tax_class, weight_grams, tracks_stock, barcodes)
    SELECT sku, sku_key, name, description, price, barcode, coalesce(unit, 'each'), coalesce(status, 'active'), family,
      coalesce(options, '{}'), reorder_point, coalesce(option_order, '{}'), coalesce(price_per, 1),
      coalesce(tax_class, 'standard'), weight_grams, coalesce(tracks_stock, true), coalesce(barcodes, '[]')
    FROM (${source}) s WHERE name IS NOT NULL AND price IS NOT NULL
    ON CONFLICT (sku_key) WHERE deleted_at IS NULL DO NOTHING`);
  await tx.query(insert, params);
}

/** Sets `fields` from such a source, on the products where one of them differs. */
export async function updateProducts(
  tx: Transaction,
  fields: readonly string[],
  source: string,
  params: object,
): Promise<void> {
  const assignments = editsOf(fields).map(({ column, value }) => `${column} = ${value}`);
  if (assignments.length === 0) return;
  const update = sql(`
    UPDATE products p SET ${assignments.join(', ')}, version = p.version + 1, updated_at = clock_timestamp()
    FROM (${source}) s WHERE p.sku_key = s.sku_key AND p.deleted_at IS NULL AND ${changesProduct(fields)}`);
  await tx.query(update, params);
}
