import type { FastifyReply } from 'fastify';
import { type AppError, STATUS_BY_CATEGORY } from '../errors/index.js';
import type { WorkContext } from '../observability/index.js';
import type { ErrorDto, ErrorResponseDto } from './envelope.dto.js';

export function toErrorDto({ code, message, retryable, field, details }: AppError): ErrorDto {
  return { code, message, retryable, field, details };
}

export function errorEnvelope(error: ErrorDto, { requestId = '', traceId }: WorkContext): ErrorResponseDto {
  return { success: false, error, metadata: { timestamp: new Date(), requestId, traceId } };
}

/** Sets the status and headers of an error's answer, whatever its body will be. */
export function beginErrorAnswer(reply: FastifyReply, error: AppError): FastifyReply {
  const status = STATUS_BY_CATEGORY[error.category];
  const retryAfter = error.retryAfterSeconds ?? (error.retryable ? 1 : undefined);
  reply.request.errorCode = error.code;
  if (retryAfter !== undefined) reply.header('retry-after', Math.max(1, Math.ceil(retryAfter)));
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  reply.removeHeader('content-disposition');
  return reply.status(status);
}

export function sendError(reply: FastifyReply, error: AppError, shown: ErrorDto = toErrorDto(error)): void {
  void beginErrorAnswer(reply, error)
    .type('application/json; charset=utf-8')
    .send(errorEnvelope(shown, reply.request.workContext));
}
