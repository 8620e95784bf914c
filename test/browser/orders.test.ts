import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { expectAccessible, expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { button, downloadOf, errorAt, submit } from './support/controls.js';

const shop = useShop({ PAYMENT_RECONCILE_SECONDS: '3' });
const browser = useBrowser(shop);

const statusIs = (page, status) => page.locator('h1 + *').getByText(status, { exact: true }).waitFor();

async function pick(page, { sku }) {
  await page.getByPlaceholder('Name, SKU or barcode').fill(sku);
  await page.getByRole('option', { name: sku }).click();
}

test('an order is placed, declined, paid, shipped, returned and refunded', async () => {
  const mug = await shop.product({ sku: 'MUG-01', name: 'Enamel mug', price: 1200, stock: 5 });
  const tea = await shop.product({ sku: 'TEA-01', name: 'Assam tea, 250 g', price: 890, stock: 20 });
  const page = await browser.openAs(shop.admin, '/orders/new');
  await pick(page, tea);
  await pick(page, mug);
  const mugs = page.getByRole('group', { name: mug.name });
  await mugs.getByLabel('Quantity').fill('6');
  await mugs.getByLabel('Unit price').fill('10');
  await page.getByLabel('Discount').fill('0.90');
  await page.getByLabel('Street').fill('1 Market Street');
  await page.getByLabel('City').fill('Leeds');
  await button(page, 'Place order').click();
  expect(await errorAt(mugs.getByLabel('Quantity'))).toBe('Only 5 available');
  await expectAccessibleEverywhere(page, 'order-new');
  await mugs.getByLabel('Quantity').fill('3');
  await page.getByRole('definition').getByText('$38.00').waitFor();
  await button(page, 'Place order').click();

  await button(page, 'Take payment').click();
  await page.getByLabel('Sandbox card').check();
  await page.getByLabel('Outcome').selectOption('Is declined');
  await button(page, 'Charge $38.00').click();
  await page.getByRole('dialog').getByText('The card was declined').waitFor();
  await expectAccessible(page, 'order-payment');
  await page.getByLabel('Outcome').selectOption('Needs 3-D Secure');
  await submit(page, 'Charge $38.00');
  await button(page, 'Confirm 3-D Secure').click();
  await statusIs(page, 'Paid');

  await button(page, 'Ship').click();
  await page.getByLabel(`Units of ${mug.name}`).fill('2');
  await page.getByLabel('Tracking number').fill('RR123456785GB');
  await expectAccessibleEverywhere(page, 'order-ship');
  await submit(page, 'Ship');
  await statusIs(page, 'Partially fulfilled');
  await button(page, 'Ship').click();
  await submit(page, 'Ship');
  await statusIs(page, 'Fulfilled');

  await button(page, 'Return').click();
  await page.getByLabel(`Units of ${mug.name}`).fill('4');
  await button(page, 'Record return').click();
  expect(await errorAt(page.getByLabel(`Units of ${mug.name}`))).toBe('At most 3');
  await page.getByLabel(`Units of ${mug.name}`).fill('1');
  await submit(page, 'Record return');

  await button(page, 'Refund').click();
  await page.getByLabel('Amount').fill('10');
  await page.getByLabel('Reason').fill('Wrong colour');
  await expectAccessible(page, 'order-refund');
  await submit(page, 'Refund $10.00');
  await page.getByRole('table', { name: 'Refunds' }).getByText('Wrong colour').waitFor();
  await expectAccessibleEverywhere(page, 'order');

  expect(await page.getByRole('table', { name: 'Attempts' }).allInnerTexts()).toEqual([
    expect.stringContaining('Captured'),
    expect.stringContaining('Declined'),
  ]);
  expect(await data(shop.admin.get(`/payments?order_id=${page.url().split('/').at(-1)}`))).toMatchObject([
    { status: 'completed', amount: 3800, refundedAmount: 1000 },
    { status: 'failed' },
  ]);
  expect(await shop.stock(mug)).toEqual({ onHand: 3, reserved: 0, available: 3 });
  expect(readFileSync(await downloadOf(page, () => button(page, 'Invoice').click()), 'latin1')).toMatch(/^%PDF/);
});

test('a scanner adds the product that it read, and its Enter places no order', async () => {
  const jam = await shop.product({ name: 'Plum jam', barcode: '4006381333931', stock: 5 });
  await shop.product({ name: 'Apricot jam' });
  const page = await browser.openAs(shop.admin, '/orders/new');
  const field = page.getByPlaceholder('Name, SKU or barcode');
  await field.click();
  await page.getByRole('option', { name: 'Apricot jam' }).waitFor();
  await page.keyboard.type(`${jam.barcode}\n${jam.barcode}\n0000\n`);
  await page.getByText('No product matches 0000.').waitFor();
  await page.getByRole('group', { name: jam.name }).getByText('$20.00', { exact: true }).waitFor();
  expect(await page.getByLabel('Quantity').count()).toBe(1);

  await field.fill('apricot');
  await page.getByRole('option', { name: 'Plum jam' }).waitFor({ state: 'detached' });
  await page.getByRole('option', { name: 'Apricot jam' }).waitFor();
  await field.press('ArrowDown');
  await field.press('Enter');
  await page.getByRole('group', { name: 'Apricot jam' }).waitFor();
  expect(await shop.stock(jam)).toMatchObject({ reserved: 0 });
});

test('an employee finds an order and takes cash, and only a manager may release its units', async () => {
  const product = await shop.product({ stock: 10 });
  const [unpaid, paid] = [await shop.order(product, 2), await shop.paidOrder(product)];
  const page = await browser.openAs(await shop.user('employee'), '/orders?status=paid,partially_fulfilled');
  await page.getByRole('link', { name: `#${paid.number}` }).waitFor();
  expect(await page.getByRole('link', { name: `#${unpaid.number}` }).count()).toBe(0);
  await page.getByLabel('Status').selectOption('Any status');
  await page.getByRole('link', { name: `#${unpaid.number}` }).waitFor();
  await expectAccessibleEverywhere(page, 'orders');
  await page.getByLabel('Order number').fill(`#${unpaid.number}`);
  await page.getByRole('link', { name: `#${paid.number}` }).waitFor({ state: 'detached' });
  await page.getByRole('link', { name: `#${unpaid.number}` }).click();
  await button(page, 'Take payment').click();
  await submit(page, 'Record $20.00');
  await statusIs(page, 'Paid');
  expect(await page.getByRole('main').getByRole('button').allInnerTexts()).toEqual(['Invoice', 'Ship']);

  const manager = await browser.openAs(shop.admin, `/orders/${unpaid.id}`);
  await button(manager, 'Release').click();
  await manager.getByLabel('Units of').fill('1');
  await submit(manager, 'Release');
  expect(await shop.stock(product)).toMatchObject({ reserved: 2 });
});

test('a customer cancels one order, and sees the pending payment of another through', async () => {
  const [customer, product] = [await shop.user(), await shop.product({ stock: 10 })];
  const order = await shop.order(product, 1, customer);
  const page = await browser.openAs(customer, '/orders/new');
  await pick(page, product);
  await button(page, 'Place order').click();
  await button(page, 'Cancel order').click();
  await submit(page, 'Cancel order');
  await statusIs(page, 'Cancelled');

  await page.goto(`/orders/${order.id}`);
  await button(page, 'Pay').click();
  await page.getByLabel('Outcome').selectOption('Stays pending for a while');
  await submit(page, 'Charge $10.00');
  await statusIs(page, 'Paid');
  expect(await shop.stock(product)).toMatchObject({ reserved: 1 });
});
