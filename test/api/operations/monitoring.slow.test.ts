import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { health, logged, metric, scrape } from '../../support/monitoring.js';
import { useReceiver } from '../../support/receiver.js';
import { useShop } from '../../support/shop.js';
import { testWith } from '../../support/tools.js';
import { eventually, times } from '../../support/wait.js';

const RULES = fileURLToPath(new URL('../../../deploy/prometheus/alerts.yml', import.meta.url));
const dashboard = JSON.parse(readFileSync(new URL('../../../deploy/grafana/dashboard.json', import.meta.url), 'utf8'));
const panelQueries = dashboard.panels.flatMap(({ targets = [] }) => targets.map(({ expr }) => expr));

const SETTINGS = { METRICS_TOKEN: 'token-for-scrapes', PAYMENT_RECONCILE_SECONDS: '3600' };

const promtool = (args, input) => spawnSync('promtool', args, { input, encoding: 'utf8' });
const statusesOf = ({ checks }) =>
  Object.fromEntries(Object.entries(checks).map(([name, { status }]) => [name, status]));

describe('in a healthy shop', () => {
  const external = useReceiver();
  const shop = useShop(() => ({
    ...SETTINGS,
    EXTERNAL_API_HEALTH_URL: `${external.url}/status`,
    PAYMENT_PRIMARY_BREAKER_FAILURES: '1000',
  }));
  let product;
  beforeAll(async () => void (product = await shop.product({ stock: 100 })));

  test('health has every indicator, and asks outside services once for many probes', async () => {
    const [overall] = await times(10, () => health(shop.server));
    const names = [
      'database',
      'migrations',
      'jobs',
      'memory',
      'disk',
      'backup',
      'gateways',
      'mail',
      'setUp',
      'externalApi',
    ];
    const healthy = { status: 'healthy', responseTimeMs: expect.any(Number) };
    expect(overall).toEqual({
      code: 200,
      status: 'healthy',
      timestamp: expect.any(String),
      checks: Object.fromEntries(names.map((name) => [name, healthy])),
    });
    expect(external.requests).toHaveLength(1);
  });

  test('an admin reads the timings of routes and outside calls', async () => {
    await shop.paidOrder(product);
    await times(5, () => data(shop.admin.get('/store')));
    const timings = await data(shop.admin.get('/system/operations?limit=100'));
    const { count, minMs, p50Ms, p95Ms, p99Ms, maxMs, averageMs } = timings.find(({ name }) => name === 'Store.get');
    expect(count).toBe(5);
    for (const figures of [
      [minMs, p50Ms, p95Ms, p99Ms, maxMs],
      [0, minMs, averageMs, maxMs],
    ])
      expect(figures).toEqual(figures.toSorted((a, b) => a - b));
    expect(timings.map(({ name }) => name)).toContain('sandbox: authorize');
  });

  test('metrics need their own token', async () => {
    const response = await fetch(`${shop.server.url}/metrics`, {
      headers: { authorization: `Bearer ${shop.admin.token}` },
    });
    expect(response.status).toBe(401);
  });

  test('metrics count a payment that has been unsettled for a day', async () => {
    expect(await metric(shop.server, 'unsettled_payments')).toBe(0);
    const { id: orderId } = await shop.order(product);
    await data(
      shop.admin.post('/payments', {
        orderId,
        paymentMethodId: 'pm_capture_timeout',
        fallbackPaymentMethodId: 'pm_capture_timeout',
      }),
    );
    await shop.sql(
      "UPDATE payment_attempts SET gateway = 'retired', created_at = now() - interval '25 hours' WHERE order_id = $1",
      [orderId],
    );
    expect(await metric(shop.server, 'unsettled_payments')).toBe(1);
  });
});

describe('after a payment has failed over', () => {
  const shop = useShop({
    ...SETTINGS,
    PAYMENT_PRIMARY_BREAKER_FAILURES: '1',
    PAYMENT_PRIMARY_BREAKER_OPEN_SECONDS: '3600',
  });
  beforeAll(async () => {
    const product = await shop.product({ stock: 1 });
    const { id: orderId } = await shop.order(product);
    await data(
      shop.admin.post('/payments', { orderId, paymentMethodId: 'pm_gateway_down', fallbackPaymentMethodId: 'pm_ok' }),
    );
    await data(shop.admin.get(`/products/${product.id}`));
    expect(await outcome(shop.admin.get('/no-such-route'))).toBe('404 NOT_FOUND');
    await logged(shop.server, { event: 'payment_completed' });
  });

  test('health is degraded and ready, and only an admin reads why', async () => {
    const overall = await health(shop.server);
    expect(overall).toMatchObject({ code: 200, status: 'degraded' });
    expect(overall.checks.gateways).toEqual({ status: 'degraded', responseTimeMs: expect.any(Number) });
    expect(await health(shop.server, '/ready')).toMatchObject({ code: 200, status: 'healthy' });

    const status = await data(shop.admin.get('/system/status'));
    expect(status.health.checks.gateways.problem).toContain('sandbox');
    expect(status.breakers).toContainEqual(expect.objectContaining({ dependency: 'sandbox', state: 'open' }));
    await logged(shop.server, { level: 'warn', dependency: 'sandbox', state: 'open' });
    expect(await metric(shop.server, 'breaker_state{dependency="sandbox",state="open"}')).toBe(1);
    expect(await metric(shop.server, 'breaker_changes_total{dependency="sandbox",state="open"}')).toBe(1);
  });

  test('metrics name routes by template, and count errors, orders and payments', async () => {
    for (const series of [
      'http_request_duration_seconds_count{method="GET",route="/api/v1/products/:id",status="200"}',
      'http_request_duration_seconds_count{method="GET",route="unmatched",status="404"}',
      'errors_total{code="NOT_FOUND"}',
      'events_total{type="order_created",gateway=""}',
      'events_total{type="payment_completed",gateway="sandbox-fallback"}',
      'db_up',
    ])
      expect([series, await metric(shop.server, series)]).toEqual([series, 1]);
  });

  test('metrics include every one that the rules and the dashboard name', async () => {
    const text = await scrape(shop.server);
    const named = [readFileSync(RULES, 'utf8'), ...panelQueries].join().match(/\b(smart_shelf|process|nodejs)_\w+/g);
    expect(named.length).toBeGreaterThan(20);
    expect(named.filter((name) => !new RegExp(`^${name}[{ ]`, 'm').test(text))).toEqual([]);
  });

  testWith('promtool')("metrics pass promtool, as do the rules and the dashboard's queries", async () => {
    expect(promtool(['check', 'metrics'], await scrape(shop.server))).toMatchObject({ status: 0, stderr: '' });

    const rules = panelQueries.map((query, index) => ({
      record: `panel_${index}`,
      expr: query.replaceAll('$__rate_interval', '1m'),
    }));
    const panels = join(shop.settings.DATA_DIR, 'panels.yml');
    writeFileSync(panels, JSON.stringify({ groups: [{ name: 'dashboard', rules }] }));
    expect(promtool(['check', 'rules', RULES, panels])).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('in a neglected shop', () => {
  const external = useReceiver();
  const shop = useShop(() => ({ EXTERNAL_API_HEALTH_URL: `${external.url}/status` }));

  test('health is degraded by a silent outside service, a missing migration and a late job, and names no address', async () => {
    external.answer = () => new Promise(() => undefined);
    await shop.sql(`DELETE FROM migrations WHERE id = (SELECT max(id) FROM migrations);
      SELECT pgboss.create_queue('unattended', '{"policy": "standard"}');
      INSERT INTO pgboss.job (name, start_after) VALUES ('unattended', now() - interval '6 minutes')`);
    await eventually(async () => {
      const overall = await health(shop.server);
      expect(statusesOf(overall)).toMatchObject({ externalApi: 'degraded', migrations: 'degraded', jobs: 'degraded' });
      expect(overall.code).toBe(200);
      expect(JSON.stringify(overall)).not.toMatch(/127\.0\.0\.1|problem|unattended/);
    });
  });
});
