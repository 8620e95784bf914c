import * as errors from './errors.js';
import type { Schemas } from './types.js';

const CLASS_BY_STATUS: Record<number, typeof errors.SmartShelfError> = {
  400: errors.ValidationError,
  401: errors.AuthenticationError,
  402: errors.PaymentError,
  403: errors.ForbiddenError,
  404: errors.NotFoundError,
  406: errors.NotAcceptableError,
  409: errors.ConflictError,
  412: errors.PreconditionFailedError,
  413: errors.PayloadTooLargeError,
  415: errors.UnsupportedMediaTypeError,
  422: errors.BusinessError,
  423: errors.LockedError,
  429: errors.RateLimitError,
  503: errors.ServiceUnavailableError,
};

function retryAfterMsOf(header: string | null): number | undefined {
  if (!header) return undefined;
  return /^\d+$/.test(header) ? Number(header) * 1000 : Math.max(0, Date.parse(header) - Date.now()) || undefined;
}

/** A proxy's answer has no envelope, so its status must speak for it. */
export async function readFailure(response: Response, requestId: string): Promise<errors.SmartShelfError> {
  const { status } = response;
  const body = (await response.json().catch(() => undefined)) as Partial<Schemas['ErrorResponseDto']> | undefined;
  const bare = {
    code: `HTTP_${status}`,
    message: `The server answered ${status}.`,
    retryable: [429, 502, 503, 504].includes(status),
  };
  const Class = CLASS_BY_STATUS[status] ?? (status >= 500 ? errors.ServerError : errors.SmartShelfError);
  return new Class({
    ...(body?.error?.code ? body.error : bare),
    status,
    requestId: body?.metadata?.requestId ?? requestId,
    retryAfterMs: retryAfterMsOf(response.headers.get('retry-after')),
  });
}
