import * as common from '../errors/index.js';
import type { Access } from '../http/index.js';
import {
  IdempotencyAnswerErasedError,
  IdempotencyInProgressError,
  IdempotencyKeyReusedError,
} from '../idempotency/index.js';

export interface OperationFacts {
  method: string;
  path: string;
  access: Access | undefined;
  isIdempotent: boolean;
  isConditional: boolean;
}

/** The errors that the shared layers can give on a route, whatever its use case does. */
export function impliedErrors({
  method,
  path,
  access,
  isIdempotent,
  isConditional,
}: OperationFacts): common.ErrorKind[] {
  const classes = [
    ...[common.ValidationError, common.BadRequestError, common.UnsupportedVersionError, common.NotAcceptableError],
    ...(access === 'public'
      ? []
      : [
          common.UnauthorizedError,
          common.TokenExpiredError,
          common.ForbiddenError,
          ...Object.values(common.GATE_ERRORS),
        ]),
    ...(path.includes('{') ? [common.NotFoundError] : []),
    ...(method !== 'get' ? [common.PayloadTooLargeError, common.UnsupportedMediaTypeError] : []),
    ...(isIdempotent ? [IdempotencyAnswerErasedError, IdempotencyInProgressError, IdempotencyKeyReusedError] : []),
    ...(isConditional ? [common.PreconditionFailedError] : []),
    ...[common.RateLimitedError, common.InternalError, common.DatabaseError, common.ServiceUnavailableError],
  ];
  return classes.map((error) => error.kind);
}
