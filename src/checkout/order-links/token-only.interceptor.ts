import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Observable } from 'rxjs';
import { wantsPage } from './page.js';

/** Mail services and messengers add parameters such as `utm_source` to a link, which must still open in a browser. */
@Injectable()
export class TokenOnlyInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const request = context.switchToHttp().getRequest<FastifyRequest<{ Querystring: { token?: unknown } }>>();
    if (wantsPage(request)) request.query = { token: request.query.token };
    return next.handle();
  }
}
