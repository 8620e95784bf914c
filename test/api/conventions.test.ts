import { describe, expect, test } from '@jest/globals';
import request from 'supertest';
import { data, outcome } from '../support/client.js';
import { openApi } from '../support/contract.js';
import { ADMIN, unique, useShop } from '../support/shop.js';
import { eventually, times } from '../support/wait.js';

const ORIGIN = 'https://shop.example.com';
const UUID_V7 = /^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;
const UTC_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

const shop = useShop({ CORS_ORIGINS: ORIGIN });

const root = () => request(shop.server.url);
const getAsAdmin = (path) => root().get(path).auth(shop.admin.token, { type: 'bearer' });
const postProduct = (type, payload) => shop.admin.post('/products').type(type).send(payload);
const wrongFields = async (pending) => (await pending).body.error.details.errors.map(({ field }) => field).sort();

/** Each is refused by another layer. */
const REFUSALS = [
  ['an unknown route', '404 NOT_FOUND', () => shop.admin.get('/shelves')],
  ['an unknown route outside the base', '404 NOT_FOUND', () => root().get('/shelves/1')],
  ['an unknown method', '404 NOT_FOUND', () => shop.admin.delete('/orders')],
  ['a malformed URL', '400 BAD_REQUEST', () => shop.admin.get('/products/%E0%A4')],
  ['oversized headers', '400 BAD_REQUEST', () => shop.admin.get('/products').set('X-Padding', 'x'.repeat(17_000))],
  ['a missing token', '401 UNAUTHORIZED', () => shop.anonymous.get('/products')],
  ['a bad id', '400 VALIDATION_ERROR', () => shop.admin.get('/products/1')],
  ['broken JSON', '400 BAD_REQUEST', () => postProduct('json', '{"sku":')],
  ['JSON sent as a form', '400 BAD_REQUEST', () => postProduct('form', '{"sku":"A"}')],
  ['an oversized body', '413 PAYLOAD_TOO_LARGE', () => postProduct('json', `"${'x'.repeat(1024 * 1024)}"`)],
  ['an XML body', '415 UNSUPPORTED_MEDIA_TYPE', () => postProduct('xml', '<product/>')],
  ['a plain text body', '415 UNSUPPORTED_MEDIA_TYPE', () => postProduct('text', 'mug')],
  ['a wish for XML', '406 NOT_ACCEPTABLE', () => shop.admin.get('/products').accept('application/xml')],
  ['an unknown version', '400 UNSUPPORTED_VERSION', () => getAsAdmin('/api/v2/products')],
];

function expectCommonHeaders({ headers, body }) {
  expect(headers).toMatchObject({
    'x-request-id': body.metadata.requestId,
    'server-timing': expect.stringMatching(/^app;dur=\d+\.\d$/),
    'content-security-policy': expect.stringContaining("default-src 'none'"),
    'referrer-policy': 'no-referrer',
    'strict-transport-security': expect.stringContaining('max-age='),
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
  });
  expect(headers).not.toHaveProperty('x-powered-by');
}

describe('the envelope', () => {
  const stamp = { timestamp: expect.stringMatching(UTC_TIME), requestId: expect.stringMatching(UUID_V7) };

  test('wraps a success, which has the timing and security headers', async () => {
    const product = await shop.product();
    const response = await shop.admin.get(`/products/${product.id}`);

    expect(response.body).toEqual({ success: true, data: product, metadata: { ...stamp, version: '1' } });
    expect(product).toMatchObject({ id: expect.stringMatching(UUID_V7), createdAt: expect.stringMatching(UTC_TIME) });
    expectCommonHeaders(response);
  });

  test('holds null after a DELETE', async () => {
    const { status, body } = await shop.admin.delete(`/products/${(await shop.product()).id}`).type('json');
    expect([status, body.data]).toEqual([200, null]);
  });

  test.each(REFUSALS)('wraps the refusal of %s as %s, with the same headers', async (_what, expected, call) => {
    const response = await call();

    expect(await outcome(response)).toBe(expected);
    expect(response.body).toEqual({
      success: false,
      error: expect.objectContaining({ message: expect.any(String), retryable: false }),
      metadata: { ...stamp, traceId: expect.stringMatching(/^[\da-f]{32}$/) },
    });
    expectCommonHeaders(response);
  });

  test('hides the cause of a failure, which goes to the log', async () => {
    await shop.sql('ALTER TABLE locations RENAME TO mislaid');
    const { status, text, body } = await shop.admin.get('/locations');
    await shop.sql('ALTER TABLE mislaid RENAME TO locations');

    expect([status, body.error.code]).toEqual([500, 'DATABASE_ERROR']);
    expect(text).not.toContain('locations');
    await eventually(() => expect(JSON.stringify(logsOf(body.metadata.requestId))).toContain('does not exist'));
  });
});

describe('input', () => {
  test('has all its unknown, missing and wrong fields listed at once', async () => {
    const body = { lines: [{ sku: 'A', quantity: 0, colour: 'red' }, { sku: 'B' }], note: 5, gift: true };
    expect(await wrongFields(shop.admin.post('/orders', body))).toEqual([
      'gift',
      'lines[0].colour',
      'lines[0].quantity',
      'lines[1].quantity',
      'note',
    ]);
  });

  test('has unknown parameters named, also on a route that takes none', async () => {
    expect(await wrongFields(shop.admin.get('/products?colour=red&limit=101'))).toEqual(['colour', 'limit']);
    expect(await wrongFields(shop.admin.get('/auth/me?colour=red'))).toEqual(['colour']);
    expect(await wrongFields(shop.admin.post('/auth/sign-out', { colour: 'red' }))).toEqual(['colour']);
  });

  test('may be a record that was read and edited', async () => {
    const product = await shop.product();
    const saved = await data(shop.admin.put(`/products/${product.id}`, { ...product, name: 'Jug', version: 99 }));
    expect(saved).toMatchObject({ id: product.id, name: 'Jug', version: 2 });
  });

  test('may be a form, with numbers, blanks, objects and lists', async () => {
    const sku = unique('00');
    const product = await data(postProduct('form', `sku=${sku}&name=Caf%C3%A9+100%&price=0&barcode=&options[size]=7`));
    expect(product).toMatchObject({ sku, name: 'Café 100%', price: 0, barcode: null, options: { size: '7' } });

    await data(shop.admin.put(`/products/${product.id}/inventory`).send('onHand=5'));
    const order = await data(shop.admin.post('/orders').send(`lines[0][sku]=${sku}&lines[0][quantity]=2`));
    expect(order.lines).toMatchObject([{ sku, quantity: 2 }]);
  });

  test('is refused when a form is not UTF-8, rather than stored garbled', async () => {
    expect(await outcome(postProduct('form', `sku=${unique('SKU')}&name=Caf%E9&price=1`))).toBe('400 BAD_REQUEST');
  });

  test('is not converted when it is JSON', async () => {
    expect(await wrongFields(postProduct('json', { sku: 7, name: 'Mug', price: '10' }))).toEqual(['price', 'sku']);
  });
});

describe('the version', () => {
  const ways = Object.entries({
    'the path': (version) => getAsAdmin(`/api/v${version}/auth/me`),
    'API-Version': (version) => getAsAdmin('/api/auth/me').set('API-Version', version),
    Accept: (version) => getAsAdmin('/api/auth/me').accept(`application/vnd.api+json;version=${version}`),
    'the query': (version) => getAsAdmin(`/api/auth/me?version=${version}`),
  });

  test.each(ways)('may be given in %s', async (_way, call) => {
    expect((await call('1')).body).toMatchObject({ success: true, metadata: { version: '1' } });
    expect(await outcome(call('1.0'))).toBe('200');
    expect(await outcome(call('2'))).toBe('400 UNSUPPORTED_VERSION');
  });

  test('is 1 when it is left out', async () => {
    expect((await getAsAdmin('/api/products')).body.metadata.version).toBe('1');
  });
});

describe('ids', () => {
  const metadataWith = async (headers) => (await shop.anonymous.get('/products').set(headers)).body.metadata;

  test('of requests are taken when well formed, and else made', async () => {
    expect(await metadataWith({ 'X-Request-ID': 'till-7:42' })).toMatchObject({ requestId: 'till-7:42' });
    for (const malformed of ['"}<script>', 'x'.repeat(129)])
      expect((await metadataWith({ 'X-Request-ID': malformed })).requestId).toMatch(UUID_V7);
  });

  test('of traces come from traceparent, or else from X-Trace-ID', async () => {
    const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
    const given = (traceparent) => metadataWith({ traceparent, 'X-Trace-ID': 'trace-1' });
    expect(await given(`00-${traceId}-00f067aa0ba902b7-01`)).toMatchObject({ traceId });
    expect(await given(`00-${'0'.repeat(32)}-00f067aa0ba902b7-01`)).toMatchObject({ traceId: 'trace-1' });
  });
});

describe('CORS', () => {
  const preflight = (origin) =>
    root().options('/api/v1/orders').set({
      Origin: origin,
      'Access-Control-Request-Method': 'PATCH',
      'Access-Control-Request-Headers': 'authorization,idempotency-key',
    });

  test('lets a listed origin send its headers', async () => {
    expect((await preflight(ORIGIN)).headers).toMatchObject({
      'access-control-allow-origin': ORIGIN,
      'access-control-allow-methods': expect.stringContaining('PATCH'),
      'access-control-allow-headers': 'authorization,idempotency-key',
    });
  });

  test('lets a listed origin read answers and errors', async () => {
    for (const pending of [shop.admin.get('/products'), shop.anonymous.get('/products'), shop.admin.get('/shelves')]) {
      expect((await pending.set('Origin', ORIGIN)).headers).toMatchObject({
        'access-control-allow-origin': ORIGIN,
        'access-control-expose-headers': expect.stringContaining('ETag'),
        vary: expect.stringContaining('Origin'),
      });
    }
  });

  test('allows no other origin', async () => {
    expect((await preflight(`${ORIGIN}.example.org`)).headers).not.toHaveProperty('access-control-allow-origin');
  });
});

describe('Location', () => {
  async function create(path, body) {
    const { status, headers, body: answer } = await shop.admin.post(path, body);
    expect([path, status]).toEqual([path, 201]);
    expect(await data(getAsAdmin(headers.location))).toEqual(answer.data);
    return answer.data;
  }

  test('leads to each record that a POST creates', async () => {
    const email = `${unique('clerk')}@example.com`;
    await create('/users', { email, fullName: 'Clerk', role: 'employee', password: ADMIN.password });
    const { sku } = await create('/products/?version=1', { sku: unique('SKU'), name: 'Mug', price: 100 });
    const bay = await create('/locations', { code: unique('BAY'), name: 'Bay' });
    await create('/inventory/movements', { sku, quantity: 5, reason: 'receipt' });
    await create('/inventory/transfers', { sku, quantity: 1, toLocationId: bay.id });
    const order = await create('/orders', { lines: [{ sku, quantity: 1 }] });
    await create('/payments', { orderId: order.id, paymentMethodId: 'pm_ok' });
    await create(`/orders/${order.id}/fulfillments`, {});
    await create(`/orders/${order.id}/returns`, { lines: [{ lineId: order.lines[0].id, quantity: 1 }], restock: true });
  });
});

describe('an ETag', () => {
  test('makes a read a 304 until the data changes', async () => {
    const product = await shop.product();
    for (const path of [`/products/${product.id}`, `/products?sku=${product.sku}`]) {
      const { etag } = (await shop.admin.get(path)).headers;
      const reread = (tags) => shop.admin.get(path).set('If-None-Match', tags);
      expect(await reread(etag)).toMatchObject({ status: 304, text: '', headers: { etag } });
      expect(await outcome(reread(`"other", W/${etag}`))).toBe('304');
      await data(shop.admin.patch(`/products/${product.id}`, { name: unique('Mug') }));
      expect(await outcome(reread(etag))).toBe('200');
    }
  });

  test.each([
    ['products', () => ({ sku: unique('SKU'), name: unique('Mug'), price: 1 })],
    ['locations', () => ({ code: unique('BAY'), name: unique('Bay') })],
  ])('that is stale stops a PUT, PATCH or DELETE of %s', async (kind, fields) => {
    const path = `/${kind}/${(await data(shop.admin.post(`/${kind}`, fields()))).id}`;
    const stale = (await shop.admin.get(path)).headers.etag;
    const fresh = (await shop.admin.patch(path, fields()).set('If-Match', stale)).headers.etag;

    for (const write of [shop.admin.put(path, fields()), shop.admin.patch(path, fields()), shop.admin.delete(path)])
      expect(await outcome(write.set('If-Match', stale))).toBe('412 PRECONDITION_FAILED');
    expect(await outcome(shop.admin.delete(path).set('If-Match', fresh))).toBe('200');
  });

  test('lets one of several writers win', async () => {
    const path = `/products/${(await shop.product()).id}`;
    const { etag } = (await shop.admin.get(path)).headers;
    const outcomes = await times(5, (price) => outcome(shop.admin.patch(path, { price }).set('If-Match', etag)));
    expect(outcomes.sort()).toEqual(['200', ...Array(4).fill('412 PRECONDITION_FAILED')]);
  });
});

describe('a list', () => {
  test('shows each row on one page, with ties broken by id', async () => {
    const ids = (await times(21, () => shop.product({ status: 'draft' }))).map(({ id }) => id).sort();
    const pages = await times(3, (index) => shop.admin.get(`/products?status=draft&sort=price&page=${index + 1}`));

    expect(pages.flatMap(({ body }) => body.data.map(({ id }) => id))).toEqual(ids);
    expect(pages.map(({ body }) => body.pagination)).toEqual([
      { page: 1, limit: 20, total: 21, hasNext: true, hasPrev: false },
      { page: 2, limit: 20, total: 21, hasNext: false, hasPrev: true },
      { page: 3, limit: 20, total: 21, hasNext: false, hasPrev: true },
    ]);
    const reversed = await data(shop.admin.get('/products?status=draft&sort=price&order=desc&limit=100'));
    expect(reversed.map(({ id }) => id)).toEqual(ids.toReversed());
  });

  test('of a log goes on from its cursor, whatever was added since', async () => {
    const { id: productId } = await shop.product();
    const receive = (quantity) =>
      data(shop.admin.post('/inventory/movements', { productId, quantity, reason: 'receipt' }));
    const path = `/inventory/movements?product_id=${productId}&limit=2`;
    for (const quantity of [1, 2, 3]) await receive(quantity);
    const first = (await shop.admin.get(path)).body;
    await receive(4);
    const second = (await shop.admin.get(`${path}&cursor=${first.pagination.nextCursor}`)).body;

    expect([...first.data, ...second.data].map(({ quantity }) => quantity)).toEqual([3, 2, 1]);
    expect(second.pagination).toMatchObject({ hasNext: false, hasPrev: true, nextCursor: null });
  });
});

describe('outside the base', () => {
  test.each(['/health', '/health/live', '/health/ready'])('%s answers unwrapped and without a token', async (path) => {
    const { status, body } = await root().get(path);
    expect([status, body.status, body.success]).toEqual([200, 'healthy', undefined]);
  });

  test('/health gives the response time of the database', async () => {
    const { checks } = (await root().get('/health')).body;
    expect(checks.database).toMatchObject({ status: 'healthy', responseTimeMs: expect.any(Number) });
  });

  test('/openapi.json is the committed document', async () => {
    expect((await root().get('/openapi.json')).body).toEqual(openApi);
  });

  test.each(['/docs', '/docs/'])('%s is a page whose scripts and styles this server holds', async (path) => {
    const page = await root().get(path);
    const assets = [...page.text.matchAll(/(?:src|href)=["']([^"']+)/g)].map(
      ([, link]) => new URL(link, shop.server.url + path),
    );

    expect(page.headers['content-security-policy']).toContain("default-src 'self'");
    expect(new Set(assets.map(({ origin }) => origin))).toEqual(new Set([shop.server.url]));
    for (const { pathname } of assets)
      expect([pathname, (await root().head(pathname)).status]).toEqual([pathname, 200]);
  });
});

function logsOf(requestId) {
  return shop.server.logs.filter((line) => line.requestId === requestId);
}

describe('the log', () => {
  /** Lines are written in order, so all earlier ones are there once this request's is. */
  async function flushLog() {
    const { requestId } = (await shop.admin.get('/auth/me')).body.metadata;
    await eventually(() => expect(logsOf(requestId)).not.toEqual([]));
  }
  const servedLines = ({ headers }) => logsOf(headers['x-request-id']).filter(({ level }) => level === 'info');

  test('has one line for a request, which says who asked for what', async () => {
    const response = await shop.admin.get('/products').set({ 'X-Client-Version': 'till/2.1', 'X-Trace-ID': 'trace-2' });
    await flushLog();

    expect(servedLines(response)).toEqual([
      expect.objectContaining({
        method: 'GET',
        path: '/api/v1/products',
        status: 200,
        durationMs: expect.any(Number),
        userId: shop.admin.user.id,
        traceId: 'trace-2',
        clientVersion: 'till/2.1',
      }),
    ]);
  });

  test.each(REFUSALS)('has one line for the refusal of %s', async (_what, expected, call) => {
    const response = await call();
    await flushLog();
    expect(servedLines(response).map(({ status, errorCode }) => `${status} ${errorCode}`)).toEqual([expected]);
  });

  test('holds no password, token or query', async () => {
    const { token, refreshToken } = await shop.signIn(ADMIN);
    await data(shop.anonymous.post('/auth/refresh', { refreshToken }));
    const broken = await shop.anonymous.post('/auth/sign-in').type('json').send(`{"password":${ADMIN.password}}`);
    await shop.admin.get('/users?search=private-matter').set('Cookie', 'session=private-matter');
    await flushLog();

    const written = JSON.stringify(shop.server.logs) + broken.text;
    const secrets = [ADMIN.password.slice(0, 10), token, refreshToken, shop.admin.token, 'private-matter'];
    expect(secrets.filter((secret) => written.includes(secret))).toEqual([]);
  });
});
