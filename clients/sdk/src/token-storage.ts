export interface Guest {
  email: string;
}

export interface Tokens {
  accessToken: string;
  /** Missing where it is in a cookie. */
  refreshToken?: string;
  /** There while a refresh is unanswered. Store it too, so that the refresh can be repeated after a restart. */
  refreshKey?: string;
  /** There where the token is a guest's, which cannot be refreshed. Store it too. */
  guest?: Guest;
}

type Awaitable<Value> = Value | Promise<Value>;

export interface TokenStorage {
  load(): Awaitable<Tokens | undefined>;
  save(tokens: Tokens | undefined): Awaitable<unknown>;
}

/** What `localStorage`, `sessionStorage` and React Native's `AsyncStorage` have in common. */
export interface KeyValueStore {
  getItem(key: string): Awaitable<string | null>;
  setItem(key: string, value: string): Awaitable<unknown>;
  removeItem(key: string): Awaitable<unknown>;
}

export function memoryStorage(): TokenStorage {
  let kept: Tokens | undefined;
  return { load: () => kept, save: (tokens) => (kept = tokens) };
}

export function persistentStorage(store: KeyValueStore, key = 'smart-shelf.tokens'): TokenStorage {
  return {
    save: (tokens) => (tokens ? store.setItem(key, JSON.stringify(tokens)) : store.removeItem(key)),
    load: async () => {
      const text = await store.getItem(key);
      try {
        return (JSON.parse(text ?? 'null') as Tokens | null) ?? undefined;
      } catch {
        return undefined;
      }
    },
  };
}
