import type { Schemas } from 'smart-shelf-sdk';
import { checkQuantity, type Quantity, type Scanned } from '../../kit';

/** Units of one product. Those with serial numbers are counted by them, and leave `quantity` empty. */
export interface Goods {
  quantity: Quantity;
  lot: { code: string; expiresOn: string };
  serials: string[];
}

export interface GoodsRow extends Goods {
  id: string;
  /** The product, or the line of a purchase order. It has a row for each lot. */
  itemId: string;
  /** Null for the usual cost. */
  unitCost: number | null;
}

export type Tracking = Pick<Schemas['ProductDto'], 'unit' | 'tracksLots' | 'tracksSerials'>;
export type StockProduct = Tracking & Pick<Schemas['ProductDto'], 'id' | 'sku' | 'displayName' | 'pricePer'>;

export const NO_GOODS: Goods = { quantity: '', lot: { code: '', expiresOn: '' }, serials: [] };

export const isSameCode = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

export function emptyRow(itemId: string, id: string): GoodsRow {
  return { ...NO_GOODS, id, itemId, unitCost: null };
}

export function unitsOf({ quantity, serials }: Goods): number {
  return serials.length || Number(quantity);
}

export function unitsOfItem(rows: GoodsRow[], itemId: string): number {
  return rows.reduce((sum, row) => sum + (row.itemId === itemId ? unitsOf(row) : 0), 0);
}

/** As the API takes them. */
export function namedUnits(goods: Goods): { quantity: number; lot?: Schemas['LotRefDto']; serials?: string[] } {
  const code = goods.lot.code.trim();
  return {
    quantity: unitsOf(goods),
    lot: code ? { code, expiresOn: goods.lot.expiresOn || undefined } : undefined,
    serials: goods.serials.length > 0 ? goods.serials : undefined,
  };
}

/** The rows that have units. It throws `whenNone` if there are none, and refuses a barcode in place of a quantity. */
export function filledRows<Row extends Goods>(rows: Row[], whenNone: string): Row[] {
  const filled = rows.filter((row) => unitsOf(row) > 0);
  const problem = filled.length === 0 ? whenNone : filled.map((row) => checkQuantity(unitsOf(row))).find(Boolean);
  if (problem) throw new Error(problem);
  return filled;
}

export function withSerial(serials: string[], serial: string): string[] {
  if (serials.some((known) => isSameCode(known, serial))) throw new Error(`${serial} has been scanned already.`);
  return [...serials, serial];
}

export function withRow<Row extends GoodsRow>(rows: Row[], row: Row): Row[] {
  return rows.some(({ id }) => id === row.id)
    ? rows.map((other) => (other.id === row.id ? row : other))
    : [...rows, row];
}

/** The row that a scan belongs to, with the scan counted. One that names no lot goes on with its item's last row. */
export function countedRow<Row extends GoodsRow>(
  rows: Row[],
  empty: Row,
  { quantity, lot, serial }: Omit<Scanned, 'product'>,
): Row {
  const own = rows.filter(({ itemId }) => itemId === empty.itemId);
  const found = lot
    ? (own.find((row) => isSameCode(row.lot.code, lot.code)) ?? own.find((row) => !row.lot.code && !unitsOf(row)))
    : own.at(-1);
  const row = found ?? empty;
  if (serial) return { ...row, serials: withSerial(row.serials, serial) };
  return {
    ...row,
    quantity: Number(row.quantity) + quantity || '',
    lot: lot ? { code: lot.code, expiresOn: lot.expiresOn ?? row.lot.expiresOn } : row.lot,
  };
}
