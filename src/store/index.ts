export { StoreRecord } from './store-record.js';
export { StoreStartup } from './store-startup.js';
export { STORE_ENTITIES, StoreModule } from './store.module.js';
