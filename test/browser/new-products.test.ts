import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useFreshShop } from '../support/shop.js';
import { expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { button } from './support/controls.js';
import { heading } from './support/forms.js';
import { pressEnter, scan } from './support/scanner.js';

const shop = useFreshShop();
const browser = useBrowser(shop);
const field = (place, name) => place.getByRole('textbox', { name, exact: true });
const row = (page, name) => page.getByRole('group', { name, exact: true });

async function addValues(page, option, ...values) {
  for (const value of values) {
    await page.getByRole('combobox', { name: `${option} values` }).fill(value);
    await pressEnter(page);
  }
}

/** Each product as `SKU barcode price stock value`. */
async function booked(search) {
  const products = await data(shop.admin.get(`/products?search=${search}&sort=created_at&order=asc&expand=inventory`));
  const movements = await data(shop.admin.get('/inventory/movements?limit=100'));
  return products.map(({ id, sku, barcode, price, inventory }) => {
    const values = movements.filter(({ productId }) => productId === id).map(({ valueChange }) => valueChange);
    return [sku, barcode ?? '-', price, inventory.onHand, ...values].join(' ');
  });
}

test('a shirt in three sizes and two colours is made once, despite a reload and a lost answer, and gains a size', async () => {
  const page = await browser.openAs(shop.admin, '/products/new');
  await field(page, 'Name').fill('Linen shirt');
  await field(page, 'Price').fill('49');
  await field(page, 'Cost').fill('20');
  await button(page, 'Add sizes, colours or other options').click();
  await addValues(page, 'Size', 'S', 'M', 'L');
  await button(page, 'Add another option').click();
  await addValues(page, 'Colour', 'Blue', 'Red');
  await row(page, 'L, Red').getByRole('checkbox').uncheck();
  await field(row(page, 'L, Blue'), 'Price').fill('52');
  await field(row(page, 'L, Blue'), 'Cost').fill('22');
  await field(row(page, 'L, Blue'), 'Stock').fill('2');
  await field(row(page, 'S, Blue'), 'Stock').fill('3');
  await scan(page, 'B-1', 'B-2', 'B-2', 'B-3', 'B-4', 'B-5');
  await page.getByText('S, Red has this barcode already.').waitFor();
  await page.getByText('B-5 is the barcode of L, Blue').waitFor();
  await button(page, 'Dismiss').click();
  await page.reload();
  await page.getByText('Your unsaved work is back.').waitFor();
  await expectAccessibleEverywhere(page, 'new-variants');

  await page.route('**/product-families', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await button(page, 'Save 5 variants').click();
  await page.getByText('Request id').waitFor();
  await page.unrouteAll();
  await button(page, 'Save 5 variants').click();
  await heading(page, 'Linen shirt (S, Blue)');

  await page.getByRole('link', { name: 'Add variants' }).click();
  await addValues(page, 'Size', 'XL');
  await field(row(page, 'XL, Red'), 'Stock').fill('1');
  await button(page, 'Save 2 variants').click();
  await page.getByText('Type a cost, or tick this').waitFor();
  await page.getByLabel('Take it in at no cost').check();
  await button(page, 'Save 2 variants').click();
  await page.getByRole('link', { name: 'Linen shirt (XL, Red)' }).waitFor();
  expect(await booked('linen')).toEqual([
    'LINEN-SHIRT-S-BLUE B-1 4900 3 6000',
    'LINEN-SHIRT-S-RED B-2 4900 0',
    'LINEN-SHIRT-M-BLUE B-3 4900 0',
    'LINEN-SHIRT-M-RED B-4 4900 0',
    'LINEN-SHIRT-L-BLUE B-5 5200 2 4400',
    'LINEN-SHIRT-XL-BLUE - 4900 0',
    'LINEN-SHIRT-XL-RED - 4900 1 0',
  ]);
});

test('an unknown barcode becomes a cheese that is sold by weight and kept by lot, which a scan then opens', async () => {
  const page = await browser.openAs(shop.admin, '/products');
  await page.getByLabel('Search products').focus();
  await scan(page, '4006381333931');
  await page.getByRole('link', { name: 'Make a product with it' }).click();
  await field(page, 'Name').fill('Comté');
  await page.getByLabel('Sold by').selectOption('Weight, per kg');
  await field(page, 'Price per kg').fill('12.90');
  await field(page, 'Cost per kg').fill('8');
  await page.getByLabel('Track stock').selectOption('lots');
  await field(page, 'Stock (g)').fill('2500');
  await field(page, 'Lot').fill('L-7');
  await expectAccessibleEverywhere(page, 'new-product');
  await button(page, 'Save').click();
  await heading(page, 'Comté');
  expect(await booked('comte')).toEqual(['COMTE 4006381333931 1290 2500 2000']);
  expect(await data(shop.admin.get('/products?sku=COMTE'))).toMatchObject([
    { unit: 'g', pricePer: 1000, weightGrams: 1, tracksLots: true },
  ]);

  await page.getByRole('link', { name: '← Products' }).click();
  await page.getByText('A scan opens its product.').waitFor();
  await scan(page, '4006381333931');
  await heading(page, 'Comté');
});

test('a product without options gets variants, whose serial numbers are scanned', async () => {
  const { id } = await shop.product({ sku: 'PHONE', name: 'Phone', price: 900, tracksSerials: true });
  const page = await browser.openAs(shop.admin, `/products/${id}/add-variants`);
  await field(page, 'Cost').fill('5');
  await addValues(page, 'Size', 'Mini', 'Max');
  await field(page, 'Serial numbers').focus();
  await scan(page, 'SN-1', 'SN-2');
  await page.getByText('SN-2 is serial number 2').waitFor();
  await button(page, 'Save').click();
  await page.getByRole('link', { name: 'Phone (Max)' }).waitFor();
  await heading(page, 'Phone (Mini)');
  expect(await booked('phone')).toEqual(['PHONE - 900 0', 'PHONE-MAX - 900 2 500 500']);
});
