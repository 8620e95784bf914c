import { MAX_TOTAL, percentOf, sumOf } from '../common/money.js';

export interface OrderTotals {
  subtotal: number;
  discount: number;
  shippingFee: number;
  tax: number;
  total: number;
}

interface Charges {
  discount?: number;
  shippingFee?: number;
  tax?: number;
  shippingAddress?: object | null;
}

/** @returns the totals, or what is wrong with them */
export function totalsOf(
  lines: { quantity: number; unitPrice: number }[],
  given: Charges,
  store: { TAX_RATE: number; SHIPPING_FEE: number },
): OrderTotals | { problem: string } {
  const tooLarge = { problem: `An order's total may be at most ${MAX_TOTAL} minor units.` };
  const subtotal = sumOf(lines, (line) => line.quantity * line.unitPrice);
  const { discount = 0, shippingFee = given.shippingAddress ? store.SHIPPING_FEE : 0 } = given;
  if (subtotal > MAX_TOTAL) return tooLarge;
  if (discount > subtotal) return { problem: `The discount of ${discount} exceeds the subtotal of ${subtotal}.` };
  const tax = given.tax ?? percentOf(subtotal - discount, store.TAX_RATE);
  const total = subtotal - discount + shippingFee + tax;
  return total > MAX_TOTAL ? tooLarge : { subtotal, discount, shippingFee, tax, total };
}
