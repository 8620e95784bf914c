import { sql, type Transaction } from '../../common/database/index.js';
import { shareOf } from '../../common/money.js';
import type { Ledger } from '../ledger/ledger.js';
import type { Cause, Entry } from '../ledger/ledger.queries.js';
import { MAIN_LOCATION_ID } from '../locations/location.entity.js';
import { idOfLevel, type LevelKey } from './stock-level.entity.js';

interface Count extends LevelKey {
  counted: number;
  unitCost: number | null;
  costPer: number;
}

/** The ledger's statement is planned for a few rows, and its time grows with the square of their number. */
const NEXT_COUNTS = sql<object, Count>('FETCH 200 FROM bulk_counts');

/** Gives the products of a query with `product_id` their level at the default location. */
export async function openMainLevels(tx: Transaction, source: string, params: object): Promise<void> {
  const insert = sql(`
    INSERT INTO stock_levels (product_id, location_id)
    SELECT product_id, '${MAIN_LOCATION_ID}' FROM (${source}) s ORDER BY 1 ON CONFLICT DO NOTHING`);
  await tx.query(insert, params);
}

/** Gives levels the bins of a query with `product_id`, `location_id` and `bin`, and opens those that need one. */
export async function setBins(tx: Transaction, source: string, params: object): Promise<void> {
  const upsert = sql(`
    INSERT INTO stock_levels (product_id, location_id, bin)
    SELECT s.product_id, s.location_id, s.bin FROM (${source}) s LEFT JOIN stock_levels l USING (product_id, location_id)
    WHERE s.bin IS DISTINCT FROM l.bin ORDER BY 1, 2
    ON CONFLICT (product_id, location_id) DO UPDATE SET bin = excluded.bin`);
  await tx.query(upsert, params);
}

function entryFor({ productId, locationId, counted, unitCost, costPer }: Count, onHand: number): Entry {
  const quantity = counted - onHand;
  return {
    productId,
    locationId,
    quantity,
    ...(quantity > 0 && unitCost !== null && { value: shareOf(unitCost, quantity, costPer), costPer }),
  };
}

/**
 * Books counts a chunk at a time, and yields the size of each. Only levels that differ are locked,
 * in the order that all chunks share.
 *
 * @param source a query with `product_id`, `location_id`, `counted`, and `unit_cost` with `cost_per`, which value the units that come in
 * @throws StockReservedError, StockLimitExceededError
 */
export async function* bookCounts(
  tx: Transaction,
  ledger: Ledger,
  cause: Omit<Cause, 'reason'>,
  source: string,
  params: object,
): AsyncGenerator<number> {
  const declare = sql(`
    DECLARE bulk_counts NO SCROLL CURSOR FOR
    SELECT s.product_id, s.location_id, s.counted, s.unit_cost, coalesce(s.cost_per, 1) AS cost_per FROM (${source}) s
    LEFT JOIN stock_levels l USING (product_id, location_id)
    WHERE s.counted <> coalesce(l.on_hand, 0) ORDER BY 1, 2`);
  await tx.query(declare, params);
  for (;;) {
    const counts = await tx.query(NEXT_COUNTS, {});
    if (counts.length === 0) break;
    const onHand = new Map((await ledger.lock(tx, counts)).map((level) => [idOfLevel(level), level.onHand]));
    const entries = counts
      .map((count) => entryFor(count, onHand.get(idOfLevel(count)) ?? 0))
      .filter(({ quantity }) => quantity !== 0);
    await ledger.post(tx, { ...cause, reason: 'count' }, entries);
    yield counts.length;
  }
  await tx.manager.query('CLOSE bulk_counts');
}
