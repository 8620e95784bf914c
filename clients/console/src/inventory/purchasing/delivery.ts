import type { Schemas } from 'smart-shelf-sdk';
import { formatUnits, newId } from '../../kit';
import { countedRow, emptyRow, filledRows, type GoodsRow, namedUnits, unitsOfItem, withRow } from '../goods/goods';
import type { ScannedGoods } from '../goods/use-goods-scans';
import { isAwaited } from './order-status';

type Order = Schemas['PurchaseOrderDto'];
type Line = Schemas['PurchaseLineDto'];

/** What has been counted at the door, and is not booked yet. */
export interface Delivery {
  reference: string;
  rows: GoodsRow[];
}

export const NO_DELIVERY: Delivery = { reference: '', rows: [] };

export function deliveryName({ id }: Order): string {
  return `delivery:${id}`;
}

export function expectedOf(order: Order, line: Line): number {
  return isAwaited(order) ? Math.max(0, line.quantity - line.receivedQuantity) : 0;
}

/** Negative where more has arrived than was expected. */
export function missingOf(order: Order, line: Line, rows: GoodsRow[]): number {
  return expectedOf(order, line) - unitsOfItem(rows, line.id);
}

export function isOverDelivery(order: Order, rows: GoodsRow[]): boolean {
  return order.lines.some((line) => missingOf(order, line, rows) < 0);
}

/** Counts a scan on the first line of its product that still misses units, and says how that line stands. */
export function withScan(
  order: Order,
  before: GoodsRow[],
  scanned: ScannedGoods,
): { rows: GoodsRow[]; message: string } {
  const { product, request } = scanned;
  const lines = order.lines.filter(({ productId }) => productId === product.id);
  const line = lines.find((each) => missingOf(order, each, before) > 0) ?? lines.at(-1);
  if (!line) throw new Error(`${product.displayName} is not on this order.`);
  const row = countedRow(before, emptyRow(line.id, newId()), scanned);
  const rows = withRow(before, row);
  const progress = `${formatUnits(unitsOfItem(rows, line.id), line.unit)} of ${formatUnits(expectedOf(order, line), line.unit)}`;
  const lot = row.lot.code && `, lot ${row.lot.code}`;
  const excess = missingOf(order, line, rows) < 0 ? '. That is more than was ordered.' : '';
  return { rows, message: request ?? `${line.name}: ${progress}${lot}${excess}` };
}

/** Serial numbers cannot be guessed, so their lines stay as they are. */
export function withEverything(order: Order, before: GoodsRow[]): GoodsRow[] {
  return order.lines.reduce((rows, line) => {
    const quantity = missingOf(order, line, rows);
    if (quantity <= 0 || line.tracksSerials) return rows;
    return withRow(rows, countedRow(rows, emptyRow(line.id, newId()), { quantity }));
  }, before);
}

export function receiptOf(order: Order, { reference, rows }: Delivery): Schemas['CreateReceiptDto'] {
  const costPerOf = new Map(order.lines.map(({ id, costPer }) => [id, costPer]));
  return {
    reference: reference.trim() || null,
    overDelivery: isOverDelivery(order, rows),
    lines: filledRows(rows, 'Nothing has been counted yet. Scan the goods, or type how many arrived.').map((row) => ({
      ...namedUnits(row),
      ...(row.unitCost !== null && { unitCost: row.unitCost, costPer: costPerOf.get(row.itemId) }),
      lineId: row.itemId,
    })),
  };
}
