/** Whether the stock of product `p` is kept in lots. A serial is a lot of one unit. */
export const IN_LOTS = '(p.tracks_lots OR p.tracks_serials)';

/** Whether `lot`, which may be missing, is of the kind in which product `p` is kept today. */
export const FITS_TRACKING = `CASE WHEN lot.id IS NULL THEN NOT ${IN_LOTS} WHEN lot.is_serial THEN p.tracks_serials ELSE p.tracks_lots END`;

/** For the lot named `lot`. A lot is good through its date. */
export const IS_EXPIRED = 'coalesce(lot.expires_on < (SELECT store_today()), false)';

export const FIRST_TO_EXPIRE = 'lot.expires_on NULLS LAST, lot.id';

/** Whether `lot` was off sale at the last look at its holds, which a date that has only just passed does not change. */
export const IS_KNOWN_OFF_SALE = '(lot.recalled_at IS NOT NULL OR lot.known_expired)';

/** Whether it can be neither sold nor held. A transaction that began before midnight goes by what the sweep has found. */
export const IS_OFF_SALE = `(${IS_KNOWN_OFF_SALE} OR ${IS_EXPIRED})`;

/**
 * The good units of level `l` of product `p`, less all that orders want from it. It is negative where orders are short.
 * A product without lots costs no look-up.
 */
export const UNCLAIMED = `(l.on_hand - l.reserved - l.short - CASE WHEN ${IN_LOTS} THEN (
    SELECT coalesce(sum(ll.on_hand), 0)::bigint FROM lot_levels ll JOIN lots lot ON lot.id = ll.lot_id
    WHERE ll.product_id = l.product_id AND ll.location_id = l.location_id AND ll.on_hand > 0 AND ${IS_OFF_SALE}
  ) ELSE 0 END)`;

/** What can be ordered from level `l` of product `p`. */
export const AVAILABLE = `greatest(0, ${UNCLAIMED})`;

/** The lot with that id as a LotNameDto, or null. */
export function lotNameOf(lotId: string): string {
  return `SELECT json_build_object('id', id, 'code', code, 'expiresOn', expires_on) FROM lots WHERE id = ${lotId} AND NOT is_serial`;
}

/** Its number, where the lot with that id is a serial. */
export function serialOf(lotId: string): string {
  return `SELECT code FROM lots WHERE id = ${lotId} AND is_serial`;
}
