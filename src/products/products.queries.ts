import { columnsOf, prepared, preparedVariant, rowsOf, sql, type Statement } from '../common/database/index.js';
import { offsetOf } from '../common/paging/index.js';
import { STOCK_TOTALS, type StockDto } from '../inventory/index.js';
import type { CategoryRefDto } from './categories/categories.dto.js';
import { IMAGE_LABELS, type ImageLabel } from './images/images.queries.js';
import { Product } from './product.entity.js';
import type { Expansion, ProductsQuery } from './products.dto.js';
import type { Matching, Params } from './search/matching.queries.js';

export type PlainProductRow = Omit<Product, 'skuKey' | 'searchText' | 'deletedAt'>;

export type ProductRow = PlainProductRow & Partial<StockDto> & { categories?: CategoryRefDto[]; images?: ImageLabel[] };

export const PRODUCT_COLUMNS = columnsOf(Product, 'p');

const CATEGORIES = `ARRAY(SELECT json_build_object('id', c.id, 'name', c.name, 'slug', c.slug)
  FROM product_categories pc JOIN categories c ON c.id = pc.category_id WHERE pc.product_id = p.id ORDER BY c.name) AS categories`;
const IMAGES = `ARRAY(${IMAGE_LABELS}) AS images`;

/** Selects from a FROM item that is named `p`. */
function selectExpanded(expand: readonly Expansion[], from: string, more: string[] = []): string {
  const withStock = expand.includes('inventory');
  const columns = [
    PRODUCT_COLUMNS,
    ...more,
    withStock && 'stock.*',
    expand.includes('category') && CATEGORIES,
    expand.includes('images') && IMAGES,
  ];
  return `SELECT ${columns.filter(Boolean).join(', ')} FROM ${from} ${withStock ? `CROSS JOIN LATERAL (${STOCK_TOTALS}) stock` : ''}`;
}

type FindProducts = Statement<{ items: readonly { id: string }[] }, ProductRow>;
const findStatements = new Map<string, FindProducts>();

const WANTED_IDS = `ARRAY(SELECT id FROM ${rowsOf('$items', 'wanted', { id: 'uuid' })})`;

export function findProducts(given: readonly Expansion[]): FindProducts {
  const key = [...new Set(given)].sort().join();
  const statement =
    findStatements.get(key) ??
    prepared(`${selectExpanded(given, 'products p')} WHERE p.id = ANY (${WANTED_IDS}) AND p.deleted_at IS NULL`);
  findStatements.set(key, statement);
  return statement;
}

/** Whether the index helps to find near matches depends on the words, so their statements are not prepared. */
function statementFor<Row>({ isNear }: Matching, source: string): Statement<Params, Row> {
  return isNear ? sql(source) : preparedVariant(source);
}

export function countProducts(matching: Matching): Statement<Params, { total: number }> {
  return statementFor(matching, `SELECT count(*) AS total FROM products p WHERE ${matching.where}`);
}

/**
 * One page, expanding only its rows. A search must find all its matches anyway, so it also gives their total. Other
 * lists walk the sort's index, and are counted apart.
 */
export function listProducts(
  query: ProductsQuery,
  matching: Matching,
): Statement<Params, ProductRow & { total: number | null }> {
  const { expand = [], search, limit } = query;
  const { where, orderBy } = matching;
  const total = search ? 'count(*) OVER ()' : 'NULL::bigint';
  // A search has read its rows already, and finds them again by their place. Another list's index holds only their ids.
  const key = search ? 'ctid' : 'id';
  const page = `(SELECT p.${key} AS key, ${total} AS total FROM products p WHERE ${where} ORDER BY ${orderBy} LIMIT ${limit} OFFSET ${offsetOf(query)}) page`;
  return statementFor(
    matching,
    `${selectExpanded(expand, `${page} JOIN products p ON p.${key} = page.key`, ['page.total'])} ORDER BY ${orderBy}`,
  );
}
