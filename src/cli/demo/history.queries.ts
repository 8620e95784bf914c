import { sql, type Statement } from '../../common/database/index.js';

export const TIME_COLUMNS = sql<object, { name: string; columns: string[] }>(`
  SELECT quote_ident(table_name) AS name, array_agg(quote_ident(column_name)) AS columns
  FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
  WHERE table_schema = 'public' AND table_type = 'BASE TABLE' AND data_type = 'timestamp with time zone' GROUP BY 1`);

const movedBack = (column: string): string => `${column} = CASE WHEN ${column} <= now()
  THEN ${column} - coalesce(($lags::float8[])[width_bucket(${column}, $starts::timestamptz[])], 0) * interval '1 ms' ELSE ${column} END`;

export function moveTimesBack(
  table: string,
  columns: string[],
): Statement<{ starts: string[]; lags: number[] }, never> {
  return sql(`UPDATE ${table} SET ${columns.map(movedBack).join(', ')}`);
}

export const UNLOCK_LEDGER = sql('ALTER TABLE stock_movements DISABLE TRIGGER ledger_is_append_only');
export const LOCK_LEDGER = sql('ALTER TABLE stock_movements ENABLE TRIGGER ledger_is_append_only');
export const UNLOCK_INVOICES = sql('ALTER TABLE invoices DISABLE TRIGGER invoices_never_change');
export const LOCK_INVOICES = sql('ALTER TABLE invoices ENABLE TRIGGER invoices_never_change');

export const PAID_ORDERS = sql<object, { id: string }>('SELECT id FROM orders WHERE paid_at IS NOT NULL');

/** All documents are issued when the story ends, so each takes the time of its cause. */
export const REDATE_INVOICES = sql(`
  UPDATE invoices i SET created_at = moment, issued_on = day,
    settlements = (SELECT coalesce(jsonb_agg(entry || jsonb_build_object('paidOn', day) ORDER BY position), '[]')
      FROM jsonb_array_elements(settlements) WITH ORDINALITY AS settled(entry, position)),
    corrects = corrects || jsonb_build_object('issuedOn', paid_on)
  FROM (SELECT d.id, moment, (moment AT TIME ZONE s.time_zone)::date AS day, (o.paid_at AT TIME ZONE s.time_zone)::date AS paid_on
    FROM store s, invoices d JOIN orders o ON o.id = d.order_id LEFT JOIN refunds r ON r.id = d.refund_id,
      coalesce(r.created_at, o.paid_at) moment) cause
  WHERE cause.id = i.id`);

export const MOVE_LOTS_BACK = sql<{ days: number }>('UPDATE lots SET expires_on = expires_on - $days::int');

export const SHORTEN_HOLDS = sql(`
  UPDATE orders SET expires_at = created_at + interval '15 minutes' WHERE expires_at < now() + interval '1 day'`);
