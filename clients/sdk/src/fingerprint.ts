import { randomId } from './random-id.js';
import type { KeyValueStore } from './token-storage.js';

const KEY = 'smart-shelf.device';

/**
 * Tells this device from the user's others. It is a random id kept on the device: traits of the browser would change
 * with each update, be the same on two tills of one model, and could follow a person across sites.
 *
 * @param store `localStorage` by default
 * @returns nothing where there is no storage, upon which the server goes by the user agent
 */
export async function deviceFingerprint(store?: KeyValueStore): Promise<string | undefined> {
  try {
    store ??= localStorage;
    const id = (await store.getItem(KEY)) ?? randomId();
    await store.setItem(KEY, id);
    return id;
  } catch {
    return undefined;
  }
}
