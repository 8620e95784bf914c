import { columnsOf, prepared, preparedVariant, rowsOf, type Statement } from '../common/database/index.js';
import { directionOf, offsetOf } from '../common/paging/index.js';
import { barcodeForms, skuKey, STOCK_TOTALS, type StockDto } from '../inventory/index.js';
import type { CategoryRefDto } from './categories/categories.dto.js';
import { productsUnder } from './categories/categories.queries.js';
import { IMAGE_LABELS, type ImageLabel } from './images/images.queries.js';
import { Product } from './product.entity.js';
import type { Expansion, ProductsQuery } from './products.dto.js';

export type PlainProductRow = Omit<Product, 'skuKey' | 'searchText' | 'deletedAt'>;

export type ProductRow = PlainProductRow & Partial<StockDto> & { categories?: CategoryRefDto[]; images?: ImageLabel[] };

export type Params = Pick<ProductsQuery, 'status' | 'family' | 'min_price' | 'max_price' | 'category' | 'in_stock'> & {
  skuKey?: string;
  barcodes?: string[];
  [word: `word${number}`]: string;
};

export const PRODUCT_COLUMNS = columnsOf(Product, 'p');

const CATEGORIES = `ARRAY(SELECT json_build_object('id', c.id, 'name', c.name, 'slug', c.slug)
  FROM product_categories pc JOIN categories c ON c.id = pc.category_id WHERE pc.product_id = p.id ORDER BY c.name) AS categories`;
const IMAGES = `ARRAY(${IMAGE_LABELS}) AS images`;

/** Whether product `p` can be ordered from any location. */
export const IS_IN_STOCK = `(NOT p.tracks_stock OR (SELECT available FROM (${STOCK_TOTALS}) totals) > 0)`;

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

/** The conditions and the order of a list, over `products p`. */
export interface Matching {
  where: string;
  orderBy: string;
  params: Params;
}

export function matchingProducts(query: ProductsQuery, activeOnly: boolean): Matching {
  const words = [...new Set(query.search?.split(/\s+/))];
  const params: Params = {
    ...query,
    skuKey: query.sku && skuKey(query.sku),
    barcodes: query.barcode ? barcodeForms(query.barcode) : undefined,
    ...Object.fromEntries(words.map((word, index) => [`word${index}`, word])),
  };
  const optional = {
    status: 'p.status = $status',
    skuKey: 'p.sku_key = $skuKey',
    barcodes: 'p.barcode = ANY ($barcodes)',
    family: 'p.family = $family',
    min_price: 'p.price >= $min_price',
    max_price: 'p.price <= $max_price',
    category: `p.id IN (${productsUnder('$category')})`,
    in_stock: `${IS_IN_STOCK} = $in_stock`,
  };
  const conditions = [
    'p.deleted_at IS NULL',
    ...(activeOnly ? ["p.status = 'active'"] : []),
    ...Object.entries(optional).flatMap(([name, condition]) =>
      params[name as keyof typeof optional] === undefined ? [] : [condition],
    ),
    ...words.map((_word, index) => `p.search_text LIKE (SELECT search_pattern($word${index}))`),
  ];
  const direction = directionOf(query);
  return { where: conditions.join(' AND '), orderBy: `p.${query.sort} ${direction}, p.id ${direction}`, params };
}

/** Leaves each family only the first of its matches. */
export function firstOfEachFamily({ where, orderBy, params }: Matching): Matching {
  const firsts = `SELECT DISTINCT ON (p.family) p.id FROM products p
    WHERE ${where} AND p.family IS NOT NULL ORDER BY p.family, ${orderBy}`;
  return { where: `${where} AND (p.family IS NULL OR p.id IN (${firsts}))`, orderBy, params };
}

export function countProducts(where: string): Statement<Params, { total: number }> {
  return preparedVariant(`SELECT count(*) AS total FROM products p WHERE ${where}`);
}

/**
 * One page, expanding only its rows. A search must find all its matches anyway, so it also gives their total. Other
 * lists walk the sort's index, and are counted apart.
 */
export function listProducts(
  query: ProductsQuery,
  where: string,
  orderBy: string,
): Statement<Params, ProductRow & { total: number | null }> {
  const { expand = [], search, limit } = query;
  const total = search ? 'count(*) OVER ()' : 'NULL::bigint';
  const page = `(SELECT p.id, ${total} AS total FROM products p WHERE ${where} ORDER BY ${orderBy} LIMIT ${limit} OFFSET ${offsetOf(query)}) page`;
  return preparedVariant(
    `${selectExpanded(expand, `${page} JOIN products p USING (id)`, ['page.total'])} ORDER BY ${orderBy}`,
  );
}
