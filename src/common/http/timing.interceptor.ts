import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { PinoLogger } from 'nestjs-pino';
import { finalize, type Observable } from 'rxjs';
import { routeOf } from './operation.js';

const SLOW_OPERATION_MS = 1000;

/** Names the operation for the request's log line, and logs it when it is slow. */
@Injectable()
export class TimingInterceptor implements NestInterceptor {
  constructor(private readonly logger: PinoLogger) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const operation = routeOf(context).name;
    const startedAt = performance.now();
    context.switchToHttp().getRequest<FastifyRequest>().operation = operation;
    return next.handle().pipe(
      finalize(() => {
        const durationMs = Math.round(performance.now() - startedAt);
        if (durationMs >= SLOW_OPERATION_MS) this.logger.warn({ operation, durationMs }, 'Slow request');
      }),
    );
  }
}
