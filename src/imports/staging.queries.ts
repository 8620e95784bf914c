import { sql, type Statement } from '../common/database/index.js';
import { IN_LOTS } from '../inventory/index.js';
import { changesProduct } from '../products/index.js';
import type { Counts } from './import-result.js';
import { MAX_LISTED_ISSUES } from './parsing/issues.js';

export interface Scope {
  id: string;
  locationId: string;
}

const VALUES = `name, description, price, barcode, unit, status, family, options, reorder_point, stock, unit_cost,
  cost_per, price_per, tax_class, weight_grams, tracks_stock`;
const PRODUCT_OF_ROW = 'p.sku_key = s.sku_key AND p.deleted_at IS NULL';

/** A file always reads the same, so the rows that an earlier attempt left are right. */
export const STAGE_ROWS = sql<{ id: string; rows: string }>(`
  INSERT INTO import_rows (import_id, row_number, sku, sku_key, ${VALUES}, option_order)
  SELECT $id, * FROM json_to_recordset($rows) AS given("row" int, sku text, "skuKey" text, name text, description text,
    price bigint, barcode text, unit text, status text, family text, options jsonb, "reorderPoint" int, stock int,
    "unitCost" bigint, "costPer" int, "pricePer" int, "taxClass" text, "weightGrams" int, "tracksStock" boolean,
    "optionOrder" text[])
  ON CONFLICT DO NOTHING`);

/** Keeps the products from being deleted, as every stock change does. */
export const HOLD_PRODUCTS = sql<Pick<Scope, 'id'>>(`
  SELECT count(*) FROM (
    SELECT FROM import_rows s JOIN products p ON ${PRODUCT_OF_ROW} WHERE s.import_id = $id FOR KEY SHARE OF p
  ) held`);

export type Removed<Detail> = Detail & { rowNumber: number; sku: string; total: number };

/** Deletes the staged rows that a query's `row_number` names, and gives the first of them with their total. */
function removing<Detail, Params = Pick<Scope, 'id'>>(found: string): Statement<Params, Removed<Detail>> {
  return sql(`
    WITH found AS MATERIALIZED (${found}), gone AS (
      DELETE FROM import_rows WHERE import_id = $id AND row_number = ANY (ARRAY(SELECT row_number FROM found))
    )
    SELECT *, (SELECT count(*) FROM found) AS total FROM found ORDER BY row_number LIMIT ${MAX_LISTED_ISSUES}`);
}

export const REMOVE_CONFLICTING = removing<{ rowNumbers: number[]; repeats: number }>(`
  SELECT row_number, sku, repeats, row_numbers FROM (
    SELECT row_number, sku, count(*) OVER same AS repeats, min(digest) OVER same <> max(digest) OVER same AS differs,
      array_remove(ARRAY[${[1, 2, 3, 4, 5].map((n) => `nth_value(row_number, ${n}) OVER same`).join(', ')}], NULL) AS row_numbers
    FROM (
      SELECT row_number, sku, sku_key, sha256(convert_to(ROW(${VALUES})::text, 'UTF8'))::text COLLATE "C" AS digest
      FROM import_rows WHERE import_id = $id
        AND sku_key IN (SELECT sku_key FROM import_rows WHERE import_id = $id GROUP BY 1 HAVING count(*) > 1)
    ) repeated
    WINDOW same AS (PARTITION BY sku_key ORDER BY row_number ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)
  ) compared WHERE differs`);

export const REMOVE_REPEATS = removing<{ firstRow: number }>(`
  SELECT * FROM (
    SELECT row_number, sku, min(row_number) OVER (PARTITION BY sku_key) AS first_row FROM import_rows WHERE import_id = $id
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

export const REMOVE_UNCOUNTABLE = removing<{ isInLots: boolean; stock: number; reserved: number }, Scope>(`
  SELECT s.row_number, s.sku, s.stock, ${IN_LOTS} AS is_in_lots, l.reserved
  FROM import_rows s JOIN products p ON ${PRODUCT_OF_ROW}
  LEFT JOIN stock_levels l ON l.product_id = p.id AND l.location_id = $locationId
  WHERE s.import_id = $id AND s.stock IS NOT NULL AND (${IN_LOTS} OR s.stock < l.reserved)`);

export type Plan = Omit<Counts, 'skipped'> & { lastRow: number };

export function planFor(fields: readonly string[]): Statement<Scope, Plan> {
  return sql(`
    SELECT count(*) FILTER (WHERE is_new) AS created,
      count(*) FILTER (WHERE NOT is_new AND (is_edited OR is_recounted)) AS updated,
      count(*) FILTER (WHERE NOT (is_new OR is_edited OR is_recounted)) AS unchanged,
      count(*) FILTER (WHERE is_recounted) AS stock_changes, coalesce(max(row_number), 0) AS last_row
    FROM (
      SELECT s.row_number, p.id IS NULL AS is_new, ${changesProduct(fields)} AS is_edited,
        coalesce(s.stock <> coalesce(l.on_hand, 0), false) AS is_recounted
      FROM import_rows s LEFT JOIN products p ON ${PRODUCT_OF_ROW}
      LEFT JOIN stock_levels l ON l.product_id = p.id AND l.location_id = $locationId
      WHERE s.import_id = $id
    ) compared`);
}

export const ROWS_IN_RANGE =
  'SELECT * FROM import_rows WHERE import_id = $id AND row_number > $after AND row_number <= $upTo ORDER BY row_number';

export const STAGED_STOCK = `
  SELECT p.id AS product_id, s.stock AS counted, s.unit_cost, s.cost_per
  FROM import_rows s JOIN products p ON ${PRODUCT_OF_ROW} WHERE s.import_id = $id`;
