import { beforeAll, expect, test } from '@jest/globals';
import { stockroomOf } from '../api/warehouse/stockroom.js';
import { data } from '../support/client.js';
import { account, openTill, saleOf, tradeCustomer } from '../support/counter.js';
import { useShop } from '../support/shop.js';
import { eventually } from '../support/wait.js';
import { useBrowser } from './support/browser.js';
import { button } from './support/controls.js';
import { scan, typeByHand } from './support/scanner.js';

const shop = useShop({ WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true' });
const browser = useBrowser(shop);
const { location, lotOf, perishable, purchase, ship } = stockroomOf(shop);

/** No product has it. Its letter picks an option of a list, its space presses a button, and its digit is an amount. */
const CODE = 'C 7';
const CONTROLS = ':is(input:not([type=hidden]), select, textarea, button[type=submit]):enabled:visible';
const OPENERS = 'main button[aria-haspopup=dialog]:enabled:visible';
const made = {};

beforeAll(async () => {
  const make = async (name, path, body) => (made[name] = await data(shop.admin.post(path, body)));
  made.mug = await shop.product({ stock: 50 });
  made.lot = await lotOf(await perishable({ A: 2 }), 'A');
  made.customer = await tradeCustomer(shop, 10_000);
  made.till = await openTill(shop.admin);
  made.closedTill = await openTill(shop.admin);
  await data(shop.admin.post(`/till-sessions/${made.closedTill.id}/closing`, { countedCash: 0 }));
  await make('sale', '/sales', saleOf(made.mug, 1, [account(1000)], { customerId: made.customer.id }));
  await make('unpaid', '/orders', { customerId: made.customer.id, lines: [{ productId: made.mug.id, quantity: 1 }] });
  made.paid = await shop.paidOrder(made.mug, 3);
  await data(ship(made.paid, 1));
  const delivery = await purchase(made.mug, 5, 400);
  await data(delivery.receive());
  made.purchase = await delivery.read();
  await location();
  await make('count', '/stock-counts', {});
  await make('webhook', '/webhooks', { url: `${shop.server.url}/nowhere`, active: false });
});

/** Notes each form that is submitted, valid or not, and each change that the server accepts. */
async function watch(page) {
  const submitted = [];
  await page.exposeFunction('noteSubmission', (what) => submitted.push(what));
  await page.addInitScript(() => {
    for (const type of ['submit', 'invalid'])
      addEventListener(type, () => globalThis.noteSubmission(`${type} on ${location.pathname}`), true);
  });
  page.on('response', (response) => {
    const isChange = response.request().method() !== 'GET' && !/(quotes|checks)$|\/auth\/refresh/.test(response.url());
    if (isChange && response.ok()) submitted.push(response.url());
  });
  return submitted;
}

/** Scans with the focus on each kind of control in turn. Only a field that is meant for a code may change. */
async function scanEverywhereIn(page, place, name) {
  await place.first().waitFor();
  await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'detached' });
  // The first scan may rightly change a form: it fills an empty barcode, or starts the packing from nothing.
  await page.evaluate(() => document.activeElement.blur());
  await scan(page, CODE);
  await page.locator('form button[data-loading]').first().waitFor({ state: 'detached' });
  const kinds = await place.locator(CONTROLS).evaluateAll((all) => {
    const kindOf = (it) => [it.type, it.role, it.inputMode, it.hasAttribute('data-takes-code')].join();
    globalThis.controls = [...new Map(all.map((it) => [kindOf(it), it])).values()];
    globalThis.readAll = () =>
      all
        .filter((it) => !it.hasAttribute('data-takes-code'))
        .map((it) => `${it.labels[0]?.innerText}: ${it.value} ${it.checked}`);
    return globalThis.controls.length;
  });
  const before = await page.evaluate(() => globalThis.readAll());
  for (let index = 0; index < kinds; index++) {
    await page.evaluate((at) => globalThis.controls[at].focus(), index);
    await scan(page, CODE);
  }
  expect([name, await page.evaluate(() => globalThis.readAll())]).toEqual([name, before]);
}

async function scanDialog(page, opener, name) {
  const count = await page.getByRole('dialog').count();
  await opener.click();
  const dialog = page.getByRole('dialog').nth(count);
  await scanEverywhereIn(page, dialog, name);
  // A dialog that only asks has no field, and its last button is the one that does harm.
  await dialog.locator('button:enabled').last().focus();
  await scan(page, CODE);
  await dialog.getByRole('button', { name: 'Close', exact: true }).dispatchEvent('click');
  await dialog.waitFor({ state: 'detached' });
}

/** Each page, with the buttons that open its dialogs. A page that names none is a form itself. */
const AREAS = {
  products: ({ mug }) => ({
    '/products/new': [],
    [`/products/${mug.id}`]: ['Labels', 'Edit', 'Delete', 'Write a review'],
    [`/products/${mug.id}/add-variants`]: [],
    '/products/categories': ['New category'],
  }),
  inventory: ({ mug, lot, count, purchase }) => ({
    '/inventory/counts': ['New count'],
    '/inventory/purchase-orders': ['New purchase order'],
    '/inventory/locations': ['New location'],
    [`/inventory/products/${mug.id}`]: ['Receive', 'Adjust', 'Transfer', 'Count', 'Set a bin', '$0.08'],
    [`/inventory/lots/${lot.id}`]: ['Change the date', 'Recall', 'Write off'],
    [`/inventory/counts/${count.id}`]: ['Add a line', 'Review'],
    [`/inventory/suppliers/${purchase.supplierId}`]: ['Edit the supplier', 'Add a product'],
    [`/inventory/purchase-orders/${purchase.id}`]: ['Undo', 'Return to the supplier'],
    [`/inventory/purchase-orders/${purchase.id}/receive`]: [],
  }),
  orders: ({ unpaid, paid }) => ({
    '/orders/new': [],
    [`/orders/${unpaid.id}/edit`]: [],
    [`/orders/${unpaid.id}`]: ['Take payment', 'Put on account', 'Cancel order'],
    [`/orders/${paid.id}`]: ['Ship', 'Return', 'Refund', 'Cancel items', 'Tracking', 'Undo shipment'],
  }),
  'the office': ({ customer, closedTill }) => ({
    [`/customers/${customer.id}`]: ['Take a payment', 'Edit details', 'Edit terms'],
    [`/till/sessions/${closedTill.id}`]: ['Recount'],
  }),
  "the shop's set-up": () => ({
    '/shop': [],
    '/shop/welcome': [],
    '/shop/tax': ['Add a tax rate'],
    '/shop/shipping': ['Add a method'],
    '/shop/promotions': ['Add a promotion'],
    '/shop/price-lists': ['Add a price list'],
  }),
  settings: ({ webhook }) => ({
    '/settings/profile': [],
    '/settings/security': ['Change password', 'Add a factor'],
    '/settings/users': ['Add a user', 'Edit'],
    '/settings/api-keys': ['Create a key'],
    [`/settings/webhooks/${webhook.id}`]: ['Edit', 'New secret'],
  }),
};

test.each(Object.keys(AREAS))('a scan submits no form of %s, and changes no field', async (area) => {
  const page = await browser.openAs(shop.admin, '/health/live');
  const submitted = await watch(page);
  for (const [path, dialogs] of Object.entries(AREAS[area](made))) {
    await page.goto(path);
    if (dialogs.length === 0) await scanEverywhereIn(page, page.locator('form'), path);
    for (const name of dialogs)
      await scanDialog(page, page.locator(OPENERS).getByText(name, { exact: true }).first(), name);
  }
  expect(submitted).toEqual([]);
});

test('a scan submits no form of the till, or of many products at once', async () => {
  const page = await browser.openAs(shop.admin, '/health/live');
  const submitted = await watch(page);
  await page.goto('/till');
  await page.getByLabel('Float').waitFor();
  await scanEverywhereIn(page, page.getByRole('main'), 'opening the till');
  await button(page, `Sell on ${made.till.name}`).click();
  await page.getByText('Ready to scan').waitFor();
  await scan(page, made.mug.sku);
  for (const name of ['Edit', 'Coupon', 'Discount', 'Cash in/out', 'Cash up', 'Pay'])
    await scanDialog(page, button(page, name), name);

  await page.goto('/products');
  await page.getByRole('table').getByRole('checkbox').first().check();
  await scanDialog(page, page.locator(OPENERS, { hasText: 'Edit' }), 'many products');
  expect(submitted).toEqual([]);
});

test("a scan does not even submit the sign-in, while a person's Enter does", async () => {
  const page = await browser.open('/health/live');
  const submitted = await watch(page);
  for (const path of ['/sign-up', '/forgot-password', '/sign-in']) {
    await page.goto(path);
    await page.getByLabel('Email address').focus();
    await scan(page, CODE);
  }
  expect(submitted).toEqual([]);
  await typeByHand(page, 'x\r');
  await eventually(() => expect(submitted[0]).toContain('on /sign-in'));
});
