import { keyOfHeader } from '../fields.js';
import type { Layout } from '../layouts/layout.js';
import { isRate, isSpelling, type Shop } from './choice.js';
import type { Column } from './column.js';

const MAX_WORDS = 6;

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

/** The place in a header such as `Stock (Leeds)`, `Stock Leeds` or `Leeds stock`. Without brackets it must be a known one. */
function placeIn(column: Column, isCandidate: boolean, layout: Layout, places: Places): string | undefined {
  const { name, base, terms } = column;
  if (terms.measure || isRate(column)) return undefined;
  if (terms.rest && (isCandidate || isSpelling(base, 'stock', layout))) return terms.rest;
  const known = layout.placedStock?.exec(name)?.groups?.place;
  if (known) return known;
  const words = name.split(/[\s_:]+/);
  if (words.length > MAX_WORDS) return undefined;
  for (let at = 1; at < words.length; at++) {
    const [start, end] = [words.slice(0, at).join(' '), words.slice(at).join(' ')];
    if (isSpelling(keyOfHeader(start), 'stock', layout) && places.idOf(end)) return end;
    if (isSpelling(keyOfHeader(end), 'stock', layout) && places.idOf(start)) return start;
  }
  return undefined;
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
    const place = placeIn(column, candidates.includes(column), layout, places);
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
