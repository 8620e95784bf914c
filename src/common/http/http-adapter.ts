import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { PinoLogger } from 'nestjs-pino';
import { v7 as uuidV7 } from 'uuid';
import type { Settings } from '../config/settings.js';
import { BadRequestError } from '../errors/common.errors.js';
import { newContext } from '../observability/work-context.js';
import { MAX_BODY_BYTES, registerBodyParsers } from './body-parsers.js';
import { errorEnvelope, sendError, toErrorDto } from './error-response.js';
import './fastify-request.js';
import { withDefaultVersion } from './negotiation.js';
import { beginRequest, registerRequestHooks, requestIdOf } from './request-hooks.js';

const REQUEST_TIMEOUT_MS = 300_000;

const EXPOSED_HEADERS = [
  'Content-Disposition',
  'ETag',
  'Idempotent-Replayed',
  'Location',
  'Retry-After',
  'Server-Timing',
  'X-Request-ID',
];

/** Answers what Node's parser refuses, where there is a socket but no request. */
function refuseMalformedHttp(error: Error & { code?: string }, socket: Socket): void {
  if (error.code === 'ECONNRESET' || !socket.writable) return void socket.destroy();
  const message = error.code === 'HPE_HEADER_OVERFLOW' ? 'The URL and headers may have at most 16 KB.' : undefined;
  const body = JSON.stringify(
    errorEnvelope(toErrorDto(new BadRequestError(message)), newContext({ requestId: uuidV7() })),
  );
  const head = `Connection: close\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}`;
  socket.end(`HTTP/1.1 400 Bad Request\r\n${head}\r\n\r\n${body}`, () => socket.destroy());
}

function refuseMalformedUrl(cause: Error, request: FastifyRequest, reply: FastifyReply): void {
  beginRequest(request, reply);
  sendError(reply, new BadRequestError('The URL is malformed, or a part of its path is too long.', { cause }));
}

export async function createHttpAdapter(settings: Settings, logger: PinoLogger): Promise<FastifyAdapter> {
  const adapter = new FastifyAdapter({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    trustProxy: settings.TRUSTED_PROXIES.length > 0 && settings.TRUSTED_PROXIES,
    genReqId: requestIdOf,
    rewriteUrl: (request: IncomingMessage) => withDefaultVersion(request.url ?? '/'),
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 1000 },
    frameworkErrors: refuseMalformedUrl,
    clientErrorHandler: refuseMalformedHttp,
    // A request that arrives on an open connection during shutdown is served, not refused.
    return503OnClosing: false,
    skipMiddie: true,
  });
  const server = adapter.getInstance<FastifyInstance>();
  registerRequestHooks(server, logger);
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
  return adapter;
}
