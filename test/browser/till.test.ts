import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { balanceOf, openTill, tradeCustomer } from '../support/counter.js';
import { useAuditedShop } from '../support/shop.js';
import { expectAccessible, expectAccessibleEverywhere, PHONE, useBrowser } from './support/browser.js';
import { button, downloadOf, errorAt, submit } from './support/controls.js';
import { pressEnter, scan, scanAcross, typeByHand } from './support/scanner.js';

const shop = useAuditedShop();
const browser = useBrowser(shop);
let clerk;

beforeAll(async () => {
  clerk = await shop.user('employee');
  await data(shop.admin.patch('/store', { taxRate: 10, cashRounding: 5, maxEmployeeDiscountPercent: 10 }));
});

const basketOf = (page) => page.getByRole('region', { name: 'Basket' });
const lineOf = (page, { name }) => page.getByRole('listitem', { name });
const totalIs = (page, total) => basketOf(page).getByRole('definition').last().getByText(total).waitFor();
const says = (place, text) => place.getByText(text).waitFor();
const tendersOf = ({ tenders }) => tenders.map(({ type, amount }) => `${type} ${amount}`);

async function salesOf(till) {
  const orders = await data(clerk.get(`/orders?till_session_id=${till.id}&order=asc`));
  return Promise.all(orders.map(({ id }) => data(clerk.get(`/sales/${id}`))));
}

/** Keeps scans from being answered until the function that it gives is called. */
async function holdScans(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/scans?*', (route) => released.then(() => route.fallback()));
  return release;
}

async function atNewTill(user, options = {}) {
  const till = await openTill(user);
  const page = await browser.openAs(user, '/till', options);
  await button(page, `Sell on ${till.name}`).click();
  await says(page, 'Ready to scan');
  return { till, page };
}

test('a till is opened, sells for cash in two clicks, and is cashed up and recounted', async () => {
  const barcodes = [{ code: '14006381333938', quantity: 6 }];
  const mug = await shop.product({ sku: 'MUG-1', price: 1203, stock: 20, barcode: '4006381333931', barcodes });
  await shop.product({ sku: 'MUG-10', name: 'Large mug', price: 1800, stock: 5 });
  const tea = await shop.product({ sku: 'TEA-1', name: 'Assam tea', price: 890, stock: 5 });
  const page = await browser.openAs(clerk, '/till');
  await page.getByLabel('Float').fill('100');
  await expectAccessibleEverywhere(page, 'till-open');
  await button(page, 'Open the till').click();
  await says(page, 'Ready to scan');
  const [till] = await data(clerk.get('/till-sessions?name=Front till'));

  await scan(page, 'MUG-1', mug.barcode, 'TEA-1');
  await totalIs(page, '$36.26');
  await expectAccessibleEverywhere(page, 'till');
  await button(page, 'Pay').click();
  await says(page, 'In cash, that is rounded to $36.25.');
  await scan(page, mug.barcode);
  await says(page, 'was not used');
  expect(await page.getByLabel('Other amount').inputValue()).toBe('');
  await expectAccessibleEverywhere(page, 'till-pay');
  await button(page, '$50.00').dblclick();
  await says(page, 'Change $13.75');
  await page.getByRole('button', { name: /^Assam tea/ }).dispatchEvent('click', { detail: 2 });
  await expectAccessible(page, 'till-sold');
  // A headless browser has no print dialog, so the receipt is taken as a phone would take it.
  await page.evaluate(() => Object.defineProperty(navigator, 'pdfViewerEnabled', { value: false }));
  const receipt = await downloadOf(page, () => button(page, 'Print receipt').click());
  expect(readFileSync(receipt, 'latin1')).toMatch(/^%PDF/);

  await scan(page, 'MUG-1');
  await totalIs(page, '$13.23');
  const answerScans = await holdScans(page);
  await scan(page, '14006381333938');
  await page.keyboard.press('F8');
  answerScans();
  await page.keyboard.press('F2');
  await typeByHand(page, 'assam\r');
  await page.locator('button:focus', { hasText: tea.name }).waitFor();
  await pressEnter(page);
  await lineOf(page, tea).waitFor();
  await page.keyboard.press('F4');
  await typeByHand(page, '2\r');
  await scan(page, 'MUG-10');
  await button(lineOf(page, { name: 'Large mug' }), 'Remove').click();
  await totalIs(page, '$19.58');
  await page.keyboard.press('F9');
  await page.locator('input:focus').and(page.getByLabel('Other amount')).waitFor();
  await typeByHand(page, '20\r');
  await says(page, 'Change $0.40');

  await button(page, 'Parked (1)').click();
  await submit(page, 'Resume');
  await totalIs(page, '$92.63');
  await button(lineOf(page, mug), 'One fewer').dblclick();
  await button(page, 'Pay').click();
  await button(page, 'Card').click();
  await says(page, 'No change due');
  const sales = await salesOf(till);
  expect(sales.map(tendersOf)).toEqual([['cash 3625', 'rounding 1'], ['cash 1960', 'rounding -2'], ['terminal 6617']]);
  expect((await shop.stock(mug)).onHand).toBe(13);

  await button(page, 'Sales').click();
  const first = page.getByRole('link', { name: `#${sales[0].number} ` });
  expect(await first.getAttribute('href')).toBe(`/orders/${sales[0].id}`);
  await button(page.getByRole('row').filter({ has: first }), 'Email').click();
  await page.getByLabel('Email address').fill('ada@example.com');
  await button(page, 'Send').click();
  await says(page, 'The receipt is on its way');
  await page.getByRole('dialog', { name: 'Email receipt' }).waitFor({ state: 'detached' });
  await submit(page, 'Close');

  await button(page, 'Cash in/out').click();
  await page.getByLabel('Amount').fill('5');
  await page.getByLabel('Reason').fill('Window cleaner');
  await submit(page, 'Take it out');
  await button(page, 'Cash up').click();
  await page.getByLabel('Counted cash').fill('140.85');
  await says(page, '$10.00 short');
  await expectAccessible(page, 'till-cash-up');
  await submit(page, 'Close the till');
  await says(page, 'a manager can recount');

  const office = await browser.openAs(shop.admin, '/till/sessions');
  await says(office, '$10.00 short');
  await expectAccessibleEverywhere(office, 'till-sessions');
  await office.getByRole('link', { name: 'Front till' }).click();
  await says(office, /Opened .* by Test employee, and closed .* by Test employee/);
  await button(office, 'Recount').click();
  await office.getByLabel('Counted cash').fill('150.85');
  await office.getByLabel('Reason').fill('A note was under the tray');
  await submit(office, 'Save the count');
  await says(office, 'in place of $140.85');
  await expectAccessibleEverywhere(office, 'till-session');
  expect(await data(clerk.get(`/till-sessions/${till.id}`))).toMatchObject({ paidOut: 500, difference: 0 });
});

test('weighed, numbered and unstocked goods are sold on a phone, with a discount and three tenders', async () => {
  const cheese = await shop.product({ name: 'Cheddar', unit: 'g', price: 2000, pricePer: 1000, stock: 5000 });
  const jam = await shop.product({ name: 'Plum jam', price: 300 });
  const radio = await shop.product({ sku: 'RADIO-22', name: 'Radio', price: 4000, tracksSerials: true });
  const milk = await shop.product({ name: 'Milk', price: 1000, tracksLots: true, barcode: '5012345678900' });
  const receive = ({ id }, units) =>
    data(shop.admin.post('/inventory/movements', { productId: id, quantity: 1, reason: 'receipt', ...units }));
  await receive(radio, { serials: ['SN-77'] });
  await receive(milk, { lot: { code: 'EARLY', expiresOn: '2070-01-31' } });
  await receive(milk, { lot: { code: 'LATE', expiresOn: '2071-01-31' } });
  await data(shop.admin.post('/promotions', { name: 'Welcome', kind: 'amount', value: 200, code: 'HELLO' }));
  const customer = await tradeCustomer(shop, 3000);
  const { till, page } = await atNewTill(clerk, { viewport: PHONE });

  const answerScans = await holdScans(page);
  await scan(page, cheese.sku);
  const weight = lineOf(page, cheese).locator('input:focus');
  await scanAcross(page, 'RADIO-22', async () => {
    answerScans();
    await weight.waitFor();
  });
  await says(page, 'now scan its serial number');
  expect(await weight.inputValue()).toBe('');
  await typeByHand(page, '350');
  await button(page, 'Pay').and(page.locator(':disabled')).waitFor();
  await scan(page, 'SN-77', 'SN-77', '(01)05012345678900(10)LATE', jam.sku);
  await says(page, 'That very unit is in the basket already.');
  await button(page, 'Dismiss').click();
  await says(lineOf(page, jam), 'Stock shows none. You can still sell it.');
  await totalIs(page, '$66.00');

  await button(page, 'Customer').click();
  await page.getByPlaceholder('Name, email or phone').fill('builder');
  await page.getByRole('option', { name: /^Test builder/ }).click();
  await button(page, 'Coupon').click();
  await page.getByLabel('Coupon code').fill('hello');
  await submit(page, 'Apply');
  await totalIs(page, '$63.80');
  await button(page, 'Discount').click();
  await page.getByLabel('Percent off').fill('15');
  await button(page, 'Apply').click();
  await says(page, 'You can give at most 10%, which is $6.00 here.');
  await page.getByLabel('Percent off').fill('10');
  await submit(page, 'Apply');
  await totalIs(page, '$59.40');
  await expectAccessible(page, 'till-full-phone');
  const pay = await button(page, 'Pay').boundingBox();
  expect(pay.y + pay.height).toBeLessThan(PHONE.height);

  await button(page, 'Pay').click();
  await button(page, 'On account').click();
  expect(await errorAt(page.getByLabel('Other amount'))).toBe('Only $30.00 more can go on account');
  await page.getByLabel('Other amount').fill('30');
  await button(page, 'On account').click();
  await page.getByLabel('Other amount').fill('20');
  await button(page, 'Card').dblclick();
  await says(page, 'Paid: Card $20.00');
  await page.reload();
  await button(page, '$10.00').click();
  await says(page, 'Plum jam: stock shows none, and the basket has 1.');
  await expectAccessible(page, 'till-shortage-phone');
  await button(page, 'Sell it anyway').click();
  await says(page, 'Change $0.60');

  const sales = await salesOf(till);
  expect(sales).toMatchObject([{ total: 5940, discount: 600, couponCode: null, customerId: customer.id }]);
  expect(tendersOf(sales[0])).toEqual(['account 3000', 'terminal 2000', 'cash 940']);
  expect(await balanceOf(shop, customer)).toBe(3000);
  expect((await shop.stock(cheese)).onHand).toBe(4650);
  expect(await data(clerk.get('/serials?number=SN-77'))).toMatchObject([{ status: 'sold' }]);
  expect((await data(clerk.get(`/products/${milk.id}/inventory`))).lots).toMatchObject([{ code: 'EARLY' }]);
});

test('a sale is booked once and at the total shown, through a new price, a lost answer and a reload', async () => {
  const lamp = await shop.product({ name: 'Lamp', price: 2000, stock: 5 });
  const { till, page } = await atNewTill(clerk);
  await scan(page, lamp.sku);
  await totalIs(page, '$22.00');
  await page.route('**/order-quotes', (route) => route.abort());
  await button(page, 'One more').click();
  await says(page, 'The till cannot reach the shop. The basket is kept.');
  await page.unroute('**/order-quotes');
  await page.reload();
  await totalIs(page, '$44.00');

  await button(page, 'Pay').click();
  await button(page, '$50.00').waitFor();
  await data(shop.admin.put(`/products/${lamp.id}`, { sku: lamp.sku, name: lamp.name, price: 2100 }));
  await button(page, '$50.00').click();
  await says(page, 'the total is now $46.20');
  expect(await salesOf(till)).toEqual([]);

  let isLosingAnswers = true;
  await page.route('**/api/v1/sales', async (route) => {
    if (!isLosingAnswers) return route.continue();
    await route.fetch();
    await route.abort();
  });
  await button(page, 'Complete the sale').click();
  await says(page, 'The shop has not confirmed this sale yet');
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await says(page, 'The change will be $3.80.');
  await page.keyboard.press('Escape');
  await expectAccessible(page, 'till-unconfirmed');
  await button(page, 'Park it, and ask again later').click();
  isLosingAnswers = false;
  await button(page, 'Parked (1)').click();
  await says(page, 'It may have been sold already.');
  await button(page, 'Resume').click();
  await says(page, 'Change $3.80');
  expect(await salesOf(till)).toMatchObject([{ total: 4620 }]);
  expect((await shop.stock(lamp)).onHand).toBe(3);
});

test('a unit that was never booked in is sold as found, but not one that an order holds', async () => {
  const camera = await shop.product({ name: 'Camera', price: 9000, tracksSerials: true });
  const vase = await shop.product({ name: 'Vase', stock: 1 });
  await shop.order(vase);
  const { till, page } = await atNewTill(shop.admin);
  await page.getByRole('button', { name: /^Camera/ }).click();
  await button(lineOf(page, camera), 'Edit').click();
  await page.getByLabel('Serial number').fill('C-1');
  await page.getByLabel('Price').fill('80');
  await submit(page, 'Save');
  let answerScans = await holdScans(page);
  await scan(page, 'UNKNOWN');
  await button(page, 'Pay').click();
  answerScans();
  await button(page, 'Dismiss').click();
  answerScans = await holdScans(page);
  await scan(page, vase.sku);
  await button(page, 'Pay').click();
  answerScans();
  await says(page, 'Stock shows none. Orders hold 1, which cannot be sold.');
  await button(page, 'Card').click();
  await button(page, 'Sell it anyway').click();
  await says(page, 'may be promised to someone else');

  await button(page, 'Back to the basket').click();
  await button(lineOf(page, vase), 'Remove').click();
  await button(page, 'Pay').click();
  await says(page, 'That is $11.00 more than the total');
  await button(page, 'Remove Card $99.00').click();
  await button(page, 'Card').click();
  await button(page, 'Sell it anyway').click();
  await says(page, 'No change due');
  expect((await salesOf(till)).map(tendersOf)).toEqual([['terminal 8800']]);
  expect(await data(clerk.get('/serials?number=C-1'))).toMatchObject([{ status: 'sold' }]);
  expect(await shop.stock(vase)).toMatchObject({ onHand: 1, reserved: 1 });
});
