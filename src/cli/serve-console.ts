import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { NotFoundError } from '../common/errors/index.js';
import { PACKAGE_ROOT } from '../common/package-info.js';

const FOLDER = new URL('dist/console/', PACKAGE_ROOT);

/** The console's own paths. Any other is unknown, and gets the API's 404. */
const AREAS = ['dashboard', 'till', 'products', 'inventory', 'orders', 'customers', 'reports', 'shop', 'settings'];
const ACCESS_PAGES = [
  '',
  'sign-in',
  'sign-up',
  'forgot-password',
  'reset-password',
  'accept-invitation',
  'verify-email',
  'confirm-email',
  'change-password',
  'complete-profile',
  'set-up-mfa',
];

function policyWith(nonce: string): string {
  // The camera's decoder is WebAssembly. Allowing that does not allow `eval`.
  const sources = `script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'nonce-${nonce}'; img-src 'self' data: blob:; connect-src 'self'`;
  return `default-src 'none'; ${sources}; frame-src blob:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'`;
}

async function sendPage(_request: FastifyRequest, reply: FastifyReply): Promise<string> {
  const html = await readFile(new URL('index.html', FOLDER), 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    throw new NotFoundError('The console, which "npm run build" makes,');
  });
  const nonce = randomBytes(16).toString('base64');
  reply.type('text/html; charset=utf-8').header('content-security-policy', policyWith(nonce));
  return html.replace('{{nonce}}', nonce);
}

export async function serveConsole(server: FastifyInstance): Promise<void> {
  for (const path of [...ACCESS_PAGES, ...AREAS, ...AREAS.map((area) => `${area}/*`)]) server.get(`/${path}`, sendPage);
  // Each asset has a hash of its content in its name.
  await server.register(fastifyStatic, {
    root: fileURLToPath(new URL('assets', FOLDER)),
    prefix: '/assets/',
    decorateReply: false,
    preCompressed: true,
    immutable: true,
    maxAge: '1y',
  });
}
