import { rowsOf, sql, type Statement } from '../../common/database/index.js';
import { directionOf, type PageQuery } from '../../common/paging/index.js';
import { STANDS } from '../ledger/ledger-sql.js';
import type { LevelKey } from '../levels/stock-level.entity.js';
import { FIRST_TO_EXPIRE, IS_EXPIRED, IS_OFF_SALE } from './lot-sql.js';
import type { Lot } from './lot.entities.js';
import type { LotDto, LotOrderDto, LotRefDto, LotsQuery, LotStockDto } from './lots.dto.js';

export interface LotUnits extends LevelKey {
  lotId: string;
  quantity: number;
}

export type GivenLot = LotRefDto & Pick<Lot, 'productId' | 'codeKey' | 'isSerial'>;
export type StoredLot = Pick<Lot, 'id' | 'code' | 'expiresOn' | 'isSerial'>;

const GIVEN = rowsOf('$lots', 'given', {
  productId: 'uuid',
  code: 'text',
  codeKey: 'text',
  isSerial: 'boolean',
  expiresOn: 'date',
});

/** A new lot is spelt as it was first named. */
export const CREATE_LOTS = sql<{ lots: GivenLot[] }>(`
  INSERT INTO lots (product_id, code_key, is_serial, code, expires_on, known_expired)
  SELECT product_id, code_key, is_serial, (array_agg(code ORDER BY position))[1], min(expires_on),
    coalesce(min(expires_on) < (SELECT store_today()), false)
  FROM ${GIVEN} GROUP BY 1, 2, 3 ORDER BY 1, 2 ON CONFLICT DO NOTHING`);

const OF_GIVEN_KIND = 'SELECT id FROM lots WHERE product_id = given.product_id AND is_serial = given.is_serial';

/** Of twins it takes the one with the very spelling, so that the stock of each can still be named. */
export const FIND_LOTS = sql<{ lots: GivenLot[] }, { lot: StoredLot | null }>(`
  SELECT (SELECT json_build_object('id', id, 'code', code, 'expiresOn', expires_on, 'isSerial', is_serial) FROM lots
    WHERE id = coalesce((${OF_GIVEN_KIND} AND code = given.code), (${OF_GIVEN_KIND} AND code_key = given.code_key AND NOT is_twin))) AS lot
  FROM ${GIVEN} ORDER BY position`);

/** What each level's good lots have free, first to expire first. No more lots are needed than units are wanted. */
export const FREE_LOTS = sql<{ levels: (LevelKey & { quantity: number })[] }, LotUnits>(`
  SELECT wanted.product_id, wanted.location_id, lot.id AS lot_id, lot.quantity
  FROM ${rowsOf('$levels', 'wanted', { productId: 'uuid', locationId: 'uuid', quantity: 'bigint' })}
  CROSS JOIN LATERAL (
    SELECT lot.id, lot.expires_on, ll.on_hand - ll.reserved AS quantity FROM lot_levels ll JOIN lots lot ON lot.id = ll.lot_id
    WHERE (ll.product_id, ll.location_id) = (wanted.product_id, wanted.location_id)
      AND ll.on_hand > 0 AND ll.on_hand > ll.reserved AND NOT ${IS_OFF_SALE}
    ORDER BY ${FIRST_TO_EXPIRE} LIMIT wanted.quantity) lot
  ORDER BY ${FIRST_TO_EXPIRE}`);

export const ON_HAND_IN_LOTS = sql<{ locationId: string; lotIds: string[] }, LotUnits>(`
  SELECT product_id, location_id, lot_id, on_hand AS quantity FROM lot_levels WHERE location_id = $locationId AND lot_id = ANY ($lotIds)`);

export const LOTS_OF_PRODUCT = sql<{ productId: string }, LotStockDto>(`
  SELECT lot.id, lot.code, lot.expires_on, ll.location_id, ll.on_hand, ll.reserved, ${IS_EXPIRED} AS expired,
    lot.recalled_at IS NOT NULL AS recalled
  FROM lot_levels ll JOIN lots lot ON lot.id = ll.lot_id
  WHERE ll.product_id = $productId AND ll.on_hand > 0 ORDER BY ${FIRST_TO_EXPIRE}, ll.location_id`);

/** Its `code` is a key. */
type LotFilter = Omit<LotsQuery, keyof PageQuery | 'sort'> & { id?: string };

/** A serial is listed apart, but can be read and recalled by its id. */
const MATCHING_LOTS = `
  SELECT lot.id, lot.code, lot.expires_on, lot.recalled_at, lot.product_id, p.sku, p.name, p.display_name, p.unit,
    lot.expires_on - (SELECT store_today()) AS days_left, stock.*
  FROM lots lot JOIN products p ON p.id = lot.product_id
  CROSS JOIN LATERAL (SELECT coalesce(sum(on_hand), 0) AS on_hand, coalesce(sum(reserved), 0) AS reserved FROM lot_levels WHERE lot_id = lot.id) stock
  WHERE (lot.id = $id::uuid OR ($id IS NULL AND NOT lot.is_serial)) AND ($product_id::uuid IS NULL OR lot.product_id = $product_id)
    AND ($code::text IS NULL OR lot.code_key = $code)
    AND ($expiring_within_days::int IS NULL OR (lot.expires_on <= (SELECT store_today()) + $expiring_within_days AND stock.on_hand > 0))`;

export const FIND_LOT = sql<LotFilter, LotDto>(MATCHING_LOTS);

export function listLots(query: LotsQuery): Statement<LotFilter, LotDto> {
  const direction = directionOf(query);
  return sql(`${MATCHING_LOTS} ORDER BY lot.${query.sort} ${direction}, lot.id ${direction}`);
}

export const ORDERS_OF_LOT = sql<{ id: string }, LotOrderDto>(`
  SELECT o.id AS order_id, o.number, o.customer_id, u.email AS customer_email, -sum(m.quantity) FILTER (WHERE m.reason = 'sale') AS quantity,
    sum(greatest(m.quantity, 0)) AS restocked_quantity, min(m.created_at) AS shipped_at
  FROM stock_movements m JOIN orders o ON o.id = m.reference_id LEFT JOIN customers u ON u.id = o.customer_id
  WHERE m.lot_id IN (SELECT twin.id FROM lots lot JOIN lots twin USING (product_id, code_key, is_serial) WHERE lot.id = $id)
    AND ${STANDS}
  GROUP BY o.id, u.email ORDER BY o.number`);
