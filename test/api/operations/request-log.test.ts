import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from '@jest/globals';
import { logged } from '../../support/monitoring.js';
import { unique, useShop } from '../../support/shop.js';

const NO_SUCH_ID = '00000000-0000-7000-8000-000000000000';

const open = (shop) => connect(Number(shop.server.env.PORT), '127.0.0.1');

/** Lines are written in order, so once a later request has its line, a second line of this one would be there too. */
async function linesOf(shop, requestId) {
  await logged(shop.server, { requestId, message: 'Request served' });
  const later = unique('later');
  await shop.anonymous.get('/client-ip').set('X-Request-ID', later);
  await logged(shop.server, { requestId: later });
  return shop.server.logs.filter((line) => line.requestId === requestId && line.message === 'Request served');
}

async function expectOneLine(shop, response, status, errorCode, operation) {
  await response.arrayBuffer();
  expect(response.status).toBe(status);
  const lines = await linesOf(shop, response.headers.get('x-request-id'));
  expect(lines.map((line) => [line.status, line.errorCode, line.operation, typeof line.durationMs])).toEqual([
    [status, errorCode, operation, 'number'],
  ]);
}

describe('a request is logged once, with its final status', () => {
  const shop = useShop();
  const named = expect.stringMatching(/^\w+\.\w+$/);
  const post = (body) => ({ method: 'POST', body });

  test.each([
    ['a success', '/api/v1/store', {}, 200, undefined, 'Store.get'],
    ['an unchanged answer', '/api/v1/store', { headers: { 'if-none-match': '*' } }, 304, undefined, 'Store.get'],
    ['a download', '/api/v1/products?format=csv', {}, 200, undefined, named],
    ["a handler's error", `/api/v1/products/${NO_SUCH_ID}`, {}, 404, 'NOT_FOUND', named],
    ["a pipe's refusal", '/api/v1/products', post('{}'), 400, 'VALIDATION_ERROR', named],
    ["a guard's refusal", '/api/v1/store', { headers: { authorization: '' } }, 401, 'UNAUTHORIZED', undefined],
    ["a parser's refusal", '/api/v1/products', post('{'), 400, 'BAD_REQUEST', undefined],
    ['an unknown route', '/api/v1/nowhere', {}, 404, 'NOT_FOUND', undefined],
    ['a malformed URL', '/api/v1/products/%zz', {}, 400, 'BAD_REQUEST', undefined],
    ['a page outside Nest', '/docs', {}, 200, undefined, undefined],
  ])('%s', async (_kind, path, options, status, errorCode, operation) => {
    const headers = {
      authorization: `Bearer ${shop.admin.token}`,
      'content-type': 'application/json',
      ...options.headers,
    };
    const response = await fetch(shop.server.url + path, { ...options, headers });
    await expectOneLine(shop, response, status, errorCode, operation);
  });

  test('malformed HTTP', async () => {
    const socket = open(shop);
    socket.write('NONSENSE\r\n\r\n');
    const [, requestId] = /x-request-id: (\S+)/.exec(await text(socket));
    expect(await linesOf(shop, requestId)).toMatchObject([{ status: 400, errorCode: 'BAD_REQUEST' }]);
  });
});

describe('with room for one request', () => {
  const shop = useShop({ MAX_CONCURRENT_REQUESTS: '1' });

  test('one that is shed is logged once', async () => {
    // The server says "100 Continue" as it takes the request, which then holds the only place while its body is due.
    const holder = open(shop);
    holder.write(
      'POST /api/v1/auth/sign-in HTTP/1.1\r\nHost: shop\r\nContent-Type: application/json\r\n' +
        'Content-Length: 2\r\nExpect: 100-continue\r\n\r\n',
    );
    await once(holder, 'data');
    const response = await fetch(`${shop.server.url}/api/v1/store`);
    holder.destroy();
    await expectOneLine(shop, response, 503, 'SERVICE_UNAVAILABLE', undefined);
  });
});
