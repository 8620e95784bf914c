/** For the lot named `lot`. A lot is good through its date. */
export const IS_EXPIRED = 'coalesce(lot.expires_on < (SELECT store_today()), false)';

export const FIRST_TO_EXPIRE = 'lot.expires_on NULLS LAST, lot.id';

/** What can be ordered from level `l` of product `p`. A product without lots costs no look-up. */
export const AVAILABLE = `(l.on_hand - l.reserved - CASE WHEN p.tracks_lots THEN (
    SELECT coalesce(sum(ll.on_hand - ll.reserved), 0)::bigint FROM lot_levels ll JOIN lots lot ON lot.id = ll.lot_id
    WHERE ll.product_id = l.product_id AND ll.location_id = l.location_id AND ll.on_hand > 0 AND ${IS_EXPIRED}
  ) ELSE 0 END)`;

/** The lot with that id as a LotNameDto, or null. */
export function lotNameOf(lotId: string): string {
  return `SELECT json_build_object('id', id, 'code', code, 'expiresOn', expires_on) FROM lots WHERE id = ${lotId}`;
}
