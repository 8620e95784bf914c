import { listOf, oneOf, wholeNumber } from './setting-types.js';

export const paymentSettings = {
  PAYMENT_GATEWAYS: listOf(oneOf('sandbox', 'sandbox-fallback', 'none')).optional(),
  PAYMENT_TIMEOUT_MS: wholeNumber(50, 120_000).default(10_000),
  PAYMENT_RECONCILE_SECONDS: wholeNumber(1, 3600).default(30),
};
