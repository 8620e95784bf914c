export type ErrorCategory =
  | 'validation'
  | 'authentication'
  | 'payment'
  | 'authorization'
  | 'not_found'
  | 'not_acceptable'
  | 'conflict'
  | 'precondition'
  | 'too_large'
  | 'unsupported_media'
  | 'business'
  | 'locked'
  | 'rate_limit'
  | 'internal'
  | 'external'
  | 'unavailable';

/** What all errors of one code share. */
export interface ErrorKind {
  readonly code: string;
  readonly category: ErrorCategory;
  /** The default message, and the code's description in the OpenAPI document. */
  readonly summary: string;
  readonly retryable: boolean;
}

export interface AppErrorOptions extends ErrorOptions {
  field?: string;
  details?: Record<string, unknown>;
  retryAfterSeconds?: number;
}

/** A failure whose message and details are safe to show to the caller. Its cause is for the logs only. */
export abstract class AppError extends Error {
  readonly code: string;
  readonly category: ErrorCategory;
  readonly retryable: boolean;
  readonly field?: string;
  readonly details?: Record<string, unknown>;
  readonly retryAfterSeconds?: number;

  protected constructor(kind: ErrorKind, message: string = kind.summary, options: AppErrorOptions = {}) {
    super(message, options);
    this.name = new.target.name;
    this.code = kind.code;
    this.category = kind.category;
    this.retryable = kind.retryable;
    this.field = options.field;
    this.details = options.details;
    this.retryAfterSeconds = options.retryAfterSeconds;
  }
}

export interface ErrorClass {
  readonly kind: ErrorKind;
  new (message?: string, options?: AppErrorOptions): AppError;
}

/** Makes the base class of an error. Routes name such classes to document the failures they can give. */
export function errorOf(
  code: string,
  category: ErrorCategory,
  summary: string,
  { retryable = false } = {},
): ErrorClass {
  const kind: ErrorKind = { code, category, summary, retryable };
  return class extends AppError {
    static readonly kind = kind;

    constructor(message?: string, options?: AppErrorOptions) {
      super(kind, message, options);
    }
  };
}
