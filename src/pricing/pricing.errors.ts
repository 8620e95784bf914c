import { type AppError, errorOf, NotFoundError, ValidationError } from '../common/errors/index.js';
import { COUNTRY_CODE } from '../common/validation/index.js';
import type { QuoteProblem } from './basket.js';
import type { Hindrance } from './promotions/promotions.queries.js';

export class OrderTotalError extends errorOf(
  'ORDER_TOTAL_OUT_OF_RANGE',
  'business',
  'The discount exceeds the subtotal, or the total is too large.',
) {}

export class CouponNotValidError extends errorOf(
  'COUPON_NOT_VALID',
  'business',
  'The coupon cannot be used for this order. `details.reason` says why.',
) {}

export class ShippingUnavailableError extends errorOf(
  'SHIPPING_UNAVAILABLE',
  'business',
  'No shipping rate fits this order. `details.reason` says what stands in the way.',
) {}

const COUPON_REFUSALS: Record<Hindrance | 'unknown', string> = {
  unknown: 'There is no coupon with that code.',
  not_started: 'The coupon is not valid yet.',
  expired: 'The coupon has expired.',
  used_up: 'The coupon has been used as often as it may be.',
  used_by_customer:
    'This customer has used the coupon as often as one may. An unpaid order counts until it is cancelled.',
  needs_customer: 'The coupon is limited for each customer, so the order needs a customerId.',
};

const OBSTACLES = {
  place: 'serves that address',
  weight: 'takes an order of that weight',
  unknown_weight: 'can be priced, because a product has no weightGrams',
  subtotal: 'takes an order that small',
};

function couponError(message: string, reason: string, facts: object = {}): CouponNotValidError {
  return new CouponNotValidError(message, { field: 'couponCode', details: { reason, ...facts } });
}

export function couponRefusal(reason: keyof typeof COUPON_REFUSALS): CouponNotValidError {
  return couponError(COUPON_REFUSALS[reason], reason);
}

export function explain(problem: QuoteProblem): AppError {
  switch (problem.kind) {
    case 'total_too_large':
      return new OrderTotalError(`An order's total may be at most ${problem.limit} minor units.`);
    case 'discount_exceeds_subtotal':
      return new OrderTotalError(`The discount of ${problem.discount} exceeds the subtotal of ${problem.subtotal}.`);
    case 'tax_exceeds_prices':
      return new OrderTotalError(`A tax of ${problem.tax} cannot be included in goods that cost ${problem.gross}.`);
    case 'address_lacks': {
      const field = `shippingAddress.${problem.part}`;
      const need = problem.part === 'country' ? `must be ${COUNTRY_CODE}` : 'is required';
      return new ValidationError({ field, message: `${field} ${need}, as tax or shipping depends on it` });
    }
    case 'coupon_below_minimum': {
      const { minSubtotal, subtotal } = problem;
      const message = `The coupon needs a subtotal of ${minSubtotal} minor units, and this order has ${subtotal}.`;
      return couponError(message, 'below_minimum', { minSubtotal, subtotal });
    }
    case 'coupon_covers_nothing':
      return couponError('The coupon is for other products than these.', 'other_products');
    case 'unknown_method':
      return new NotFoundError('The shipping method', 'shippingMethodId');
    case 'no_shipping': {
      const { methodName, obstacle: reason } = problem;
      const subject = methodName ? `No rate of ${methodName}` : 'No shipping method';
      const field = methodName ? 'shippingMethodId' : 'shippingAddress';
      return new ShippingUnavailableError(`${subject} ${OBSTACLES[reason]}.`, { field, details: { reason } });
    }
  }
}
