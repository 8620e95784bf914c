import { onlyRow } from '../common/database/index.js';
import { groupBy } from '../common/group-by.js';
import { type MovedGoods, type OrderGoods, totalsOf } from '../inventory/index.js';
import type { LineUnits, OrderLine } from './order-line.entity.js';
import type { NamedLineDto } from './orders.dto.js';

/** Tells inventory of each part of a request, whose lines `selectUnits` has accepted. */
export function goodsOf(parts: NamedLineDto[], lines: OrderLine[]): OrderGoods[] {
  const byId = groupBy(lines, ({ id }) => id);
  return parts.map(({ lineId, quantity, lot, serials }) => {
    const { productId, sku, tracksStock } = onlyRow(byId.get(lineId) ?? []);
    return { lineId, productId, sku, tracksStock, quantity, lot, serials };
  });
}

/** Notes on each line the lots or serials that moved for it. */
export function withNames(lines: LineUnits[], moved: MovedGoods[]): LineUnits[] {
  const byLine = groupBy(moved, ({ lineId }) => lineId);
  return lines.map((line) => {
    const named = (byLine.get(line.lineId) ?? []).flatMap(({ lot, quantity }) => (lot ? { ...lot, quantity } : []));
    if (!named[0]) return line;
    if (named[0].isSerial) return { ...line, serials: named.map(({ code }) => code) };
    const lots = totalsOf(named, ({ id }) => id).map(({ code, expiresOn, quantity }) => ({
      code,
      expiresOn,
      quantity,
    }));
    return { ...line, lots };
  });
}
