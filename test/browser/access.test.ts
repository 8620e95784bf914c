import { afterAll, expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useMailServer } from '../support/mail-server.js';
import { ScriptedProviders } from '../support/oauth.js';
import { useReceiver } from '../support/receiver.js';
import { PASSWORD, unique, useShop } from '../support/shop.js';
import { codeOf, enrolTotp } from '../support/totp.js';
import { eventually } from '../support/wait.js';
import { expectAccessible, expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { heading, press, signIn, submit } from './support/forms.js';

const NEW_PASSWORD = 'Granite-Harbour-63-Juniper';

const mailbox = useMailServer();
const twilio = useReceiver();
const providers = new ScriptedProviders();
afterAll(() => providers.close());
const shop = useShop(async () => ({
  ...(await providers.start()),
  SMTP_URL: mailbox.url,
  TWILIO_API_URL: twilio.url,
  TWILIO_ACCOUNT_SID: `AC${'0'.repeat(32)}`,
  TWILIO_AUTH_TOKEN: 'stand-in-token',
  TWILIO_FROM: '+15551234567',
}));
const browser = useBrowser(shop);

const placeOf = (page) => page.url().replace(shop.server.url, '');
const linkIn = (mail) => /http\S+token=[\w-]+/.exec(mail.text)[0];
const textedCode = (index) =>
  eventually(() => new URLSearchParams(twilio.requests[index].body.toString()).get('Body').slice(0, 6));

async function signOut(page) {
  await press(page, 'Sign out');
  await heading(page, 'Sign in');
}

test('a user enrols an authenticator, signs in with it, is back where they were going, and is then trusted', async () => {
  const { user } = await shop.user('employee');
  const page = await browser.open('/settings/security?from=mail');
  await page.getByRole('button', { name: 'Continue with Google' }).waitFor();
  await signIn(page, { ...user, password: NEW_PASSWORD });
  await page.getByRole('alert').getByText('Request id').waitFor();
  await expectAccessibleEverywhere(page, 'sign-in');
  await signIn(page, user);
  await press(page, 'Add a factor');
  await submit(page, { Name: 'Work phone' }, 'Continue');
  const secret = await page.getByText(/^[A-Z2-7]{32}$/).innerText();
  await submit(page, { Code: codeOf(secret) }, 'Turn on');
  await press(page, 'I have saved this');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByText('Work phone').waitFor();
  await expectAccessibleEverywhere(page, 'security');

  await signOut(page);
  await signIn(page, user);
  await submit(page, { Code: codeOf(secret, 10) }, 'Verify');
  await page.getByText('code is wrong').waitFor();
  await expectAccessibleEverywhere(page, 'second-step');
  await page.getByLabel('Trust this device').check();
  await submit(page, { Code: codeOf(secret, 1) }, 'Verify');
  await heading(page, 'Second factors');
  expect(placeOf(page)).toBe('/settings/security?from=mail');

  await signOut(page);
  await signIn(page, user);
  await heading(page, 'Second factors');
});

test('a phone is enrolled after a fresh sign-in, and its texted code or a recovery code signs in', async () => {
  const customer = await shop.user();
  const page = await browser.openAs(customer, '/settings/security');
  await shop.sql("UPDATE sessions SET created_at = now() - interval '1 hour' WHERE user_id = $1", [customer.user.id]);
  await press(page, 'Add a factor');
  await press(page, 'Continue');
  await press(page, 'Sign in again');
  await signIn(page, customer.user);
  await press(page, 'Add a factor');
  await page.getByLabel('Text messages').check();
  await submit(page, { 'Phone number': '+44 7700 900123' }, 'Continue');
  await submit(page, { Code: await textedCode(0) }, 'Turn on');
  const recoveryCodes = (await page.getByRole('dialog').locator('pre').innerText()).split('\n');
  expect(recoveryCodes).toHaveLength(10);
  await press(page, 'I have saved this');

  await signOut(page);
  await signIn(page, customer.user);
  await press(page, 'Text a code to …0123');
  await submit(page, { Code: await textedCode(1) }, 'Verify');
  await signOut(page);
  await signIn(page, customer.user);
  await press(page, 'Use a recovery code');
  await submit(page, { 'Recovery code': recoveryCodes[0] }, 'Verify');
  await heading(page, 'Second factors');
});

test('a visitor signs up with the strength meter, and verifies their address by a resent link', async () => {
  const email = `${unique('new')}@example.com`;
  const page = await browser.open('/sign-up');
  const password = page.getByLabel('Password', { exact: true });
  await submit(page, { 'Full name': 'New customer', 'Email address': email, Password: 'password1' }, 'Create account');
  await page.getByText('Weak', { exact: true }).waitFor();
  await password.and(page.locator('[aria-invalid=true]')).waitFor();
  await expectAccessibleEverywhere(page, 'sign-up');
  await password.fill(PASSWORD);
  await page.getByText('It meets every rule.').waitFor();
  await press(page, 'Create account');
  await heading(page, 'Check your mail');
  await mailbox.take(email, /verify|confirm/i);

  await page.getByRole('link', { name: 'Back to sign-in' }).click();
  await heading(page, 'Sign in');
  await signIn(page, { email });
  await press(page, 'Send a new verification link');
  const link = linkIn(await mailbox.take(email, /verify|confirm/i));
  await page.goto(link);
  const verify = async (typed) => {
    await page.getByLabel('Password', { exact: true }).fill(typed);
    await press(page, 'Verify');
  };
  await verify('Not-the-password-1');
  await page.getByText('not the password of the sign-up').waitFor();
  await expectAccessibleEverywhere(page, 'verify-email-password');
  await verify(PASSWORD);
  await heading(page, 'Your address is verified');
  await page.reload();
  await verify(PASSWORD);
  await heading(page, 'This link does not work');
  await expectAccessibleEverywhere(page, 'verify-email');
  await page.getByRole('link', { name: 'Back to sign-in' }).click();
  await heading(page, 'Sign in');
  await signIn(page, { email });
  await page.getByRole('navigation').getByText('New customer').waitFor();
});

test('an invited user chooses a password by the mailed link, and later resets it', async () => {
  const email = `${unique('invited')}@example.com`;
  await data(shop.admin.post('/users', { email, fullName: 'Invited employee', role: 'employee' }));
  const page = await browser.open(linkIn(await mailbox.take(email, /invit/i)));
  await heading(page, 'Welcome');
  await expectAccessibleEverywhere(page, 'accept-invitation');
  await submit(page, { 'New password': PASSWORD }, 'Set password');
  await page.getByRole('link', { name: 'Sign in', exact: true }).click();
  await page.getByRole('link', { name: 'Forgot your password?' }).click();
  await heading(page, 'Forgot your password?');
  await submit(page, { 'Email address': email }, 'Send a link');
  await page.getByText('a link is on its way').waitFor();
  await expectAccessibleEverywhere(page, 'forgot-password');

  await page.goto(linkIn(await mailbox.take(email, /reset/i)));
  await submit(page, { 'New password': PASSWORD }, 'Set password');
  await page.getByText(/^Must not be one of the last/).waitFor();
  await expectAccessible(page, 'reset-password');
  await submit(page, { 'New password': NEW_PASSWORD }, 'Set password');
  await heading(page, 'Your password is set');
  expect((await shop.signIn({ email, password: NEW_PASSWORD })).user.emailVerified).toBe(true);
});

test('the gates come in turn, and the last lets go only once the recovery codes are seen', async () => {
  const { user } = await shop.user('employee');
  await shop.sql(
    "UPDATE users SET password_changed_at = now() - interval '1 year', full_name = NULL, require_mfa = true WHERE id = $1",
    [user.id],
  );
  const page = await browser.openAs({ user }, '/settings/sessions');
  await heading(page, 'Change your password');
  await expectAccessibleEverywhere(page, 'change-password');
  await signOut(page);
  await signIn(page, user);
  await submit(page, { 'Current password': PASSWORD, 'New password': NEW_PASSWORD }, 'Change password');
  await heading(page, 'Complete your profile');
  await expectAccessible(page, 'complete-profile');
  await submit(page, { 'Full name': 'Named employee' }, 'Save');
  await press(page, 'Continue');
  const secret = await page.getByText(/^[A-Z2-7]{32}$/).innerText();
  await expectAccessibleEverywhere(page, 'set-up-mfa');
  await submit(page, { Code: codeOf(secret) }, 'Turn on');
  await page.getByText('Save these recovery codes').waitFor();
  await expectAccessibleEverywhere(page, 'recovery-codes');
  await press(page, 'I have saved this');
  await heading(page, 'Devices');
  expect(placeOf(page)).toBe('/settings/sessions');
});

test('a social sign-in is exchanged once with its verifier, and a failed one keeps the destination', async () => {
  const customer = await shop.user();
  const { secret } = await enrolTotp(customer);
  const page = await browser.open('/settings/sessions');
  const exchanges = [];
  page.on('request', (request) => request.url().endsWith('/oauth/exchange') && exchanges.push(request.postDataJSON()));
  providers.person = { sub: unique('person'), email: customer.user.email, email_verified: false, hd: 'example.com' };
  await press(page, 'Continue with Google');
  await page.getByText('through that provider did not work').waitFor();
  await page.waitForURL(/next=/);
  providers.person.email_verified = true;
  await press(page, 'Continue with Google');
  await submit(page, { Code: codeOf(secret, 1) }, 'Verify');
  await heading(page, 'Devices');
  expect(exchanges).toEqual([expect.objectContaining({ codeVerifier: expect.stringMatching(/^[\w-]{43}$/) })]);
});

test('company sign-in has a button with its name, which signs in', async () => {
  const { user } = await shop.user();
  const page = await browser.open('/settings/sessions');
  providers.person = { sub: unique('person'), email: user.email, email_verified: true };
  await press(page, 'Continue with Staff directory');
  await heading(page, 'Devices');
  expect(placeOf(page)).toBe('/settings/sessions');
});

test('a link with the code of a sign-in that began elsewhere signs nobody in', async () => {
  const person = { sub: unique('person'), email: `${unique('other')}@example.com`, email_verified: true };
  const landing = await providers.land(shop.server, 'google', person, { next: '/sign-in' });
  const page = await browser.open(landing.href);
  await page.getByText('through that provider did not work').waitFor();
  expect(placeOf(page)).toBe('/sign-in');
});

test('a user changes their address, and confirms it in a browser that must sign in first', async () => {
  const user = await shop.user('employee');
  const email = `${unique('moved')}@example.com`;
  const page = await browser.openAs(user, '/settings/profile');
  await page.getByLabel('New email address').fill(email);
  await press(page, 'Send a link');
  await page.getByText(`The address becomes ${email}`).waitFor();
  await expectAccessibleEverywhere(page, 'email-change');

  const elsewhere = await browser.open(linkIn(await mailbox.take(email, /Confirm your new/)));
  await heading(elsewhere, 'Sign in');
  await signIn(elsewhere, user.user);
  await heading(elsewhere, 'Your address is changed');
  await elsewhere.getByRole('link', { name: 'Go to your profile' }).click();
  await elsewhere.getByRole('main').getByText(`${email} · Employee`).waitFor();
});

test('an account that was made through Microsoft is verified by its link and that sign-in', async () => {
  const email = `${unique('tenant')}@example.com`;
  const person = { tid: 'tenant', oid: email, email, name: 'Tenant user' };
  await providers.land(shop.server, 'microsoft', person);
  const page = await browser.open(/http\S+/.exec((await mailbox.take(email, /Verify/)).text)[0]);
  await page.getByRole('button', { name: 'Continue with Microsoft' }).waitFor();
  await expectAccessible(page, 'verify-email-provider');
  await press(page, 'Continue with Microsoft');
  await page.getByRole('navigation').getByText('Tenant user').waitFor();
});
