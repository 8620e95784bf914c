/** A scanner sends a key every 2 to 40 ms, and a fast typist one every 80. */
const SCANNER_GAP_MS = 50;
/** A longer silence starts a new run of keys. It leaves room for a wireless scanner that stalls. */
const PAUSE_MS = 300;
const SHORTEST_CODE = 2;

/** The keys that have come since the last pause. Their pace tells a scanner from a person. */
export class Burst {
  private text = '';
  private gapsMs: number[] = [];
  private lastKeyAt = -Infinity;

  isOverAt(time: number): boolean {
    return time - this.lastKeyAt > PAUSE_MS;
  }

  add(character: string, time: number): void {
    if (this.isOverAt(time)) this.reset();
    else this.gapsMs.push(time - this.lastKeyAt);
    this.text += character;
    this.lastKeyAt = time;
  }

  /** Goes by the median, so that one stall does not turn a scanner into a typist. */
  get isFast(): boolean {
    const sorted = this.gapsMs.toSorted((a, b) => a - b);
    return (sorted[Math.floor(sorted.length / 2)] ?? Infinity) <= SCANNER_GAP_MS;
  }

  /** Ends the run with Enter, and gives the code if a scanner sent it. */
  finish(time: number): string | undefined {
    this.add('', time);
    const code = this.isFast && this.text.length >= SHORTEST_CODE ? this.text : undefined;
    this.reset();
    return code;
  }

  reset(): void {
    this.text = '';
    this.gapsMs = [];
    this.lastKeyAt = -Infinity;
  }
}
