import { errorOf } from '../common/index.js';

export class PaymentDeclinedError extends errorOf(
  'PAYMENT_DECLINED',
  'payment',
  'The card was declined. Nothing was charged.',
) {}

export class InsufficientFundsError extends errorOf(
  'INSUFFICIENT_FUNDS',
  'payment',
  'The card has insufficient funds. Nothing was charged.',
) {}

export class PaymentMethodError extends errorOf(
  'PAYMENT_METHOD_ERROR',
  'payment',
  'The card is expired, invalid or unknown to the gateway. Nothing was charged.',
) {}

export class PaymentMismatchError extends errorOf(
  'PAYMENT_MISMATCH',
  'business',
  "The amount, currency or customer is not the order's.",
) {}
