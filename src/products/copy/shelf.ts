export interface Kept {
  value: unknown;
  /** The products and images that it shows. */
  ids: readonly string[];
  bytes: number;
  readAtMs: number;
}

export interface ShelfLimits {
  entries: number;
  bytes: number;
  entryBytes: number;
}

/** Keeps answers within its limits. Those that were stored longest ago make room. */
export class Shelf {
  /** In the order in which they were stored. */
  private readonly entries = new Map<string, Kept>();
  private bytes = 0;

  constructor(private readonly limits: ShelfLimits) {}

  find(key: string): Kept | undefined {
    return this.entries.get(key);
  }

  keep(key: string, kept: Kept): void {
    this.drop(key);
    if (kept.bytes > this.limits.entryBytes) return;
    this.entries.set(key, kept);
    this.bytes += kept.bytes;
    for (const oldest of this.entries.keys()) {
      if (this.entries.size <= this.limits.entries && this.bytes <= this.limits.bytes) return;
      this.drop(oldest);
    }
  }

  drop(key: string): void {
    this.bytes -= this.entries.get(key)?.bytes ?? 0;
    this.entries.delete(key);
  }

  dropWhere(matches: (kept: Kept) => boolean): void {
    for (const [key, kept] of this.entries) if (matches(kept)) this.drop(key);
  }

  shownIds(): string[] {
    return [...this.entries.values()].flatMap(({ ids }) => ids);
  }
}
