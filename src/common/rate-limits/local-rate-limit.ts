import type { Allowance } from './allowance.js';

const WINDOW_MS = 60_000;
const MAX_KEYS = 100_000;

/** Counts requests per minute in this replica's memory, for paths too hot to spend a query on. */
export class LocalRateLimit {
  /** In order of their start, so that those that have ended come first. */
  private readonly windows = new Map<string, { endsAt: number; used: number }>();

  constructor(private readonly limit: number) {}

  count(key: string): Allowance {
    const now = performance.now();
    let window = this.windows.get(key);
    if (!window || window.endsAt <= now) {
      this.forgetEnded(now);
      window = { endsAt: now + WINDOW_MS, used: 0 };
      this.windows.set(key, window);
    }
    return { limit: this.limit, used: ++window.used, resetSeconds: Math.ceil((window.endsAt - now) / 1000) };
  }

  private forgetEnded(now: number): void {
    for (const [key, { endsAt }] of this.windows) {
      if (endsAt > now && this.windows.size < MAX_KEYS) return;
      this.windows.delete(key);
    }
  }
}
