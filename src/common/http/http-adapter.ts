import type { IncomingMessage } from 'node:http';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Settings } from '../config/index.js';
import type { Telemetry } from '../telemetry/index.js';
import { MAX_BODY_BYTES, registerBodyParsers } from './body-parsers.js';
import './fastify-request.js';
import { refuseMalformedHttp, refuseMalformedUrl } from './malformed-requests.js';
import { withDefaultVersion } from './negotiation.js';
import { shedOverload } from './overload.js';
import { registerRequestHooks, requestIdOf } from './request-hooks.js';
import { logUninterceptedRequests } from './request-log.js';
import { measureRequests } from './request-metrics.js';

const REQUEST_TIMEOUT_MS = 300_000;

const EXPOSED_HEADERS = [
  'Age',
  'Content-Disposition',
  'ETag',
  'Idempotent-Replayed',
  'Location',
  'RateLimit-Limit',
  'RateLimit-Remaining',
  'RateLimit-Reset',
  'Retry-After',
  'Server-Timing',
  'X-Request-ID',
];

/** DTOs do the validating. Naming this in place of Fastify's own compilers spares each start from loading them. */
function withoutSchemas(): never {
  throw new Error('Routes have no Fastify schemas.');
}

export async function createHttpAdapter(settings: Settings, telemetry: Telemetry): Promise<FastifyAdapter> {
  const { logger } = telemetry;
  const adapter = new FastifyAdapter({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    trustProxy: settings.TRUSTED_PROXIES.length > 0 && settings.TRUSTED_PROXIES,
    genReqId: requestIdOf,
    rewriteUrl: (request: IncomingMessage) => withDefaultVersion(request.url ?? '/'),
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 1000 },
    frameworkErrors: (cause: Error, request: FastifyRequest, reply: FastifyReply) =>
      refuseMalformedUrl(logger, cause, request, reply),
    clientErrorHandler: (cause, socket) => refuseMalformedHttp(logger, cause, socket),
    // A request that arrives on an open connection during shutdown is served, not refused.
    return503OnClosing: false,
    skipMiddie: true,
    schemaController: { compilersFactory: { buildValidator: withoutSchemas, buildSerializer: withoutSchemas } },
  });
  const server = adapter.getInstance<FastifyInstance>();
  registerRequestHooks(server);
  logUninterceptedRequests(server, logger);
  registerBodyParsers(server);
  if (settings.CORS_ORIGINS.length > 0) {
    await server.register(import('@fastify/cors'), {
      origin: settings.CORS_ORIGINS,
      credentials: true,
      methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
      exposedHeaders: EXPOSED_HEADERS,
      strictPreflight: false,
      maxAge: 7200,
    });
  }
  shedOverload(server, settings.MAX_CONCURRENT_REQUESTS);
  measureRequests(server, telemetry);
  return adapter;
}
