import { api, newId } from '../../kit';
import { countedRow, emptyRow, type GoodsRow, namedUnits, type StockProduct } from '../goods/goods';
import type { ScannedGoods } from '../goods/use-goods-scans';

export interface ScanRow extends GoodsRow {
  product: StockProduct;
}

export interface ScannedDelivery {
  rows: ScanRow[];
  locationId: string | null;
}

export function scannedRow(rows: ScanRow[], scanned: ScannedGoods): ScanRow {
  const { id, sku, displayName, unit, pricePer, tracksLots, tracksSerials } = scanned.product;
  const product = { id, sku, displayName, unit, pricePer, tracksLots, tracksSerials };
  // The list has its newest row first, and a scan goes on with that one.
  return { ...countedRow(rows.toReversed(), { ...emptyRow(id, newId()), product }, scanned), product };
}

/** Each row is a movement with a key of its own, so that a second try books only those that the first did not. */
export async function receiveRows(
  { rows, locationId }: ScannedDelivery,
  key: string,
  onBooked: (row: ScanRow) => void,
): Promise<void> {
  for (const [index, row] of rows.entries()) {
    const { product, unitCost } = row;
    await api.post('/inventory/movements', {
      idempotencyKey: `${key}-${index}`,
      body: {
        ...namedUnits(row),
        ...(unitCost !== null && { unitCost, costPer: product.pricePer }),
        productId: product.id,
        reason: 'receipt',
        locationId: locationId ?? undefined,
      },
    });
    onBooked(row);
  }
}
