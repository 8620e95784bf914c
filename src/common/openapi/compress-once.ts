import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

function acceptsGzip(header: string = ''): boolean {
  const codings = header.toLowerCase().split(',');
  const named = (name: string): string | undefined => codings.find((coding) => coding.split(';')[0]?.trim() === name);
  const coding = named('gzip') ?? named('*');
  return coding !== undefined && Number(/;\s*q=([\d.]+)/.exec(coding)?.[1] ?? 1) > 0;
}

/**
 * Sends the answers at these paths, which must never change, with gzip. Each is compressed when it is first asked for
 * and then kept, so that neither the start nor a later request pays for it. Call it before their routes are added.
 */
export function compressOnce(server: FastifyInstance, paths: string[]): void {
  const kept = new Map<string, Buffer>();

  async function compress(request: FastifyRequest, reply: FastifyReply, payload: unknown): Promise<unknown> {
    const [path = ''] = request.url.split('?');
    if (!paths.includes(path)) return payload;
    reply.header('vary', [reply.getHeader('vary') ?? [], 'Accept-Encoding'].flat().join(', '));
    const isWhole = request.method === 'GET' && reply.statusCode === 200;
    if (!isWhole || !acceptsGzip(request.headers['accept-encoding'])) return payload;

    const isFile = payload instanceof Readable;
    const body = kept.get(path) ?? (await promisify(gzip)(isFile ? await buffer(payload) : String(payload)));
    kept.set(path, body);
    if (isFile) payload.destroy();
    reply.removeHeader('accept-ranges').headers({ 'content-encoding': 'gzip', 'content-length': body.length });
    return body;
  }

  // A hook on the whole server would cost every call of the API a promise.
  server.addHook('onRoute', (route) => {
    const serves = (path: string): boolean =>
      route.url.endsWith('*') ? path.startsWith(route.url.slice(0, -1)) : path === route.url;
    if (paths.some(serves)) route.onSend = [route.onSend ?? [], compress].flat();
  });
}
