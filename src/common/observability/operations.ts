import { createHistogram, type RecordableHistogram } from 'node:perf_hooks';
import { currentContext, newContext, runInContext, type WorkContext } from './work-context.js';

const HOUR_MICROS = 3_600_000_000;

export interface FinishedSpan {
  name: string;
  kind: 'server' | 'consumer' | 'client';
  context: WorkContext;
  durationMs: number;
  failed: boolean;
  attributes?: Record<string, string | number>;
}

export interface OperationTiming {
  name: string;
  count: number;
  averageMs: number;
  minMs: number;
  maxMs: number;
  p50Ms: number;
  p95Ms: number;
  p99Ms: number;
}

/** Times named operations since this replica started. Each name costs one histogram of fixed size, good to 1%. */
export class Operations {
  private readonly histograms = new Map<string, RecordableHistogram>();

  /** @param exportSpan is set where traces are exported */
  constructor(readonly exportSpan?: (span: FinishedSpan) => void) {}

  /** Names come from the code, never from a request, so there are only so many. */
  record(name: string, durationMs: number): void {
    let histogram = this.histograms.get(name);
    if (!histogram) this.histograms.set(name, (histogram = createHistogram({ highest: HOUR_MICROS, figures: 2 })));
    histogram.record(Math.min(HOUR_MICROS, Math.max(1, Math.round(durationMs * 1000))));
  }

  /** Runs the work in a span of its own, and times it. */
  async run<Result>(
    name: string,
    kind: FinishedSpan['kind'],
    work: () => Promise<Result>,
    parent = currentContext(),
  ): Promise<Result> {
    const context = newContext(parent);
    const startedAt = performance.now();
    let failed = true;
    try {
      const result = await runInContext(context, work);
      failed = false;
      return result;
    } finally {
      const durationMs = performance.now() - startedAt;
      this.record(name, durationMs);
      this.exportSpan?.({ name, kind, context, durationMs, failed });
    }
  }

  timings(): OperationTiming[] {
    const ms = (micros: number): number => Math.round(micros) / 1000;
    return [...this.histograms]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([name, histogram]) => ({
        name,
        count: histogram.count,
        averageMs: ms(histogram.mean),
        minMs: ms(histogram.min),
        maxMs: ms(histogram.max),
        p50Ms: ms(histogram.percentile(50)),
        p95Ms: ms(histogram.percentile(95)),
        p99Ms: ms(histogram.percentile(99)),
      }));
  }
}
