import { sql } from '../../common/database/index.js';
import type { Period } from '../period.js';
import type { DayTakingsDto } from './takings.dto.js';

export const TAKINGS_BY_DAY = sql<Period, DayTakingsDto>(`
  WITH fact AS (
    SELECT o.paid_at AS at, p.method AS tender, 1 AS payments, p.amount, 0 AS refund, 0 AS dispute,
      coalesce(p.processing_fee, 0) AS fee, p.processing_fee_estimated AS is_estimated
    FROM orders o JOIN payments p ON p.order_id = o.id AND p.status = 'completed' WHERE o.paid_at BETWEEN $from AND $to
    UNION ALL
    SELECT r.created_at, p.method, 0, 0, r.amount, 0, 0, false FROM refunds r JOIN payments p ON p.id = r.payment_id
    WHERE r.status = 'completed' AND r.amount > 0 AND r.created_at BETWEEN $from AND $to
    UNION ALL
    SELECT d.created_at, p.method, 0, 0, 0, d.amount, 0, false FROM disputes d JOIN payments p ON p.id = d.payment_id
    WHERE d.status <> 'won' AND p.status = 'completed' AND d.created_at BETWEEN $from AND $to
  )
  SELECT (at AT TIME ZONE $zone)::date AS date, tender, sum(payments) AS payment_count, sum(amount) AS amount,
    sum(refund) AS refunds, sum(dispute) AS disputes, sum(fee) AS fees,
    coalesce(sum(fee) FILTER (WHERE is_estimated), 0) AS estimated_fees, sum(amount - refund - dispute - fee) AS net
  FROM fact GROUP BY 1, 2 ORDER BY 1, 2`);
