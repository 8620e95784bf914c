import { api } from '../../kit';
import { type Goods, namedUnits, type StockProduct } from '../goods/goods';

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

export interface StockChange extends Goods {
  reason: keyof typeof ADJUSTMENTS;
  locationId: string | null;
  toLocationId: string | null;
  unitCost: number | null;
  note: string;
  allowShort: boolean;
}

/** Its draft and its booking are kept under this. */
export function changeName(kind: Kind, { id }: StockProduct, lotCode = ''): string {
  return `stock:${kind}:${id}:${lotCode}`;
}

/** Whether the change is a movement that brings goods in, and so may have a cost. */
export function takesCost(kind: Kind, { reason, quantity }: StockChange): boolean {
  return kind === 'Receive' || (kind === 'Adjust' && ADJUSTMENTS[reason].sign > 0 && Number(quantity) >= 0);
}

export function bookChange(
  kind: Kind,
  { id: productId, pricePer, tracksSerials }: StockProduct,
  change: StockChange,
  idempotencyKey: string,
): Promise<unknown> {
  const { allowShort, unitCost, reason } = change;
  const { quantity, ...names } = namedUnits(change);
  const locationId = change.locationId ?? undefined;
  const common = { ...names, note: change.note.trim() || undefined };
  const cost = unitCost !== null && takesCost(kind, change) && { unitCost, costPer: pricePer };
  const movement = { ...common, ...cost, productId, locationId };
  switch (kind) {
    case 'Receive':
      return api.post('/inventory/movements', { idempotencyKey, body: { ...movement, quantity, reason: 'receipt' } });
    case 'Adjust':
      return api.post('/inventory/movements', {
        idempotencyKey,
        body: { ...movement, quantity: quantity * ADJUSTMENTS[reason].sign, reason, allowShort },
      });
    case 'Transfer':
      return api.post('/inventory/transfers', {
        idempotencyKey,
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
        body: {
          ...common,
          ...(tracksSerials && { serials: change.serials }),
          locationId,
          onHand: quantity,
          allowShort,
        },
      });
  }
}
