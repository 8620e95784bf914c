import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { data } from '../support/client.js';
import { holding } from '../support/locks.js';
import { freePort } from '../support/ports.js';
import { unique, useShop } from '../support/shop.js';
import { eventually } from '../support/wait.js';
import { expectAccessible, useBrowser } from './support/browser.js';

const inCheckout = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const manual = readFileSync(inCheckout('docs/storefront.md'), 'utf8');
const blockOf = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(manual)[1];

const port = await freePort();
const origin = `http://127.0.0.1:${port}`;
const shop = useShop({ CORS_ORIGINS: origin, DATABASE_LOCK_TIMEOUT_MS: '1000' });
const browser = useBrowser(shop);

let vite;
beforeAll(async () => {
  await data(shop.admin.patch('/store', { storefront: 'open' }));
  const cwd = mkdtempSync(join(process.env.TEST_SCRATCH, 'web-shop-'));
  const config = {
    server: { host: '127.0.0.1', port, strictPort: true, watch: null },
    resolve: { alias: { 'smart-shelf-sdk': inCheckout('clients/sdk/src/index.ts') } },
  };
  writeFileSync(join(cwd, 'vite.config.mjs'), `export default ${JSON.stringify(config)}`);
  writeFileSync(join(cwd, 'index.html'), blockOf('html'));
  writeFileSync(join(cwd, 'shop.js'), blockOf('js').replace('http://127.0.0.1:3000', shop.server.url));
  vite = spawn(process.execPath, [inCheckout('node_modules/vite/bin/vite.js')], { cwd });
  await eventually(async () => expect((await fetch(origin)).status).toBe(200));
});
afterAll(() => void vite.kill());

let mug;
beforeEach(async () => void (mug = await shop.product({ name: unique('Mug <img src=x>'), price: 1250, stock: 2 })));

const press = (page, name) => page.getByRole('button', { name }).click();
const told = (page, text) => page.getByRole('status').getByText(text).waitFor();
const entryOf = (page, { name }) => page.getByRole('listitem').filter({ hasText: name });
const ordersOf = (email) => data(shop.admin.get(`/orders?search=${email}`));

async function askForTotal(page) {
  const email = `${unique('buyer')}@example.com`;
  await entryOf(page, mug).getByRole('button').click();
  for (const [label, value] of Object.entries({ Email: email, Street: '1 Market Street', City: 'Salem' }))
    await page.getByLabel(label).fill(value);
  await press(page, 'See the total');
  await page.getByRole('button', { name: 'Order for $12.50' }).waitFor();
  return email;
}

async function payWith(page, card) {
  await page.getByLabel('Test card').selectOption(card);
  await press(page, 'Pay $');
}

test("the manual's page takes a guest past a new price, a declined card and 3-D Secure to a paid order", async () => {
  const photo = await sharp({ create: { width: 400, height: 200, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  await data(shop.admin.post(`/products/${mug.id}/images`).attach('file', photo, 'photo'));
  const page = await browser.open(origin);
  const email = await askForTotal(page);
  const image = entryOf(page, mug).locator('img');
  expect(await image.evaluate((shown) => shown.decode().then(() => shown.naturalWidth))).toBe(200);

  await data(shop.admin.patch(`/products/${mug.id}`, { price: 1400 }));
  await press(page, 'Order for $12.50');
  await told(page, 'The price has changed');
  await expectAccessible(page, 'storefront');
  await press(page, 'Order for $14.00');
  await payWith(page, 'pm_declined');
  await told(page, 'Try another card');
  await payWith(page, 'pm_requires_action');
  await page.getByRole('button', { name: 'Approve at the bank' }).waitFor();
  await page.reload();
  await press(page, 'Approve at the bank');
  await told(page, 'is paid');
  expect(await ordersOf(email)).toMatchObject([{ status: 'paid', total: 1400, shippingAddress: { city: 'Salem' } }]);
});

test('it orders once when answers are lost, and tells of an order that has expired', async () => {
  const page = await browser.open(origin);
  const email = await askForTotal(page);
  await page.route('**/api/v1/orders', (route) => route.fetch().then(() => route.abort()));
  await press(page, 'Order for');
  await told(page, 'could not be reached');
  await page.unrouteAll();
  await press(page, 'Order for');
  await page.getByLabel('Test card').waitFor();

  const orders = await ordersOf(email);
  expect(orders).toHaveLength(1);
  await shop.makeDue(orders[0]);
  await eventually(async () => expect(await shop.statusOf('orders', orders[0])).toBe('expired'));
  await payWith(page, 'pm_ok');
  await told(page, 'is expired');
});

test('it tells of a product that sells out, and of an answer from the copy', async () => {
  const page = await browser.open(origin);
  await askForTotal(page);
  await shop.order(mug, 2);
  await press(page, 'Order for');
  await told(page, `Too few are left of ${mug.name}.`);

  await data(shop.anonymous.get('/storefront/products'));
  const lock = await holding(shop, 'LOCK TABLE categories');
  try {
    const later = await browser.open(origin);
    await told(later, /are \d+ seconds old/);
    expect(await entryOf(later, mug).getByRole('button', { name: 'Sold out' }).isDisabled()).toBe(true);
  } finally {
    await lock.end();
  }
});
