import { columnsOf, directionOf, prepared, rowsOf, sql, type Statement } from '../../common/index.js';
import type { LevelDto, LevelsQuery, LocationStockDto, StockDto } from './levels.dto.js';
import { type LevelKey, StockLevel } from './stock-level.entity.js';

const KEYS = rowsOf('$keys', 'wanted', { productId: 'uuid', locationId: 'uuid' });

/** Every statement that locks several levels ends its locking query with this, so that none can deadlock another. */
export const IN_LOCK_ORDER = 'ORDER BY l.product_id, l.location_id FOR NO KEY UPDATE OF l';

export const OPEN_LEVELS = prepared<{ keys: LevelKey[] }>(`
  INSERT INTO stock_levels (product_id, location_id)
  SELECT DISTINCT product_id, location_id FROM ${KEYS} ORDER BY 1, 2
  ON CONFLICT DO NOTHING`);

export const LOCK_LEVELS = prepared<{ keys: LevelKey[] }, StockLevel>(`
  SELECT ${columnsOf(StockLevel, 'l')} FROM stock_levels l
  WHERE (l.product_id, l.location_id) IN (SELECT product_id, location_id FROM ${KEYS})
  ${IN_LOCK_ORDER}`);

/** A one-row query for the totals of the product with that id expression, for use in a lateral join. */
export function stockTotalsOf(productId: string): string {
  return `SELECT coalesce(sum(l.on_hand), 0) AS on_hand, coalesce(sum(l.reserved), 0) AS reserved,
      coalesce(sum(l.on_hand - l.reserved), 0) AS available
    FROM stock_levels l WHERE l.product_id = ${productId}`;
}

export const STOCK_TOTALS = prepared<{ productId: string }, StockDto>(stockTotalsOf('$productId'));

/** Every product has a level at the default location, so no row means no product. */
export const LEVELS_OF_PRODUCT = prepared<{ productId: string }, LocationStockDto>(`
  SELECT l.location_id, loc.code, l.on_hand, l.reserved, l.on_hand - l.reserved AS available
  FROM products p JOIN stock_levels l ON l.product_id = p.id JOIN locations loc ON loc.id = l.location_id
  WHERE p.id = $productId AND p.deleted_at IS NULL
  ORDER BY loc.code`);

/** The last ledger entry of level `l` at the moment `$as_of`. */
export const LAST_ENTRY_AS_OF = `SELECT m.balance_after, m.value_after FROM stock_movements m
  WHERE m.product_id = l.product_id AND m.location_id = l.location_id AND m.created_at <= $as_of
  ORDER BY m.created_at DESC, m.seq DESC LIMIT 1`;

function levelsMatching({ as_of: asOf }: LevelsQuery): string {
  const [onHand, reserved] = asOf ? ['coalesce(past.balance_after, 0)', 'NULL::bigint'] : ['l.on_hand', 'l.reserved'];
  return `
    SELECT l.product_id, p.sku, p.name, l.location_id, loc.code, ${onHand} AS on_hand, ${reserved} AS reserved,
      ${onHand} - ${reserved} AS available, p.reorder_point
    FROM stock_levels l JOIN products p ON p.id = l.product_id JOIN locations loc ON loc.id = l.location_id
    ${asOf ? `LEFT JOIN LATERAL (${LAST_ENTRY_AS_OF}) past ON true` : ''}
    WHERE (p.deleted_at IS NULL ${asOf ? 'OR p.deleted_at > $as_of' : ''})
      AND ($location_id::uuid IS NULL OR l.location_id = $location_id)
      AND ($product_id::uuid IS NULL OR l.product_id = $product_id)
      AND ($low_stock::boolean IS NULL OR $low_stock = coalesce(${onHand} - coalesce(${reserved}, 0) <= p.reorder_point, false))`;
}

export function countLevels(query: LevelsQuery): Statement<LevelsQuery, { total: number }> {
  return sql(`SELECT count(*) AS total FROM (${levelsMatching(query)}) matching`);
}

/** A null limit gives all rows. */
export function listLevels(
  query: LevelsQuery,
): Statement<Omit<LevelsQuery, 'limit'> & { limit: number | null; offset: number }, LevelDto> {
  const direction = directionOf(query);
  return sql(`${levelsMatching(query)}
    ORDER BY ${query.sort} ${direction}, l.product_id ${direction}, l.location_id ${direction} LIMIT $limit OFFSET $offset`);
}
