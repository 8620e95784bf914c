import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Client, data, outcome, tally } from '../../support/client.js';
import { runCommand } from '../../support/server.js';
import { PASSWORD, useShop } from '../../support/shop.js';
import { enrolTotp } from '../../support/totp.js';
import { eventually, times } from '../../support/wait.js';

const shop = useShop();

test('without a mail server, mail goes to DATA_DIR and no verification is needed', async () => {
  const email = 'walk-in@example.com';
  await shop.anonymous.post('/auth/sign-up', { email, password: PASSWORD, fullName: 'Walk In' }).expect(202);
  expect((await shop.signIn({ email })).user.emailVerified).toBe(false);
  const folder = join(shop.settings.DATA_DIR, 'mail');
  await eventually(() =>
    expect(
      readdirSync(folder)
        .map((file) => readFileSync(join(folder, file), 'utf8'))
        .join(),
    ).toMatch(/verify-email\?token=[\w-]{43}\n/),
  );
});

test('a user lists their sessions and revokes one, but not another user’s', async () => {
  const first = await shop.user();
  const second = await shop.signIn(first.user);
  const sessions = await data(first.get('/auth/sessions'));
  expect(sessions.map(({ current }) => current)).toEqual([false, true]);
  expect(await outcome(shop.admin.delete(`/auth/sessions/${sessions[0].id}`))).toBe('404 NOT_FOUND');
  await data(first.delete(`/auth/sessions/${sessions[0].id}`));
  expect(await outcome(second.get('/auth/me'))).toBe('401 UNAUTHORIZED');
});

test('a refresh cookie is httpOnly, and works only with a header that no form can send', async () => {
  const { email } = (await shop.user()).user;
  const { body, headers } = await shop.anonymous
    .post('/auth/sign-in', { email, password: PASSWORD })
    .set('X-Token-Delivery', 'cookie');
  expect([body.data.refreshToken, headers['set-cookie'][0]]).toEqual([
    undefined,
    expect.stringMatching(/HttpOnly; SameSite=Strict/),
  ]);
  const refresh = () => shop.anonymous.post('/auth/refresh').set('Cookie', headers['set-cookie'][0].split(';')[0]);
  expect(await outcome(refresh())).toBe('400 VALIDATION_ERROR');
  const rotated = await refresh().set('X-Token-Delivery', 'cookie').expect(200);
  expect(rotated.headers['set-cookie']).not.toEqual(headers['set-cookie']);
});

describe('an API key', () => {
  const create = () => shop.admin.post('/api-keys', { name: 'Scanner', role: 'employee' });

  test('acts with its role and under its own id until it is revoked', async () => {
    const { id, key } = await data(create());
    const scanner = new Client(shop.server.url, key);
    const movement = await data(
      scanner.post('/inventory/movements', { productId: (await shop.product()).id, quantity: 1, reason: 'receipt' }),
    );
    expect([
      movement.actorId,
      await outcome(scanner.get('/users')),
      await outcome(scanner.post('/auth/mfa/recovery-codes')),
    ]).toEqual([id, '403 FORBIDDEN', '403 FORBIDDEN']);
    await data(shop.admin.delete(`/api-keys/${id}`));
    expect(await outcome(scanner.get('/locations'))).toBe('401 UNAUTHORIZED');
  });

  test('is shown once, and stored nowhere', async () => {
    const [first, replay] = [
      await data(create().set('Idempotency-Key', 'k')),
      await data(create().set('Idempotency-Key', 'k')),
    ];
    expect(replay).toEqual({ ...first, key: null });
    expect(
      JSON.stringify([await shop.sql('SELECT * FROM api_keys'), await shop.sql('SELECT * FROM idempotency_keys')]),
    ).not.toContain(first.key);
  });

  test('expires', async () => {
    const { id, key } = await data(create());
    await shop.sql('UPDATE api_keys SET expires_at = now() WHERE id = $1', [id]);
    expect(await outcome(new Client(shop.server.url, key).get('/locations'))).toBe('401 UNAUTHORIZED');
  });
});

test('create-admin recovers an account that is disabled, locked and behind a lost factor', async () => {
  const lost = await shop.user('manager');
  const { id, email } = lost.user;
  await enrolTotp(lost);
  await times(5, () => shop.anonymous.post('/auth/sign-in', { email, password: 'wrong' }));
  await data(shop.admin.patch(`/users/${id}`, { active: false }));
  const { stdout } = await runCommand(['create-admin', email], { ...shop.settings, ADMIN_PASSWORD: '' });
  expect((await shop.signIn({ email, password: /Password: +(\S+)/.exec(stdout)[1] })).user).toMatchObject({
    id,
    role: 'admin',
  });
});

test('an ADMIN_PASSWORD that is easy to guess is refused in production, and makes no admin', async () => {
  const email = 'guessable@example.com';
  const settings = { ...shop.settings, NODE_ENV: 'production', ADMIN_PASSWORD: 'Password1234!' };
  expect(await runCommand(['create-admin', email], settings)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('ADMIN_PASSWORD is common or easy to guess'),
  });
  expect(await data(shop.admin.get(`/users?search=${email}`))).toEqual([]);
});

test('limits, proxies and closed sign-up follow their settings', async () => {
  const limits = { RATE_LIMIT_PER_MINUTE: '8', AUTH_RATE_LIMIT_PER_MINUTE: '4', SIGN_UP: 'closed' };
  const [direct, proxied] = await Promise.all([
    shop.addReplica(limits),
    shop.addReplica({ ...limits, TRUSTED_PROXIES: '127.0.0.1' }),
  ]);
  const ipAt = async (server) =>
    (await data(shop.anonymous.at(server).get('/client-ip').set('X-Forwarded-For', '198.51.100.1, 203.0.113.7'))).ip;
  expect([await ipAt(direct), await ipAt(proxied)]).toEqual(['127.0.0.1', '203.0.113.7']);

  const signUp = (index) =>
    shop.anonymous
      .at([direct, proxied][index % 2])
      .post('/auth/sign-up', { email: 'late@example.com', password: PASSWORD, fullName: 'Late' });
  expect(await tally(times(6, signUp))).toEqual({ '403 FORBIDDEN': 4, '429 RATE_LIMITED': 2 });

  const busy = (await shop.user()).at(direct);
  expect(await tally(times(9, () => busy.get('/products')))).toEqual({ 200: 8, '429 RATE_LIMITED': 1 });
  expect((await busy.get('/products')).headers).toMatchObject({
    'ratelimit-limit': '8',
    'ratelimit-remaining': '0',
    'retry-after': expect.stringMatching(/^\d+$/),
  });
  expect(await outcome(shop.admin.at(direct).get('/products'))).toBe('200');
});
