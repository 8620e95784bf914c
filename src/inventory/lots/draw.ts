import { groupBy } from '../../common/group-by.js';

export interface Units {
  productId: string;
  quantity: number;
}

/**
 * Takes what is wanted of each product from its sources, in their order.
 *
 * @param keyOf says which sources can serve which want, where the product alone does not
 * @returns the sources that gave something, with how much, and what is still missing
 */
export function draw<Source extends Units, Wanted extends Units>(
  sources: readonly Source[],
  wanted: readonly Wanted[],
  keyOf: (units: Source | Wanted) => string = ({ productId }) => productId,
): { taken: Source[]; missing: Wanted[] } {
  const left = new Map(wanted.map((units) => [keyOf(units), units.quantity]));
  const taken = sources.flatMap((source) => {
    const needed = left.get(keyOf(source)) ?? 0;
    const quantity = Math.min(needed, source.quantity);
    left.set(keyOf(source), needed - quantity);
    return quantity > 0 ? [{ ...source, quantity }] : [];
  });
  const missing = wanted
    .map((units) => ({ ...units, quantity: left.get(keyOf(units)) ?? 0 }))
    .filter(({ quantity }) => quantity > 0);
  return { taken, missing };
}

export function negated<Given extends Units>(units: Given): Given {
  return { ...units, quantity: -units.quantity };
}

/** Tells the units of one lot from the others of their product. */
export function keyOfUnits({ productId, lotId }: Units & { lotId?: string | null }): string {
  return lotId ?? productId;
}

/** The same, and from those at other locations. */
export function keyOfPlacedUnits(units: Units & { locationId: string; lotId?: string | null }): string {
  return `${units.locationId}/${keyOfUnits(units)}`;
}

/** Adds up the units that share a key. Their other fields are those of the first. */
export function totalsOf<Given extends { quantity: number }>(
  given: readonly Given[],
  keyOf: (units: Given) => string,
): Given[] {
  const totals = new Map<string, Given>();
  for (const units of given) {
    const before = totals.get(keyOf(units));
    totals.set(keyOf(units), before ? { ...before, quantity: before.quantity + units.quantity } : units);
  }
  return [...totals.values()];
}

/**
 * Serves each want in turn from the sources that fit it, in their order. Wants that name a lot go first, and take only
 * from that lot.
 *
 * @returns each taking, where `before` is what its source had given until then
 */
export function drawInTurn<
  Source extends { lotId?: string | null; quantity: number },
  Want extends { lotId?: string; quantity: number },
>(
  sources: readonly Source[],
  wanted: readonly Want[],
  keyOf: (units: Source | Want) => string,
): { taken: { want: Want; source: Source; quantity: number; before: number }[]; missing: Want[] } {
  const fitting = groupBy(
    sources.map((source) => ({ source, given: 0 })),
    ({ source }) => keyOf(source),
  );
  const missing: Want[] = [];
  const taken = namedFirst(wanted).flatMap((want) => {
    let needed = want.quantity;
    const takings = (fitting.get(keyOf(want)) ?? []).flatMap((each) => {
      const { source, given: before } = each;
      const quantity = want.lotId && want.lotId !== source.lotId ? 0 : Math.min(needed, source.quantity - before);
      each.given += quantity;
      needed -= quantity;
      return quantity > 0 ? { want, source, quantity, before } : [];
    });
    if (needed > 0) missing.push(want);
    return takings;
  });
  return { taken, missing };
}

export function namedFirst<Want extends { lotId?: string }>(wanted: readonly Want[]): Want[] {
  return wanted.toSorted((a, b) => Number(!a.lotId) - Number(!b.lotId));
}
