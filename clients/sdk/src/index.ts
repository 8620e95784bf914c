export type { Auth, AuthState } from './auth.js';
export { type Download, SmartShelf, type SmartShelfOptions } from './client.js';
export * from './errors.js';
export { deviceFingerprint } from './fingerprint.js';
export { type CreatePasskey, enrolPasskey, type GetPasskey, signInWithPasskey, verifyPasskey } from './passkeys.js';
export {
  type Guest,
  type KeyValueStore,
  memoryStorage,
  persistentStorage,
  type Tokens,
  type TokenStorage,
} from './token-storage.js';
export type {
  Answer,
  BodyOf,
  DataOf,
  ItemOf,
  ListPath,
  Method,
  OptionsOf,
  Page,
  PathOf,
  QueryOf,
  Schemas,
} from './types.js';
