import { marksSince, type Resumed } from '../../common/changes/index.js';
import { sql } from '../../common/database/index.js';
import { barcodeForms } from '../../common/gtin.js';
import { directionOf } from '../../common/paging/index.js';
import { hasBarcode, skuKey, STOCK_TOTALS } from '../../inventory/index.js';
import { productsUnder } from '../categories/categories.queries.js';
import { DEFAULT_SORT, type ProductsQuery } from '../products.dto.js';
import type { NearWord } from './near-words.js';

export type Params = Pick<ProductsQuery, 'status' | 'family' | 'min_price' | 'max_price' | 'category' | 'in_stock'> & {
  updated_since?: Date;
  afterId?: string;
  skuKey?: string;
  barcodes?: string[];
  [ofSearch: `${'sought' | 'word' | 'forms' | 'near' | 'pieces'}${string}`]: string | string[] | undefined;
};

/** The conditions and the order of a list, over `products p`. */
export interface Matching {
  where: string;
  orderBy: string;
  params: Params;
  isNear: boolean;
}

/** Whether product `p` can be ordered from any location. */
export const IS_IN_STOCK = `(NOT p.tracks_stock OR (SELECT available FROM (${STOCK_TOTALS}) totals) > 0)`;

const FILTERS = {
  status: 'p.status = $status',
  skuKey: 'p.sku_key = $skuKey',
  // Apart, so that the planner does not walk the sort's index in the hope of meeting the code early.
  barcodes: `p.id = ANY (ARRAY(SELECT p.id FROM products p WHERE ${hasBarcode('$barcodes')}))`,
  family: 'p.family = $family',
  min_price: 'p.price >= $min_price',
  max_price: 'p.price <= $max_price',
  category: `p.id IN (${productsUnder('$category')})`,
  in_stock: `${IS_IN_STOCK} = $in_stock`,
  afterId: 'p.id > $afterId',
};

const IS_SOUGHT_CODE = `(p.sku_key = $soughtSkuKey OR ${hasBarcode('$soughtBarcodes')}) IS TRUE`;

/** Gives the words as `search_text` would hold them. */
export const FOLD_WORDS = sql<{ words: string[] }, { word: string }>(`
  SELECT search_fold(word) AS word FROM unnest($words::text[]) WITH ORDINALITY AS given(word, position)
  ORDER BY position`);

export function wordsOf({ search }: ProductsQuery): string[] {
  return [...new Set(search?.split(/\s+/))];
}

function matchingWord(word: string, index: number, near?: NearWord): { condition: string; params: Params } {
  const holdsWord = `p.search_text LIKE (SELECT search_pattern($word${index}))`;
  const params = { [`word${index}`]: word };
  if (near) {
    // The CASE keeps the costly expression for the rows that the cheap test lets through.
    const holdsPiece = `p.search_text LIKE ANY ($pieces${index}::text[])`;
    return {
      condition: `${holdsPiece} AND CASE WHEN ${holdsPiece} THEN ${holdsWord} OR p.search_text ~ $near${index} END`,
      params: { ...params, [`near${index}`]: near.regex, [`pieces${index}`]: near.pieces.map((piece) => `%${piece}%`) },
    };
  }
  const forms = barcodeForms(word);
  if (forms.length === 1) return { condition: holdsWord, params };
  return {
    condition: `(${holdsWord} OR ${hasBarcode(`$forms${index}`)})`,
    params: { ...params, [`forms${index}`]: forms },
  };
}

/** Every sale changes a level, so levels count only for a list that shows or filters by them. */
function isChanged({ expand, in_stock }: ProductsQuery): string {
  const showsStock = expand?.includes('inventory') === true || in_stock !== undefined;
  return `p.id IN (${marksSince('$updated_since', showsStock ? ['product', 'level'] : ['product'])})`;
}

/** @param nearWords what else may stand for each word of the search */
export function matchingProducts(
  query: Resumed<ProductsQuery>,
  activeOnly: boolean,
  nearWords: (NearWord | undefined)[] = [],
): Matching {
  const { search, sort = DEFAULT_SORT, order } = query;
  const words = wordsOf(query).map((word, index) => matchingWord(word, index, nearWords[index]));
  const params: Params = {
    ...query,
    afterId: query.after?.id,
    skuKey: query.sku && skuKey(query.sku),
    barcodes: query.barcode ? barcodeForms(query.barcode) : undefined,
    soughtSkuKey: search && skuKey(search),
    soughtBarcodes: search ? barcodeForms(search) : undefined,
  };
  for (const word of words) Object.assign(params, word.params);
  const conditions = [
    'p.deleted_at IS NULL',
    ...(activeOnly ? ["p.status = 'active'"] : []),
    ...Object.entries(FILTERS).flatMap(([name, condition]) =>
      params[name as keyof typeof FILTERS] === undefined ? [] : [condition],
    ),
    ...(query.updated_since ? [isChanged(query)] : []),
    ...words.map(({ condition }) => condition),
  ];
  const direction = directionOf({ sort, order });
  const codeFirst = search && !query.sort ? `${IS_SOUGHT_CODE} DESC, ` : '';
  return {
    where: conditions.join(' AND '),
    orderBy: `${codeFirst}p.${sort} ${direction}, p.id ${direction}`,
    params,
    isNear: nearWords.length > 0,
  };
}

/** Leaves each family only the first of its matches. */
export function firstOfEachFamily(matching: Matching): Matching {
  const { where, orderBy } = matching;
  const firsts = `SELECT DISTINCT ON (p.family) p.id FROM products p
    WHERE ${where} AND p.family IS NOT NULL ORDER BY p.family, ${orderBy}`;
  return { ...matching, where: `${where} AND (p.family IS NULL OR p.id IN (${firsts}))` };
}
