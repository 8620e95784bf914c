import { errorOf } from '../common/errors/index.js';

export class SettingLockedError extends errorOf(
  'SETTING_LOCKED',
  'conflict',
  'An environment variable sets this, so it cannot be changed here.',
) {}

export class StorefrontClosedError extends errorOf(
  'STOREFRONT_CLOSED',
  'authorization',
  "The storefront is closed. An admin opens it with the store's storefront setting.",
) {}
