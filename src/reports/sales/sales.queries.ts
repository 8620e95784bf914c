import { sql } from '../../common/database/index.js';
import type { DaySalesDto, ProductSalesDto } from './sales.dto.js';

export interface Period {
  from: Date;
  to: Date;
  zone: string;
}

/**
 * A refund in full takes back exactly what each line earned. Of any other, each line gets what rounding the running
 * total adds, so the shares come to exactly its amount.
 */
const SHARE = `CASE WHEN is_full THEN net
  ELSE round(amount * upto / nullif(subtotal, 0)) - round(amount * (upto - total) / nullif(subtotal, 0)) END`;

const FACTS = `
  WITH paid_back AS (
    SELECT id, order_id, amount, created_at, false AS is_dispute FROM refunds WHERE status = 'completed'
    UNION ALL SELECT id, order_id, amount, created_at, true FROM disputes WHERE status <> 'won'
  ), refunded_line AS (
    SELECT r.created_at, r.is_dispute, round(r.amount::numeric * (o.subtotal - o.discount) / o.total) AS amount, o.subtotal,
      r.amount = o.total AS is_full, l.product_id, l.total, l.total - l.discount AS net,
      sum(l.total) OVER (PARTITION BY r.id ORDER BY l.position) AS upto
    FROM paid_back r JOIN orders o ON o.id = r.order_id JOIN order_lines l ON l.order_id = o.id
    WHERE r.created_at BETWEEN $from AND $to AND o.paid_at IS NOT NULL
  ), fact AS (
    SELECT o.paid_at AS at, l.product_id, l.quantity, l.total - l.discount AS revenue, 0 AS refunds, 0 AS cost, false AS is_dispute
    FROM orders o JOIN order_lines l ON l.order_id = o.id WHERE o.paid_at BETWEEN $from AND $to
    UNION ALL
    SELECT created_at, product_id, 0, 0, coalesce(${SHARE}, 0), 0, is_dispute FROM refunded_line
    UNION ALL
    SELECT created_at, product_id, 0, 0, 0, -value_change, false FROM stock_movements
    WHERE reference_type = 'order' AND reference_id IS NOT NULL AND created_at BETWEEN $from AND $to
  )`;

const FIGURES = `coalesce(sum(quantity), 0) AS quantity, coalesce(sum(revenue), 0) AS revenue, coalesce(sum(refunds), 0) AS refunds,
  coalesce(sum(refunds) FILTER (WHERE is_dispute), 0) AS disputes, coalesce(sum(cost), 0) AS cost_of_goods, coalesce(sum(revenue - refunds - cost), 0) AS margin`;

export const SALES_BY_DAY = sql<Period, DaySalesDto>(`${FACTS}
  SELECT day::date AS date, ${FIGURES}
  FROM generate_series(($from AT TIME ZONE $zone)::date::timestamp, $to AT TIME ZONE $zone, interval '1 day') day
  LEFT JOIN fact ON (at AT TIME ZONE $zone)::date = day::date
  GROUP BY day ORDER BY day`);

export const SALES_BY_PRODUCT = sql<Omit<Period, 'zone'>, ProductSalesDto>(`${FACTS}
  SELECT p.sku, p.name, p.display_name, s.* FROM (SELECT product_id, ${FIGURES} FROM fact GROUP BY 1) s JOIN products p ON p.id = s.product_id
  ORDER BY s.revenue DESC, s.product_id`);
