import { AppError, type ErrorKind, errorOf } from '../errors/index.js';

export class IdempotencyKeyReusedError extends errorOf(
  'IDEMPOTENCY_KEY_REUSED',
  'business',
  'This Idempotency-Key was used for another request.',
) {}

export class IdempotencyInProgressError extends errorOf(
  'IDEMPOTENCY_IN_PROGRESS',
  'conflict',
  'The first request with this Idempotency-Key is still running.',
  { retryable: true },
) {}

export class IdempotencyAnswerErasedError extends errorOf(
  'IDEMPOTENCY_ANSWER_ERASED',
  'conflict',
  'The request with this Idempotency-Key was carried out, but its answer was erased with the customer.',
) {}

export interface StoredFailure extends ErrorKind {
  field?: string;
  details?: Record<string, unknown>;
}

/** The failure that the first request with a key met. */
export class ReplayedError extends AppError {
  constructor({ field, details, ...kind }: StoredFailure) {
    super(kind, kind.summary, { field, details });
  }
}
