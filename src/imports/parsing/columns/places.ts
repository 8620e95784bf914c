import { keyOfHeader } from '../fields.js';
import type { Layout } from '../layouts/layout.js';
import { isSpelling, type Shop } from './choice.js';
import type { Column } from './column.js';

/** A column of counts, with the place that its header names. */
export interface StockColumn {
  column: Column;
  place?: string;
  /** Set where the shop has that place. */
  locationId?: string;
}

/** The shop's locations, found by code or else by name, whatever the case and accents. */
export class Places {
  private readonly ids: Map<string, string>;

  constructor({ locations }: Shop) {
    const keyed = (['name', 'code'] as const).flatMap((part) =>
      locations.map((each) => [each[part], each.id] as const),
    );
    this.ids = new Map([...keyed.map(([text, id]) => [keyOfHeader(text), id] as const), ...keyed]);
    this.ids.delete('');
  }

  idOf(place: string | undefined): string | undefined {
    return place === undefined ? undefined : (this.ids.get(place) ?? this.ids.get(keyOfHeader(place)));
  }
}

/** The place in a header such as `Stock (Leeds)` or `Stock Leeds`. Without brackets it must be a known one. */
function placeIn(column: Column, layout: Layout, places: Places): string | undefined {
  const { name, base, terms } = column;
  if (terms.measure) return undefined;
  if (terms.rest && isSpelling(base, 'stock', layout)) return terms.rest;
  const known = layout.placedStock?.exec(name)?.groups?.place;
  if (known) return known;
  const words = name.split(/[\s_:]+/).slice(0, 10);
  const splits = words.map(
    (_word, at) => [keyOfHeader(words.slice(0, at).join('')), words.slice(at).join(' ')] as const,
  );
  return splits.find(([start, place]) => isSpelling(start, 'stock', layout) && places.idOf(place))?.[1];
}

/**
 * Columns for locations that the shop has come first, and then a plain one. A single column for another place is taken
 * for the stock of the shop, but of several none can be.
 */
export function stockColumnsAmong(
  free: Column[],
  candidates: Column[],
  layout: Layout,
  places: Places,
): { read: StockColumn[]; unplaced: StockColumn[] } {
  const placed = free.flatMap((column) => {
    const place = placeIn(column, layout, places);
    return place ? { column, place, locationId: places.idOf(place) } : [];
  });
  const known = placed.filter(
    ({ locationId }, index) => locationId && placed.findIndex((each) => each.locationId === locationId) === index,
  );
  const unplaced = placed.filter(({ locationId }) => !locationId);
  const plain = candidates.find((column) => !placed.some((each) => each.column === column));
  if (known.length > 0) return { read: known, unplaced };
  if (plain) return { read: [{ column: plain }], unplaced };
  return unplaced.length === 1 ? { read: unplaced, unplaced: [] } : { read: [], unplaced };
}
