export { OpenStorefrontGuard } from './open-storefront.guard.js';
export { StoreRecord } from './store-record.js';
export { StoreStartup } from './store-startup.js';
export { StorefrontClosedError } from './store.errors.js';
export { STORE_ENTITIES, StoreModule } from './store.module.js';
