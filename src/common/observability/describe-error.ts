import type { Redactor } from './redaction.js';

const MAX_DEPTH = 8;
const MAX_SIBLINGS = 10;

export interface ErrorDescription {
  type: string;
  code?: string;
  message: string;
  stack?: string;
  cause?: ErrorDescription;
  errors?: ErrorDescription[];
}

/**
 * An error with its whole cause chain. Other properties are left out, as are causes that are plain objects:
 * drivers and SDKs keep the values of a query or the body of an answer there.
 */
export function describeError(error: unknown, redact: Redactor, depth = 0): ErrorDescription {
  if (typeof error === 'string' || typeof error === 'number')
    return { type: typeof error, message: redact(String(error)) };
  if (!(error instanceof Error)) return { type: typeof error, message: '' };
  const { code } = error as { code?: unknown };
  const inner = (other: unknown): ErrorDescription => describeError(other, redact, depth + 1);
  const goesOn = depth < MAX_DEPTH;
  return {
    type: error.name === 'Error' || error.name === 'error' ? error.constructor.name : error.name,
    code: typeof code === 'string' || typeof code === 'number' ? String(code) : undefined,
    message: redact(error.message),
    stack: error.stack && redact(error.stack),
    cause: goesOn && error.cause !== undefined ? inner(error.cause) : undefined,
    errors: goesOn && error instanceof AggregateError ? error.errors.slice(0, MAX_SIBLINGS).map(inner) : undefined,
  };
}
