import type { ErrorKind } from '../../errors/app-error.js';
import * as common from '../../errors/common.errors.js';
import { GATE_ERRORS } from '../../errors/gate.errors.js';
import type { Access } from '../access.js';
import { IdempotencyInProgressError, IdempotencyKeyReusedError } from '../idempotency/idempotency.errors.js';

export interface OperationFacts {
  method: string;
  path: string;
  access: Access | undefined;
  isIdempotent: boolean;
  isConditional: boolean;
}

/** The errors that the shared layers can give on a route, whatever its use case does. */
export function impliedErrors({ method, path, access, isIdempotent, isConditional }: OperationFacts): ErrorKind[] {
  const classes = [
    ...[common.ValidationError, common.BadRequestError, common.UnsupportedVersionError, common.NotAcceptableError],
    ...(access === 'public'
      ? []
      : [common.UnauthorizedError, common.TokenExpiredError, common.ForbiddenError, ...Object.values(GATE_ERRORS)]),
    ...(path.includes('{') ? [common.NotFoundError] : []),
    ...(method !== 'get' ? [common.PayloadTooLargeError, common.UnsupportedMediaTypeError] : []),
    ...(isIdempotent ? [IdempotencyInProgressError, IdempotencyKeyReusedError] : []),
    ...(isConditional ? [common.PreconditionFailedError] : []),
    ...[common.RateLimitedError, common.InternalError, common.DatabaseError, common.ServiceUnavailableError],
  ];
  return classes.map((error) => error.kind);
}
