import { describe, expect, test } from '@jest/globals';
import { data, outcome } from '../support/client.js';
import { logged, problemOf } from '../support/monitoring.js';
import { begin, visit } from '../support/oauth.js';
import { useReceiver } from '../support/receiver.js';
import { unique, useShop } from '../support/shop.js';
import { eventually } from '../support/wait.js';

const PRIVATE = 'not-for-logs';
const [twilio, github, entra, logs, collector, sentry, receiver] = Array.from({ length: 7 }, useReceiver);
const shop = useShop(() => ({
  TWILIO_ACCOUNT_SID: `AC${'0'.repeat(32)}`,
  TWILIO_AUTH_TOKEN: 'twilio_test_auth_token',
  TWILIO_FROM: '+15551234567',
  TWILIO_API_URL: twilio.url,
  GITHUB_CLIENT_ID: 'shop',
  GITHUB_CLIENT_SECRET: 'stand-in-secret',
  GITHUB_OAUTH_URL: github.url,
  GITHUB_OAUTH_API_URL: github.url,
  MICROSOFT_CLIENT_ID: 'shop',
  MICROSOFT_CLIENT_SECRET: 'stand-in-secret',
  MICROSOFT_URL: entra.url,
  LOG_ENDPOINT: logs.url,
  OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
  SENTRY_DSN: `http://key@${sentry.host}/1`,
  WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true',
}));

const setUpProblems = async () => (await problemOf(shop, 'setUp')) ?? '';
const logText = () => JSON.stringify(shop.server.logs);
async function expectLogged(text) {
  await eventually(() => expect(logText().includes(text)).toBe(true));
  expect(logText().includes(PRIVATE)).toBe(false);
}

describe('Twilio', () => {
  async function sendCode(status, code) {
    const requestId = unique('RQ');
    const body = { code, message: PRIVATE, status };
    Object.assign(twilio, {
      requests: [],
      answer: () => ({ status, headers: { 'Twilio-Request-Id': requestId }, body }),
    });
    const user = await shop.user();
    const response = await user.post('/auth/mfa/factors', { type: 'sms', phone: '+15557654321' });
    return { response, answer: `${status} (code ${code}, request ${requestId})` };
  }

  test('a region that is not enabled is logged and refused for good, and leaves health alone', async () => {
    const { response, answer } = await sendCode(400, 21408);
    expect([await outcome(response), twilio.requests.length]).toEqual(['400 VALIDATION_ERROR', 1]);
    expect(response.body.error).toMatchObject({ retryable: false, message: expect.stringContaining('region') });
    expect(response.headers).not.toHaveProperty('retry-after');
    await expectLogged(answer);
    expect(await setUpProblems()).not.toContain('sms');
  });

  test.each([
    [401, 20003],
    [400, 21606],
  ])('a %i with code %i shows in health until a message goes through', async (status, code) => {
    const { answer } = await sendCode(status, code);
    await expectLogged(answer);
    expect(await setUpProblems()).toContain(answer);
    expect((await sendCode(201)).response.status).toBe(201);
    expect(await setUpProblems()).not.toContain('sms');
  });
});

describe('an identity provider', () => {
  async function comeBack(query) {
    const { url, cookie } = await begin(shop.server, 'github');
    const state = url.searchParams.get('state');
    await visit(`${shop.server.url}/api/v1/auth/oauth/github/callback?state=${state}&${query}`, cookie);
  }
  const refusal = (error) => () => ({
    status: 200,
    headers: { 'X-GitHub-Request-Id': 'C0DE:1F2E' },
    body: { error, error_description: PRIVATE },
  });

  test('that refuses a code is quoted in both logs, and no visitor can degrade health', async () => {
    github.answer = refusal('bad_verification_code');
    await comeBack('code=stale');
    const answer = '(code bad_verification_code, request C0DE:1F2E)';
    await expectLogged(answer);
    const [event] = await data(shop.admin.get('/auth/events?type=sign_in_failed'));
    expect(event.details).toEqual({ reason: 'provider_error', providerAnswer: `200 ${answer}` });
    await comeBack('error=invalid_client');
    expect(await setUpProblems()).not.toContain('github');
  });

  test('that refuses the client secret shows in health until it takes it', async () => {
    github.answer = refusal('incorrect_client_credentials');
    await comeBack('code=good');
    expect(await setUpProblems()).toContain('(code incorrect_client_credentials, request C0DE:1F2E)');

    const answers = {
      '/login/oauth/access_token': { access_token: PRIVATE, token_type: 'bearer' },
      '/user': { id: 7 },
    };
    github.answer = (url) => ({ status: 200, body: answers[url] ?? [] });
    await comeBack('code=good');
    expect(await setUpProblems()).not.toContain('github');
  });

  test('that does not know the tenant shows in health', async () => {
    const body = {
      error: 'invalid_tenant',
      error_description: PRIVATE,
      error_codes: [90002],
      trace_id: '4457d068-2a03',
    };
    entra.answer = () => ({ status: 400, body });
    await begin(shop.server, 'microsoft');
    const answer = '400 (code invalid_tenant AADSTS90002, request 4457d068-2a03)';
    await expectLogged(answer);
    expect(await setUpProblems()).toContain(answer);
  });
});

test.each([
  ['log-endpoint', logs, '404 (code no_such_stream, request ingest-1)'],
  ['trace-collector', collector, '404'],
  ['sentry', sentry, '404'],
])('a %s that refuses is logged once, and shows in health until it takes something', async (dependency, to, answer) => {
  const report = () => data(shop.anonymous.post('/client-errors', { message: unique('For the tracker') }));
  const body = { code: 'no_such_stream', message: PRIVATE };
  Object.assign(to, { requests: [], answer: () => ({ status: 404, headers: { 'x-request-id': 'ingest-1' }, body }) });
  for (const count of [1, 2]) {
    await report();
    await eventually(() => expect(to.requests.length).toBeGreaterThanOrEqual(count));
  }
  expect(JSON.stringify(await logged(shop.server, { dependency, level: 'warn' }))).toContain(answer);
  expect(await setUpProblems()).toContain(dependency);

  to.answer = () => 200;
  await report();
  await eventually(async () => expect(await setUpProblems()).not.toContain(dependency));
  expect(shop.server.logs.filter((line) => line.dependency === dependency && line.error)).toHaveLength(1);
  expect(logText().includes(PRIVATE)).toBe(false);
});

test("a webhook receiver's request id is listed with the attempt, and logged", async () => {
  receiver.answer = () => ({ status: 401, headers: { 'request-id': 'hook-1' }, body: { message: PRIVATE } });
  const { id } = await data(shop.admin.post('/webhooks', { url: receiver.url, events: ['product_created'] }));
  await shop.product();
  await eventually(async () => {
    const [delivery] = await data(shop.admin.get(`/webhooks/${id}/deliveries`));
    expect(delivery.attempts[0]).toMatchObject({ statusCode: 401, receiverRequestId: 'hook-1' });
  });
  await expectLogged('401 (request hook-1)');
});
