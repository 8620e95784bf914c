import { Injectable } from '@nestjs/common';
import type { Caller } from '../../common/index.js';

const LIFETIME_MS = 1000;

/**
 * Spares most requests the query for their caller. All entries are dropped each second, which bounds both its size
 * and the time that another replica takes to see a revocation.
 */
@Injectable()
export class CallerCache {
  private entries = new Map<string, Promise<Caller | undefined>>();
  private clearedAt = 0;

  get(key: string, load: () => Promise<Caller | undefined>): Promise<Caller | undefined> {
    if (performance.now() - this.clearedAt > LIFETIME_MS) this.clear();
    const known = this.entries.get(key);
    if (known) return known;
    const loading = load();
    this.entries.set(key, loading);
    loading.catch(() => this.entries.delete(key));
    return loading;
  }

  clear(): void {
    this.entries = new Map();
    this.clearedAt = performance.now();
  }
}
