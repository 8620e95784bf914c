import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import QRCode from 'qrcode';
import { data, outcome } from '../support/client.js';
import { useMailServer } from '../support/mail-server.js';
import { health, logged, metric } from '../support/monitoring.js';
import { unique, useShop } from '../support/shop.js';
import { eventually, sleep, times } from '../support/wait.js';
import { BreakablePostgres } from './breakable-postgres.js';

const HOUR_MS = '3600000';
const BUYERS = 6;
const MAX_TRIES = 2000;

const mailbox = useMailServer();
const postgres = new BreakablePostgres();
beforeAll(() => postgres.start());
// With time-outs of an hour, a 503 that arrives at all did not wait for one.
const shop = useShop(() => ({
  DATABASE_URL: postgres.url,
  SMTP_URL: mailbox.url,
  DATABASE_POOL_TIMEOUT_MS: HOUR_MS,
  DATABASE_STATEMENT_TIMEOUT_MS: HOUR_MS,
}));
afterAll(() => postgres.stop());
beforeEach(() => shop.server.ensureRunning());

/** Each buyer repeats an order under its key until it is acknowledged, then begins the next. */
function startOrdering(product) {
  const traffic = { acknowledged: [], refusals: [], isStopping: false };
  const buyers = times(BUYERS, async () => {
    let key = unique('key');
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const { status, body, headers } = await shop.admin
        .post('/orders', { lines: [{ productId: product.id, quantity: 1 }] })
        .set('Idempotency-Key', key);
      if (status === 201) {
        traffic.acknowledged.push(body.data.id);
        if (traffic.isStopping) return;
        key = unique('key');
      } else {
        traffic.refusals.push({ status, ...body.error, retryAfter: headers['retry-after'] });
      }
      await sleep(25);
    }
  });
  traffic.grows = (list) => {
    const wanted = traffic[list].length + 2 * BUYERS;
    return Promise.race([buyers, eventually(() => expect(traffic[list].length).toBeGreaterThan(wanted))]);
  };
  traffic.stop = () => ((traffic.isStopping = true), buyers);
  return traffic;
}

async function expectEventsAndJobsToFlow() {
  const order = await shop.paidOrder(await shop.product({ stock: 1 }), 1, await shop.user());
  const { traceId } = await logged(shop.server, { event: 'payment_completed', orderId: order.id });
  await logged(shop.server, { traceId, job: 'send-receipt', level: 'info' });
}

test.each([
  ['is stopped', 'stop', 'start'],
  ['is frozen', 'freeze', 'thaw'],
  ['has crashed', 'crash', 'start'],
])('while PostgreSQL %s, requests get a retryable 503, and no acknowledged order is lost', async (_is, fail, mend) => {
  const product = await shop.product({ stock: 100_000 });
  const traffic = startOrdering(product);
  await traffic.grows('acknowledged');

  await postgres[fail]();
  try {
    await traffic.grows('refusals');
    expect(await outcome(shop.admin.get('/products'))).toBe('503 SERVICE_UNAVAILABLE');
    expect(await health(shop.server, '/live')).toMatchObject({ code: 200 });
    expect(await health(shop.server, '/ready')).toMatchObject({ code: 503 });
    const overall = await health(shop.server);
    expect(overall).toMatchObject({ code: 503, status: 'unhealthy', checks: { database: { status: 'unhealthy' } } });
    expect(JSON.stringify(overall)).not.toMatch(/127\.0\.0\.1|ECONN|unreachable/);
    expect(await metric(shop.server, 'db_up')).toBe(0);
    expect(await metric(shop.server, 'unsettled_payments')).toBeUndefined();
  } finally {
    await postgres[mend]();
    await traffic.grows('acknowledged').finally(traffic.stop);
  }

  const expected = ['503 SERVICE_UNAVAILABLE true 1', '409 IDEMPOTENCY_IN_PROGRESS true 1'];
  const refusals = traffic.refusals.map((r) => `${r.status} ${r.code} ${r.retryable} ${r.retryAfter}`);
  expect(refusals.filter((refusal) => !expected.includes(refusal))).toEqual([]);
  const stored = await shop.sql('SELECT order_id FROM order_lines WHERE product_id = $1', [product.id]);
  expect(stored.map((row) => row.order_id).sort()).toEqual(traffic.acknowledged.toSorted());
  expect(await shop.stock(product)).toMatchObject({ reserved: stored.length });
  expect(await health(shop.server, '/ready')).toMatchObject({ code: 200 });
  await expectEventsAndJobsToFlow();
  await shop.expectBooksToAgree();
});

async function receiptLink() {
  const buyer = await shop.guest();
  await shop.paidOrder(await shop.product({ stock: 1 }), 1, buyer);
  const { text } = await mailbox.take(buyer.user.email, /receipt/);
  return /http\S+order-links\S+/.exec(text)[0];
}

test.each([
  ['is stopped', 'stop', 'start'],
  ['is frozen', 'freeze', 'thaw'],
])('while PostgreSQL %s, the storefront shows its last good answers and sells nothing', async (_is, fail, mend) => {
  await data(shop.admin.patch('/store', { storefront: 'open' }));
  const [product, buyer] = [await shop.product({ stock: 1 }), await shop.guest()];
  const orderLink = await receiptLink();
  const upload = shop.admin.post(`/products/${product.id}/images`).attach('file', await QRCode.toBuffer('a'), 'a.png');
  const { id: imageId } = await data(upload);
  const visitImage = () => shop.anonymous.get(`/products/${product.id}/images/${imageId}?size=small`);
  const paths = ['products', `products/${product.id}`, 'categories'];
  const visitPages = () => Promise.all(paths.map((path) => shop.anonymous.get(`/storefront/${path}`)));
  const [pages, image] = [await visitPages(), await visitImage()];

  await postgres[fail]();
  try {
    for (const [index, { body, headers }] of (await visitPages()).entries()) {
      const metadata = expect.objectContaining({ degraded: true, ageSeconds: Number(headers.age) });
      expect(body).toEqual({ ...pages[index].body, metadata });
      expect([headers['cache-control'], headers.etag]).toEqual(['no-store', undefined]);
    }
    const again = () => shop.anonymous.get('/storefront/products').set('If-None-Match', pages[0].headers.etag);
    await eventually(async () => expect((await again()).body.metadata.ageSeconds).toBeGreaterThan(0));
    expect(await visitImage()).toMatchObject({ status: 200, body: image.body });
    expect(await outcome(shop.anonymous.get('/storefront'))).toBe('200');
    expect(await outcome(shop.anonymous.get('/storefront/products?search=new'))).toBe('503 SERVICE_UNAVAILABLE');
    const basket = { lines: [{ productId: product.id, quantity: 1 }] };
    const refusals = await Promise.all([
      shop.anonymous.post('/auth/guests', { email: buyer.user.email }),
      buyer.post('/order-quotes', { ...basket, couponCode: 'SAVE' }),
      buyer.post('/orders', basket).set('Idempotency-Key', 'basket'),
    ]);
    for (const { status, body } of refusals) expect([status, body.error.retryable]).toEqual([503, true]);
    const orderPage = await fetch(orderLink, { headers: { accept: 'text/html' } });
    expect([orderPage.status, orderPage.headers.get('retry-after')]).toEqual([503, '1']);
    expect(await orderPage.text()).toContain('<h1>The order cannot be shown just now</h1>');
    expect(await metric(shop.server, 'degraded_answers_total')).toBeGreaterThan(paths.length);
  } finally {
    await postgres[mend]();
  }

  await eventually(async () => {
    for (const { status, body } of await visitPages())
      expect([status, body.metadata.degraded]).toEqual([200, undefined]);
  });
  expect(await shop.stock(product)).toMatchObject({ available: 1 });
  await shop.paidOrder(product, 1, buyer);
});

test('a closed storefront stays closed while PostgreSQL is down', async () => {
  await data(shop.admin.patch('/store', { storefront: 'open' }));
  await data(shop.anonymous.get('/storefront/products'));
  await data(shop.admin.patch('/store', { storefront: 'closed' }));
  await postgres.stop();
  const answer = outcome(shop.anonymous.get('/storefront/products')).finally(() => postgres.start());
  expect(await answer).toBe('403 STOREFRONT_CLOSED');
});

test('SIGTERM ends the server cleanly while PostgreSQL is down', async () => {
  await postgres.stop();
  expect(await shop.server.stop().finally(() => postgres.start())).toBe(0);
});
