import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { outcome } from '../support/client.js';
import { health, logged, metric } from '../support/monitoring.js';
import { unique, useShop } from '../support/shop.js';
import { eventually, sleep, times } from '../support/wait.js';
import { BreakablePostgres } from './breakable-postgres.js';

const HOUR_MS = '3600000';
const BUYERS = 6;
const MAX_TRIES = 2000;

const postgres = new BreakablePostgres();
beforeAll(() => postgres.start());
// With time-outs of an hour, a 503 that arrives at all did not wait for one.
const shop = useShop(() => ({
  DATABASE_URL: postgres.url,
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

test('SIGTERM ends the server cleanly while PostgreSQL is down', async () => {
  await postgres.stop();
  expect(await shop.server.stop().finally(() => postgres.start())).toBe(0);
});
