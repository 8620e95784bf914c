import { SmartShelfError } from './errors.js';
import { randomId } from './random-id.js';

const REMEMBER_MS = 10 * 60_000;

/** Keeps the key of each POST whose outcome is unknown, so that a person who sends the same again has it done once. */
export class IdempotencyKeys {
  private readonly unanswered = new Map<string, { key: string; until: number }>();

  /** @param request is equal for calls that ask the same */
  async with<Result>(request: string, send: (key: string) => Promise<Result>): Promise<Result> {
    for (const [other, { until }] of this.unanswered) if (until < Date.now()) this.unanswered.delete(other);
    const key = this.unanswered.get(request)?.key ?? randomId();
    this.unanswered.delete(request);
    try {
      return await send(key);
    } catch (error) {
      const isRefused = error instanceof SmartShelfError && !error.retryable && (error.status ?? 500) < 500;
      if (!isRefused) this.unanswered.set(request, { key, until: Date.now() + REMEMBER_MS });
      throw error;
    }
  }
}
