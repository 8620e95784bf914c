import { expect, test } from '@jest/globals';
import { Client, data, outcome } from '../support/client.js';
import { useReceiver } from '../support/receiver.js';
import { PASSWORD, useShop } from '../support/shop.js';
import { enrolTotp } from '../support/totp.js';
import { eventually, times } from '../support/wait.js';
import { expectAccessible, expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { heading, press, submit } from './support/forms.js';

const receiver = useReceiver();
const shop = useShop({ WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true', PAYMENT_PRIMARY_BREAKER_OPEN_SECONDS: '3600' });
const browser = useBrowser(shop);

const row = (page, hasText) => page.getByRole('row').filter({ hasText });
const dialog = (page) => page.getByRole('dialog').last();
const closed = (page) => page.getByRole('dialog').first().waitFor({ state: 'detached' });
const openTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

test('a manager has only their own settings, ends another session and forgets a device', async () => {
  const manager = await shop.user('manager');
  const page = await browser.openAs(manager, '/settings');
  await heading(page, 'Your profile');
  expect(await page.getByRole('tab').allInnerTexts()).toEqual(['Profile', 'Signing in', 'Sessions']);
  await expectAccessibleEverywhere(page, 'profile');
  await openTab(page, 'Sessions');
  await page.getByText('This one').waitFor();
  await expectAccessibleEverywhere(page, 'sessions');
  await press(page, 'End');
  await press(dialog(page), 'End');
  await closed(page);
  expect(await outcome(manager.get('/auth/me'))).toBe('401 UNAUTHORIZED');
  await press(row(page.getByRole('table', { name: 'Devices' }), 'Unknown device'), 'Forget');
  await press(dialog(page), 'Forget');
  await page.getByText('Unknown device').first().waitFor({ state: 'detached' });
  await page.goto('/settings/users');
  await heading(page, 'Nothing here');
});

test("an admin adds a user, changes another's standing, and finds that in the security log", async () => {
  const employee = await shop.user('employee');
  const { id, email } = employee.user;
  await enrolTotp(employee);
  const signIn = (password) => outcome(shop.anonymous.post('/auth/sign-in', { email, password }));
  await times(5, () => signIn('wrong'));
  expect(await signIn(PASSWORD)).toBe('423 ACCOUNT_LOCKED');

  const page = await browser.openAs(shop.admin, '/settings/users');
  await press(page, 'Add a user');
  await submit(dialog(page), { 'Full name': 'Weekend staff', 'Email address': 'weekend' }, 'Invite');
  await dialog(page).getByText('Must be an email address', { exact: true }).waitFor();
  await expectAccessible(page, 'new-user');
  await submit(dialog(page), { 'Email address': 'weekend@example.com' }, 'Invite');
  await row(page, 'Weekend staff').waitFor();
  await closed(page);
  await expectAccessibleEverywhere(page, 'users');

  await press(row(page, email), 'Edit');
  await press(dialog(page), 'Unlock');
  await eventually(async () => expect(await signIn(PASSWORD)).toBe('200'));
  await expectAccessible(page, 'edit-user');
  await press(dialog(page), 'Reset two-step sign-in');
  await press(page.getByRole('dialog', { name: 'Reset two-step sign-in' }), 'Reset two-step sign-in');
  await closed(page);
  await press(row(page, email), 'Edit');
  await dialog(page).getByRole('radio', { name: 'Manager' }).check();
  await dialog(page).getByLabel('May sign in').uncheck();
  await dialog(page).getByLabel('Require two-step sign-in').check();
  await data(shop.admin.patch(`/users/${id}`, { department: 'Goods in' }));
  await press(dialog(page), 'Save');
  await dialog(page).getByText('Someone else has changed "Department"').waitFor();
  await press(dialog(page), 'Save');
  await row(page, email)
    .getByRole('cell', { name: /^Disabled/ })
    .waitFor();
  expect(await data(shop.admin.get(`/users/${id}`))).toMatchObject({
    role: 'manager',
    department: 'Goods in',
    active: false,
    requireMfa: true,
    mfaEnabled: false,
  });
  await closed(page);
  await press(row(page, email), 'Edit');
  await dialog(page).getByRole('link', { name: 'Security log' }).click();
  await row(page, /Role changed\s*by \w/).waitFor();
  await expectAccessibleEverywhere(page, 'security-log');
});

test('an API key is shown once, and works until it is revoked', async () => {
  const page = await browser.openAs(shop.admin, '/settings/api-keys');
  await press(page, 'Create a key');
  await submit(dialog(page), { Name: 'Goods-in scanner', Expires: `${new Date().getFullYear() + 1}-01-31` }, 'Create');
  const scanner = new Client(shop.server.url, await dialog(page).locator('pre').innerText());
  await press(page, 'I have saved this');
  await closed(page);
  await row(page, `by ${shop.admin.user.fullName}`).waitFor();
  await expectAccessibleEverywhere(page, 'api-keys');
  expect(await outcome(scanner.get('/locations'))).toBe('200');
  await press(page, 'Revoke');
  await press(dialog(page), 'Revoke');
  await page.getByText('No keys yet').waitFor();
  expect(await outcome(scanner.get('/locations'))).toBe('401 UNAUTHORIZED');
});

test('a webhook is added, and its delivery is read and sent again', async () => {
  const page = await browser.openAs(shop.admin, '/settings/webhooks');
  await press(page, 'Add a webhook');
  await dialog(page).getByLabel('Product created').check();
  await expectAccessible(page, 'new-webhook');
  await submit(dialog(page), { URL: `${receiver.url}/hook`, Description: 'Accounting' }, 'Create');
  await press(page, 'I have saved this');
  await closed(page);
  await expectAccessibleEverywhere(page, 'webhooks');
  const { sku } = await shop.product();
  await eventually(() => expect(receiver.requests).toHaveLength(1));
  await page.getByRole('link', { name: 'Accounting' }).click();
  await row(page, 'Delivered').waitFor();
  await expectAccessibleEverywhere(page, 'webhook');
  await press(page, 'Details');
  await dialog(page).getByText(sku).waitFor();
  await expectAccessible(page, 'delivery');
  await press(page, 'Send again');
  await eventually(() => expect(receiver.requests).toHaveLength(2));
  await closed(page);
  await press(page, 'Delete');
  await press(dialog(page), 'Delete');
  await page.getByText('No webhooks yet').waitFor();
});

test('system status shows that a failing gateway is paused, and resumes it', async () => {
  const primary = async () => (await data(shop.admin.get('/payment-gateways')))[0];
  const product = await shop.product({ stock: 3 });
  for (let failures = 0; failures < 3; failures++)
    await shop.admin.post('/payments', { orderId: (await shop.order(product)).id, paymentMethodId: 'pm_gateway_down' });
  expect((await primary()).breaker.state).toBe('open');
  const page = await browser.openAs(shop.admin, '/settings/system');
  await page.getByRole('table', { name: 'Speed' }).waitFor();
  await expectAccessibleEverywhere(page, 'system');
  await press(row(page, 'Paused'), 'Resume');
  await page.getByText('It is in use again.').waitFor();
  expect((await primary()).breaker.state).toBe('closed');
});
