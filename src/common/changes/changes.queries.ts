import { prepared, sql } from '../database/index.js';
import type { ChangeClock, RecordKind } from './change.entities.js';

export type Look = Pick<ChangeClock, 'lookedMs' | 'previousMs'>;

function millisecondsOf(time: string): string {
  return `CAST(floor(extract(epoch FROM CAST(${time} AS timestamptz)) * 1000) AS bigint)`;
}

export const ANY_NOTE = prepared<object, { id: string }>('SELECT id FROM change_notes LIMIT 1');

export const BEGIN_LOOK = prepared<object, Look>(`
  UPDATE change_clock SET previous_ms = looked_ms, looked_ms = greatest(looked_ms + 1, ${millisecondsOf('clock_timestamp()')})
  RETURNING looked_ms, previous_ms`);

/**
 * Turns notes into marks, and gives one row with their number and the levels whose stock they changed. A note from
 * before the previous look, or one that has lain for a second, has committed late and counts as changed now.
 */
export const TAKE_NOTES = sql<
  Look & { limit: number },
  { count: number; levels: { productId: string; locationId: string }[] }
>(`
  WITH taken AS (
    DELETE FROM change_notes WHERE ctid = ANY (ARRAY(
      SELECT ctid FROM change_notes WHERE written_at < to_timestamp(($lookedMs::bigint + 1) / 1000.0) LIMIT $limit))
    RETURNING kind, id, location_id, is_stock, ${millisecondsOf('written_at')} AS written_ms
  ), changed AS (
    SELECT kind, id, location_id, bool_or(is_stock) AS is_stock,
      max(CASE WHEN written_ms > greatest($previousMs, $lookedMs::bigint - 1000) THEN written_ms ELSE $lookedMs END) AS changed_ms
    FROM taken GROUP BY 1, 2, 3
  ), marked AS (
    INSERT INTO change_marks AS m (kind, id, location_id, changed_ms, stock_version)
    SELECT kind, id, location_id, changed_ms, CASE WHEN is_stock THEN $lookedMs ELSE 0 END FROM changed
    ON CONFLICT (kind, id, location_id)
    DO UPDATE SET changed_ms = excluded.changed_ms, stock_version = greatest(m.stock_version, excluded.stock_version)
  )
  SELECT (SELECT count(*) FROM taken),
    ARRAY(SELECT json_build_object('productId', id, 'locationId', location_id) FROM changed WHERE is_stock) AS levels`);

/** A query for these columns of the marks at or after the moment `since`, which is a placeholder. */
export function marksSince(since: string, kinds: RecordKind[], columns = 'id'): string {
  return `SELECT ${columns} FROM change_marks
    WHERE kind IN (${kinds.map((kind) => `'${kind}'`).join(', ')}) AND changed_ms >= ${millisecondsOf(since)}`;
}

/** For the level named `l`. */
export const STOCK_VERSION = `coalesce((SELECT stock_version FROM change_marks
  WHERE kind = 'level' AND id = l.product_id AND location_id = l.location_id), 0)`;
