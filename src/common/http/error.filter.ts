import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { PinoLogger } from 'nestjs-pino';
import { Settings } from '../config/index.js';
import { type AppError, STATUS_BY_CATEGORY } from '../errors/index.js';
import { describeError, redactorFor } from '../observability/index.js';
import { classifyError } from './classify-error.js';
import type { ErrorDto } from './envelope.dto.js';
import { sendError, toErrorDto } from './error-response.js';

@Catch()
export class ErrorFilter implements ExceptionFilter {
  constructor(
    private readonly logger: PinoLogger,
    private readonly settings: Settings,
  ) {}

  catch(thrown: unknown, host: ArgumentsHost): void {
    const error = classifyError(thrown);
    const isUnexpected = error.category === 'internal';
    const shown = toErrorDto(error);
    if (STATUS_BY_CATEGORY[error.category] >= 500)
      this.logger[isUnexpected ? 'error' : 'warn']({ error }, error.message);
    if (isUnexpected && this.settings.NODE_ENV === 'development')
      shown.details = { cause: describeError(error.cause, redactorFor(this.settings)) };
    this.send(host.switchToHttp().getResponse<FastifyReply>(), error, shown);
  }

  protected send(reply: FastifyReply, error: AppError, shown: ErrorDto): void {
    sendError(reply, error, shown);
  }
}
