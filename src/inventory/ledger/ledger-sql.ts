/** Whether movement `m` still counts: it is no reversal, and has not been reversed. */
export const STANDS = '(m.reverses_id IS NULL AND NOT EXISTS (SELECT FROM stock_movements WHERE reverses_id = m.id))';

/** The last average of level `l`. One that never had a cost takes that of the level where its product last moved. */
const LAST_KNOWN_COST = `coalesce(nullif(l.unit_cost, 0)::numeric / l.cost_per, (SELECT unit_cost::numeric / cost_per FROM stock_levels other
  WHERE other.product_id = l.product_id AND other.unit_cost > 0 ORDER BY other.moved_at DESC LIMIT 1), 0)`;

/** What `quantity` units of level `l` are worth. All that is on hand comes to exactly its whole value. */
export function atAverageCost(quantity: string): string {
  return `CASE WHEN l.on_hand > 0 THEN round(l.value::numeric * ${quantity} / l.on_hand) ELSE round(${LAST_KNOWN_COST} * ${quantity}) END`;
}

/** Level `l` of product `p` shows its cost for this many units. That of a single gram or screw would round to nothing. */
export const COST_PER = 'greatest(l.cost_per, p.price_per)';
