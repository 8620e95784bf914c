import { failureKindOf } from '../resilience/call-failure.js';
import { fetchOutside } from '../resilience/fetch-outside.js';
import type { OutsideService } from '../resilience/outside-service.js';

import { newContext, runInContext } from './work-context.js';

const INTERVAL_MS = 5000;
const BATCH_LINES = 500;
const MAX_BUFFERED_BYTES = 8 * 1024 * 1024;

/** Sends log lines to LOG_ENDPOINT in the background. Past its buffer it drops new lines: standard output has them. */
export class LogShipper {
  private readonly lines: string[] = [];
  private bufferedBytes = 0;
  private sending?: Promise<void>;
  private isFailing = false;

  constructor(
    private readonly endpoint: string,
    private readonly service: OutsideService,
    private readonly countDrops: (lines: number) => void,
  ) {
    setInterval(() => void this.flush(), INTERVAL_MS).unref();
  }

  add(line: string): void {
    if (this.bufferedBytes + line.length > MAX_BUFFERED_BYTES) return this.countDrops(1);
    this.lines.push(line);
    this.bufferedBytes += line.length;
    if (this.lines.length >= BATCH_LINES && !this.isFailing) void this.flush();
  }

  /** Never rejects. What could not be sent waits for the next interval. */
  flush(): Promise<void> {
    return (this.sending ??= this.sendAll().finally(() => (this.sending = undefined)));
  }

  private async sendAll(): Promise<void> {
    // Lines are added in the midst of requests, which should not pay for the sending.
    await new Promise(setImmediate);
    while (this.lines.length > 0) {
      const batch = this.lines.slice(0, BATCH_LINES);
      const body = batch.join('');
      try {
        const request = { method: 'POST', headers: { 'content-type': 'application/x-ndjson' }, body };
        await runInContext(newContext(), () =>
          this.service.call('ship', (signal) => fetchOutside(this.endpoint, { ...request, signal })),
        );
        this.isFailing = false;
      } catch (error) {
        this.isFailing = failureKindOf(error) !== 'refused';
        if (this.isFailing) return;
        this.countDrops(batch.length);
      }
      this.lines.splice(0, batch.length);
      this.bufferedBytes -= body.length;
    }
  }
}
