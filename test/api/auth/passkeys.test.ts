import { createHmac, hkdfSync } from 'node:crypto';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { Client, data, outcome, tally } from '../../support/client.js';
import { holding, untilBlocked } from '../../support/locks.js';
import { useMailServer } from '../../support/mail-server.js';
import { enrolPasskey, originOf, SoftwarePasskey } from '../../support/passkeys.js';
import { PASSWORD, useShop } from '../../support/shop.js';
import { enrolTotp } from '../../support/totp.js';

const [APP, KIOSK, PARTNER] = ['https://app.shop.test', 'https://kiosk.shop.test', 'https://partner.test'];
const ANDROID = `android:apk-key-hash:${'A'.repeat(43)}`;
const REFUSED = '401 INVALID_CREDENTIALS';

const mailbox = useMailServer();
const shop = useShop(() => ({
  SMTP_URL: mailbox.url,
  CORS_ORIGINS: [APP, KIOSK, PARTNER, 'http://plain.test'].join(),
}));

const post = (path, body) => shop.anonymous.post(`/auth/${path}`, body);
const byPassword = ({ user }) => data(post('sign-in', { email: user.email, password: PASSWORD }));
const eventsOf = ({ user }, type) => data(shop.admin.get(`/auth/events?user_id=${user.id}&type=${type}`));
const refusalsOf = async (owner) => (await eventsOf(owner, 'sign_in_failed')).map(({ details }) => details.reason);

async function enrolled() {
  const owner = await shop.user();
  return { owner, passkey: await enrolPasskey(owner) };
}

describe('managing passkeys', () => {
  test('a user enrols, lists, renames and removes them, and nobody else can', async () => {
    const [owner, other] = [await shop.user(), await shop.user()];
    const first = await enrolPasskey(owner, { name: 'Laptop' });
    const second = await enrolPasskey(owner);
    expect([first.recoveryCodes.length, second.recoveryCodes.length]).toEqual([10, 0]);
    const { excludeCredentials } = await data(owner.post('/auth/passkeys/options'));
    expect(excludeCredentials.map(({ id }) => id).sort()).toEqual([first.credentialId, second.credentialId].sort());

    const path = `/auth/passkeys/${second.id}`;
    for (const call of [other.get, (at) => other.patch(at, { name: 'Mine' }), other.delete])
      expect(await outcome(call(path))).toBe('404 NOT_FOUND');
    await data(owner.patch(path, { name: 'Phone' }));
    expect(await data(owner.get('/auth/passkeys'))).toMatchObject([
      { name: 'Phone', domain: 'localhost', lastUsedAt: null },
      { name: 'Laptop' },
    ]);

    for (const { id } of [first, second]) await data(owner.delete(`/auth/passkeys/${id}`));
    expect(await outcome(first.signIn(shop.anonymous))).toBe(REFUSED);
    expect((await byPassword(owner)).user.mfaEnabled).toBe(false);
    const counts = ['added', 'renamed', 'removed'].map(
      async (verb) => (await eventsOf(owner, `passkey_${verb}`)).length,
    );
    expect(await Promise.all(counts)).toEqual([2, 1, 2]);
  });

  test('enrolling and removing need a recent sign-in', async () => {
    const { owner, passkey } = await enrolled();
    const credential = new SoftwarePasskey(passkey.origin).create(await data(owner.post('/auth/passkeys/options')));
    await shop.sql("UPDATE sessions SET created_at = now() - interval '11 minutes' WHERE user_id = $1", [
      owner.user.id,
    ]);
    // Any change to a user makes the server read its callers again.
    await data(shop.admin.patch(`/users/${owner.user.id}`, { requireMfa: true }));
    const calls = [
      owner.post('/auth/passkeys/options'),
      owner.post('/auth/passkeys', { credential }),
      owner.delete(`/auth/passkeys/${passkey.id}`),
    ];
    expect(await tally(calls)).toEqual({ '403 REAUTHENTICATION_REQUIRED': 3 });
  });

  test("an enrolment is refused for a used challenge, another's challenge, another origin, junk or a known id", async () => {
    const { owner, passkey } = await enrolled();
    const other = await shop.user();
    const options = await data(other.post('/auth/passkeys/options'));
    const fresh = (manner) => new SoftwarePasskey(passkey.origin).create(options, manner);
    const enrol = (client, credential) => outcome(client.post('/auth/passkeys', { credential }));
    const junk = fresh();
    junk.response.attestationObject = 'AAAA';
    expect(await enrol(owner, fresh())).toBe(REFUSED);
    expect(await enrol(other, fresh({ origin: 'https://elsewhere.test' }))).toBe(REFUSED);
    expect(await enrol(other, junk)).toBe(REFUSED);
    expect(await enrol(other, passkey.create(options))).toMatch(/^422/);
    const certified = { fmt: 'packed', attStmt: new Map([['x5c', [new Uint8Array(8)]]]) };
    expect(await enrol(other, fresh(certified))).toBe('201');
    expect(await enrol(other, fresh())).toBe(REFUSED);
  });

  test('an account may have 20', async () => {
    const owner = await shop.user();
    const options = await data(owner.post('/auth/passkeys/options'));
    for (let count = 0; count < 20; count++) await enrolPasskey(owner);
    const credential = new SoftwarePasskey(originOf(owner)).create(options);
    expect((await owner.post('/auth/passkeys', { credential })).body.error.message).toContain('20 passkeys');
  });

  test("an admin's reset and create-admin remove them", async () => {
    const [reset, recovered] = [await enrolled(), await enrolled()];
    await data(shop.admin.delete(`/users/${reset.owner.user.id}/mfa`));
    expect((await shop.run('create-admin', recovered.owner.user.email)).code).toBe(0);
    expect(await tally([reset, recovered].map(({ passkey }) => passkey.signIn(shop.anonymous)))).toEqual({
      [REFUSED]: 2,
    });
  });
});

describe('a passkey alone', () => {
  test('gets a user past required MFA, even while their address is locked', async () => {
    const owner = await shop.user();
    await data(shop.admin.patch(`/users/${owner.user.id}`, { requireMfa: true }));
    const passkey = await enrolPasskey(owner);
    const guess = () => outcome(post('sign-in', { email: owner.user.email, password: 'wrong' }));
    for (let count = 0; count < 5; count++) await guess();
    expect(await guess()).toBe('423 ACCOUNT_LOCKED');

    const { accessToken, user } = await data(passkey.signIn(shop.anonymous));
    expect(user).toMatchObject({ id: owner.user.id, gates: [] });
    const { lastUsedAt } = await data(new Client(shop.server.url, accessToken).get(`/auth/passkeys/${passkey.id}`));
    expect(lastUsedAt).not.toBeNull();
    expect((await eventsOf(owner, 'sign_in'))[0].provider).toBe('passkey');
  });

  test('is only a first factor without user verification, and cannot be the second too', async () => {
    const { owner, passkey } = await enrolled();
    const firstStep = () => data(passkey.signIn(shop.anonymous, { verified: false }));
    const alone = await firstStep();
    expect(alone).toEqual({ mfaRequired: true, mfaToken: expect.any(String), factors: [] });
    expect(await outcome(post('passkeys/challenges', { mfaToken: alone.mfaToken }))).toBe('404 NOT_FOUND');

    const spare = await enrolPasskey(owner);
    const { mfaToken, passkey: isOffered } = await firstStep();
    expect(isOffered).toBe(true);
    expect(await outcome(passkey.verify(shop.anonymous, mfaToken))).toBe(REFUSED);
    expect(await refusalsOf(owner)).toEqual(['same_passkey']);
    expect(await outcome(spare.verify(shop.anonymous, mfaToken))).toBe('200');

    await data(owner.delete(`/auth/passkeys/${passkey.id}`));
    const late = post('mfa/verification', { mfaToken: alone.mfaToken, code: passkey.recoveryCodes[0] });
    expect(await outcome(late)).toBe('401 UNAUTHORIZED');
  });

  test('is refused for another origin, a wrong key, a count that does not rise, and a disabled user', async () => {
    const { owner, passkey } = await enrolled();
    const forged = Object.assign(new SoftwarePasskey(passkey.origin), { credentialId: passkey.credentialId });
    for (const origin of ['https://elsewhere.test', PARTNER])
      expect(await outcome(passkey.signIn(shop.anonymous, { origin }))).toBe(REFUSED);
    expect(await outcome(forged.signIn(shop.anonymous))).toBe(REFUSED);
    expect(await outcome(passkey.signIn(shop.anonymous, { count: 7 }))).toBe('200');
    expect(await outcome(passkey.signIn(shop.anonymous, { count: 7 }))).toBe(REFUSED);
    await data(shop.admin.patch(`/users/${owner.user.id}`, { active: false }));
    expect(await outcome(passkey.signIn(shop.anonymous, { count: 8 }))).toBe(REFUSED);
    expect((await refusalsOf(owner)).reverse()).toEqual([
      'wrong_origin',
      'wrong_origin',
      'bad_response',
      'sign_count',
      'account_disabled',
    ]);
  });

  test('is refused for a challenge that has expired or been altered, and asking for one stores nothing', async () => {
    const { passkey } = await enrolled();
    const countSpent = () => shop.sql('SELECT count(*) FROM spent_passkey_challenges');
    const key = Buffer.from(hkdfSync('sha256', shop.settings.APP_SECRET, 'smart-shelf', 'passkey challenge', 32));
    const signIn = (expiry, signedExpiry = expiry) => {
      const mac = createHmac('sha256', key).update(`nonce.${signedExpiry}.sign-in`).digest('base64url');
      const challenge = Buffer.from(`nonce.${expiry}.${mac}`).toString('base64url');
      return outcome(post('passkeys/sign-in', { credential: passkey.get({ challenge, rpId: 'localhost' }) }));
    };
    const [before, past, future] = [await countSpent(), Date.now() - 1, Date.now() + 300_000];
    await data(post('passkeys/challenges'));
    expect([await signIn(past), await signIn(future, past)]).toEqual([REFUSED, REFUSED]);
    expect(await countSpent()).toEqual(before);
    expect(await signIn(future)).toBe('200');
  });

  test('waits for a change to the account, and is refused if that removed it', async () => {
    const { owner, passkey } = await enrolled();
    const credential = await passkey.answer(shop.anonymous);
    const holder = await holding(
      shop,
      `SELECT FROM users WHERE id = '${owner.user.id}' FOR NO KEY UPDATE; DELETE FROM passkeys WHERE id = '${passkey.id}'`,
    );
    const signingIn = outcome(post('passkeys/sign-in', { credential }));
    await untilBlocked(shop, 1)
      .then(() => holder.query('COMMIT'))
      .finally(() => holder.end());
    expect(await signingIn).toBe(REFUSED);
  });
});

describe('a passkey as the second factor', () => {
  test('follows a password, and can trust the device', async () => {
    const { owner, passkey } = await enrolled();
    const { mfaToken, ...asked } = await byPassword(owner);
    expect(asked).toEqual({ mfaRequired: true, factors: [], passkey: true });
    const credential = await passkey.answer(shop.anonymous, { mfaToken, verified: false });
    expect(await outcome(post('passkeys/sign-in', { credential }))).toBe(REFUSED);
    const { deviceToken } = await data(post('passkeys/verification', { mfaToken, credential, trustDevice: true }));
    expect((await eventsOf(owner, 'sign_in'))[0]).toMatchObject({
      provider: 'password',
      details: { secondFactor: 'passkey' },
    });

    const replay = { mfaToken: (await byPassword(owner)).mfaToken, credential };
    expect(await outcome(post('passkeys/verification', replay))).toBe(REFUSED);
    const trusted = await data(post('sign-in', { email: owner.user.email, password: PASSWORD, deviceToken }));
    expect(trusted.user.id).toBe(owner.user.id);
  });

  test("is refused if it is another user's", async () => {
    const [{ owner }, stranger] = [await enrolled(), await enrolled()];
    const { mfaToken } = await byPassword(owner);
    expect(await outcome(stranger.passkey.verify(shop.anonymous, mfaToken))).toBe(REFUSED);
    expect(await refusalsOf(owner)).toEqual(['another_account']);
  });

  test('stays required when the last other factor goes, and a client without passkeys uses a recovery code', async () => {
    const owner = await shop.user();
    const { id, recoveryCodes } = await enrolTotp(owner);
    await enrolPasskey(owner);
    await data(owner.delete(`/auth/mfa/factors/${id}`));
    const { mfaToken } = await byPassword(owner);
    expect(await outcome(post('mfa/verification', { mfaToken, code: recoveryCodes[0] }))).toBe('200');
  });
});

test('each allowed origin that a browser would accept has passkeys of its own', async () => {
  const from = (origin) => post('passkeys/challenges').set('origin', origin);
  expect((await data(from(APP))).rpId).toBe('app.shop.test');
  for (const origin of [shop.server.url, 'http://plain.test', 'https://elsewhere.test']) {
    expect(await outcome(from(origin))).toMatch(/^422/);
    expect((await data(shop.anonymous.get('/auth/providers').set('origin', origin))).passkeys).toBe(false);
  }
});

describe('with a second replica, which shares passkeys across a domain', () => {
  let replica;
  beforeAll(async () => {
    const settings = { PASSKEY_DOMAIN: 'shop.test', PASSKEY_APP_ORIGINS: ANDROID };
    replica = await shop.addReplica({ ...settings, PUBLIC_URL: shop.server.url });
  });

  test('an assertion works once', async () => {
    const { owner, passkey } = await enrolled();
    const credential = await passkey.answer(shop.anonymous);
    const clients = [shop.anonymous, shop.anonymous.at(replica)];
    const replays = [...clients, ...clients].map((client) => client.post('/auth/passkeys/sign-in', { credential }));
    expect(await tally(replays)).toEqual({ 200: 1, [REFUSED]: 3 });
    expect(await refusalsOf(owner)).toEqual(Array(3).fill('bad_challenge'));
  });

  test("one passkey serves the domain's sites and its native app", async () => {
    const passkey = await enrolPasskey((await shop.user()).at(replica), { origin: APP });
    const signIn = (origin) => outcome(passkey.signIn(shop.anonymous.at(replica), { origin }));
    expect(await Promise.all([KIOSK, ANDROID, PARTNER].map(signIn))).toEqual(['200', '200', REFUSED]);
  });
});

test('an unverified account cannot sign in, and loses its passkeys to whoever proves the address', async () => {
  const { owner, passkey } = await enrolled();
  const { id, email } = owner.user;
  await shop.sql('UPDATE users SET email_verified = false WHERE id = $1', [id]);
  expect(await outcome(passkey.signIn(shop.anonymous))).toBe('403 EMAIL_NOT_VERIFIED');

  await data(post('password-resets', { email }));
  const { token } = await mailbox.take(email, /password/i);
  await data(post('password-resets/confirmation', { token, newPassword: 'Granite-Harbour-63-Juniper' }));
  expect(await outcome(passkey.signIn(shop.anonymous))).toBe(REFUSED);
});

test('a passkey is mailed about, and after a password reset must be used with the new password once', async () => {
  const { owner, passkey } = await enrolled();
  const { email } = owner.user;
  await mailbox.take(email, /passkey was added/);
  await post('password-resets', { email });
  const password = 'Granite-Orchard-58-Plume';
  const { token } = await mailbox.take(email, /Reset/);
  await data(post('password-resets/confirmation', { token, newPassword: password }));
  expect(await outcome(passkey.signIn(shop.anonymous))).toBe(REFUSED);
  expect(await refusalsOf(owner)).toEqual(['password_was_reset']);

  const { mfaToken } = await data(post('sign-in', { email, password }));
  await data(passkey.verify(shop.anonymous, mfaToken));
  expect(await outcome(passkey.signIn(shop.anonymous))).toBe('200');
});
