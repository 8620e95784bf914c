import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { stockroomOf } from '../api/warehouse/stockroom.js';
import { data } from '../support/client.js';
import { balanceOf, cash, openTill, saleOf, tradeCustomer } from '../support/counter.js';
import { useAuditedShop } from '../support/shop.js';
import { expectAccessible, expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { button, downloadOf, errorAt, submit } from './support/controls.js';
import { scan } from './support/scanner.js';

const shop = useAuditedShop({ PAYMENT_RECONCILE_SECONDS: '3' });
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
  await page.getByRole('combobox', { name: 'Country' }).fill('United K');
  await page.getByRole('option', { name: 'United Kingdom' }).click();
  await page.getByLabel('Shipping fee').fill('0');
  await button(page, 'Place order · $68.00').click();
  expect(await errorAt(mugs.getByLabel('Quantity'))).toBe('Only 5 available');
  await expectAccessibleEverywhere(page, 'order-new');
  await mugs.getByLabel('Quantity').fill('3');
  await button(page, 'Place order · $38.00').click();

  await button(page, 'Take payment').click();
  await page.getByLabel('Sandbox card').check();
  await page.getByLabel('Outcome').selectOption('Is declined');
  await button(page, 'Charge $38.00').click();
  await page.getByRole('dialog').getByText('The card was declined').waitFor();
  await expectAccessible(page, 'order-payment');
  await page.getByLabel('Outcome').selectOption('Needs 3-D Secure');
  await submit(page, 'Charge $38.00');
  await button(page, 'Confirm 3-D Secure').click();
  await statusIs(page, 'Ready to ship');

  await button(page, 'Ship').click();
  await page.getByLabel(`Units of ${mug.name}`).fill('2');
  await submit(page, 'Ship part');
  await statusIs(page, 'Partly shipped');
  await button(page, 'Ship').click();
  await submit(page, 'Ship');
  await statusIs(page, 'Shipped');

  await button(page, 'Return').click();
  await page.getByLabel(`Units of ${mug.name}`).fill('4');
  await button(page, 'Record return').click();
  expect(await errorAt(page.getByLabel(`Units of ${mug.name}`))).toBe('At most 3');
  await page.getByLabel(`Units of ${mug.name}`).fill('1');
  await page.getByLabel('Refund now').uncheck();
  await submit(page, 'Record return');

  await page.getByText('The customer is owed $9.77').waitFor();
  await button(page, 'Refund').click();
  await page.getByLabel('Reason').fill('Wrong colour');
  await expectAccessible(page, 'order-refund');
  await submit(page, 'Refund $9.77');
  await page.getByRole('list', { name: 'Refunds' }).getByText('Wrong colour').waitFor();
  await expectAccessibleEverywhere(page, 'order');

  expect(await page.getByRole('table', { name: 'Attempts', includeHidden: true }).allTextContents()).toEqual([
    expect.stringContaining('Captured'),
    expect.stringContaining('Declined'),
  ]);
  expect(await data(shop.admin.get(`/payments?order_id=${page.url().split('/').at(-1)}`))).toMatchObject([
    { status: 'completed', amount: 3800, refundedAmount: 977 },
    { status: 'failed' },
  ]);
  expect(await shop.stock(mug)).toEqual({ onHand: 3, reserved: 0, available: 3 });
  await button(page, 'Print').click();
  expect(
    readFileSync(await downloadOf(page, () => page.getByRole('menuitem', { name: 'Invoice' }).click()), 'latin1'),
  ).toMatch(/^%PDF/);
});

test('a phone order is scanned, survives a reload, is edited beside a colleague and goes on account', async () => {
  const jam = await shop.product({ name: 'Plum jam', barcode: '4006381333931', stock: 5 });
  const cheese = await shop.product({ name: 'Cheddar', unit: 'g', price: 2000, pricePer: 1000, stock: 5000 });
  const addresses = [{ line1: '2 Mill Lane', city: 'York', country: 'GB' }];
  const ada = await tradeCustomer(shop, 10_000, { fullName: 'Ada Byron', addresses });
  await data(shop.admin.post('/promotions', { name: 'Regulars', kind: 'percent', value: 10, code: 'TEN' }));
  await data(shop.admin.post('/shipping-methods', { name: 'Van', rates: [{ fee: 500, countries: ['GB'] }] }));
  await data(shop.admin.post('/shipping-methods', { name: 'Express', rates: [{ fee: 900, countries: ['GB'] }] }));
  const page = await browser.openAs(await shop.user('employee'), `/orders/new?customer=${ada.id}`);
  await page.getByLabel('Note').focus();
  await scan(page, jam.barcode, jam.barcode, '0000', cheese.sku);
  await page.getByRole('alert').getByText('0000', { exact: true }).waitFor();
  await page.getByRole('group', { name: 'Cheddar' }).getByLabel('Quantity').fill('350');
  await page.getByLabel('Coupon').fill('ten');
  await page.getByLabel('Shipping method').selectOption('Express, $9.00');
  await button(page, 'Place order · $33.30').waitFor();
  await page.reload();
  await page.route('**/api/v1/orders', (route) => route.fetch().then(() => route.abort()));
  await button(page, 'Place order · $33.30').click();
  await page.getByText('This may have been booked already').waitFor();
  await page.unrouteAll();
  // This much is lost with a closed tab.
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await button(page, 'Place order · $33.30').click();

  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByRole('group', { name: 'Plum jam' }).getByLabel('Quantity').fill('3');
  const [order, ...others] = await data(shop.admin.get(`/orders?customer_id=${ada.id}`));
  expect(others).toEqual([]);
  expect(order).toMatchObject({ note: null, couponCode: 'TEN', shippingAddress: { name: 'Ada Byron', city: 'York' } });
  expect(Date.parse(order.expiresAt) - Date.parse(order.createdAt)).toBeGreaterThan(6 * 86_400_000);
  const lines = order.lines.map(({ sku, quantity }) => ({ sku, quantity }));
  await data(shop.admin.put(`/orders/${order.id}/lines`, { lines, note: 'Ring twice' }));
  await button(page, 'Save order · $42.30').click();
  await page.getByText('Someone else has changed "Note"').waitFor();
  await expectAccessibleEverywhere(page, 'order-edit');
  await button(page, 'Save order · $42.30').click();
  await button(page, 'Put on account').click();
  await submit(page, 'Put $42.30 on account');
  await statusIs(page, 'Ready to ship');
  await page.getByText('by Test employee').first().waitFor();
  expect(await balanceOf(shop, ada)).toBe(4230);
  expect(await data(shop.admin.get(`/orders/${order.id}`))).toMatchObject({ note: 'Ring twice' });
  expect([(await shop.stock(jam)).reserved, (await shop.stock(cheese)).reserved]).toEqual([3, 350]);
});

test('packing by scan refuses what does not belong, names serials and lots, and can be undone', async () => {
  const { perishable, serialised } = stockroomOf(shop);
  const milk = await perishable({ A: 2, B: 2 }, { name: 'Oat milk', barcode: '05012345678900' });
  const radio = await serialised(['RADIO-1', 'RADIO-2'], { name: 'Radio' });
  const stray = await shop.product({ name: 'Teapot' });
  const lines = [
    { sku: milk.sku, quantity: 2 },
    { sku: radio.sku, quantity: 1 },
  ];
  const order = await data(shop.admin.post('/orders', { lines }));
  await data(shop.admin.post('/payments', { orderId: order.id, method: 'manual' }));
  const shipments = () => data(shop.admin.get(`/orders/${order.id}/fulfillments`));
  const page = await browser.openAs(shop.admin, `/orders/${order.id}`);
  await button(page, 'Ship').click();
  await page.getByLabel('Carrier').focus();
  await scan(page, stray.sku);
  await page.getByText('Wrong item: Teapot').waitFor();
  expect(await page.getByLabel('Units of Oat milk').inputValue()).toBe('');
  await scan(page, milk.sku, `01${milk.barcode}10B`, milk.sku, radio.sku, 'RADIO-2');
  for (const text of ['One too many', 'Scan the one on the item', 'Everything is packed'])
    await page.getByText(text).waitFor();
  await page.getByLabel('Tracking number').focus();
  await scan(page, 'RR123456785GB');
  await expectAccessibleEverywhere(page, 'order-ship');
  expect(await shipments()).toEqual([]);

  await page.reload();
  await button(page, 'Ship').click();
  await submit(page, 'Ship');
  const [shipment] = await shipments();
  expect(shipment).toMatchObject({ trackingNumber: 'RR123456785GB', shippingMethod: null });
  expect(shipment.lines[0].lots.map(({ code, quantity }) => code + quantity).sort()).toEqual(['A1', 'B1']);
  expect(shipment.lines[1].serials).toEqual(['RADIO-2']);
  await button(page, 'Tracking').click();
  await page.getByLabel('Carrier').fill('Royal Mail');
  await submit(page, 'Save');
  await button(page, 'Undo shipment').click();
  await submit(page, 'Undo shipment');
  await statusIs(page, 'Ready to ship');
  expect(await shipments()).toMatchObject([{ shippingMethod: 'Royal Mail', reversedBy: shop.admin.user.id }]);
  expect(await shop.stock(milk)).toMatchObject({ onHand: 4, reserved: 2 });
});

test('a shirt from a counter sale is refunded from the till, once, though the answer is lost', async () => {
  const [shirt, till] = [await shop.product({ name: 'Shirt', price: 2000, stock: 5 }), await openTill(shop.admin)];
  const sale = await data(shop.admin.post('/sales', saleOf(shirt, 5, [cash(10_000)], { tillSessionId: till.id })));
  const page = await browser.openAs(shop.admin, '/orders?channel=counter');
  await page.getByRole('link', { name: `#${sale.number}` }).waitFor();
  await scan(page, String(sale.number));
  await button(page, 'Return').click();
  await page.getByLabel('Units of Shirt').waitFor();
  await scan(page, shirt.sku);
  await button(page, 'Return and refund $20.00').waitFor();
  await expectAccessibleEverywhere(page, 'order-return');
  const returns = `**/orders/${sale.id}/returns`;
  await page.route(returns, (route) => route.fetch().then(() => route.abort()));
  await button(page, 'Return and refund $20.00').click();
  await page.getByText('The order has just changed').waitFor();
  await page.unroute(returns);
  expect(await data(shop.admin.get(`/till-sessions/${till.id}`))).toMatchObject({ expectedCash: 18_000 });

  await page.getByLabel('Units of Shirt').fill('1');
  await page.getByLabel('Put them back in stock').uncheck();
  await submit(page, 'Return and refund $20.00');
  await page.getByText('Refunded $20.00 in cash').waitFor();
  expect(await data(shop.admin.get(`/till-sessions/${till.id}`))).toMatchObject({ expectedCash: 16_000 });
  expect(await shop.stock(shirt)).toMatchObject({ onHand: 1 });
});

test('an employee finds an order and takes cash, and only a manager may cancel its items', async () => {
  const product = await shop.product({ stock: 10 });
  const [unpaid, paid] = [await shop.order(product, 2), await shop.paidOrder(product)];
  const page = await browser.openAs(await shop.user('employee'), '/orders?status=paid,partially_fulfilled');
  await page.getByRole('link', { name: `#${paid.number}` }).waitFor();
  expect(await page.getByRole('link', { name: `#${unpaid.number}` }).count()).toBe(0);
  await page.getByLabel('Status').selectOption('Any status');
  await page.getByRole('link', { name: `#${unpaid.number}` }).waitFor();
  await expectAccessibleEverywhere(page, 'orders');
  await page.getByLabel('Search orders').fill(`#${unpaid.number}`);
  await page.getByRole('link', { name: `#${paid.number}` }).waitFor({ state: 'detached' });
  await page.getByRole('link', { name: `#${unpaid.number}` }).click();
  await button(page, 'Take payment').click();
  await page.getByLabel('Cash given').fill('50');
  await page.getByText('Change: $30.00').waitFor();
  await submit(page, 'Record $20.00');
  await statusIs(page, 'Ready to ship');
  expect(await page.getByRole('main').getByRole('button').allInnerTexts()).toEqual(['Ship', 'Print']);

  const manager = await browser.openAs(shop.admin, `/orders/${unpaid.id}`);
  await button(manager, 'Cancel items').click();
  await manager.getByLabel('Units of').fill('1');
  await submit(manager, 'Cancel these items');
  expect(await shop.stock(product)).toMatchObject({ reserved: 2 });
  await manager.goto('/orders?refund_due=true');
  await manager
    .getByRole('row', { name: `#${unpaid.number}` })
    .getByText('Refund due')
    .waitFor();
  expect(await manager.getByRole('link', { name: `#${paid.number}` }).count()).toBe(0);
});

test('a customer cancels one order, and sees the pending payment of another through', async () => {
  const [customer, product] = [await shop.user(), await shop.product({ stock: 10 })];
  const order = await shop.order(product, 1, customer);
  const page = await browser.openAs(customer, '/orders/new');
  await pick(page, product);
  await button(page, 'Place order · $10.00').click();
  await button(page, 'Cancel order').click();
  await submit(page, 'Cancel order');
  await statusIs(page, 'Cancelled');

  await page.goto(`/orders/${order.id}`);
  await button(page, 'Pay').click();
  await page.getByLabel('Outcome').selectOption('Stays pending for a while');
  await submit(page, 'Charge $10.00');
  await statusIs(page, 'Ready to ship');
  expect(await shop.stock(product)).toMatchObject({ reserved: 1 });
});
