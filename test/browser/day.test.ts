import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { ADMIN, useShop } from '../support/shop.js';
import { eventually } from '../support/wait.js';
import { expectAccessible, useBrowser } from './support/browser.js';
import { button, downloadOf, submit } from './support/controls.js';
import { heading, signIn } from './support/forms.js';
import { pressEnter, scan } from './support/scanner.js';

const shop = useShop({ BACKUP_MAX_AGE_HOURS: '36' });
const browser = useBrowser(shop);

const VARIANTS = ['S, Blue', 'S, Red', 'M, Blue', 'M, Red', 'L, Blue', 'L, Red'];
const SHIRTS = VARIANTS.map((_variant, index) => `SHIRT-${index}`);
const CHEESE = '4006381333931';
let page;

const says = (text) => page.getByText(text).first().waitFor();
const group = (name) => page.getByRole('group', { name, exact: true });
const press = (name) => button(page, name).click();
const follow = (name) => page.getByRole('link', { name, exact: true }).click();
const goTo = (area) => page.getByRole('navigation').getByRole('link', { name: area }).click();
const openTab = (name) => page.getByRole('tab', { name, exact: true }).click();
const readyToScan = () => page.getByLabel('Scan a barcode or SKU').waitFor();
const statusIs = (status) => page.locator('h1 + *').getByText(status, { exact: true }).waitFor();

async function fill(fields, place = page) {
  for (const [name, value] of Object.entries(fields))
    await place.getByRole('textbox', { name, exact: true }).fill(value);
}

async function choose(name, typed, option = typed) {
  await page.getByRole('combobox', { name }).fill(typed);
  await page.getByRole('option', { name: option }).first().click();
}

async function nameTheShop() {
  await signIn(page, ADMIN);
  await fill({ 'Shop name': 'Corner Shop', Street: '1 State Street', 'Town or city': 'Albany', 'Tax rate': '10' });
  await press('Set up my shop');
  await says('What to do next');
}

async function setUpPrices() {
  await goTo('Shop set-up');
  for (const [tab, add, fields] of [
    ['Shipping', 'Add a method', { Name: 'Ground', Fee: '5' }],
    ['Promotions', 'Add a promotion', { Name: 'Opening', 'Percentage off': '10', 'Coupon code': 'HELLO' }],
    ['Price lists', 'Add a price list', { Name: 'Trade' }],
  ]) {
    await openTab(tab);
    await press(add);
    await fill(fields, page.getByRole('dialog'));
    await submit(page, 'Save');
  }
  await says('No product has a price on this list yet.');
  await scan(page, SHIRTS[0]);
  await fill({ Price: '15' });
  await submit(page, 'Save');
}

async function addProducts() {
  await follow('Add what you sell');
  await fill({ Name: 'Shirt', Price: '20', Cost: '8' });
  for (const [add, option, values] of [
    ['Add sizes, colours or other options', 'Size', ['S', 'M', 'L']],
    ['Add another option', 'Colour', ['Blue', 'Red']],
  ]) {
    await press(add);
    for (const value of values) {
      await page.getByRole('combobox', { name: `${option} values` }).fill(value);
      await pressEnter(page);
    }
  }
  for (const variant of VARIANTS) await fill({ Stock: '2' }, group(variant));
  await scan(page, ...SHIRTS);
  await says(`${SHIRTS[5]} is the barcode of L, Red`);
  await press('Save 6 variants');
  await heading(page, 'Shirt (S, Blue)');

  await goTo('Products');
  await says('A scan opens its product.');
  await scan(page, CHEESE);
  await follow('Make a product with it');
  await page.getByLabel('Sold by').selectOption('Weight, per kg');
  await fill({ Name: 'Cheddar', 'Price per kg': '20', 'Cost per kg': '10', 'Stock (g)': '2000' });
  await press('Save');
  await heading(page, 'Cheddar');
}

async function receiveDelivery() {
  await goTo('Inventory');
  await openTab('Suppliers');
  await press('New supplier');
  await fill({ Name: 'Shirt works' });
  await submit(page, 'Save');
  await heading(page, 'Shirt works');
  await goTo('Inventory');
  await openTab('Purchase orders');
  await press('New purchase order');
  await choose('Supplier', 'Shirt works');
  await scan(page, SHIRTS[0], SHIRTS[0], SHIRTS[0]);
  await says('3 on the order');
  await fill({ 'Unit cost': '8' });
  await submit(page, 'Save the draft');
  await press('Place the order');

  await follow('Receive');
  await press('Receive everything');
  await press('Book the delivery');
  // Only two of the three were in the box.
  await press('Undo');
  await submit(page, 'Undo');
  await follow('Receive');
  await readyToScan();
  await scan(page, SHIRTS[0], SHIRTS[0]);
  await says('2 of 3');
  await press('Book the delivery');
  await statusIs('Partly received');
}

async function sell() {
  await goTo('Till');
  await fill({ Float: '100' });
  await press('Open the till');
  await says('Ready to scan');
  await scan(page, ...SHIRTS.slice(0, 3));
  await says('$66.00');
  await press('Pay');
  await press('$70.00');
  await says('Change $4.00');
  expect(readFileSync(await downloadOf(page, () => press('Print receipt')), 'latin1')).toMatch(/^%PDF/);

  await scan(page, CHEESE);
  await page.getByRole('listitem', { name: 'Cheddar' }).locator('input:focus').fill('500');
  await press('Park');
  await press('Parked (1)');
  await submit(page, 'Resume');
  await press('Coupon');
  await fill({ 'Coupon code': 'HELLO' });
  await submit(page, 'Apply');
  await says('$9.90');
  await press('Pay');
  await page.getByLabel('Other amount').fill('5');
  await press('Card');
  await press('$5.00');
  await says('Change $0.10');
  await follow('← Leave the till');
}

async function takePhoneOrder() {
  await goTo('Customers');
  await press('New customer');
  await fill({ Name: 'Test café' });
  await submit(page, 'Save');
  await press('Edit terms');
  await fill({ 'Credit limit': '100' });
  await page.getByLabel('Price list', { exact: true }).selectOption('Trade');
  await submit(page, 'Save');
  await follow('New order');
  await readyToScan();
  await scan(page, SHIRTS[0]);
  await fill({ Street: '2 Mill Lane', City: 'Albany' });
  await choose('Country', 'United States');
  await press('Place order · $22.00');
  await follow('Edit');
  await group('Shirt (S, Blue)').getByLabel('Quantity').fill('2');
  await press('Save order · $38.50');
  await press('Put on account');
  await submit(page, 'Put $38.50 on account');
}

async function ship() {
  await press('Print');
  const pickList = await downloadOf(page, () => page.getByRole('menuitem', { name: 'Pick list' }).click());
  expect(readFileSync(pickList, 'latin1')).toMatch(/^%PDF/);
  await press('Ship');
  await submit(page, 'Ship');
  // That was too early: nothing is packed yet.
  await press('Undo shipment');
  await submit(page, 'Undo shipment');
  await press('Ship');
  await readyToScan();
  await scan(page, SHIRTS[1], SHIRTS[0], SHIRTS[0]);
  await says('Wrong item: Shirt (S, Red)');
  await says('Everything is packed');
  await submit(page, 'Ship');
  await statusIs('Shipped');
}

async function takeReturns() {
  await choose('Find anything', '1001', 'Order #1001');
  await heading(page, 'Order #1001');
  await press('Return');
  await readyToScan();
  await scan(page, SHIRTS[1]);
  await submit(page, 'Return and refund $22.00');

  await press('Return');
  await readyToScan();
  await scan(page, SHIRTS[2]);
  await page.getByLabel('Refund now').uncheck();
  await submit(page, 'Record return');
}

async function seeToWhatNeedsAttention() {
  await choose('Find anything', 'Test café');
  await page.getByRole('region', { name: 'What they bought' }).getByText('2 × Shirt (S, Blue)').waitFor();
  await goTo('Today');
  await says('No backup has been made.');
  await expectAccessible(page, 'day-attention');
  await page.getByRole('link', { name: '1 refund is due' }).click();
  await page.getByRole('link', { name: '#1001' }).click();
  await press('Refund');
  await submit(page, 'Refund $22.00');
  expect(await shop.run('backup')).toMatchObject({ code: 0 });
  await goTo('Today');
  await says('Nothing needs your attention.');
}

async function closeTheDay() {
  // Reports cover both days, should this one have passed midnight.
  await goTo('Reports');
  await page.getByRole('combobox', { name: 'Period' }).selectOption('Last 7 days');
  await page.getByRole('row', { name: /^Cash .* \$26\.90$/ }).waitFor();
  await page.getByRole('row', { name: /^Card terminal .* \$5\.00$/ }).waitFor();
  const files = [];
  page.on('download', (file) => files.push(file.suggestedFilename().replace(/^\d{4}-\d\d-/, '')));
  await press('Download all three');
  await eventually(() => expect(files.sort()).toEqual(['invoices.xlsx', 'takings.xlsx', 'tax.xlsx']));

  await goTo('Till');
  await press('Cash up');
  await fill({ 'Counted cash': '126.90' });
  await submit(page, 'Close the till');
}

test('an empty shop gets through its first day in the console alone, and its books agree', async () => {
  page = await browser.open('/', { timezoneId: 'America/New_York' });
  // Without a viewer, what would be printed is saved.
  await page.evaluate(() => Object.defineProperty(navigator, 'pdfViewerEnabled', { value: false }));
  await nameTheShop();
  await addProducts();
  await setUpPrices();
  await receiveDelivery();
  await sell();
  await takePhoneOrder();
  await ship();
  await takeReturns();
  await seeToWhatNeedsAttention();
  await closeTheDay();

  const products = await data(shop.admin.get('/products?expand=inventory'));
  expect(Object.fromEntries(products.map(({ barcode, inventory }) => [barcode, inventory.onHand]))).toEqual({
    ...Object.fromEntries(SHIRTS.map((code) => [code, 2])),
    [SHIRTS[0]]: 1,
    [CHEESE]: 1500,
  });
  expect(await data(shop.admin.get('/till-sessions'))).toMatchObject([{ status: 'closed', difference: 0 }]);
  expect(await data(shop.admin.get('/customers?search=café'))).toMatchObject([{ balance: 3850 }]);
  await shop.expectBooksToAgree();
});
