import { expect, test } from '@jest/globals';
import { ADMIN, useShop } from '../support/shop.js';
import { eventually } from '../support/wait.js';
import { expectAccessibleEverywhere, useBrowser } from './support/browser.js';

const shop = useShop();
const browser = useBrowser(shop);

test('a customer is offered only what their role may see', async () => {
  const page = await browser.openAs(await shop.user(), '/inventory');
  await page.getByRole('heading', { name: 'Nothing here' }).waitFor();
  expect(await page.getByRole('navigation').getByRole('link').allInnerTexts()).toEqual([
    'Products',
    'Orders',
    'Settings',
  ]);
  await expectAccessibleEverywhere(page, 'not-found');
});

test('Swagger UI signs in, and then makes a call with that token', async () => {
  const page = await browser.open('/docs');
  async function execute(tag, operationId, body) {
    await page.getByPlaceholder('Filter by tag').fill(tag);
    const operation = page.locator(`.opblock[id$="-${operationId}"]`);
    // The filtered list is rebuilt a moment later, which can swallow a click.
    const summary = operation.locator('.opblock-summary-control');
    await eventually(async () => {
      if ((await summary.getAttribute('aria-expanded')) !== 'true') await summary.click();
      expect(await summary.getAttribute('aria-expanded')).toBe('true');
    });
    if (body) await operation.locator('textarea').fill(JSON.stringify(body));
    await operation.getByRole('button', { name: 'Execute' }).click();
    return operation.locator('.live-responses-table .response .response-col_status').innerText();
  }
  expect([await execute('Sign-in', 'SignIn_signIn', ADMIN), await execute('Products', 'Products_create')]).toEqual([
    '200',
    '201',
  ]);
});
