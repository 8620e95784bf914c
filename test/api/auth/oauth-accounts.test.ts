import { randomInt, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, test } from '@jest/globals';
import { SMTPServer } from 'smtp-server';
import { data, outcome } from '../../support/client.js';
import { exchange, ScriptedProviders } from '../../support/oauth.js';
import { PASSWORD, unique, useShop } from '../../support/shop.js';
import { eventually } from '../../support/wait.js';

const mails = [];
const smtp = new SMTPServer({
  disabledCommands: ['AUTH', 'STARTTLS'],
  disableReverseLookup: true,
  closeTimeout: 100,
  onData(stream, { envelope }, done) {
    const to = envelope.rcptTo[0].address;
    text(stream).then((raw) =>
      done(null, void mails.push({ to, text: raw.replaceAll('=\r\n', '').replaceAll('=3D', '=') })),
    );
  },
}).on('error', () => undefined);

const providers = new ScriptedProviders();
const shop = useShop(async () => {
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  return { ...(await providers.start()), SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}` };
});
afterAll(() => Promise.all([providers.close(), new Promise((resolve) => smtp.close(resolve))]));

const newAddress = () => `${unique('social')}@example.com`;
const atGoogle = (email, claims) => ({
  sub: randomUUID(),
  email,
  email_verified: true,
  hd: 'example.com',
  name: 'Test customer',
  ...claims,
});
const atMicrosoft = (email, claims) => atGoogle(email, { tid: randomUUID(), oid: randomUUID(), ...claims });
const atGitHub = (...emails) => ({ id: randomInt(1e9), emails });
const signIn = (provider, person) => providers.signIn(shop.server, provider, person);

/** How a whole sign-in ends: the exchange's outcome, or the reason that the security log gives. */
async function attempt(provider, person, server = shop.server) {
  const landing = await providers.land(server, provider, person);
  if (landing.searchParams.has('code')) return outcome(exchange(server, landing));
  expect(landing.href).toBe(`${server.url}/sign-in?error=oauth_callback_failed`);
  const [event] = await data(shop.admin.get('/auth/events?type=sign_in_failed'));
  return event.details.reason;
}

function mailedToken(email, page, index = 0) {
  return eventually(() => {
    const links = mails.filter((mail) => mail.to === email && mail.text.includes(`/${page}?`));
    return /token=([\w-]+)/.exec(links[index].text)[1];
  });
}

async function verify(email, index) {
  const token = await mailedToken(email, 'verify-email', index);
  await data(shop.anonymous.post('/auth/email-verifications/confirmation', { token }));
}

describe('an address', () => {
  test('that Google has verified links to its account, whose role and password stay', async () => {
    const { user } = await shop.user('manager');
    expect((await signIn('google', atGoogle(user.email.toUpperCase()))).user).toMatchObject({
      id: user.id,
      role: 'manager',
    });
    expect((await shop.signIn(user)).user.id).toBe(user.id);
  });

  test.each([undefined, false, 'false', 'true', 1])(
    'is not verified when email_verified is %j',
    async (email_verified) => {
      expect(await attempt('google', atGoogle(shop.admin.user.email, { email_verified }))).toBe('email_taken');
      expect(await attempt('google', atGoogle(newAddress(), { email_verified }))).toBe('403 EMAIL_NOT_VERIFIED');
    },
  );

  test.each([undefined, '', true])('outside Gmail is not verified when hd is %j', async (hd) => {
    expect(await attempt('google', atGoogle(shop.admin.user.email, { hd }))).toBe('email_taken');
    expect(await attempt('google', atGoogle(newAddress(), { hd }))).toBe('403 EMAIL_NOT_VERIFIED');
  });

  test.each([
    ['gmail.com', '200'],
    ['GoogleMail.com', '200'],
    ['notgmail.com', 'email_taken'],
    ['gmail.com.example.com', 'email_taken'],
  ])('at %s, without hd, meets an invitation with %s', async (domain, expected) => {
    const email = `${unique('invited')}@${domain}`;
    await data(shop.admin.post('/users', { email, role: 'manager', fullName: 'Test manager' }));
    expect(await attempt('google', atGoogle(email, { hd: undefined }))).toBe(expected);
  });

  test('that joins an identity to an existing account is logged once', async () => {
    const linksOf = ({ id }) => data(shop.admin.get(`/auth/events?type=identity_linked&user_id=${id}`));
    const { user } = await shop.user();
    const person = atGoogle(user.email);
    await signIn('google', person);
    await signIn('google', person);
    expect(await linksOf(user)).toMatchObject([{ provider: 'google', email: user.email }]);
    expect(await linksOf((await signIn('google', atGoogle(newAddress()))).user)).toEqual([]);
  });

  test('at GitHub links only if it is the primary one and verified', async () => {
    const { id, email } = (await shop.user()).user;
    expect(await attempt('github', atGitHub({ email, primary: true, verified: false }))).toBe('email_taken');
    const own = { email: newAddress(), primary: true, verified: true };
    expect((await signIn('github', atGitHub({ email, primary: false, verified: true }, own))).user.email).toBe(
      own.email,
    );
    expect((await signIn('github', atGitHub({ email, primary: true, verified: true }))).user.id).toBe(id);
  });

  test('that only looks like another when lower-cased links to nothing', async () => {
    await signIn('google', atGoogle('kiosk@example.com'));
    expect(await attempt('google', atGoogle('\u212Aiosk@example.com'))).toBe('no_email');
  });

  test.each([undefined, 'no address', 7])('of %j makes no account', async (email) => {
    expect(await attempt('google', atGoogle(email))).toBe('no_email');
  });

  test('may change at the provider without changing the account', async () => {
    const person = atGoogle(newAddress());
    const { user } = await signIn('google', person);
    expect((await signIn('google', { ...person, email: shop.admin.user.email })).user).toMatchObject({
      id: user.id,
      email: user.email,
    });
  });
});

describe('Microsoft', () => {
  test("never links by a token's email claim", async () => {
    expect(await attempt('microsoft', atMicrosoft(shop.admin.user.email))).toBe('email_taken');
  });

  test('is known by tid plus oid, once the mailed link is opened', async () => {
    const person = atMicrosoft(newAddress());
    expect(await attempt('microsoft', person)).toBe('403 EMAIL_NOT_VERIFIED');
    await verify(person.email);
    expect((await signIn('microsoft', { ...person, sub: 'other', email: newAddress() })).user.email).toBe(person.email);
    expect(await attempt('microsoft', { ...person, tid: randomUUID() })).toBe('email_taken');
    expect(await attempt('microsoft', { ...person, oid: randomUUID() })).toBe('email_taken');
  });

  test("is refused without an oid, or when another tenant's issuer signs", async () => {
    expect(await attempt('microsoft', atMicrosoft(newAddress(), { oid: undefined }))).toBe('provider_error');
    const iss = `${providers.url}/${randomUUID()}/v2.0`;
    expect(await attempt('microsoft', atMicrosoft(newAddress(), { iss }))).toBe('provider_error');
  });
});

describe("an identity that took someone's address", () => {
  const claims = {
    'signs in with Google': (email) => signIn('google', atGoogle(email)),
    'resets the password': async (email) => {
      await data(shop.anonymous.post('/auth/password-resets', { email }));
      const token = await mailedToken(email, 'reset-password');
      await data(shop.anonymous.post('/auth/password-resets/confirmation', { token, newPassword: PASSWORD }));
    },
    'signs up': async (email) => {
      await mailedToken(email, 'verify-email');
      await data(shop.anonymous.post('/auth/sign-up', { email, password: PASSWORD, fullName: 'Test owner' }));
      await verify(email, 1);
    },
  };

  test.each(Object.keys(claims))('is shut out when the owner %s', async (way) => {
    const stranger = atMicrosoft(newAddress());
    const landing = await providers.land(shop.server, 'microsoft', stranger);
    expect(landing.searchParams.has('code')).toBe(true);
    await claims[way](stranger.email);
    expect(await outcome(exchange(shop.server, landing))).toBe('401 UNAUTHORIZED');
    expect(await attempt('microsoft', stranger)).toBe('email_taken');
  });
});

test.each([{ nonce: 'other' }, { nonce: undefined }, { aud: 'other' }, { iss: 'https://other.example' }, { exp: 1 }])(
  'an ID token with %o is refused',
  async (claims) => expect(await attempt('google', atGoogle(newAddress(), claims))).toBe('provider_error'),
);

test.each([undefined, ' ', 'a\u0000b'])('a name of %j leaves the profile to be completed', async (name) => {
  const customer = await signIn('google', atGoogle(newAddress(), { name }));
  expect(customer.user.fullName).toBeNull();
  expect(await outcome(customer.get('/products'))).toBe('403 PROFILE_INCOMPLETE');
});

test('a disabled user does not sign in, even with a code from before', async () => {
  const person = atGoogle(newAddress());
  const { user } = await signIn('google', person);
  const landing = await providers.land(shop.server, 'google', person);
  await data(shop.admin.patch(`/users/${user.id}`, { active: false }));
  expect(await outcome(exchange(shop.server, landing))).toBe('401 UNAUTHORIZED');
  expect(await attempt('google', person)).toBe('account_disabled');
});

test("an API key's account does not sign in", async () => {
  const { id } = await data(shop.admin.post('/api-keys', { name: 'Scanner', role: 'admin' }));
  expect(await attempt('google', atGoogle(`${id}@api-keys.invalid`))).toBe('account_disabled');
});

test('with sign-up closed no account is made, and an invited user still gets in', async () => {
  const closed = await shop.addReplica({ SIGN_UP: 'closed' });
  const email = newAddress();
  expect(await attempt('google', atGoogle(email), closed)).toBe('sign_up_closed');
  await data(shop.admin.post('/users', { email, role: 'employee', fullName: 'Test employee' }));
  expect((await providers.signIn(closed, 'google', atGoogle(email))).user.role).toBe('employee');
});

test("a refused answer is logged without the provider's tokens", async () => {
  providers.issuer.service.once('beforeResponse', ({ body }) =>
    Object.assign(body, { access_token: 'not-for-logs', expires_in: 'soon' }),
  );
  expect(await attempt('google', atGoogle(newAddress()))).toBe('provider_error');
  await eventually(() => expect(JSON.stringify(shop.server.logs)).toContain('expires_in'));
  expect(JSON.stringify(shop.server.logs)).not.toContain('not-for-logs');
});

describe('a disputed address', () => {
  const signUp = (email) => shop.anonymous.post('/auth/sign-up', { email, password: PASSWORD, fullName: 'Stranger' });
  const passwordSignIn = (email) => outcome(shop.anonymous.post('/auth/sign-in', { email, password: PASSWORD }));

  test('stays with the identity that made its account, when the link comes with that sign-in', async () => {
    const [owner, other] = [atMicrosoft(newAddress()), atMicrosoft(newAddress())];
    await attempt('microsoft', owner);
    const verificationToken = await mailedToken(owner.email, 'verify-email');
    await signUp(owner.email);
    const verifyAs = async (person) =>
      outcome(exchange(shop.server, await providers.land(shop.server, 'microsoft', person), { verificationToken }));
    expect([await verifyAs(other), await verifyAs(owner)]).toEqual(['400 INVALID_LINK', '200']);
    expect([await attempt('microsoft', owner), await passwordSignIn(owner.email)]).toEqual([
      '200',
      '401 INVALID_CREDENTIALS',
    ]);
  });

  test("is also one whose owner was turned away at a provider, so the link alone keeps no stranger's password", async () => {
    const email = newAddress();
    await signUp(email);
    expect(await attempt('microsoft', atMicrosoft(email))).toBe('email_taken');
    await verify(email);
    expect(await passwordSignIn(email)).toBe('401 INVALID_CREDENTIALS');
  });
});

describe('a linked identity', () => {
  test('can be unlinked by a user who has a password, which ends its session', async () => {
    const user = await shop.user();
    const person = atGoogle(user.user.email);
    const throughGoogle = await signIn('google', person);
    expect(await data(user.get('/auth/identities'))).toMatchObject([{ provider: 'google' }]);
    await data(user.delete('/auth/identities/google'));
    expect(await outcome(throughGoogle.get('/auth/me'))).toBe('401 UNAUTHORIZED');
    expect(await attempt('google', { ...person, email_verified: false })).toBe('email_taken');

    const passwordless = await signIn('google', atGoogle(newAddress()));
    expect(await outcome(passwordless.delete('/auth/identities/google'))).toBe('409 INVALID_STATE');
  });

  test('stays with the old address when an admin moves the account', async () => {
    const { user } = await shop.user('manager');
    const [person, email] = [atGoogle(user.email), newAddress()];
    await signIn('google', person);
    await data(shop.admin.patch(`/users/${user.id}`, { email }));
    await verify(email);
    expect((await signIn('google', person)).user).toMatchObject({ role: 'customer', email: user.email });
  });
});
