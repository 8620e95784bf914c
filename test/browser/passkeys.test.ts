import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { originOf } from '../support/passkeys.js';
import { useShop } from '../support/shop.js';
import { expectAccessible, expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { heading, press, signIn, submit } from './support/forms.js';

const shop = useShop();
const browser = useBrowser(shop);

/** Gives the page one of Chromium's virtual authenticators, and returns a way to spoil its user verification. */
async function plugIn(page) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('WebAuthn.enable');
  const { authenticatorId } = await devTools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  return (isBadUV) => devTools.send('WebAuthn.setResponseOverrideBits', { authenticatorId, isBadUV });
}

/** Forgets the session, and asks for the security settings again. */
async function comeBack(page) {
  await page.context().clearCookies();
  await page.goto(`${originOf(shop.anonymous)}/settings/security`);
  await heading(page, 'Sign in');
}

test('from the printed address, a user enrols a passkey, signs in with it in both ways, renames and removes it', async () => {
  const { user } = await shop.user('employee');
  const page = await browser.open('/settings/security');
  await plugIn(page);
  const toLocalhost = page.getByRole('link', { name: /^localhost:/ });
  await toLocalhost.waitFor();
  await expectAccessible(page, 'passkey-loopback');
  await toLocalhost.click();
  await page.getByRole('button', { name: 'Sign in with a passkey' }).waitFor();
  await signIn(page, user);
  await press(page, 'Add a passkey');
  await submit(page, { Name: 'Work laptop' }, 'Create the passkey');
  await press(page, 'I have saved this');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await press(page, 'Add a passkey');
  await press(page, 'Create the passkey');
  await page.getByText('This device already has a passkey for your account.').waitFor();

  await comeBack(page);
  await press(page, 'Sign in with a passkey');
  await page.getByText('Work laptop').waitFor();
  await expectAccessibleEverywhere(page, 'passkeys');

  await comeBack(page);
  await signIn(page, user);
  await heading(page, 'Confirm it is you');
  await expectAccessible(page, 'passkey-second-step');
  await press(page, 'Use a passkey');
  await press(page, 'Rename');
  await submit(page.getByRole('dialog'), { Name: 'Old laptop' }, 'Save');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await press(page.getByRole('row', { name: 'Old laptop' }), 'Remove');
  await press(page.getByRole('dialog'), 'Remove');
  await page.getByText('None yet. With one, your fingerprint').waitFor();

  const signIns = await data(shop.admin.get(`/auth/events?user_id=${user.id}&type=sign_in`));
  expect(signIns.slice(0, 2)).toMatchObject([
    { provider: 'password', details: { secondFactor: 'passkey' } },
    { provider: 'passkey' },
  ]);
});

test('a passkey gets a user through the MFA gate, and without user verification needs a recovery code', async () => {
  const { user } = await shop.user('employee');
  await data(shop.admin.patch(`/users/${user.id}`, { requireMfa: true }));
  const page = await browser.open(`${originOf(shop.anonymous)}/settings/security`);
  const spoilVerification = await plugIn(page);
  await signIn(page, user);
  await page.getByRole('button', { name: 'Use a passkey instead' }).waitFor();
  await expectAccessible(page, 'passkey-gate');
  await press(page, 'Use a passkey instead');
  await press(page, 'Create the passkey');
  const [recoveryCode] = /\w{5}(-\w{5}){3}/.exec(await page.getByText(/\w{5}(-\w{5}){3}/).innerText());
  await press(page, 'I have saved this');
  await heading(page, 'Passkeys');

  await spoilVerification(true);
  await comeBack(page);
  await press(page, 'Sign in with a passkey');
  await submit(page, { 'Recovery code': recoveryCode }, 'Verify');
  await page.getByRole('button', { name: 'New recovery codes' }).waitFor();
  expect(new URL(page.url()).pathname).toBe('/settings/security');
});
