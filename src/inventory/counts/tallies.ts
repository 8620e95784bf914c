import type { Item } from '../items/items.queries.js';
import type { CountEntryDto } from './counts.dto.js';
import type { Tally } from './counts.queries.js';

export type Entered = CountEntryDto & { item: Item; index: number; lotId?: string };

/**
 * Where each product with serials is first `set`, by its id. Its count starts again only once in a request, since a sheet
 * has a line for each serial and is naturally answered with an entry for each.
 */
export function restartsOf(entries: Pick<Entered, 'item' | 'mode'>[]): Map<string, number> {
  const restarts = new Map<string, number>();
  for (const [index, { item, mode }] of entries.entries())
    if (item.tracksSerials && mode === 'set' && !restarts.has(item.id)) restarts.set(item.id, index);
  return restarts;
}

/**
 * Turns entries into one tally for each line, in their order: a `set` starts again, and an `add` goes on. A serial is
 * there once, however often it is scanned, and a `set` of its product starts again for all of them.
 *
 * @param unseen serials that count as missing unless an entry names them
 * @param restarts as `restartsOf` gives them
 */
export function talliesOf(
  parts: Entered[],
  unseen: Pick<Tally, 'productId' | 'lotId'>[],
  restarts: Map<string, number>,
): Tally[] {
  const tallies = parts
    .filter(({ item, index }) => index >= (restarts.get(item.id) ?? 0))
    .map(({ item, lotId, quantity, mode }) => ({
      productId: item.id,
      lotId,
      quantity,
      adds: mode === 'add' && !item.tracksSerials,
    }));
  const lines = new Map<string, Tally>();
  for (const tally of [...unseen.map((serial) => ({ ...serial, quantity: 0, adds: false })), ...tallies]) {
    const key = tally.lotId ?? tally.productId;
    const before = tally.adds ? lines.get(key) : undefined;
    lines.set(key, before ? { ...before, quantity: before.quantity + tally.quantity } : tally);
  }
  return [...lines.values()];
}
