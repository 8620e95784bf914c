import { sql, type Statement } from '../../common/database/index.js';
import { LAST_ENTRY_AS_OF } from '../../inventory/index.js';
import type { DayValueDto, ValuationQuery, ValuedItemDto } from './valuation.dto.js';

/** Each ledger entry holds the value after it, so a past moment is one look-up for each level. */
export function valuedItems({
  as_of: asOf,
}: ValuationQuery): Statement<
  Pick<ValuationQuery, 'as_of' | 'location_id'>,
  ValuedItemDto & { totalValue: number; itemCount: number }
> {
  const [from, onHand, value] = asOf
    ? [`stock_levels l CROSS JOIN LATERAL (${LAST_ENTRY_AS_OF}) past`, 'past.balance_after', 'past.value_after']
    : ['stock_levels l', 'l.on_hand', 'l.value'];
  return sql(`
    SELECT s.product_id, p.sku, p.name, p.display_name, s.on_hand, s.value,
      round(s.value * p.price_per / s.on_hand) AS average_cost, p.price_per AS cost_per,
      sum(s.value) OVER () AS total_value, count(*) OVER () AS item_count
    FROM (SELECT l.product_id, sum(${onHand}) AS on_hand, sum(${value}) AS value FROM ${from}
      WHERE ${onHand} > 0 AND ($location_id::uuid IS NULL OR l.location_id = $location_id) GROUP BY 1) s
    JOIN products p ON p.id = s.product_id
    ORDER BY s.value DESC, s.product_id`);
}

export const ANY_SOLD_BY_MANY = sql<object, { exists: boolean }>(
  'SELECT EXISTS (SELECT FROM products WHERE price_per > 1)',
);

/** Works back from today's value with a running sum, so it reads only the days it shows, and those once. */
export const VALUE_BY_DAY = sql<{ days: number; zone: string }, DayValueDto>(`
  WITH change AS (
    SELECT (created_at AT TIME ZONE $zone)::date AS date, sum(value_change) AS value FROM stock_movements
    WHERE created_at >= ((SELECT store_today()) - $days::int)::timestamp AT TIME ZONE $zone GROUP BY 1
  ), day AS (
    SELECT date, shown.date IS NOT NULL AS is_shown,
      sum(value) OVER (ORDER BY date DESC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS later_change
    FROM (SELECT (SELECT store_today()) - back AS date FROM generate_series(0, $days - 1) back) shown FULL JOIN change USING (date)
  )
  SELECT date, (SELECT coalesce(sum(value), 0) FROM stock_levels) - coalesce(later_change, 0) AS value
  FROM day WHERE is_shown ORDER BY date`);
