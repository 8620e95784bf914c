import { beforeAll, expect, test } from '@jest/globals';
import { data, outcome, tally } from '../support/client.js';
import { PASSWORD, useShop } from '../support/shop.js';
import { enrolTotp } from '../support/totp.js';
import { times } from '../support/wait.js';

const shop = useShop();
let replicas;
beforeAll(async () => void (replicas = [shop.anonymous, shop.anonymous.at(await shop.addReplica())]));

const signIn = (email, password, index = 0) => replicas[index % 2].post('/auth/sign-in', { email, password });
const fail = (email, count) => tally(times(count, (index) => signIn(email, 'wrong', index)));
const newAddress = async () => (await shop.user()).user.email;

test.each([
  ['known', newAddress],
  ['unknown', async () => 'nobody@example.com'],
])('of 50 wrong passwords at once for a %s address, five are checked', async (_kind, address) => {
  const email = await address();
  expect(await fail(email, 50)).toEqual({ '401 INVALID_CREDENTIALS': 5, '423 ACCOUNT_LOCKED': 45 });
  const { status, headers } = await signIn(email, PASSWORD);
  expect([status, Math.ceil(headers['retry-after'] / 60)]).toEqual([423, 15]);
});

test('parallel correct sign-ins all succeed, even with one failure left', async () => {
  const email = await newAddress();
  await fail(email, 4);
  expect(await tally(times(20, (index) => signIn(email, PASSWORD, index)))).toEqual({ 200: 20 });
  expect(await fail(email, 5)).toEqual({ '401 INVALID_CREDENTIALS': 5 });
});

test('failures older than the window do not count, and a lock runs out', async () => {
  const email = await newAddress();
  await fail(email, 4);
  await shop.sql("UPDATE sign_in_tries SET created_at = now() - interval '16 minutes' WHERE email = $1", [email]);
  expect(await fail(email, 6)).toEqual({ '401 INVALID_CREDENTIALS': 5, '423 ACCOUNT_LOCKED': 1 });
  await shop.sql("UPDATE sign_in_tries SET locks_until = locks_until - interval '15 minutes' WHERE email = $1", [
    email,
  ]);
  expect(await outcome(signIn(email, PASSWORD))).toBe('200');
});

test('an admin unlocks, and the log tells the story', async () => {
  const { id, email } = (await shop.user()).user;
  await fail(email, 5);
  await data(shop.admin.delete(`/users/${id}/lockout`));
  await data(signIn(email, PASSWORD).set('User-Agent', 'Till/2'));
  const events = await data(shop.admin.get(`/auth/events?user_id=${id}&limit=4`));
  expect(events).toMatchObject([
    { type: 'sign_in', provider: 'password', ip: '127.0.0.1', userAgent: 'Till/2' },
    { type: 'account_unlocked', actorId: shop.admin.user.id },
    { type: 'account_locked' },
    { type: 'sign_in_failed', email },
  ]);
});

test('the right password does not clear wrong codes: the fifth locks', async () => {
  const user = await shop.user();
  const { nextCode } = await enrolTotp(user);
  const tryCode = (mfaToken, code) => outcome(shop.anonymous.post('/auth/mfa/verification', { mfaToken, code }));
  const first = await data(signIn(user.user.email, PASSWORD));
  await times(4, () => tryCode(first.mfaToken, 'wrong'));
  const second = await data(signIn(user.user.email, PASSWORD));
  expect([await tryCode(second.mfaToken, 'wrong'), await tryCode(second.mfaToken, nextCode)]).toEqual([
    '401 INVALID_CREDENTIALS',
    '423 ACCOUNT_LOCKED',
  ]);
});

test('one TOTP code, sent twice at once and then again, works once', async () => {
  const user = await shop.user();
  const { nextCode: code } = await enrolTotp(user);
  const pending = await times(3, () => data(signIn(user.user.email, PASSWORD)));
  const send = (index) =>
    replicas[index % 2].post('/auth/mfa/verification', { mfaToken: pending[index].mfaToken, code });
  expect(await tally(times(2, send))).toEqual({ 200: 1, '401 INVALID_CREDENTIALS': 1 });
  expect(await outcome(send(2))).toBe('401 INVALID_CREDENTIALS');
});
