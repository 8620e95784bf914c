import { groupBy } from '../../common/group-by.js';
import { idOfLevel, type LevelKey } from '../levels/stock-level.entity.js';
import { namedFirst, type Units } from '../lots/draw.js';
import { type InLot, splitLots } from '../reservations/allocate.js';
import type { Regrant } from '../reservations/holds.js';
import type { Claim } from '../reservations/holds.queries.js';

/** With a `lotId`, only units of that lot will do. */
export type Wanted = Units & { lotId?: string };

export interface Plan<Want> {
  picks: (Want & Wanted & LevelKey)[];
  /** What the claims hold once the picks have left. */
  regrants: Regrant[];
  missing: Want[];
}

interface Source {
  claim: Claim;
  left: number;
  held: Map<string, number>;
  onShelf: Map<string, number>;
}

function byLot(lots: InLot[] = []): Map<string, number> {
  return new Map(lots.map(({ lotId, quantity }) => [lotId, quantity]));
}

function offersOf({ claim, left, held, onShelf }: Source, lotId?: string): [string | undefined, number][] {
  if (lotId) return [[lotId, onShelf.get(lotId) ?? 0]];
  return claim.lots.length > 0 ? [...held] : [[undefined, left]];
}

function take(source: Source, lotId: string | undefined, quantity: number): void {
  source.left -= quantity;
  if (!lotId) return;
  for (const lots of [source.held, source.onShelf])
    if (lots.has(lotId)) lots.set(lotId, Math.max(0, (lots.get(lotId) ?? 0) - quantity));
}

/**
 * Decides where an order's units come from. It never takes more from a level than the order holds there. A lot that is
 * named may be any good one at that level. Other units come from the lots that the order holds, the first to expire first.
 *
 * @param shelves the good lots of the claims' levels, which are needed only where a lot is named
 */
export function planPicks<Want extends Wanted>(
  claims: Claim[],
  wanted: Want[],
  shelves: (LevelKey & { lots: InLot[] })[] = [],
): Plan<Want> {
  const goodLots = new Map(shelves.map((shelf) => [idOfLevel(shelf), shelf.lots]));
  const sources = claims.map((claim): Source => ({
    claim,
    left: claim.quantity,
    held: byLot(claim.lots),
    onShelf: byLot(goodLots.get(idOfLevel(claim))),
  }));
  const ofProduct = groupBy(sources, ({ claim }) => claim.productId);
  const picks: Plan<Want>['picks'] = [];
  const missing: Want[] = [];
  for (const want of namedFirst(wanted)) {
    let needed = want.quantity;
    for (const source of ofProduct.get(want.productId) ?? [])
      for (const [lotId, offered] of offersOf(source, want.lotId)) {
        const quantity = Math.min(needed, offered, source.left);
        if (quantity === 0) continue;
        take(source, lotId, quantity);
        picks.push({ ...want, locationId: source.claim.locationId, lotId, quantity });
        needed -= quantity;
      }
    if (needed > 0) missing.push({ ...want, quantity: needed });
  }
  const regrants = sources.map(({ claim, left, held }) => {
    const lots = splitLots(
      [...held].map(([lotId, quantity]) => ({ lotId, quantity })),
      left,
    ).first;
    return { claim, granted: { quantity: left, shortQuantity: claim.shortQuantity, lots } };
  });
  return { picks, regrants, missing };
}
