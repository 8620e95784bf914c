import { randomUUID } from 'node:crypto';
import { afterAll, expect, test } from '@jest/globals';
import { data } from '../../support/client.js';
import { CompanyProvider } from '../../support/company-provider.js';
import { problemOf } from '../../support/monitoring.js';
import { begin, exchange } from '../../support/oauth.js';
import { freePort } from '../../support/ports.js';
import { runCommand } from '../../support/server.js';
import { unique, useShop } from '../../support/shop.js';
import { eventually } from '../../support/wait.js';

const [company, successor] = [new CompanyProvider(), new CompanyProvider()];
const shop = useShop(async () => ({
  ...(await company.start(await freePort(), { path: '/realms/staff' })),
  OIDC_NAME: 'Staff directory',
  OIDC_EMAIL_DOMAINS: 'Example.com',
}));
afterAll(() => Promise.all([company.close(), successor.close()]));

const newPerson = (claims) => ({
  sub: randomUUID(),
  email: `${unique('company')}@example.com`,
  email_verified: true,
  name: 'Test employee',
  ...claims,
});
const invite = ({ email }) => data(shop.admin.post('/users', { email, role: 'employee', fullName: 'Test employee' }));

/** The user who is signed in, or the reason that the security log gives. */
async function attempt(person, provider = company, server = shop.server) {
  const landing = await provider.land(server, 'oidc', person);
  if (landing.searchParams.has('code')) return (await data(exchange(server, landing))).user;
  const [event] = await data(shop.admin.get('/auth/events?type=sign_in_failed'));
  return event.details.reason;
}

test('a sign-in page is told the name of the provider', async () => {
  expect(await data(shop.anonymous.get('/auth/providers'))).toMatchObject({
    oauth: ['oidc'],
    oidcName: 'Staff directory',
  });
});

test('a new person becomes a customer, and keeps the account when the address changes', async () => {
  const person = newPerson();
  const user = await attempt(person);
  expect(user).toMatchObject({ email: person.email, emailVerified: true, role: 'customer', fullName: person.name });
  expect((await attempt({ ...person, email: shop.admin.user.email })).id).toBe(user.id);
});

test('a verified address of a listed domain joins its account, which is logged', async () => {
  const { user } = await shop.user('manager');
  expect(await attempt(newPerson({ email: user.email }))).toMatchObject({ id: user.id, role: 'manager' });
  const events = await data(shop.admin.get(`/auth/events?user_id=${user.id}`));
  const types = events.filter(({ provider }) => provider === 'oidc').map(({ type }) => type);
  expect(types).toEqual(expect.arrayContaining(['identity_linked', 'sign_in']));
});

test.each([
  { email_verified: false },
  { email_verified: undefined },
  { email: 'owner@example.org' },
  { email: 'owner@sub.example.com' },
])('a person with %o joins no account', async (claims) => {
  const person = newPerson(claims);
  await invite(person);
  expect(await attempt(person)).toBe('email_taken');
});

test('another issuer, set up like Authentik, lets invited staff in and knows no subject of the first', async () => {
  const options = { path: '/application/o/shop/', authMethod: 'client_secret_post', hasFullIdToken: true };
  const server = await shop.addReplica({
    ...(await successor.start(await freePort(), options)),
    OIDC_CLIENT_AUTH_METHOD: 'client_secret_post',
    OIDC_REQUIRE_EMAIL_VERIFIED: 'false',
    SIGN_UP: 'closed',
  });
  const before = newPerson();
  const earlier = await attempt(before);
  const namesake = newPerson({ sub: before.sub, email_verified: false });
  expect(await attempt(namesake, successor, server)).toBe('sign_up_closed');

  const { id } = await invite(namesake);
  expect(await attempt(namesake, successor, server)).toMatchObject({ id, role: 'employee', emailVerified: true });
  expect((await attempt(before)).id).toBe(earlier.id);

  const outsider = newPerson({ email: 'outsider@example.org' });
  await invite(outsider);
  expect(await attempt(outsider, successor, server)).toBe('email_taken');
});

test('a provider that calls itself another issuer is not used, and health says so', async () => {
  const OIDC_ISSUER = shop.settings.OIDC_ISSUER.replace('staff', 'other');
  const server = await shop.addReplica({ PORT: String(await freePort()), OIDC_ISSUER });
  expect((await begin(server, 'oidc')).url.href).toBe(`${server.url}/sign-in?error=oauth_callback_failed`);
  await eventually(async () =>
    expect(await problemOf({ admin: shop.admin.at(server) }, 'setUp')).toContain('OIDC_ISSUER'),
  );
});

test('wrong settings stop the start, and each is named', async () => {
  const wrong = { OIDC_ISSUER: '', OIDC_SCOPES: 'email', OIDC_EMAIL_DOMAINS: '@example.com' };
  const { code, stderr } = await runCommand(['migrate'], { ...shop.settings, ...wrong });
  expect(code).not.toBe(0);
  for (const name of Object.keys(wrong)) expect(stderr).toContain(`- ${name} `);
});
