import { describe, expect, test } from '@jest/globals';
import { data, outcome, tally } from '../../support/client.js';
import { untilMailed, useMailServer } from '../../support/mail-server.js';
import { PASSWORD, unique, useShop } from '../../support/shop.js';
import { enrolTotp } from '../../support/totp.js';
import { times } from '../../support/wait.js';

const OTHER = 'Granite-Orchard-58-Plume';
const mailbox = useMailServer();
const shop = useShop(() => ({ SMTP_URL: mailbox.url, PASSWORD_HISTORY: '3' }));

const address = () => `${unique('buyer')}@example.com`;
const post = (path, body) => shop.anonymous.post(`/auth/${path}`, body);
const signUp = (email, password = PASSWORD, more = {}) =>
  post('sign-up', { email, password, fullName: 'New Buyer', ...more });
const signIn = (email, password = PASSWORD) => outcome(post('sign-in', { email, password }));
const verify = (token, password) => outcome(post('email-verifications/confirmation', { token, password }));
const reset = (token, newPassword) => outcome(post('password-resets/confirmation', { token, newPassword }));
const resetToken = async (email) =>
  (await post('password-resets', { email }).expect(202)) && (await mailbox.take(email, /Reset/)).token;

describe('sign-up', () => {
  test('makes a customer, who signs in once the link has been opened', async () => {
    const email = address();
    await signUp(` ${email.toUpperCase()} `).expect(202);
    expect(await signIn(email)).toBe('403 EMAIL_NOT_VERIFIED');
    const { token } = await mailbox.take(email, /Verify/);
    expect(JSON.stringify([await shop.sql('SELECT data FROM pgboss.job'), shop.server.logs])).not.toContain(token);
    expect([await verify(token), await verify(token)]).toEqual(['200', '400 INVALID_LINK']);
    expect((await shop.signIn({ email })).user).toMatchObject({ role: 'customer', emailVerified: true });
  });

  test('refuses a role', async () => {
    expect(await outcome(signUp(address(), PASSWORD, { role: 'admin' }))).toBe('400 VALIDATION_ERROR');
  });

  test('answers the same for a known address, and tells only its owner', async () => {
    const { email } = (await shop.user()).user;
    const [known, unknown] = [await signUp(email, OTHER), await signUp(address(), OTHER)];
    expect([known.status, known.body.data]).toEqual([unknown.status, unknown.body.data]);
    await mailbox.take(email, /already have/);
    expect([await signIn(email, OTHER), await signIn(email)]).toEqual(['401 INVALID_CREDENTIALS', '200']);
  });

  describe.each([
    ['before', [OTHER, PASSWORD]],
    ['after', [PASSWORD, OTHER]],
  ])('by a stranger %s the owner', (_when, passwords) => {
    async function newestLink(email) {
      let token;
      for (const password of passwords) {
        await signUp(email, password);
        ({ token } = await mailbox.take(email, /Verify/));
      }
      return token;
    }

    test("leaves only the owner's password, when the link comes with it", async () => {
      const email = address();
      const token = await newestLink(email);
      expect([await verify(token, 'A-typing-mistake-1'), await verify(token, PASSWORD)]).toEqual([
        '401 INVALID_CREDENTIALS',
        '200',
      ]);
      expect([await signIn(email, OTHER), await signIn(email)]).toEqual(['401 INVALID_CREDENTIALS', '200']);
    });

    test('leaves no password, when a link comes alone, and the owner is asked to choose one', async () => {
      const email = address();
      await newestLink(email);
      await post('email-verifications', { email });
      expect(await verify((await mailbox.take(email, /Verify/)).token)).toBe('200');
      expect(await signIn(email, OTHER)).toBe('401 INVALID_CREDENTIALS');
      expect(await reset((await mailbox.take(email, /Choose your password/)).token, PASSWORD)).toBe('200');
      expect(await signIn(email)).toBe('200');
    });
  });

  test('that one person repeats is still confirmed by the link alone', async () => {
    const email = address();
    await signUp(email);
    await mailbox.take(email, /Verify/);
    await signUp(email);
    expect([await verify((await mailbox.take(email, /Verify/)).token), await signIn(email)]).toEqual(['200', '200']);
  });

  test('by a stranger who uses up the mail allowance does not keep the owner from a reset', async () => {
    const email = address();
    await signUp(email, OTHER);
    await times(9, () => post('email-verifications', { email }));
    for (let count = 0; count < 10; count++) await mailbox.take(email, /Verify/);
    expect([await reset(await resetToken(email), PASSWORD), await signIn(email)]).toEqual(['200', '200']);
  });

  test('gives way to an invitation, which a second one does not', async () => {
    const email = address();
    await signUp(email, OTHER);
    const { token } = await mailbox.take(email, /Verify/);
    const invite = () => shop.admin.post('/users', { email, fullName: 'New Manager', role: 'manager' });
    expect(await data(invite())).toMatchObject({ role: 'manager', fullName: 'New Manager', hasPassword: false });
    expect([await outcome(invite()), await verify(token)]).toEqual(['409 ALREADY_EXISTS', '400 INVALID_LINK']);
    await reset((await mailbox.take(email, /invited/)).token, PASSWORD);
    expect([await signIn(email, OTHER), await signIn(email)]).toEqual(['401 INVALID_CREDENTIALS', '200']);
  });

  test('has a link that expires, and another can be asked for', async () => {
    const email = address();
    await signUp(email);
    const { token } = await mailbox.take(email, /Verify/);
    await shop.sql('UPDATE one_time_tokens SET expires_at = now()');
    expect(await verify(token)).toBe('400 INVALID_LINK');
    await post('email-verifications', { email }).expect(202);
    expect(await verify((await mailbox.take(email, /Verify/)).token)).toBe('200');
  });
});

test('an invited employee chooses a password, and a weak one does not use up the link', async () => {
  const email = address();
  await data(shop.admin.post('/users', { email, fullName: 'New Hand', role: 'employee' }));
  const { token } = await mailbox.take(email, /invited/);
  expect([await reset(token, 'short'), await reset(token, PASSWORD)]).toEqual(['400 VALIDATION_ERROR', '200']);
  expect((await shop.signIn({ email })).user.role).toBe('employee');
});

describe('a password', () => {
  test('is told all its faults at once', async () => {
    expect(await data(post('password-checks', { password: 'monkey' }))).toEqual({
      isValid: false,
      strength: 'weak',
      errors: ['12 characters', 'upper-case', 'digit', 'special', 'common'].map((rule) =>
        expect.stringContaining(rule),
      ),
    });
    expect((await signUp(address(), 'monkey')).body.error.details.errors).toHaveLength(5);
  });

  test.each(['Password123!', 'P@ssw0rd2026!!', 'Qwerty123456!', '!!Sunsh1ne-1987', 'Aaaaaaaaaaa1!', 'DragonDragon1!'])(
    '%s is a common one dressed up',
    async (password) => {
      expect(await data(post('password-checks', { password }))).toMatchObject({ isValid: false, strength: 'weak' });
    },
  );

  test.each([PASSWORD, 'Ünder die Brücke 9 Öfen', 'kT7#vQ2m!xZp'])('%s is good', async (password) => {
    expect(await data(post('password-checks', { password }))).toMatchObject({ isValid: true, errors: [] });
  });

  test('change needs the current one, and ends the other sessions only', async () => {
    const here = await shop.user();
    const there = await shop.signIn(here.user);
    expect(await outcome(here.put('/auth/password', { currentPassword: OTHER, newPassword: OTHER }))).toBe(
      '401 INVALID_CREDENTIALS',
    );
    await data(here.put('/auth/password', { currentPassword: PASSWORD, newPassword: OTHER }));
    expect([await outcome(here.get('/auth/me')), await outcome(there.get('/auth/me'))]).toEqual([
      '200',
      '401 UNAUTHORIZED',
    ]);
  });

  test('cannot return until it has left the history', async () => {
    const user = await shop.user();
    const change = (currentPassword, newPassword) =>
      outcome(user.put('/auth/password', { currentPassword, newPassword }));
    expect([await change(PASSWORD, `${OTHER}1`), await change(`${OTHER}1`, `${OTHER}2`)]).toEqual(['200', '200']);
    expect(await change(`${OTHER}2`, PASSWORD)).toBe('400 VALIDATION_ERROR');
    expect([await change(`${OTHER}2`, `${OTHER}3`), await change(`${OTHER}3`, PASSWORD)]).toEqual(['200', '200']);
  });

  test('reset works once, even twice at once, and ends every session', async () => {
    const user = await shop.user();
    const token = await resetToken(user.user.email);
    const confirm = () => post('password-resets/confirmation', { token, newPassword: OTHER });
    expect(await tally(times(2, confirm))).toEqual({ 200: 1, '400 INVALID_LINK': 1 });
    expect([await outcome(user.get('/auth/me')), await signIn(user.user.email, OTHER)]).toEqual([
      '401 UNAUTHORIZED',
      '200',
    ]);
    await post('password-resets', { email: address() }).expect(202);
  });

  test('reset clears wrong passwords, and never wrong codes', async () => {
    const [forgetful, guessed] = await times(2, () => shop.user());
    await times(5, () => signIn(forgetful.user.email, OTHER));
    await enrolTotp(guessed);
    const { mfaToken } = await data(post('sign-in', { email: guessed.user.email, password: PASSWORD }));
    await times(5, () => post('mfa/verification', { mfaToken, code: 'wrong' }));
    const afterReset = async ({ user }) => [
      await reset(await resetToken(user.email), OTHER),
      await signIn(user.email, OTHER),
    ];
    expect(await afterReset(forgetful)).toEqual(['200', '200']);
    expect(await afterReset(guessed)).toEqual(['200', '423 ACCOUNT_LOCKED']);
  });
});

test('a new device is recorded and mailed about once, and can be forgotten', async () => {
  const user = await shop.user();
  const { email } = user.user;
  await mailbox.take(email, /new device/);
  for (let count = 0; count < 2; count++)
    await data(post('sign-in', { email, password: PASSWORD, deviceFingerprint: 'tablet' }).set('User-Agent', 'Till/2'));
  expect((await mailbox.take(email, /new device/)).text).toContain('Till/2');
  await resetToken(email);
  expect(mailbox.mails.filter((mail) => mail.to === email && /new device/.test(mail.subject))).toHaveLength(2);
  const [tablet] = await data(user.get('/auth/devices'));
  expect(tablet).toMatchObject({ fingerprint: 'tablet', ip: '127.0.0.1' });
  expect([
    await outcome(shop.admin.delete(`/auth/devices/${tablet.id}`)),
    await outcome(user.delete(`/auth/devices/${tablet.id}`)),
  ]).toEqual(['404 NOT_FOUND', '200']);
});

describe('a change of address', () => {
  const confirm = (client, token) => outcome(client.post('/auth/email-change/confirmation', { token }));
  async function ask(client, email) {
    await data(client.patch('/auth/me', { email }));
    return (await mailbox.take(email, /Confirm your new/)).token;
  }

  test('holds once the new mailbox has confirmed it, and the old one is told', async () => {
    const user = await shop.user();
    const [old, email] = [user.user.email, address()];
    const oldReset = await resetToken(old);
    const token = await ask(user, email);
    expect((await mailbox.take(old, /about to change/)).text).toContain(email);
    expect(await data(user.get('/auth/me'))).toMatchObject({ email: old, pendingEmail: email });

    expect([await confirm(user, token), await confirm(user, token)]).toEqual(['200', '400 INVALID_LINK']);
    expect(await data(user.get('/auth/me'))).toMatchObject({ email, pendingEmail: null, emailVerified: true });
    expect((await mailbox.take(old, /was changed/)).text).toContain(email);
    expect([await signIn(old), await signIn(email)]).toEqual(['401 INVALID_CREDENTIALS', '200']);
    expect(await reset(oldReset, OTHER)).toBe('400 INVALID_LINK');
    const [event] = await data(shop.admin.get(`/auth/events?user_id=${user.user.id}&type=email_changed`));
    expect(event.details).toEqual({ from: old, to: email });
  });

  test("by a stranger is not finished by a click of the mailbox's owner", async () => {
    const [stranger, owner] = await times(2, () => shop.user());
    const token = await ask(stranger, address());
    expect([await verify(token), await confirm(owner, token)]).toEqual(['400 INVALID_LINK', '400 INVALID_LINK']);
    expect((await data(stranger.get('/auth/me'))).email).toBe(stranger.user.email);
  });

  test('needs a recent sign-in, which the rest of the profile does not', async () => {
    const user = await shop.user();
    await shop.sql("UPDATE sessions SET created_at = now() - interval '11 minutes' WHERE user_id = $1", [user.user.id]);
    await data(user.patch('/auth/me', { email: user.user.email, fullName: 'Same Address' }));
    expect(await outcome(user.patch('/auth/me', { email: address() }))).toBe('403 REAUTHENTICATION_REQUIRED');
  });

  test.each([
    ['cancelling', (user) => user.delete('/auth/email-change')],
    ['an admin', (user) => shop.admin.delete(`/users/${user.user.id}/email-change`)],
    ['a new password', (user) => user.put('/auth/password', { currentPassword: PASSWORD, newPassword: OTHER })],
  ])('is ended by %s', async (_how, end) => {
    const user = await shop.user();
    const token = await ask(user, address());
    await data(end(user));
    expect(await confirm(user, token)).toBe('400 INVALID_LINK');
    expect((await data(user.get('/auth/me'))).pendingEmail).toBeNull();
  });

  test('to one that has an account tells only that mailbox, or an admin', async () => {
    const [user, { user: holder }] = await times(2, () => shop.user());
    const { email } = holder;
    expect((await data(user.patch('/auth/me', { email }))).pendingEmail).toBe(email);
    expect((await mailbox.take(email, /already have/)).token).toBeUndefined();
    expect(await outcome(shop.admin.patch(`/users/${user.user.id}`, { email }))).toBe('409 ALREADY_EXISTS');
  });

  test('takes it from a sign-up that was never proved, but not from an account made since', async () => {
    const [user, late] = await times(2, () => shop.user());
    const email = address();
    await signUp(email, OTHER);
    const [token, lateToken] = [await ask(user, email), await ask(late, email)];
    expect([await confirm(user, token), await confirm(late, lateToken)]).toEqual(['200', '409 ALREADY_EXISTS']);
    expect(await verify((await mailbox.take(email, /Verify/)).token)).toBe('400 INVALID_LINK');
    expect([await signIn(email, OTHER), await signIn(email)]).toEqual(['401 INVALID_CREDENTIALS', '200']);
  });

  test('by an admin is confirmed without a sign-in', async () => {
    const { user } = await shop.user('employee');
    const email = address();
    expect(await data(shop.admin.patch(`/users/${user.id}`, { email }))).toMatchObject({
      email: user.email,
      pendingEmail: email,
    });
    expect(await verify((await mailbox.take(email, /Confirm your new/)).token)).toBe('200');
    await mailbox.take(user.email, /was changed/);
    expect((await shop.signIn({ email })).user.id).toBe(user.id);
  });

  test('by an admin cannot be undone by whoever holds the account, whose sessions end', async () => {
    const holder = await shop.user('manager');
    const email = address();
    await data(shop.admin.patch(`/users/${holder.user.id}`, { email }));
    await data(holder.put('/auth/password', { currentPassword: PASSWORD, newPassword: OTHER }));
    expect([
      await outcome(holder.delete('/auth/email-change')),
      await outcome(holder.patch('/auth/me', { email: address() })),
      await verify((await mailbox.take(email, /Confirm your new/)).token),
      await outcome(holder.get('/auth/me')),
    ]).toEqual(['409 INVALID_STATE', '409 INVALID_STATE', '200', '401 UNAUTHORIZED']);
  });

  test('by an admin outlasts a promotion, which invites nobody at the old address', async () => {
    const [mistyped, email] = [address(), address()];
    await signUp(mistyped);
    const [{ id }] = await data(shop.admin.get(`/users?search=${mistyped}`));
    await data(shop.admin.patch(`/users/${id}`, { email }));
    expect((await data(shop.admin.patch(`/users/${id}`, { role: 'manager' }))).pendingEmail).toBe(email);
    await untilMailed(shop);
    expect(mailbox.mails.filter(({ to, subject }) => to === mistyped && /invited/.test(subject))).toEqual([]);
    expect(await verify((await mailbox.take(email, /Confirm your new/)).token)).toBe('200');
  });

  test('by an admin mends a mistyped invitation, whose link then fails', async () => {
    const [mistyped, email] = [address(), address()];
    const { id } = await data(shop.admin.post('/users', { email: mistyped, fullName: 'New Hand', role: 'employee' }));
    await data(shop.admin.patch(`/users/${id}`, { email }));
    expect(await reset((await mailbox.take(mistyped, /invited/)).token, OTHER)).toBe('400 INVALID_LINK');
    await post('password-resets', { email: mistyped });
    await untilMailed(shop);
    expect(mailbox.mails.filter(({ to, subject }) => to === mistyped && /Reset/.test(subject))).toEqual([]);
    await verify((await mailbox.take(email, /Confirm your new/)).token);
    await reset((await mailbox.take(email, /Choose your password/)).token, PASSWORD);
    expect((await shop.signIn({ email })).user).toMatchObject({ id, role: 'employee' });
  });
});
