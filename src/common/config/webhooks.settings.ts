import { flag, wholeNumber } from './setting-types.js';

export const webhookSettings = {
  WEBHOOK_ALLOW_PRIVATE_TARGETS: flag().default(false),
  WEBHOOK_TIMEOUT_MS: wholeNumber(100, 60_000).default(10_000),
};
