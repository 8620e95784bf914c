import { errorOf } from '../common/errors/index.js';

export class ProductNotOrderableError extends errorOf(
  'PRODUCT_NOT_ORDERABLE',
  'business',
  'Only an active product can be ordered.',
) {}

export class TooManyUnpaidOrdersError extends errorOf(
  'TOO_MANY_UNPAID_ORDERS',
  'business',
  'Pay or cancel an order before placing another.',
) {}

export class HoldLimitExceededError extends errorOf(
  'HOLD_LIMIT_EXCEEDED',
  'business',
  'An account that has never paid may hold only so many units. `details.limit` says how many.',
) {}

export class PriceChangedError extends errorOf(
  'PRICE_CHANGED',
  'conflict',
  'The total is not `expectedTotal`. `details.total` has it as it is now.',
) {}

export class QuantityExceededError extends errorOf(
  'QUANTITY_EXCEEDED',
  'business',
  'More units were named than the line has left for this.',
) {}
