import { sql } from '../../common/database/index.js';
import type { Period } from '../period.js';
import type { DayTakingsDto } from './takings.dto.js';

/** `wholeCount` has a split payment under its first tender only, so that the totals count it once. */
export type TakingsRow = DayTakingsDto & { wholeCount: number };

/** A payment or refund without tenders stands under its method. A movement's `amount` is positive where it comes in. */
export const TAKINGS_BY_DAY = sql<Period, TakingsRow>(`
  WITH movement AS (
    SELECT 'payment' AS kind, o.paid_at AS at, coalesce(t.type, p.method) AS tender, p.gateway,
      coalesce(t.amount, p.amount) AS amount, coalesce(p.processing_fee, 0) AS fee,
      p.processing_fee_estimated AS is_estimated, coalesce(t.position, 1) = 1 AS is_first
    FROM orders o JOIN payments p ON p.order_id = o.id AND p.status = 'completed' LEFT JOIN tenders t ON t.payment_id = p.id
    WHERE o.paid_at BETWEEN $from AND $to
    UNION ALL
    SELECT 'refund', r.created_at, coalesce(t.type, p.method), p.gateway, coalesce(t.amount, -r.amount), 0, false, false
    FROM refunds r JOIN payments p ON p.id = r.payment_id AND p.status = 'completed' LEFT JOIN tenders t ON t.refund_id = r.id
    WHERE r.status = 'completed' AND r.amount > 0 AND r.created_at BETWEEN $from AND $to
    UNION ALL
    SELECT 'settlement', s.created_at, t.type, NULL, t.amount, 0, false, false
    FROM settlements s JOIN tenders t ON t.settlement_id = s.id WHERE s.created_at BETWEEN $from AND $to
    UNION ALL
    SELECT 'dispute', d.created_at, p.method, p.gateway, -d.amount, 0, false, false
    FROM disputes d JOIN payments p ON p.id = d.payment_id AND p.status = 'completed'
    WHERE d.status <> 'won' AND d.created_at BETWEEN $from AND $to
  )
  SELECT (at AT TIME ZONE $zone)::date AS date, tender, gateway,
    count(*) FILTER (WHERE kind = 'payment') AS payment_count, count(*) FILTER (WHERE is_first) AS whole_count,
    coalesce(sum(money) FILTER (WHERE kind = 'payment'), 0) AS amount,
    coalesce(-sum(money) FILTER (WHERE kind = 'refund'), 0) AS refunds,
    coalesce(sum(money) FILTER (WHERE kind = 'settlement'), 0) AS settlements,
    coalesce(-sum(money) FILTER (WHERE kind = 'dispute'), 0) AS disputes,
    sum(fee) AS fees, coalesce(sum(fee) FILTER (WHERE is_estimated), 0) AS estimated_fees,
    sum(money - fee) AS net, sum(amount - money) AS account_sales
  FROM (SELECT *, CASE tender WHEN 'account' THEN 0 ELSE amount END AS money FROM movement) movement
  GROUP BY 1, 2, 3`);
