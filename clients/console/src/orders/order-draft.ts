import { type Schemas, SmartShelfError } from 'smart-shelf-sdk';
import { formatNumber } from '../kit';

export interface DraftLine {
  product: Schemas['ProductDto'];
  quantity: number | string;
  /** Null is the catalogue's price. */
  unitPrice: number | null;
}

export interface OrderDraft {
  lines: DraftLine[];
  locationId: string | null;
  expiresAt: string;
  discount: number | null;
  shippingFee: number | null;
  shippingAddress: Record<string, string>;
  note: string;
}

export function totalOfLine({ product, quantity, unitPrice }: DraftLine): number {
  return Math.round((Number(quantity) * (unitPrice ?? product.price)) / product.pricePer);
}

export function subtotalOf({ lines }: OrderDraft): number {
  return lines.reduce((sum, line) => sum + totalOfLine(line), 0);
}

/** What was not filled in is left out, since the server refuses a field that is above the user's role. */
export function bodyOf(draft: OrderDraft): Schemas['CreateOrderDto'] {
  return {
    lines: draft.lines.map(({ product, quantity, unitPrice }) => ({
      productId: product.id,
      quantity: Number(quantity),
      unitPrice: unitPrice ?? undefined,
    })),
    locationId: draft.locationId ?? undefined,
    expiresAt: draft.expiresAt || undefined,
    discount: draft.discount ?? undefined,
    shippingFee: draft.shippingFee ?? undefined,
    shippingAddress: draft.shippingAddress,
    note: draft.note,
  };
}

/** The shortages that an error reports, by the field of their line's quantity. */
export function shortagesIn(error: Error, { lines }: OrderDraft): Record<string, string> {
  if (!(error instanceof SmartShelfError) || error.code !== 'INSUFFICIENT_STOCK') return {};
  const shortages = error.details?.lines as { sku: string; available: number }[];
  return Object.fromEntries(
    shortages.map(({ sku, available }) => [
      `lines.${lines.findIndex(({ product }) => product.sku === sku)}.quantity`,
      available > 0 ? `Only ${formatNumber(available)} available` : 'None available',
    ]),
  );
}
