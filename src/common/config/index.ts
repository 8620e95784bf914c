export { loadEnvFile } from './env-file.js';
export { appSecretPath, Keyring } from './keyring.js';
export { isLocalTrial, publicUrl } from './public-url.js';
export { type Environment, readSettings, Settings } from './settings.js';
export { StoreSettings } from './store-settings.js';
