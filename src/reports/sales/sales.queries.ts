import { sql } from '../../common/database/index.js';
import { DUE_ON_LINE } from '../../orders/index.js';
import type { Period } from '../period.js';
import type { DaySalesDto, ProductSalesDto } from './sales.dto.js';

/**
 * A dispute names no line, so each gets what rounding the running total adds. One of the whole payment then takes back
 * exactly what each line earned. What is due on a line is lowered as disputes have lowered the order's `refund_due`.
 */
const FACTS = `
  WITH disputed_line AS (
    SELECT d.created_at, d.amount::numeric, o.total, l.product_id, l.payable - l.tax AS net,
      sum(l.payable - l.tax) OVER (PARTITION BY d.id ORDER BY l.position) AS upto
    FROM disputes d JOIN orders o ON o.id = d.order_id JOIN order_lines l ON l.order_id = o.id
    WHERE d.status <> 'won' AND d.created_at BETWEEN $from AND $to AND o.paid_at IS NOT NULL
  ), due_line AS MATERIALIZED (
    SELECT o.id, o.paid_at, o.refund_due, l.product_id, l.payable, l.tax, ${DUE_ON_LINE} AS due
    FROM orders o JOIN order_lines l ON l.order_id = o.id WHERE o.refund_due > 0 AND o.paid_at BETWEEN $from AND $to
  ), fact AS (
    SELECT o.paid_at AS at, l.product_id, l.quantity, 0 AS refunded_quantity, l.payable - l.tax AS revenue,
      0 AS refunds, 0 AS cost, 0 AS refund_due, false AS is_dispute
    FROM orders o JOIN order_lines l ON l.order_id = o.id WHERE o.paid_at BETWEEN $from AND $to
    UNION ALL
    SELECT r.created_at, l.product_id, 0, p.quantity, 0, p.amount - p.tax, 0, 0, false
    FROM refunds r JOIN refund_parts p ON p.refund_id = r.id JOIN order_lines l ON l.id = p.line_id
    WHERE r.status = 'completed' AND r.created_at BETWEEN $from AND $to
    UNION ALL
    SELECT created_at, product_id, 0, 0, 0, (round(amount * upto / total) - round(amount * (upto - net) / total))::bigint, 0, 0, true
    FROM disputed_line
    UNION ALL
    SELECT paid_at, product_id, 0, 0, 0, 0, 0,
      round(due * (payable - tax) * refund_due / (payable * sum(due) OVER (PARTITION BY id)))::bigint, false
    FROM due_line WHERE due > 0
    UNION ALL
    SELECT created_at, product_id, 0, 0, 0, 0, -value_change, 0, false FROM stock_movements
    WHERE reference_type = 'order' AND reference_id IS NOT NULL AND created_at BETWEEN $from AND $to
  )`;

const FIGURES = `coalesce(sum(quantity), 0) AS quantity, coalesce(sum(refunded_quantity), 0) AS refunded_quantity,
  coalesce(sum(revenue), 0) AS revenue, coalesce(sum(refunds), 0) AS refunds,
  coalesce(sum(refunds) FILTER (WHERE is_dispute), 0) AS disputes, coalesce(sum(cost), 0) AS cost_of_goods,
  coalesce(sum(revenue - refunds - cost), 0) AS margin, coalesce(sum(refund_due), 0) AS refund_due`;

export const SALES_BY_DAY = sql<Period, DaySalesDto>(`${FACTS}
  SELECT day::date AS date, ${FIGURES}
  FROM generate_series(($from AT TIME ZONE $zone)::date::timestamp, $to AT TIME ZONE $zone, interval '1 day') day
  LEFT JOIN fact ON (at AT TIME ZONE $zone)::date = day::date
  GROUP BY day ORDER BY day`);

export const SALES_BY_PRODUCT = sql<Omit<Period, 'zone'>, ProductSalesDto>(`${FACTS}
  SELECT p.sku, p.name, p.display_name, s.* FROM (SELECT product_id, ${FIGURES} FROM fact GROUP BY 1) s JOIN products p ON p.id = s.product_id
  ORDER BY s.revenue DESC, s.product_id`);
