/**
 * - `transient`: the service is down, slow or overloaded. The call is retried, and counts against the breaker.
 * - `broken`: no retry can help, as with a wrong key. It counts against the breaker.
 * - `refused`: the service works, and will not take this one request.
 */
export type FailureKind = 'transient' | 'broken' | 'refused';

/** An adapter's verdict on a failed call. Any other error counts as transient. */
export class CallFailure extends Error {
  override readonly name = 'CallFailure';
  readonly retryAfterMs?: number;

  constructor(
    readonly kind: FailureKind,
    message: string,
    options: ErrorOptions & { retryAfterMs?: number } = {},
  ) {
    super(message, options);
    this.retryAfterMs = options.retryAfterMs;
  }

  /** @param retryAfter the answer's Retry-After header, in seconds or as a date */
  static ofStatus(status: number, retryAfter?: string | null, cause?: unknown): CallFailure {
    const isTransient = status >= 500 || [408, 409, 425, 429].includes(status);
    const kind = isTransient ? 'transient' : status === 401 || status === 403 ? 'broken' : 'refused';
    const waitMs = /^\d+$/.test(retryAfter ?? '')
      ? Number(retryAfter) * 1000
      : Date.parse(retryAfter ?? '') - Date.now();
    return new CallFailure(kind, `The service answered ${status}.`, {
      cause,
      retryAfterMs: waitMs > 0 ? waitMs : undefined,
    });
  }
}

/** The verdict on an error, also when it has been wrapped on giving up. */
export function failureKindOf(error: unknown): FailureKind {
  if (error instanceof CallFailure) return error.kind;
  if (error instanceof AggregateError) return failureKindOf(error.errors.at(-1));
  return error instanceof Error && error.cause ? failureKindOf(error.cause) : 'transient';
}
