import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { SquareStandIn } from '../../support/gateways/square-stand-in.js';
import { StripeStandIn } from '../../support/gateways/stripe-stand-in.js';
import { useMailServer } from '../../support/mail-server.js';
import { logged } from '../../support/monitoring.js';
import { jsonLines, useReceiver } from '../../support/receiver.js';
import { useShop } from '../../support/shop.js';
import { eventually } from '../../support/wait.js';

const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';
const CALLER_SPAN_ID = '00f067aa0ba902b7';
const TRACED = { traceparent: `00-${TRACE_ID}-${CALLER_SPAN_ID}-01`, 'x-request-id': 'traced' };

const receiver = useReceiver();
const mailbox = useMailServer();
const stripe = new StripeStandIn();
const square = new SquareStandIn();
beforeAll(() => Promise.all([stripe.start(), square.start()]));
afterAll(() => Promise.all([stripe.stop(), square.stop()]));
const shop = useShop(() => ({
  ...stripe.settings,
  ...square.settings,
  PAYMENT_GATEWAYS: 'stripe,square',
  PAYMENT_PRIMARY_BREAKER_FAILURES: '1000',
  SMTP_URL: mailbox.url,
  SENTRY_DSN: `http://key@${receiver.host}/1`,
  OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
  GOOGLE_CLIENT_ID: 'shop',
  GOOGLE_CLIENT_SECRET: 'stand-in-secret',
  GOOGLE_URL: `${receiver.url}/google`,
}));

const spans = () =>
  receiver
    .bodiesAt('/v1/traces')
    .flatMap((body) => JSON.parse(body).resourceSpans)
    .flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans));
const reports = () =>
  receiver
    .bodiesAt('/api/1/envelope')
    .flatMap(jsonLines)
    .filter((item) => item.exception);
const found = (list, matches) =>
  eventually(() => {
    expect(list().filter(matches)).toHaveLength(1);
    return list().find(matches);
  });

test('one trace id leads from a request to the gateway, and through a job to the mail server', async () => {
  const customer = await shop.user();
  const order = await shop.order(await shop.product({ stock: 1 }), 1, customer);
  const gatewayCalls = [];
  stripe.server.on('request', ({ headers }) => gatewayCalls.push(headers.traceparent?.split('-')[1]));
  await data(customer.post('/payments', { orderId: order.id, paymentMethodId: stripe.token('ok') }).set(TRACED));
  expect(new Set(gatewayCalls)).toEqual(new Set([TRACE_ID]));

  const context = { traceId: TRACE_ID, requestId: 'traced', userId: customer.user.id };
  const served = await logged(shop.server, { ...context, message: 'Request served' });
  const job = await logged(shop.server, { ...context, job: 'send-receipt' });
  const spanNamed = (name) => found(spans, (span) => span.traceId === TRACE_ID && span.name === name);
  expect(await spanNamed('POST /api/v1/payments')).toMatchObject({
    spanId: served.spanId,
    parentSpanId: CALLER_SPAN_ID,
  });
  expect(await spanNamed('stripe: capture')).toMatchObject({ parentSpanId: served.spanId });
  expect(await spanNamed('job: send-receipt')).toMatchObject({ spanId: job.spanId, parentSpanId: served.spanId });
  const sending = await spanNamed('mail: send');
  expect(sending.parentSpanId).toBe(job.spanId);
  const { headers } = await mailbox.take(customer.user.email, /receipt/);
  expect(headers.get('traceparent')).toBe(`00-${TRACE_ID}-${sending.spanId}-01`);
});

test('the fallback gateway gets the trace too', async () => {
  const order = await shop.order(await shop.product({ stock: 1 }));
  const traceId = 'a'.repeat(32);
  const gatewayCalls = [];
  square.server.on('request', ({ headers }) => gatewayCalls.push(headers.traceparent?.split('-')[1]));
  stripe.fault = () => 'refuse';
  const cards = { paymentMethodId: stripe.token('ok'), fallbackPaymentMethodId: square.token('ok') };
  await data(shop.admin.post('/payments', { orderId: order.id, ...cards }).set('X-Trace-ID', traceId));
  expect(new Set(gatewayCalls)).toEqual(new Set([traceId]));

  // The abandoned attempt is settled here, so that no other test sees the reconciler's calls.
  stripe.fault = () => undefined;
  const open = 'SELECT FROM payment_attempts WHERE next_check_at IS NOT NULL';
  await shop.untilReconciled(order, async () => expect(await shop.sql(open)).toEqual([]));
});

test('a call to an identity provider carries the trace', async () => {
  await shop.anonymous.get('/auth/oauth/google').set(TRACED);
  const { headers } = receiver.requests.find(({ url }) => url.startsWith('/google'));
  expect(headers).toMatchObject({ traceparent: expect.stringContaining(TRACE_ID), 'x-request-id': 'traced' });
});

test('Sentry gets an unexpected error with its cause and tags, and no expected one', async () => {
  expect(await outcome(shop.anonymous.get('/products').set('X-Request-ID', 'expected'))).toBe('401 UNAUTHORIZED');
  await shop.sql('ALTER TABLE locations RENAME TO mislaid');
  await shop.admin.get('/locations').set('X-Request-ID', 'unexpected');
  await shop.sql('ALTER TABLE mislaid RENAME TO locations');

  const report = await found(reports, ({ tags }) => tags.requestId === 'unexpected');
  expect(report).toMatchObject({
    tags: { type: 'DatabaseError', code: 'DATABASE_ERROR', status: 500 },
    user: { id: shop.admin.user.id },
  });
  expect(report.exception.values[0].value).toBe('relation "locations" does not exist');
  expect(reports().map(({ tags }) => tags.requestId)).not.toContain('expected');
  const failed = await found(spans, (span) => span.name === 'GET /api/v1/locations');
  expect(failed.status.code).toBe(2);
});

test("Sentry gets a client's report, without the secret in it", async () => {
  const message = 'Failed at /reset?token=abc123';
  const stack = `TypeError: ${message}\n    at render (https://shop.example/app.js:10:5)`;
  await data(shop.anonymous.post('/client-errors', { name: 'TypeError', message, stack }));

  const report = await found(reports, ({ tags }) => tags.code === 'CLIENT_ERROR');
  expect(report.exception.values).toMatchObject([
    { type: 'TypeError', value: 'Failed at /reset?token=[redacted]', stacktrace: { frames: [{ function: 'render' }] } },
  ]);
  expect(JSON.stringify(report)).not.toContain('abc123');
});

test("spans go out as protobuf with the collector's headers, and the last ones at a shutdown", async () => {
  const server = await shop.addReplica({
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/protobuf',
    OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${receiver.url}/binary`,
    OTEL_EXPORTER_OTLP_HEADERS: 'x-team=shop',
  });
  await data(shop.admin.at(server).get('/store').set(TRACED));
  expect(await server.stop('SIGINT')).toBe(0);

  const { headers, body } = receiver.requests.find(
    (sent) => sent.url === '/binary' && sent.body.includes('GET /api/v1/store'),
  );
  expect(headers).toMatchObject({ 'content-type': 'application/x-protobuf', 'x-team': 'shop' });
  expect(body.toString('hex')).toContain(TRACE_ID);
});
