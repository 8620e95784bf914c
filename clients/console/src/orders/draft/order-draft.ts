import type { FormErrors } from '@mantine/form';
import { type Schemas, SmartShelfError } from 'smart-shelf-sdk';
import { checkQuantity, formatNumber, type Quantity } from '../../kit';
import { ADDRESS_LABELS, type OrderLine } from '../order';

export interface DraftLine extends Pick<OrderLine, 'productId' | 'sku' | 'name' | 'unit' | 'pricePer'> {
  quantity: Quantity;
  /** Null leaves the price to the server. */
  unitPrice: number | null;
}

export interface OrderDraft {
  customer: Schemas['CustomerDto'] | null;
  lines: DraftLine[];
  couponCode: string;
  discount: number | null;
  shippingFee: number | null;
  shippingMethodId: string;
  shippingAddress: Record<string, string>;
  locationId: string | null;
  /** A date in the store's time zone. */
  expiresAt: string;
  note: string;
}

/** Every field of the form, and any other line that an address has. */
export function addressFields(address: object | null | undefined): Record<string, string> {
  const blank = Object.keys(ADDRESS_LABELS).map((name) => [name, ''] as const);
  const filled = Object.entries(address ?? {}).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return Object.fromEntries([...blank, ...filled]);
}

export function addressOfCustomer(customer: OrderDraft['customer']): Record<string, string> {
  const address = customer?.addresses[0];
  return addressFields(address && { ...address, name: address.name ?? customer.fullName });
}

export const BLANK_DRAFT: OrderDraft = {
  customer: null,
  lines: [],
  couponCode: '',
  discount: null,
  shippingFee: null,
  shippingMethodId: '',
  shippingAddress: addressFields(null),
  locationId: null,
  expiresAt: '',
  note: '',
};

export function draftLineOf(item: Omit<DraftLine, 'quantity' | 'unitPrice'>, quantity: Quantity): DraftLine {
  const { productId, sku, name, unit, pricePer } = item;
  return { productId, sku, name, unit, pricePer, quantity, unitPrice: null };
}

function problemOf({ quantity }: DraftLine): string | null {
  return checkQuantity(quantity) ?? (Number(quantity) > 0 ? null : 'At least 1');
}

/** A line that still waits for its weight does not keep the others from being priced. */
export function completeLines({ lines }: OrderDraft): DraftLine[] {
  return lines.filter((line) => !problemOf(line));
}

export function checkDraft({ lines }: OrderDraft): FormErrors {
  if (lines.length === 0) return { lines: 'Add at least one product' };
  return Object.fromEntries(lines.map((line, index) => [`lines.${index}.quantity`, problemOf(line)]));
}

/** What was not filled in is left out, since the server refuses a field that is above the user's role. */
export function pricedPartOf(
  draft: OrderDraft,
): Pick<Schemas['CreateOrderDto'], 'lines' | 'discount' | 'shippingFee' | 'shippingAddress'> {
  return {
    lines: completeLines(draft).map(({ productId, quantity, unitPrice }) => ({
      productId,
      quantity: Number(quantity),
      unitPrice: unitPrice ?? undefined,
    })),
    discount: draft.discount ?? undefined,
    shippingFee: draft.shippingFee ?? undefined,
    shippingAddress: draft.shippingAddress,
  };
}

/** The shortages that an error reports, by the field of their line's quantity. */
export function shortagesIn(error: Error, { lines }: OrderDraft, isEdit: boolean): Record<string, string> {
  if (!(error instanceof SmartShelfError) || error.code !== 'INSUFFICIENT_STOCK') return {};
  const shortages = error.details?.lines as { sku: string; available: number }[];
  const more = isEdit ? 'more ' : '';
  return Object.fromEntries(
    shortages.map(({ sku, available }) => [
      `lines.${lines.findIndex((line) => line.sku === sku)}.quantity`,
      available > 0 ? `Only ${formatNumber(available)} ${more}available` : `No ${more || 'stock '}available`,
    ]),
  );
}
