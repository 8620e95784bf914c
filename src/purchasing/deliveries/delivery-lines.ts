import { onlyRow } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { shareOf, sumOf } from '../../common/money.js';
import type { PurchaseLineDto } from '../orders/purchase-orders.dto.js';
import type { ReceivedLineDto } from './deliveries.dto.js';
import type { ReceivedUnits } from './deliveries.queries.js';

/** Joins each part of a request, whose lines `selectUnits` has accepted, to its line. */
export function withLines<Part extends { lineId: string }>(
  parts: Part[],
  lines: PurchaseLineDto[],
): (Part & { line: PurchaseLineDto; productId: string })[] {
  const byId = groupBy(lines, ({ id }) => id);
  return parts.map((part) => {
    const line = onlyRow(byId.get(part.lineId) ?? []);
    return { ...part, line, productId: line.productId };
  });
}

interface Priced {
  line: PurchaseLineDto;
  quantity: number;
  unitCost?: number;
  costPer?: number;
}

/**
 * Each part costs what it adds to all that its line has received at that price. So deliveries in any steps come to the
 * line's total, also where one of them was reversed.
 */
export function withCosts<Part extends Priced>(
  parts: Part[],
  received: ReceivedUnits[],
): (Part & { value: number; costPer: number })[] {
  const earlier = groupBy(received, ({ lineId }) => lineId);
  const soFar = new Map<string, { units: number; value: number }>();
  return parts.map((part) => {
    const { line } = part;
    const [unitCost, costPer] =
      part.unitCost === undefined ? [line.unitCost, line.costPer] : [part.unitCost, part.costPer ?? 1];
    const key = `${line.id}/${unitCost}/${costPer}`;
    const before = soFar.get(key) ?? atPrice(earlier.get(line.id) ?? [], line, unitCost, costPer);
    const units = before.units + part.quantity;
    const value = Math.max(0, shareOf(unitCost, units, costPer) - before.value);
    soFar.set(key, { units, value: before.value + value });
    return { ...part, value, costPer };
  });
}

function atPrice(
  received: ReceivedUnits[],
  line: PurchaseLineDto,
  unitCost: number,
  costPer: number,
): { units: number; value: number } {
  const alike = received.filter((each) => (each.unitCost ?? line.unitCost) === unitCost && each.costPer === costPer);
  return { units: sumOf(alike, ({ quantity }) => quantity), value: sumOf(alike, ({ value }) => value) };
}

interface Booked {
  /** The place in the request of the line that it came from. */
  index: number;
  lineId: string;
  sku: string;
  quantity: number;
  value: number;
  lotCode: string | null;
  serial?: string;
}

/** A document has a line for each lot, and one for all the serials that a line of the request named. */
export function documentLinesOf(parts: Booked[]): ReceivedLineDto[] {
  return [...groupBy(parts, ({ index, lotCode }) => `${index}/${lotCode}`).values()].map((together) => {
    const { lineId, sku, lotCode, serial } = onlyRow(together);
    return {
      lineId,
      sku,
      lotCode,
      quantity: sumOf(together, ({ quantity }) => quantity),
      value: sumOf(together, ({ value }) => value),
      ...(serial && { serials: together.flatMap((part) => part.serial ?? []) }),
    };
  });
}
