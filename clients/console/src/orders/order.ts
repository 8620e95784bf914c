import type { Schemas } from 'smart-shelf-sdk';

export type Order = Schemas['OrderDto'];
export type OrderLine = Schemas['OrderLineDto'];
export type Payment = Schemas['PaymentDto'];
export type Channel = NonNullable<Order['channel']>;

/** The props of a form that a dialog shows about an order. */
export interface OrderFormProps {
  order: Order;
  close: () => void;
}

export const STATUS_LABELS: Record<Order['status'], string> = {
  pending: 'Awaiting payment',
  paid: 'Ready to ship',
  partially_fulfilled: 'Partly shipped',
  fulfilled: 'Shipped',
  cancelled: 'Cancelled',
  expired: 'Not paid in time',
};

export const CHANNEL_LABELS: Record<Channel, string> = { online: 'Online', staff: 'Taken by staff', counter: 'Till' };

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

/** It changes whenever units of the order ship, come back or are cancelled. */
export function progressOf({ lines }: Order): string {
  const sumOf = (units: (line: OrderLine) => number): number => lines.reduce((sum, line) => sum + units(line), 0);
  return [sumOf(unshipped), sumOf(returnable), sumOf((line) => line.returnedQuantity)].join('/');
}

/** A try that got no answer is open only until the order moves on, which then shows what became of it. */
export function bookingOf(step: string, order: Order): string {
  return `${step}:${order.id}:${progressOf(order)}:${order.updatedAt}`;
}
