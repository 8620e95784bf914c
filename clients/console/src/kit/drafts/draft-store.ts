import { api } from '../api';

/** Its number changes with the shape of any draft, so that a new console never reads what an old one wrote. */
const PREFIX = 'smart-shelf.draft.1 ';
const KEEP_MS = 14 * 24 * 3_600_000;

interface Stored {
  savedAt: number;
  value: unknown;
}

/** Holds every draft too, so that a browser whose storage is full or switched off only loses them sooner. */
const memory = new Map<string, unknown>();
const listeners = new Set<() => void>();

function load(key: string): unknown {
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? 'null') as Stored | null;
    if (stored && Date.now() - stored.savedAt < KEEP_MS) return stored.value;
    localStorage.removeItem(key);
  } catch {
    // A damaged draft counts as none.
  }
  return undefined;
}

function announce(): void {
  for (const listener of listeners) listener();
}

/** Each user has drafts of their own, also on a computer that they share. */
export function draftKey(name: string): string {
  return `${PREFIX}${api.auth.state.user?.id} ${name}`;
}

export function readDraft<Value>(key: string): Value | undefined {
  if (!memory.has(key)) memory.set(key, load(key));
  return memory.get(key) as Value | undefined;
}

export function writeDraft(key: string, value: unknown): void {
  memory.set(key, value);
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ savedAt: Date.now(), value }));
  } catch {
    // It is still in memory.
  }
  announce();
}

export function watchDrafts(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Reading a draft removes it once it is too old. */
export function dropOldDrafts(): void {
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) load(key);
  } catch {
    // Without storage there is nothing to drop.
  }
}

// Another tab has changed a draft.
addEventListener('storage', ({ key }) => {
  if (key !== null && memory.delete(key)) announce();
});
