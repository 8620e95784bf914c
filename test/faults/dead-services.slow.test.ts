import { once } from 'node:events';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { SMTPServer } from 'smtp-server';
import { data, outcome, tally } from '../support/client.js';
import { health, logged, metric } from '../support/monitoring.js';
import { freePort } from '../support/ports.js';
import { useReceiver } from '../support/receiver.js';
import { useShop } from '../support/shop.js';
import { eventually, times } from '../support/wait.js';

const silent = useReceiver();
silent.answer = () => new Promise(() => undefined);

const mail = { delivered: 0 };
const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS', 'AUTH'],
  disableReverseLookup: true,
  closeTimeout: 1,
  onData: (stream, _session, done) => stream.resume().on('end', () => done(void mail.delivered++)),
}).on('error', () => undefined);
const listen = async () => once(smtp.listen((mail.port ??= await freePort()), '127.0.0.1'), 'listening');
beforeAll(listen);
afterAll(() => new Promise((resolve) => smtp.close(resolve)));

const shop = useShop(() => ({
  SMTP_URL: `smtp://127.0.0.1:${mail.port}`,
  LOG_ENDPOINT: silent.url,
  SENTRY_DSN: `http://key@${silent.host}/1`,
  OTEL_EXPORTER_OTLP_ENDPOINT: silent.url,
}));

let customer;
beforeAll(async () => void (customer = await shop.user()));

// Each test begins with a working mail server and no mail on its way.
beforeEach(async () => {
  await eventually(async () => {
    await shop.sql("DELETE FROM pgboss.job WHERE state = 'retry'");
    expect(
      await shop.sql("SELECT 1 FROM outbox_events UNION ALL SELECT 1 FROM pgboss.job WHERE state < 'completed'"),
    ).toEqual([]);
  });
  mail.delivered = 0;
});

async function pay(requestId) {
  const order = await shop.order(await shop.product({ stock: 1 }), 1, customer);
  return outcome(
    customer.post('/payments', { orderId: order.id, paymentMethodId: 'pm_ok' }).set('X-Request-ID', requestId),
  );
}
const failedJobs = () => data(shop.admin.get('/system/failed-jobs'));
const rerun = ({ id }) => outcome(shop.admin.post(`/system/failed-jobs/${id}/retry`));

test('a dead mail server fails no payment, and once its job has used up its retries an admin runs it again', async () => {
  await once(smtp.server.close(), 'close');
  expect(await pay('receipt')).toBe('201');
  const { error } = await logged(shop.server, { requestId: 'receipt', job: 'send-receipt', level: 'warn' });
  expect(error.cause.errors.map((attempt) => attempt.cause.message)).toEqual(
    Array(3).fill(expect.stringContaining('ECONNREFUSED')),
  );
  expect(await metric(shop.server, 'retries_total{dependency="mail"}')).toBeGreaterThanOrEqual(2);
  expect(await health(shop.server)).toMatchObject({
    code: 200,
    status: 'degraded',
    checks: { mail: { status: 'degraded' } },
  });

  // The real retries take hours.
  await eventually(async () => {
    await shop.sql("UPDATE pgboss.job SET retry_limit = 1, start_after = now() WHERE state = 'retry'");
    expect(await failedJobs()).toHaveLength(1);
  });
  const [job] = await failedJobs();
  expect(job).toMatchObject({
    queue: 'send-receipt',
    requestId: 'receipt',
    error: expect.stringMatching(/ECONNREFUSED|breaker/),
  });
  expect(job.attempts).toBeGreaterThan(1);
  expect(await metric(shop.server, 'jobs{queue="send-receipt",state="failed"}')).toBe(1);
  await logged(shop.server, { jobId: job.id, level: 'error' });

  await listen();
  expect(await rerun(job)).toBe('202');
  await logged(shop.server, { jobId: job.id, level: 'info', requestId: 'receipt' });
  expect([mail.delivered, await failedJobs(), await rerun(job)]).toEqual([1, [], '404 NOT_FOUND']);
});

test('a log endpoint, tracker and collector that never answer fail no request, and standard output has every line', async () => {
  await data(shop.anonymous.post('/client-errors', { message: 'For the tracker' }));
  await eventually(() => expect(new Set(silent.requests.map(({ url }) => url)).size).toBe(3));

  expect(await tally(times(50, () => shop.admin.get('/store').set('X-Request-ID', 'burst')))).toEqual({ 200: 50 });
  await eventually(() => expect(shop.server.logs.filter((line) => line.requestId === 'burst')).toHaveLength(50));
});
