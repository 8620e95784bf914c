import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createEmulator } from 'emulate';
import { Client, data, outcome } from '../../support/client.js';
import { freePort } from '../../support/ports.js';
import { PASSWORD, useShop } from '../../support/shop.js';
import { enrolTotp } from '../../support/totp.js';
import { eventually } from '../../support/wait.js';

/** The stand-in's own default account. */
const TWILIO = {
  TWILIO_ACCOUNT_SID: `AC${'0'.repeat(32)}`,
  TWILIO_AUTH_TOKEN: 'twilio_test_auth_token',
  TWILIO_FROM: '+15551234567',
};
let twilio;
beforeAll(async () => {
  const port = await freePort();
  twilio = await createEmulator({
    service: 'twilio',
    port,
    hostname: '127.0.0.1',
    baseUrl: `http://127.0.0.1:${port}`,
  });
});
afterAll(() => twilio.close());
const shop = useShop(() => ({ ...TWILIO, TWILIO_API_URL: twilio.url }));

const signIn = ({ user }, more = {}) =>
  data(shop.anonymous.post('/auth/sign-in', { email: user.email, password: PASSWORD, ...more }));
const verify = (body) => shop.anonymous.post('/auth/mfa/verification', body);

async function smsCodesTo(phone) {
  const authorization = `Basic ${btoa(`${TWILIO.TWILIO_ACCOUNT_SID}:${TWILIO.TWILIO_AUTH_TOKEN}`)}`;
  const response = await fetch(`${twilio.url}/2010-04-01/Accounts/${TWILIO.TWILIO_ACCOUNT_SID}/Messages.json`, {
    headers: { authorization },
  });
  return (await response.json()).messages.filter(({ to }) => to === phone).map(({ body }) => body.slice(0, 6));
}

test('TOTP is enrolled with a secret, URI and QR code, and the secret is stored encrypted', async () => {
  const factor = await enrolTotp(await shop.user());
  expect(factor).toMatchObject({
    uri: expect.stringContaining(`secret=${factor.secret}`),
    qrCode: expect.stringMatching(/^data:image\/png;base64,/),
  });
  const stored = JSON.stringify([
    await shop.sql('SELECT * FROM mfa_factors'),
    await shop.sql('SELECT * FROM recovery_codes'),
  ]);
  for (const secret of [factor.secret, factor.recoveryCodes[0].replaceAll('-', '')])
    expect(stored).not.toContain(secret);
});

test('an unverified factor asks for no code', async () => {
  const user = await shop.user();
  await data(user.post('/auth/mfa/factors', { type: 'totp' }));
  expect(await signIn(user)).toHaveProperty('accessToken');
});

test('an mfaToken is no bearer token, and signs in once', async () => {
  const user = await shop.user();
  const { id, nextCode, recoveryCodes } = await enrolTotp(user);
  const { mfaToken, ...rest } = await signIn(user);
  expect(rest).toEqual({ mfaRequired: true, factors: [expect.objectContaining({ id, type: 'totp' })] });
  expect(await outcome(new Client(shop.server.url, mfaToken).get('/auth/me'))).toBe('401 UNAUTHORIZED');
  expect((await data(verify({ mfaToken, code: nextCode }))).user.mfaEnabled).toBe(true);
  expect(await outcome(verify({ mfaToken, code: recoveryCodes[0] }))).toBe('401 UNAUTHORIZED');
});

test('a recovery code works once, however it is typed', async () => {
  const user = await shop.user();
  const [code] = (await enrolTotp(user)).recoveryCodes;
  expect(
    await outcome(verify({ mfaToken: (await signIn(user)).mfaToken, code: code.toUpperCase().replaceAll('-', ' ') })),
  ).toBe('200');
  expect(await outcome(verify({ mfaToken: (await signIn(user)).mfaToken, code }))).toBe('401 INVALID_CREDENTIALS');
});

test('SMS codes enrol a phone and sign in, once each', async () => {
  const [user, phone] = [await shop.user(), '+447700900123'];
  const { id } = await data(user.post('/auth/mfa/factors', { type: 'sms', phone }));
  const [first] = await smsCodesTo(phone);
  await data(user.post(`/auth/mfa/factors/${id}/verification`, { code: first }));
  const { mfaToken, factors } = await signIn(user);
  expect([factors[0].phone, await outcome(verify({ mfaToken, code: first }))]).toEqual([
    '…0123',
    '401 INVALID_CREDENTIALS',
  ]);
  await data(shop.anonymous.post('/auth/mfa/challenges', { mfaToken }));
  expect(await outcome(verify({ mfaToken, code: (await smsCodesTo(phone)).find((code) => code !== first) }))).toBe(
    '200',
  );
});

test("a trusted device skips the code by its token, never by fingerprint or another user's token, for 30 days", async () => {
  const [user, other] = [await shop.user(), await shop.user()];
  const [{ nextCode }] = [await enrolTotp(user), await enrolTotp(other)];
  const { mfaToken } = await signIn(user, { deviceFingerprint: 'till' });
  const { deviceToken } = await data(verify({ mfaToken, code: nextCode, trustDevice: true }));
  expect(await signIn(user, { deviceToken })).toHaveProperty('accessToken');
  expect(await signIn(user, { deviceFingerprint: 'till' })).toHaveProperty('mfaRequired');
  expect(await signIn(other, { deviceToken })).toHaveProperty('mfaRequired');
  await shop.sql("UPDATE devices SET trusted_until = trusted_until - interval '30 days'");
  expect(await signIn(user, { deviceToken })).toHaveProperty('mfaRequired');
});

test('changing factors needs a recent sign-in, which a refresh is not', async () => {
  const user = await shop.user();
  const { id } = await enrolTotp(user);
  await shop.sql("UPDATE sessions SET created_at = now() - interval '11 minutes' WHERE user_id = $1", [user.user.id]);
  user.token = (await data(shop.anonymous.post('/auth/refresh', { refreshToken: user.refreshToken }))).accessToken;
  await eventually(async () =>
    expect(await outcome(user.post('/auth/mfa/factors', { type: 'totp' }))).toBe('403 REAUTHENTICATION_REQUIRED'),
  );
  expect(await outcome(user.delete(`/auth/mfa/factors/${id}`))).toBe('403 REAUTHENTICATION_REQUIRED');
});

test('an admin resets MFA', async () => {
  const user = await shop.user();
  await enrolTotp(user);
  await data(shop.admin.delete(`/users/${user.user.id}/mfa`));
  expect((await signIn(user)).user.mfaEnabled).toBe(false);
});

describe('a gate', () => {
  const newPassword = 'Granite-Orchard-58-Plume';
  const GATES = [
    [
      'PASSWORD_EXPIRED',
      "password_changed_at = now() - interval '91 days'",
      (user) => data(user.put('/auth/password', { currentPassword: PASSWORD, newPassword })),
    ],
    ['PROFILE_INCOMPLETE', 'full_name = NULL', (user) => data(user.patch('/auth/me', { fullName: 'Named' }))],
    ['MFA_SETUP_REQUIRED', 'require_mfa = true', enrolTotp],
  ];
  const heldAt = async (change) => {
    const { user } = await shop.user();
    await shop.sql(`UPDATE users SET ${change} WHERE id = $1`, [user.id]);
    return shop.signIn(user);
  };

  test.each(GATES)('gives %s everywhere but on the routes that fix it', async (code, change, fix) => {
    const user = await heldAt(change);
    expect([
      await outcome(user.get('/products')),
      await outcome(user.get('/auth/sessions')),
      await outcome(user.get('/auth/me')),
    ]).toEqual([`403 ${code}`, `403 ${code}`, '200']);
    await fix(user);
    expect(await outcome(user.get('/products'))).toBe('200');
  });

  test('does not block the way out of another', async () => {
    const user = await heldAt(GATES.map(([, change]) => change).join(', '));
    expect(user.user.gates).toEqual(['password', 'profile', 'mfa']);
    for (const [, , fix] of GATES.toReversed()) await fix(user);
    expect(await outcome(user.get('/products'))).toBe('200');
  });
});
