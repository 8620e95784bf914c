import { type SetStateAction, useState, useSyncExternalStore } from 'react';
import { draftKey, readDraft, watchDrafts, writeDraft } from './draft-store';

/** `crypto.randomUUID` is missing on plain HTTP, over which a till on the shop's own network may come. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

/**
 * Like `useState`, but the value outlives the component and a reload, so it must be plain JSON.
 * The third item discards it, and the fourth reads it as it is now, for work that has waited since the render.
 */
export function useDraft<Value>(
  name: string,
  initial: Value,
): [Value, (next: SetStateAction<Value>) => void, () => void, () => Value] {
  const key = draftKey(name);
  const [blank] = useState(initial);
  const current = (): Value => readDraft<Value>(key) ?? blank;
  const set = (next: SetStateAction<Value>): void => {
    const value = next instanceof Function ? next(current()) : next;
    writeDraft(key, JSON.stringify(value) === JSON.stringify(blank) ? undefined : value);
  };
  return [useSyncExternalStore(watchDrafts, current), set, () => writeDraft(key, undefined), current];
}
