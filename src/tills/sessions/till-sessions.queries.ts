import { prepared, sql } from '../../common/database/index.js';
import type { TakingDto } from './till-sessions.dto.js';
import type { TillSession } from './till-session.entities.js';

export type HeldTill = Pick<TillSession, 'id' | 'name' | 'locationId' | 'closedAt'>;

/** Sales share this lock. A closing waits for them, and a sale that waited for a closing sees it. */
export const HOLD_TILL = prepared<{ id: string }, HeldTill>(
  'SELECT id, name, location_id, closed_at FROM till_sessions WHERE id = $id FOR SHARE',
);

/** Gives no row while a session of that name is open. */
export const OPEN_TILL = sql<Pick<TillSession, 'name' | 'locationId' | 'openingCash' | 'openedBy'>, { id: string }>(`
  INSERT INTO till_sessions (name, location_id, opening_cash, opened_by) VALUES ($name, $locationId, $openingCash, $openedBy)
  ON CONFLICT DO NOTHING RETURNING id`);

export const OPEN_SESSION_NAMED = sql<{ name: string }, { id: string }>(
  'SELECT id FROM till_sessions WHERE lower(name) = lower($name) AND closed_at IS NULL',
);

export const TAKINGS_OF_TILLS = sql<{ ids: string[] }, TakingDto & { tillSessionId: string }>(`
  SELECT till_session_id, type, sum(amount) AS amount,
    coalesce(sum(amount) FILTER (WHERE payment_id IS NOT NULL), 0) AS sales,
    coalesce(-sum(amount) FILTER (WHERE refund_id IS NOT NULL), 0) AS refunds,
    coalesce(sum(amount) FILTER (WHERE settlement_id IS NOT NULL), 0) AS settlements
  FROM tenders WHERE till_session_id = ANY ($ids) GROUP BY 1, 2 ORDER BY type = 'rounding', type`);

export const CASH_MOVED_AT_TILLS = sql<{ ids: string[] }, { tillSessionId: string; paidIn: number; paidOut: number }>(`
  SELECT till_session_id, sum(greatest(amount, 0)) AS paid_in, sum(greatest(-amount, 0)) AS paid_out
  FROM cash_movements WHERE till_session_id = ANY ($ids) GROUP BY 1`);
