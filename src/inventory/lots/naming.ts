import { type FieldProblem, ValidationError } from '../../common/errors/index.js';
import type { Item } from '../items/items.queries.js';
import type { FieldPath } from '../items/items.service.js';
import { lotKey } from './lot-key.js';
import { type LotRefDto, MAX_SERIALS } from './lots.dto.js';

/** How a request says which units it means. */
export interface UnitNames {
  lot?: LotRefDto;
  serials?: string[];
}

export type Tracked = Pick<Item, 'id' | 'sku' | 'tracksLots' | 'tracksSerials'>;

export type Named = UnitNames & { item: Tracked; quantity: number };

export interface NamingRules {
  path?: FieldPath;
  /** Set where the lots can be chosen for the caller. Serials never can. */
  lotIsOptional?: boolean;
  /** Set where a serial may be scanned twice. */
  mayRepeat?: boolean;
}

/** Units of one lot or of none, or the one unit of a serial. */
export type Part<Given> = Given & { index: number; serial?: string };

export function isInLots({ tracksLots, tracksSerials }: Omit<Tracked, 'id' | 'sku'>): boolean {
  return tracksLots || tracksSerials;
}

function problemWithLot({ item, lot }: Named, isOptional: boolean): string | undefined {
  if (lot && !item.tracksLots) return `does not apply: ${item.sku} does not track lots`;
  return !lot && item.tracksLots && !isOptional ? `is required: ${item.sku} tracks lots` : undefined;
}

/** @param seen the serials of earlier items, to which it adds its own */
function problemWithSerials(
  { item, serials = [], quantity }: Named,
  seen: Set<string>,
  mayRepeat: boolean,
): string | undefined {
  if (!item.tracksSerials) return serials.length > 0 ? `does not apply: ${item.sku} does not track serials` : undefined;
  if (serials.length !== Math.abs(quantity))
    return `must name each of the ${Math.abs(quantity)} units of ${item.sku}, but names ${serials.length}`;
  for (const serial of serials) {
    const key = `${item.id}/${lotKey(serial)}`;
    if (seen.has(key) && !mayRepeat) return `names ${serial} twice`;
    seen.add(key);
  }
  return seen.size > MAX_SERIALS ? `passes the limit of ${MAX_SERIALS} serials in one request` : undefined;
}

/**
 * Checks that each item is named as it is tracked, and gives each serial a part of its own.
 *
 * @throws ValidationError
 */
export function partsOf<Given extends Named>(
  given: Given[],
  { path = () => '', lotIsOptional = false, mayRepeat = false }: NamingRules = {},
): Part<Given>[] {
  const seen = new Set<string>();
  const problems = given.flatMap((named, index) =>
    Object.entries({
      lot: problemWithLot(named, lotIsOptional),
      serials: problemWithSerials(named, seen, mayRepeat),
    }).flatMap(([name, problem]): FieldProblem[] => {
      const field = `${path(index)}${name}`;
      return problem ? [{ field, message: `${field} ${problem}` }] : [];
    }),
  );
  if (problems.length > 0) throw new ValidationError(...problems);
  return given.flatMap((named, index): Part<Given>[] =>
    named.item.tracksSerials
      ? (named.serials ?? []).map((serial) => ({ ...named, index, serial, quantity: Math.sign(named.quantity) }))
      : [{ ...named, index }],
  );
}

/** Such as `Serial A-17 of PHONE`, for a message. */
export function nameOfUnits({ sku, code, isSerial }: { sku: string; code: string; isSerial: boolean }): string {
  return `${isSerial ? 'Serial' : 'Lot'} ${code} of ${sku}`;
}
