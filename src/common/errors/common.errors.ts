import { errorOf } from './app-error.js';

export interface FieldProblem {
  field: string;
  message: string;
}

export class ValidationError extends errorOf(
  'VALIDATION_ERROR',
  'validation',
  'A field is missing, unknown or wrong.',
) {
  constructor(...errors: FieldProblem[]) {
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
    super(`${errors[0]?.message}${more}`, { field: errors[0]?.field, details: { errors } });
  }
}

export class BadRequestError extends errorOf('BAD_REQUEST', 'validation', 'The request could not be read.') {}

export class UnsupportedVersionError extends errorOf(
  'UNSUPPORTED_VERSION',
  'validation',
  'The only API version is 1.',
) {}

export class UnauthorizedError extends errorOf('UNAUTHORIZED', 'authentication', 'Send a valid bearer token.') {}

export class TokenExpiredError extends errorOf('TOKEN_EXPIRED', 'authentication', 'The token has expired.') {}

export class ForbiddenError extends errorOf('FORBIDDEN', 'authorization', 'Your role may not do this.') {}

export class NotFoundError extends errorOf('NOT_FOUND', 'not_found', 'There is no such record.') {
  constructor(what: string, field?: string) {
    super(`${what} was not found.`, { field });
  }
}

export class NotAcceptableError extends errorOf(
  'NOT_ACCEPTABLE',
  'not_acceptable',
  'The route cannot answer in a type that Accept allows.',
) {}

export class AlreadyExistsError extends errorOf(
  'ALREADY_EXISTS',
  'conflict',
  'Another record has that unique value.',
) {}

export class InvalidStateError extends errorOf(
  'INVALID_STATE',
  'conflict',
  'The record is not in a state that allows this.',
) {}

export class PreconditionFailedError extends errorOf(
  'PRECONDITION_FAILED',
  'precondition',
  'The record has changed since it was read. Read it again.',
) {}

export class PayloadTooLargeError extends errorOf('PAYLOAD_TOO_LARGE', 'too_large', 'The body is too large.') {}

export class UnsupportedMediaTypeError extends errorOf(
  'UNSUPPORTED_MEDIA_TYPE',
  'unsupported_media',
  'Send the body as application/json or application/x-www-form-urlencoded.',
) {}

export class BusinessError extends errorOf('BUSINESS_ERROR', 'business', 'A business rule forbids this.') {}

export class RateLimitedError extends errorOf(
  'RATE_LIMITED',
  'rate_limit',
  'Too many requests. Wait for Retry-After.',
  { retryable: true },
) {}

export class InternalError extends errorOf(
  'INTERNAL_ERROR',
  'internal',
  'Something went wrong on the server. The request id finds it in the logs.',
) {}

export class DatabaseError extends errorOf(
  'DATABASE_ERROR',
  'internal',
  'The database refused the operation. The request id finds it in the logs.',
) {}

export class ExternalServiceError extends errorOf('EXTERNAL_SERVICE_ERROR', 'external', 'An outside service failed.', {
  retryable: true,
}) {}

export class ServiceUnavailableError extends errorOf(
  'SERVICE_UNAVAILABLE',
  'unavailable',
  'The service cannot answer right now. Try again shortly.',
  { retryable: true },
) {}
