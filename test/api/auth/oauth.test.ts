import { createHash, randomBytes } from 'node:crypto';
import { afterAll, describe, expect, test } from '@jest/globals';
import { TOTP } from 'otpauth';
import { Client, data, outcome, tally } from '../../support/client.js';
import { begin, Emulators, exchange, locationOf, visit } from '../../support/oauth.js';
import { freePort } from '../../support/ports.js';
import { runCommand } from '../../support/server.js';
import { PASSWORD, useShop } from '../../support/shop.js';
import { eventually, times } from '../../support/wait.js';

const APP = 'https://app.example.com';
const TILL = 'https://till.example.com';
const MOBILE = 'com.example.shop:/signed-in';
const FAILED = `${APP}/sign-in?error=oauth_callback_failed`;
const EMAIL = 'regular@example.com';
const PROVIDERS = ['google', 'github', 'microsoft'];

const providers = new Emulators();
const shop = useShop(async () => ({
  ...(await providers.start(
    [...PROVIDERS, 'regular', 'owner', 'guarded', 'eager'].map((name) => `${name}@example.com`),
  )),
  APP_URL: APP,
  CORS_ORIGINS: TILL,
  OAUTH_REDIRECT_URIS: MOBILE,
}));
afterAll(() => providers.close());

const land = (query, email = EMAIL) => providers.land(shop.server, 'google', email, query);

async function approved(query, email = EMAIL) {
  const { url, cookie } = await begin(shop.server, 'google', query);
  return { callback: await providers.approve(url, email), cookie };
}

describe.each(PROVIDERS)('%s', (provider) => {
  test('makes a customer, and signs the same one in the next time', async () => {
    const email = `${provider}@example.com`;
    const first = await providers.signIn(shop.server, provider, email);
    expect(await data(first.get('/auth/me'))).toMatchObject({ email, role: 'customer', fullName: 'Test customer' });
    expect((await providers.signIn(shop.server, provider, email)).user.id).toBe(first.user.id);
    const events = await data(shop.admin.get(`/auth/events?user_id=${first.user.id}&type=sign_in`));
    expect(events.map((event) => event.provider)).toEqual([provider, provider]);
  });

  test('is asked with state, PKCE and, where it has one, a nonce', async () => {
    const { url, setCookie } = await begin(shop.server, provider);
    const { state, code_challenge, code_challenge_method, nonce } = Object.fromEntries(url.searchParams);
    expect([state.length, code_challenge.length, code_challenge_method]).toEqual([43, 43, 'S256']);
    expect(Boolean(nonce)).toBe(provider !== 'github');
    expect(setCookie).toMatch(/Max-Age=600.*HttpOnly.*SameSite=Lax/);
    expect(Buffer.from(/=([^;]+)/.exec(setCookie)[1], 'base64url').includes(state)).toBe(false);
  });
});

describe('next', () => {
  test.each([
    '//other.example',
    '/\\other.example',
    '/\t/other.example',
    'https://other.example',
    `${APP}.other.example`,
    `${APP}@other.example`,
    `${APP}\\@other.example`,
    `${APP}:8443/`,
    'http://app.example.com/',
    'https://user@app.example.com/',
    `blob:${APP}/1`,
    'javascript:alert(1)',
    'orders',
    `${MOBILE}/more`,
    `${MOBILE}?more`,
    `/${'é'.repeat(400)}`,
  ])('refuses %.40s', async (next) => {
    const response = await shop.anonymous.get(`/auth/oauth/google?${new URLSearchParams({ next })}`);
    expect([response.status, response.body.error.field, response.headers.location]).toEqual([400, 'next', undefined]);
  });

  test.each([`${APP}/orders?page=2#top`, `${TILL}/`, MOBILE, '/orders', '/.//other.example'])(
    'returns to %s with only a code added',
    async (next) => {
      const landing = await land({ next });
      expect(await outcome(exchange(shop.server, landing))).toBe('200');
      landing.searchParams.delete('code');
      expect(landing.href).toBe(new URL(next.startsWith('/') ? shop.server.url + next : next).href);
    },
  );
});

describe('the callback', () => {
  test('tolerates parameters that the provider adds', async () => {
    const { callback, cookie } = await approved();
    const landing = locationOf(await visit(`${callback}&scope=email&authuser=0&prompt=none`, cookie));
    expect(await outcome(exchange(shop.server, landing))).toBe('200');
  });

  test('fails in a browser that did not begin the sign-in', async () => {
    const [{ callback }, other] = [await approved(), await approved()];
    for (const cookie of [undefined, other.cookie, 'smart_shelf_oauth=broken'])
      expect(locationOf(await visit(callback, cookie)).href).toBe(FAILED);
  });

  test("fails with another sign-in's code, and with a used one", async () => {
    const [mine, other] = [await approved(), await approved()];
    mine.callback.searchParams.set('code', other.callback.searchParams.get('code'));
    expect(locationOf(await visit(mine.callback, mine.cookie)).href).toBe(FAILED);
    const { callback, cookie } = await approved();
    expect((await visit(callback, cookie)).headers.get('set-cookie')).toContain('Max-Age=0');
    expect(locationOf(await visit(callback, cookie)).href).toBe(FAILED);
  });

  test.each([
    [`${TILL}/basket`, `${TILL}/sign-in?error=oauth_callback_failed`],
    [MOBILE, `${MOBILE}?error=oauth_callback_failed`],
  ])('reports a denial to %s, and logs it', async (next, expected) => {
    const { callback, cookie } = await approved({ next });
    callback.searchParams.delete('code');
    callback.searchParams.set('error', 'access_denied');
    expect(locationOf(await visit(callback, cookie)).href).toBe(expected);
    const [event] = await data(shop.admin.get('/auth/events?type=sign_in_failed'));
    expect(event).toMatchObject({ provider: 'google', details: { reason: 'provider_error' } });
    await eventually(() => expect(JSON.stringify(shop.server.logs)).toContain('access_denied'));
  });

  test('goes on working after many bad codes', async () => {
    const { callback, cookie } = await approved();
    callback.searchParams.set('code', 'wrong');
    await times(8, () => visit(callback, cookie));
    expect(await outcome(exchange(shop.server, await land()))).toBe('200');
  });

  test('makes one account of first sign-ins that race', async () => {
    const landings = await times(4, (index) => providers.land(shop.server, PROVIDERS[index % 2], 'eager@example.com'));
    const answers = await Promise.all(landings.map((landing) => data(exchange(shop.server, landing))));
    expect(new Set(answers.map(({ user }) => user.id)).size).toBe(1);
  });
});

describe('the one-time code', () => {
  test('works once, also when sent several times at once', async () => {
    const landing = await land();
    expect(await tally(times(5, () => exchange(shop.server, landing)))).toEqual({ 200: 1, '401 UNAUTHORIZED': 4 });
  });

  test('expires after a minute', async () => {
    const landing = await land();
    await shop.sql("UPDATE one_time_tokens SET expires_at = expires_at - interval '60 s' WHERE purpose = 'oauth'");
    expect(await outcome(exchange(shop.server, landing))).toBe('401 UNAUTHORIZED');
  });

  test('needs the verifier of its challenge, and takes none without one', async () => {
    const codeVerifier = randomBytes(32).toString('base64url');
    const landing = await land({
      next: MOBILE,
      code_challenge: createHash('sha256').update(codeVerifier).digest('base64url'),
    });
    expect(await outcome(exchange(shop.server, landing))).toBe('401 UNAUTHORIZED');
    expect(await outcome(exchange(shop.server, landing, { codeVerifier: 'x'.repeat(43) }))).toBe('401 UNAUTHORIZED');
    expect(await outcome(exchange(shop.server, landing, { codeVerifier }))).toBe('200');
    expect(await outcome(exchange(shop.server, await land(), { codeVerifier }))).toBe('401 UNAUTHORIZED');
  });

  test('can put the refresh token in a cookie', async () => {
    const response = await exchange(shop.server, await land()).set('X-Token-Delivery', 'cookie');
    expect(response.body.data).not.toHaveProperty('refreshToken');
    expect(response.headers['set-cookie'][0]).toMatch(/^smart_shelf_refresh=.+HttpOnly/);
  });
});

test("the password of an unverified sign-up gives no access once the address's owner signs in with Google", async () => {
  const credentials = { email: 'owner@example.com', password: PASSWORD };
  await data(shop.anonymous.post('/auth/sign-up', { ...credentials, fullName: 'Test stranger' }));
  const stranger = await shop.signIn(credentials);
  const owner = await providers.signIn(shop.server, 'google', credentials.email);
  expect(await outcome(owner.get('/auth/me'))).toBe('200');
  expect(await outcome(shop.anonymous.post('/auth/sign-in', credentials))).toBe('401 INVALID_CREDENTIALS');
  expect(await outcome(stranger.get('/auth/me'))).toBe('401 UNAUTHORIZED');
  expect(await outcome(shop.anonymous.post('/auth/refresh', { refreshToken: stranger.refreshToken }))).toBe(
    '401 UNAUTHORIZED',
  );
});

test('an account with MFA gives no access before the second factor, except on a trusted device', async () => {
  const user = await providers.signIn(shop.server, 'google', 'guarded@example.com');
  const { id, secret } = await data(user.post('/auth/mfa/factors', { type: 'totp' }));
  const totp = new TOTP({ secret });
  await data(user.post(`/auth/mfa/factors/${id}/verification`, { code: totp.generate() }));

  const landing = await land({}, user.user.email);
  const pending = await data(exchange(shop.server, landing));
  expect(pending).toEqual({
    mfaRequired: true,
    mfaToken: expect.any(String),
    factors: [expect.objectContaining({ id })],
  });
  for (const token of [pending.mfaToken, landing.searchParams.get('code')])
    expect(await outcome(new Client(shop.server.url, token).get('/auth/me'))).toBe('401 UNAUTHORIZED');

  const code = totp.generate({ timestamp: Date.now() + 30_000 });
  const { deviceToken } = await data(
    shop.anonymous.post('/auth/mfa/verification', { mfaToken: pending.mfaToken, code, trustDevice: true }),
  );
  expect(await data(exchange(shop.server, await land({}, user.user.email), { deviceToken }))).toHaveProperty(
    'accessToken',
  );
});

describe('settings', () => {
  test('a sign-in page is told what is on', async () => {
    expect(await data(shop.anonymous.get('/auth/providers'))).toEqual({
      oauth: PROVIDERS,
      signUp: 'open',
      sms: false,
      passkeys: true,
    });
  });

  test('a provider that is off is not found, and one that is down returns to sign-in', async () => {
    const port = await freePort();
    const server = await shop.addReplica({
      PORT: String(await freePort()),
      GITHUB_CLIENT_ID: '',
      GOOGLE_URL: `http://127.0.0.1:${port}`,
    });
    const client = shop.anonymous.at(server);
    expect((await data(client.get('/auth/providers'))).oauth).toEqual(['google', 'microsoft']);
    for (const path of ['github', 'github/callback', 'constructor'])
      expect(await outcome(client.get(`/auth/oauth/${path}`))).toBe('404 NOT_FOUND');
    expect((await begin(server, 'google')).url.href).toBe(FAILED);
  });

  test('a client id without its secret stops the start', async () => {
    const { code, stderr } = await runCommand(['migrate'], { ...shop.settings, GOOGLE_CLIENT_SECRET: '' });
    expect(code).not.toBe(0);
    expect(stderr).toContain('GOOGLE_CLIENT_SECRET is required with GOOGLE_CLIENT_ID');
  });
});
