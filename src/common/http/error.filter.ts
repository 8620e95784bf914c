import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { PinoLogger } from 'nestjs-pino';
import { classifyError } from './classify-error.js';
import { sendError } from './error-response.js';
import { STATUS_BY_CATEGORY } from './error-status.js';

@Catch()
export class ErrorFilter implements ExceptionFilter {
  constructor(private readonly logger: PinoLogger) {}

  catch(thrown: unknown, host: ArgumentsHost): void {
    const error = classifyError(thrown);
    if (STATUS_BY_CATEGORY[error.category] >= 500) {
      this.logger[error.category === 'internal' ? 'error' : 'warn']({ error }, error.message);
    }
    sendError(host.switchToHttp().getResponse<FastifyReply>(), error);
  }
}
