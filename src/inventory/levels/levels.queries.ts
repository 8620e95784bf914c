import { marksSince, type Resumed, STOCK_VERSION } from '../../common/changes/index.js';
import { columnsOf, prepared, rowsOf, sql, type Statement } from '../../common/database/index.js';
import { directionOf, type PageQuery } from '../../common/paging/index.js';
import { atAverageCost, COST_PER } from '../ledger/ledger-sql.js';
import { AVAILABLE, UNCLAIMED } from '../lots/lot-sql.js';
import type { LevelDto, LevelsListQuery, LevelsQuery, LocationStockDto, StockDto } from './levels.dto.js';
import { type LevelKey, StockLevel } from './stock-level.entity.js';

const KEYS = rowsOf('$keys', 'wanted', { productId: 'uuid', locationId: 'uuid' });

/** Every statement that locks several levels ends its locking query with this, so that none can deadlock another. */
export const IN_LOCK_ORDER = 'ORDER BY l.product_id, l.location_id FOR NO KEY UPDATE OF l';

export const OPEN_LEVELS = prepared<{ keys: LevelKey[] }>(`
  INSERT INTO stock_levels (product_id, location_id)
  SELECT DISTINCT product_id, location_id FROM ${KEYS}
  WHERE NOT EXISTS (SELECT FROM stock_levels WHERE product_id = wanted.product_id AND location_id = wanted.location_id)
  ORDER BY 1, 2 ON CONFLICT DO NOTHING`);

export const LOCK_LEVELS = prepared<{ keys: LevelKey[] }, StockLevel>(`
  SELECT ${columnsOf(StockLevel, 'l')} FROM stock_levels l
  WHERE (l.product_id, l.location_id) IN (SELECT product_id, location_id FROM ${KEYS})
  ${IN_LOCK_ORDER}`);

export const LOCK_LEVELS_OF_PRODUCTS = prepared<{ productIds: string[] }, LevelKey>(`
  SELECT l.product_id, l.location_id FROM stock_levels l WHERE l.product_id = ANY ((SELECT $productIds::uuid[])::uuid[])
  ${IN_LOCK_ORDER}`);

/** A one-row query for the totals of product `p`, for use in a lateral join. What one location owes is not offered at another. */
export const STOCK_TOTALS = `SELECT coalesce(sum(l.on_hand), 0) AS on_hand, coalesce(sum(l.reserved), 0) AS reserved,
    greatest(0, sum(${UNCLAIMED})) AS available
  FROM stock_levels l WHERE l.product_id = p.id`;

/** What still ties a product to the shop. A draft counts too, because it can be submitted. */
export interface Commitments {
  onHand: number;
  short: number;
  purchaseNumbers: number[];
}

export const COMMITMENTS_OF_PRODUCT = sql<{ productId: string }, Commitments>(`
  SELECT coalesce(sum(on_hand), 0) AS on_hand, coalesce(sum(short), 0) AS short, array_to_json(ARRAY(
    SELECT DISTINCT po.number FROM purchase_order_lines line JOIN purchase_orders po ON po.id = line.purchase_order_id
    WHERE line.product_id = $productId AND line.received_quantity < line.quantity
      AND po.status IN ('draft', 'ordered', 'partially_received') ORDER BY 1 LIMIT 100)) AS purchase_numbers
  FROM stock_levels WHERE product_id = $productId`);

const INCOMING = `(SELECT coalesce(sum(line.quantity - line.received_quantity), 0)
  FROM purchase_order_lines line JOIN purchase_orders po ON po.id = line.purchase_order_id
  WHERE line.product_id = l.product_id AND line.received_quantity < line.quantity
    AND po.location_id = l.location_id AND po.status IN ('ordered', 'partially_received'))`;

/** Every product has a level at the default location, so no row means no product. */
export const LEVELS_OF_PRODUCT = prepared<{ productId: string }, LocationStockDto & { tracksLots: boolean }>(`
  SELECT l.location_id, loc.code, l.bin, l.on_hand, l.reserved, ${AVAILABLE} AS available, ${INCOMING} AS incoming,
    ${atAverageCost(COST_PER)} AS average_cost, ${COST_PER} AS cost_per, p.tracks_lots
  FROM products p JOIN stock_levels l ON l.product_id = p.id JOIN locations loc ON loc.id = l.location_id
  WHERE p.id = $productId AND p.deleted_at IS NULL
  ORDER BY loc.code`);

export type LevelFigures = LevelKey & StockDto & { sku: string };

export const FIGURES_OF_LEVELS = sql<{ keys: LevelKey[] }, LevelFigures>(`
  SELECT l.product_id, p.sku, l.location_id, l.on_hand, l.reserved, ${AVAILABLE} AS available
  FROM ${KEYS} JOIN stock_levels l USING (product_id, location_id) JOIN products p ON p.id = l.product_id`);

/** The last ledger entry of level `l` at the moment `$as_of`. */
export const LAST_ENTRY_AS_OF = `SELECT m.balance_after, m.value_after FROM stock_movements m
  WHERE m.product_id = l.product_id AND m.location_id = l.location_id AND m.created_at <= $as_of
  ORDER BY m.created_at DESC, m.seq DESC LIMIT 1`;

const NOW = { onHand: 'l.on_hand', reserved: 'l.reserved', available: AVAILABLE, incoming: INCOMING };
const PAST = {
  onHand: 'coalesce(past.balance_after, 0)',
  reserved: 'NULL::bigint',
  available: 'NULL::bigint',
  incoming: 'NULL::bigint',
};

const IS_CHANGED = `(l.product_id, l.location_id) IN (${marksSince('$updated_since', ['level'], 'id, location_id')})`;
const IS_AFTER = `(l.product_id, l.location_id) > (($after::jsonb ->> 'id')::uuid, ($after::jsonb ->> 'locationId')::uuid)`;

/** A list of changes is sorted by `id`, which for a level is its key. */
export type LevelsFilter = Resumed<Omit<LevelsQuery, 'sort'> & Pick<LevelsListQuery, 'updated_since'>> & {
  sort: LevelsQuery['sort'] | 'id';
};

export function listLevels(query: LevelsFilter): Statement<Omit<LevelsFilter, keyof PageQuery | 'sort'>, LevelDto> {
  const { onHand, reserved, available, incoming } = query.as_of ? PAST : NOW;
  const direction = directionOf(query);
  return sql(`
    SELECT l.product_id, p.sku, p.name, p.display_name, p.unit, l.location_id, loc.code, l.bin, ${onHand} AS on_hand, ${reserved} AS reserved,
      ${available} AS available, ${incoming} AS incoming, p.reorder_point,
      ${query.as_of ? 'NULL::bigint' : STOCK_VERSION} AS version
    FROM stock_levels l JOIN products p ON p.id = l.product_id JOIN locations loc ON loc.id = l.location_id
    ${query.as_of ? `LEFT JOIN LATERAL (${LAST_ENTRY_AS_OF}) past ON true` : ''}
    WHERE (p.deleted_at IS NULL ${query.as_of ? 'OR p.deleted_at > $as_of' : ''})
      AND (p.tracks_stock ${query.as_of ? 'OR past.balance_after > 0' : ''})
      AND ($location_id::uuid IS NULL OR l.location_id = $location_id)
      AND ($product_id::uuid IS NULL OR l.product_id = $product_id)
      AND ($low_stock::boolean IS NULL OR $low_stock = coalesce(coalesce(${available}, ${onHand}) <= p.reorder_point, false))
      ${query.updated_since ? `AND ${IS_CHANGED}` : ''} ${query.after ? `AND ${IS_AFTER}` : ''}
    ORDER BY ${query.sort === 'id' ? '' : `${query.sort} ${direction},`} l.product_id ${direction}, l.location_id ${direction}`);
}
