import { onlyRow, type Queryable } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import type { Cause } from '../ledger/ledger.queries.js';
import type { StoredLot } from '../lots/lots.queries.js';
import type { Tracked, UnitNames } from '../lots/naming.js';
import type { OrderUnits } from '../reservations/order-units.js';
import { LOTS_BY_ID, TRACKING_OF_PRODUCTS } from './shipments.queries.js';

/** Units of an order's line, as a request names them. Those of a service are passed over. */
export type OrderGoods = OrderUnits & UnitNames & { lineId: string; tracksStock: boolean };

/** Units of a line that moved, with their lot or serial if they have one. */
export interface MovedGoods {
  lineId: string;
  quantity: number;
  lot?: StoredLot;
}

export function causeOf(reason: Cause['reason'], orderId: string, actorId: string): Cause {
  return { reason, actorId, referenceType: 'order', referenceId: orderId };
}

export async function withTracking(db: Queryable, lines: OrderGoods[]): Promise<(OrderGoods & { item: Tracked })[]> {
  const productIds = lines.map(({ productId }) => productId);
  const products = groupBy(await db.query(TRACKING_OF_PRODUCTS, { productIds }), ({ id }) => id);
  return lines.map((line) => ({ ...line, item: onlyRow(products.get(line.productId) ?? []) }));
}

export async function withLots<Units extends { lotId?: string | null }>(
  db: Queryable,
  units: Units[],
): Promise<(Omit<Units, 'lot'> & { lot?: StoredLot })[]> {
  const lotIds = units.flatMap(({ lotId }) => lotId ?? []);
  const lots = new Map((lotIds.length > 0 ? await db.query(LOTS_BY_ID, { lotIds }) : []).map((lot) => [lot.id, lot]));
  return units.map((each) => ({ ...each, lot: each.lotId ? lots.get(each.lotId) : undefined }));
}
