export { loadEnvFile } from './env-file.js';
export { appSecretPath, Keyring } from './keyring.js';
export { isLocalTrial, publicUrl } from './public-url.js';
export { type Environment, readSettings, Settings } from './settings.js';
export { STOREFRONT_STATES, type StorefrontState, StoreSettings } from './store-settings.js';
export { currencyCode, timeZoneName } from './store.settings.js';
