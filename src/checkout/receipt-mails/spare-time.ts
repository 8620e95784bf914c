import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';

const BUSY_UTILIZATION = 0.5;
const RESTS_WHEN_BUSY = 19;
const MAX_REST_MS = 1000;

/**
 * Runs work that is heavy on the processor and can wait, one piece at a time. It gets half of the time of an idle
 * server, and about a twentieth of that of a busy one.
 */
@Injectable()
export class SpareTime {
  private rested: Promise<void> = Promise.resolve();

  run<Result>(work: () => Promise<Result>): Promise<Result> {
    let startedAt = 0;
    const result = this.rested.then(() => {
      startedAt = performance.now();
      return work();
    });
    const rest = (): Promise<void> => this.rest(performance.now() - startedAt);
    this.rested = result.then(rest, rest);
    return result;
  }

  private async rest(workedMs: number): Promise<void> {
    const before = performance.eventLoopUtilization();
    await sleep(Math.min(workedMs, MAX_REST_MS), undefined, { ref: false });
    if (performance.eventLoopUtilization(before).utilization > BUSY_UTILIZATION)
      await sleep(Math.min(workedMs * RESTS_WHEN_BUSY, MAX_REST_MS), undefined, { ref: false });
  }
}
