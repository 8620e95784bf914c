import type { Reader } from '../../common/database/index.js';
import type { ProductsQuery } from '../products.dto.js';
import { FOLD_WORDS, type Matching, matchingProducts, wordsOf } from './matching.queries.js';
import { nearWord } from './near-words.js';

const MAX_NEAR_WORDS = 6;

/**
 * The ways to loosen a search that found nothing, to be tried in turn. Other spellings come before slips, so that `mugs`
 * finds mugs without jugs and rugs.
 */
export async function nearMatchings(db: Reader, query: ProductsQuery, activeOnly: boolean): Promise<Matching[]> {
  const words = wordsOf(query);
  if (words.length === 0 || words.length > MAX_NEAR_WORDS) return [];
  const folded = await db.query(FOLD_WORDS, { words });
  return [false, true]
    .map((withSlips) => folded.map(({ word }) => nearWord(word, { withSlips })))
    .filter((nearWords) => nearWords.some(Boolean))
    .map((nearWords) => matchingProducts(query, activeOnly, nearWords));
}
