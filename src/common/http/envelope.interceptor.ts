import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  StreamableFile,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { map, type Observable } from 'rxjs';
import { Page } from '../paging/index.js';
import { checkRequestFits } from './check-request.js';
import { Degraded } from './degraded.js';
import { etagOf, tagsIn } from './etag.js';
import { API_BASE } from './negotiation.js';
import { type OperationSpec, routeOf } from './operation.js';

function locationOf(spec: OperationSpec, data: unknown, request: FastifyRequest): string {
  if (spec.location) return `${API_BASE}${spec.location(data)}`;
  return `${request.url.replace(/\/?(\?.*)?$/, '')}/${(data as { id: string }).id}`;
}

function cachingOf({ cacheSeconds }: OperationSpec): Record<string, string> {
  if (cacheSeconds) return { 'cache-control': `public, max-age=${cacheSeconds}`, vary: 'Accept, Origin' };
  // Stock changes at any moment, so a client may keep an answer but must ask before it reuses it.
  return { 'cache-control': 'private, no-cache', vary: 'Accept, Authorization, Origin' };
}

/** Builds the text by hand so that the data is serialised once, for both the body and its tag. */
function wrap(spec: OperationSpec, answer: unknown, request: FastifyRequest, reply: FastifyReply): string | undefined {
  const isDegraded = answer instanceof Degraded;
  const result: unknown = isDegraded ? answer.data : answer;
  const data = result instanceof Page ? result.items : (result ?? null);
  const json = JSON.stringify(data);
  const pagination = result instanceof Page ? `,"pagination":${JSON.stringify(result.pagination)}` : '';
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  if (spec.acceptedWhen?.(data)) reply.status(202);
  if (spec.creates) reply.header('location', locationOf(spec, data, request));
  // Without a tag it stays `no-store`, so no cache keeps it, and no 304 passes it off as confirmed.
  if (isDegraded) reply.header('age', answer.ageSeconds);
  else if (data !== null) {
    const etag = etagOf(data, json + pagination);
    const known = request.headers['if-none-match'];
    reply.header('etag', etag);
    if (isRead) reply.headers(cachingOf(spec));
    if (isRead && known && tagsIn(known).some((tag) => tag === etag || tag === '*')) return void reply.status(304);
  }
  reply.type('application/json; charset=utf-8');
  const mark = isDegraded ? `,"degraded":true,"ageSeconds":${answer.ageSeconds}` : '';
  const metadata = `{"timestamp":"${new Date().toISOString()}","requestId":"${request.id}","version":"1"${mark}}`;
  return `{"success":true,"data":${json},"metadata":${metadata}${pagination}}`;
}

@Injectable()
export class EnvelopeInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const route = routeOf(context);
    const { spec } = route;
    if (!spec) return next.handle();
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    if (spec.status === 302) return next.handle();
    checkRequestFits(route, request);
    return next
      .handle()
      .pipe(map((result) => (result instanceof StreamableFile ? result : wrap(spec, result, request, reply))));
  }
}
