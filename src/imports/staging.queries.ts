import { sql, type Statement } from '../common/database/index.js';
import { IN_LOTS } from '../inventory/index.js';
import { changesProduct } from '../products/index.js';
import type { Counts } from './import-result.js';
import { MAX_LISTED_ISSUES } from './parsing/issues.js';

export interface Scope {
  id: string;
}

/** A staged row says something of its product, and something of that product at one location. */
const OF_PRODUCT = `name, description, price, barcode, barcodes, unit, status, family, options, reorder_point,
  price_per, tax_class, weight_grams, tracks_stock`;
const OF_LEVEL = 'location, bin, stock, unit_cost, cost_per';
const PRODUCT_OF_ROW = 'p.sku_key = s.sku_key AND p.deleted_at IS NULL';
const LEVEL_OF_ROW = 'l.product_id = p.id AND l.location_id = s.location_id';

/** Two attempts at one import may overlap, so the rows that an earlier one has left stay. */
export const STAGE_ROWS = sql<Scope & { rows: string }>(`
  INSERT INTO import_rows (import_id, row_number, part, is_invalid, sku, sku_key, location_id, ${OF_PRODUCT}, ${OF_LEVEL}, option_order)
  SELECT $id, * FROM json_to_recordset($rows) AS given("row" int, part int, "isInvalid" boolean, sku text, "skuKey" text,
    "locationId" uuid, name text, description text, price bigint, barcode text, barcodes jsonb, unit text, status text,
    family text, options jsonb, "reorderPoint" int, "pricePer" int, "taxClass" text, "weightGrams" int, "tracksStock" boolean,
    location text, bin text, stock int, "unitCost" bigint, "costPer" int, "optionOrder" text[])
  ON CONFLICT DO NOTHING`);

/** Keeps the products from being deleted, as every stock change does. */
export const HOLD_PRODUCTS = sql<Scope>(`
  SELECT count(*) FROM (
    SELECT FROM import_rows s JOIN products p ON ${PRODUCT_OF_ROW} WHERE s.import_id = $id FOR KEY SHARE OF p
  ) held`);

export type Removed<Detail> = Detail & { rowNumber: number; sku: string; total: number };

/** Deletes all parts of the staged rows that a query's `row_number` names, and gives the first of them with their total. */
function removing<Detail>(query: string): Statement<Scope, Removed<Detail>> {
  return sql(`
    WITH found AS MATERIALIZED (SELECT DISTINCT ON (row_number) * FROM (${query}) parts), gone AS (
      DELETE FROM import_rows WHERE import_id = $id AND row_number = ANY (ARRAY(SELECT row_number FROM found))
    )
    SELECT *, (SELECT count(*) FROM found) AS total FROM found ORDER BY row_number LIMIT ${MAX_LISTED_ISSUES}`);
}

function digestOf(columns: string): string {
  return `sha256(convert_to(ROW(${columns})::text, 'UTF8'))::text COLLATE "C"`;
}

/** Rows of one SKU must agree on the product, and those for one location on the rest. An invalid row agrees with none. */
export const REMOVE_CONFLICTING = removing<{ rowNumbers: number[]; repeats: number }>(`
  WITH repeated AS (
    SELECT row_number, sku, sku_key, location_id, is_invalid, ${digestOf(`is_invalid, ${OF_PRODUCT}`)} AS of_product, ${digestOf(OF_LEVEL)} AS of_level
    FROM import_rows WHERE import_id = $id
      AND sku_key IN (SELECT sku_key FROM import_rows WHERE import_id = $id GROUP BY 1 HAVING min(row_number) < max(row_number))
  ), clash AS (
    SELECT sku_key, count(DISTINCT row_number) AS repeats, (array_agg(DISTINCT row_number))[:5] AS row_numbers FROM repeated GROUP BY 1
    HAVING min(of_product) <> max(of_product) OR count(DISTINCT location_id) < count(DISTINCT location_id || of_level)
  )
  SELECT row_number, sku, repeats, row_numbers FROM repeated JOIN clash USING (sku_key) WHERE NOT is_invalid`);

export const REMOVE_INVALID = sql<Scope>('DELETE FROM import_rows WHERE import_id = $id AND is_invalid');

export const REMOVE_REPEATS = removing<{ firstRow: number }>(`
  SELECT * FROM (
    SELECT row_number, sku, min(row_number) OVER (PARTITION BY sku_key, location_id) AS first_row FROM import_rows WHERE import_id = $id
  ) numbered WHERE row_number > first_row`);

export const REMOVE_INCOMPLETE = removing<{ lacksName: boolean; lacksPrice: boolean }>(`
  SELECT row_number, sku, name IS NULL AS lacks_name, price IS NULL AS lacks_price FROM import_rows s
  WHERE import_id = $id AND (name IS NULL OR price IS NULL) AND NOT EXISTS (SELECT FROM products p WHERE ${PRODUCT_OF_ROW})`);

/** Whether `tracksStock` may change depends on orders and purchases, which only an edit of the product looks at. */
export const REMOVE_RETRACKED = removing<{ tracksStock: boolean }>(`
  SELECT s.row_number, s.sku, p.tracks_stock FROM import_rows s JOIN products p ON ${PRODUCT_OF_ROW}
  WHERE s.import_id = $id AND s.tracks_stock <> p.tracks_stock`);

export const REMOVE_STOCKED_SERVICES = removing<object>(`
  SELECT s.row_number, s.sku FROM import_rows s LEFT JOIN products p ON ${PRODUCT_OF_ROW}
  WHERE s.import_id = $id AND s.stock > 0 AND NOT coalesce(p.tracks_stock, s.tracks_stock, true)`);

/** The total of lots or serials is no count of them, but does no harm where it agrees with the books. */
export const REMOVE_UNCOUNTABLE = removing<{ isInLots: boolean; stock: number; reserved: number }>(`
  SELECT s.row_number, s.sku, s.stock, ${IN_LOTS} AS is_in_lots, l.reserved
  FROM import_rows s JOIN products p ON ${PRODUCT_OF_ROW} LEFT JOIN stock_levels l ON ${LEVEL_OF_ROW}
  WHERE s.import_id = $id AND ((${IN_LOTS} AND s.stock <> coalesce(l.on_hand, 0)) OR s.stock < l.reserved)`);

/** The rows whose cost no units come in at, and that is not what the stock on hand is worth already. */
export const UNUSED_COSTS = sql<Scope, { firstRow: number | null; total: number }>(`
  SELECT min(s.row_number) AS first_row, count(DISTINCT s.row_number) AS total
  FROM import_rows s LEFT JOIN products p ON ${PRODUCT_OF_ROW} LEFT JOIN stock_levels l ON ${LEVEL_OF_ROW}
  WHERE s.import_id = $id AND s.unit_cost IS NOT NULL AND NOT coalesce(s.stock > coalesce(l.on_hand, 0), false)
    AND NOT coalesce(l.on_hand > 0 AND l.value = round(s.unit_cost::numeric * l.on_hand / coalesce(s.cost_per, 1)), false)`);

export type Plan = Omit<Counts, 'skipped'> & { lastRow: number; binChanges: number };

export function planFor(fields: readonly string[]): Statement<Scope, Plan> {
  return sql(`
    SELECT count(*) FILTER (WHERE is_new) AS created,
      count(*) FILTER (WHERE NOT is_new AND (is_edited OR recounts + new_bins > 0)) AS updated,
      count(*) FILTER (WHERE NOT (is_new OR is_edited OR recounts + new_bins > 0)) AS unchanged,
      coalesce(sum(recounts), 0) AS stock_changes, coalesce(sum(new_bins), 0) AS bin_changes, coalesce(max(last_row), 0) AS last_row
    FROM (
      SELECT max(s.row_number) AS last_row, bool_or(p.id IS NULL) AS is_new, bool_or(${changesProduct(fields)}) AS is_edited,
        count(*) FILTER (WHERE s.stock <> coalesce(l.on_hand, 0)) AS recounts,
        count(*) FILTER (WHERE ${fields.includes('bin')} AND s.bin IS DISTINCT FROM l.bin) AS new_bins
      FROM import_rows s LEFT JOIN products p ON ${PRODUCT_OF_ROW} LEFT JOIN stock_levels l ON ${LEVEL_OF_ROW}
      WHERE s.import_id = $id GROUP BY s.sku_key
    ) compared`);
}

/** Rows of one SKU agree on the product, so it does not matter which of them is written. */
export const ROWS_IN_RANGE =
  'SELECT * FROM import_rows WHERE import_id = $id AND row_number > $after AND row_number <= $upTo AND part = 0 ORDER BY row_number';

export const STAGED_LEVELS = `
  SELECT p.id AS product_id, s.location_id, s.bin, s.stock AS counted, s.unit_cost, s.cost_per
  FROM import_rows s JOIN products p ON ${PRODUCT_OF_ROW} WHERE s.import_id = $id`;

export const STAGED_LOCATIONS = sql<Scope, { locationId: string }>(
  'SELECT DISTINCT location_id FROM import_rows WHERE import_id = $id',
);
