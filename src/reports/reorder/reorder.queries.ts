import { sql } from '../../common/database/index.js';
import { AVAILABLE, MAX_QUANTITY } from '../../inventory/index.js';
import type { DraftOrdersDto, SuggestionDto } from './reorder.dto.js';

const USUAL_LEAD_TIME_DAYS = 7;

const atLocation = (column: string): string => `($locationId::uuid IS NULL OR ${column} = $locationId)`;

/** The demand of so many days, multiplied before it is divided so that a whole result is not rounded up. */
const demandOf = (days: string): string => `ceil(units_sold * ${days} / $salesDays::int)`;

/** Where a product has no supplier's terms, its last purchase order stands in for them. */
export const SUGGESTIONS = sql<DraftOrdersDto, SuggestionDto>(`
  WITH stock AS (
    SELECT p.id AS product_id, sum(${AVAILABLE}) AS available, sum(l.short) AS short
    FROM stock_levels l JOIN products p ON p.id = l.product_id
    WHERE p.deleted_at IS NULL AND p.status = 'active' AND p.tracks_stock AND ${atLocation('l.location_id')}
      AND ($productIds::uuid[] IS NULL OR p.id = ANY ($productIds))
    GROUP BY p.id
  ), sold AS (
    SELECT product_id, greatest(0, -sum(quantity)) AS units FROM stock_movements
    WHERE reference_type = 'order' AND reference_id IS NOT NULL AND ${atLocation('location_id')}
      AND created_at > now() - $salesDays::int * interval '1 day' GROUP BY 1
  ), expected AS (
    SELECT product_id, sum(quantity - received_quantity) FILTER (WHERE o.status <> 'draft') AS incoming,
      sum(quantity) FILTER (WHERE o.status = 'draft') AS drafted
    FROM purchase_order_lines JOIN purchase_orders o ON o.id = purchase_order_id
    WHERE received_quantity < quantity AND o.status <> 'cancelled' AND ${atLocation('o.location_id')} GROUP BY 1
  ), terms AS (
    SELECT DISTINCT ON (product_id) product_id, supplier_id, s.name AS supplier_name, unit_cost, cost_per, pack_size,
      coalesce(offer.lead_time_days, s.lead_time_days) AS lead_time_days
    FROM (
      SELECT product_id, supplier_id, unit_cost, cost_per, pack_size, lead_time_days, (NOT preferred)::int AS rank,
        unit_cost::numeric / cost_per AS tie
      FROM supplier_products
      UNION ALL
      SELECT product_id, supplier_id, unit_cost, cost_per, 1, NULL, 2, -number
      FROM purchase_order_lines JOIN purchase_orders o ON o.id = purchase_order_id WHERE o.ordered_at IS NOT NULL AND o.status <> 'cancelled'
    ) offer JOIN suppliers s ON s.id = supplier_id
    ORDER BY product_id, rank, tie, supplier_id
  ), facts AS (
    SELECT product_id, p.sku, p.name, p.display_name, p.unit,
      available, short, coalesce(incoming, 0) AS incoming, coalesce(drafted, 0) AS drafted,
      coalesce(sold.units, 0) AS units_sold, coalesce(lead_time_days, ${USUAL_LEAD_TIME_DAYS}) AS lead_time_days,
      p.reorder_point, coalesce(pack_size, 1) AS pack_size, supplier_id, supplier_name, unit_cost, coalesce(cost_per, 1) AS cost_per
    FROM stock JOIN products p ON p.id = product_id
    LEFT JOIN sold USING (product_id) LEFT JOIN expected USING (product_id) LEFT JOIN terms USING (product_id)
    WHERE p.reorder_point IS NOT NULL OR sold.units > 0 OR short > 0
  ), judged AS (
    SELECT *, round(units_sold / $salesDays::int, 2) AS daily_sales, round(available * $salesDays::int / nullif(units_sold, 0), 1) AS days_of_cover,
      ${demandOf('$safetyDays::int')} AS safety_stock,
      greatest(reorder_point, ${demandOf('lead_time_days')} + ${demandOf('$safetyDays::int')}) AS reorder_level
    FROM facts
  )
  SELECT *, least(${MAX_QUANTITY} / pack_size,
    ceil((reorder_level + greatest(1, ${demandOf('$coverDays::int')}) + short - available - incoming - drafted) / pack_size)) * pack_size AS suggested_quantity
  FROM judged WHERE available - short + incoming + drafted <= reorder_level
  ORDER BY days_of_cover NULLS LAST, sku, product_id`);
