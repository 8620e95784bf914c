import type { Schemas } from 'smart-shelf-sdk';

export type Order = Schemas['OrderDto'];
export type OrderLine = Schemas['OrderLineDto'];
export type Payment = Schemas['PaymentDto'];

export const BACK_TO_ORDERS = { to: '/orders', label: 'Orders' };

/** In the order in which they are shown. */
export const ADDRESS_LABELS = {
  name: 'Recipient',
  company: 'Company',
  line1: 'Street',
  line2: 'Second line',
  postalCode: 'Postal code',
  city: 'City',
  region: 'Region',
  country: 'Country',
};

export function unshipped(line: OrderLine): number {
  return line.quantity - line.fulfilledQuantity - line.cancelledQuantity;
}

export function returnable(line: OrderLine): number {
  return line.fulfilledQuantity - line.returnedQuantity;
}

export function refundable({ status, amount, refundedAmount, pendingRefundAmount }: Payment): number {
  return status === 'completed' ? amount - refundedAmount - pendingRefundAmount : 0;
}

export function shippable(line: OrderLine): number {
  return unshipped(line) - Math.max(line.shortQuantity, line.withheldQuantity);
}

export function isShort({ lines }: Order): boolean {
  return lines.some(({ shortQuantity }) => shortQuantity > 0);
}
