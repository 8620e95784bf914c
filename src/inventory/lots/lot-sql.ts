/** For the lot named `lot`. A lot is good through its date. */
export const IS_EXPIRED = 'coalesce(lot.expires_on < (SELECT store_today()), false)';

export const FIRST_TO_EXPIRE = 'lot.expires_on NULLS LAST, lot.id';

/** The expired units of level `l` of product `p` that no order holds. A product without lots costs no look-up. */
export const FREE_BUT_EXPIRED = `CASE WHEN p.tracks_lots THEN (
    SELECT coalesce(sum(ll.on_hand - ll.reserved), 0)::bigint FROM lot_levels ll JOIN lots lot ON lot.id = ll.lot_id
    WHERE ll.product_id = l.product_id AND ll.location_id = l.location_id AND ll.on_hand > 0 AND ${IS_EXPIRED}
  ) ELSE 0 END`;

/** What can be ordered from level `l` of product `p`. */
export const AVAILABLE = `(l.on_hand - l.reserved - ${FREE_BUT_EXPIRED})`;

/** The lot with that id as a LotNameDto, or null. */
export function lotNameOf(lotId: string): string {
  return `SELECT json_build_object('id', id, 'code', code, 'expiresOn', expires_on) FROM lots WHERE id = ${lotId}`;
}
