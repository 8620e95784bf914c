import type { Schemas } from 'smart-shelf-sdk';
import { api, type Quantity } from '../../kit';
import { lotRefOf, type NO_LOT } from '../lots/lot-fields';

export const KINDS = ['Receive', 'Adjust', 'Transfer', 'Count'] as const;
export type Kind = (typeof KINDS)[number];

/** The reason gives the sign, so that staff type what they see: three broken, not minus three. */
export const ADJUSTMENTS = {
  damage: { label: 'Damaged', sign: -1 },
  expiry: { label: 'Expired', sign: -1 },
  loss: { label: 'Lost', sign: -1 },
  theft: { label: 'Stolen', sign: -1 },
  found: { label: 'Found', sign: 1 },
  return: { label: 'Returned without an order', sign: 1 },
  adjustment: { label: 'Correction, plus or minus', sign: 1 },
};

export interface StockChange {
  quantity: Quantity;
  reason: keyof typeof ADJUSTMENTS;
  locationId: string | null;
  toLocationId: string | null;
  unitCost: number | null;
  costPer: number;
  lot: typeof NO_LOT;
  note: string;
  allowShort: boolean;
}

export type StockProduct = Pick<Schemas['ProductDto'], 'id' | 'displayName' | 'tracksLots' | 'pricePer'>;

export function bookChange(kind: Kind, productId: string, change: StockChange): Promise<unknown> {
  const quantity = Number(change.quantity);
  const { allowShort, unitCost, costPer } = change;
  const locationId = change.locationId ?? undefined;
  const common = { lot: lotRefOf(change.lot), note: change.note.trim() || undefined };
  const movement = { ...common, productId, locationId };
  switch (kind) {
    case 'Receive':
      return api.post('/inventory/movements', {
        body: { ...movement, quantity, reason: 'receipt', ...(unitCost !== null && { unitCost, costPer }) },
      });
    case 'Adjust':
      return api.post('/inventory/movements', {
        body: { ...movement, quantity: quantity * ADJUSTMENTS[change.reason].sign, reason: change.reason, allowShort },
      });
    case 'Transfer':
      return api.post('/inventory/transfers', {
        body: {
          ...common,
          productId,
          quantity,
          fromLocationId: locationId,
          toLocationId: change.toLocationId ?? undefined,
        },
      });
    case 'Count':
      return api.put('/products/{id}/inventory', {
        path: { id: productId },
        body: { ...common, locationId, onHand: quantity, allowShort },
      });
  }
}
