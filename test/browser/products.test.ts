import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useFreshShop } from '../support/shop.js';
import { expectAccessible, expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { button, downloadOf, errorAt, submit } from './support/controls.js';
import { scan } from './support/scanner.js';

const shop = useFreshShop();
const browser = useBrowser(shop);
const stored = ({ id }) => data(shop.admin.get(`/products/${id}`));

test('search, filters and sort live in the address, and the export and labels follow them', async () => {
  await shop.product({ sku: 'TEA-ASSAM', name: 'Assam tea, 250 g', price: 890, stock: 42 });
  await shop.product({ sku: 'TEA-SENCHA', name: 'Sencha tea, 100 g', price: 1250, stock: 3, reorderPoint: 5 });
  await shop.product({ sku: 'TEA-MINT', name: 'Peppermint tea, 80 g', price: 540 });
  await shop.product({ sku: 'PAN-28', name: 'Cast-iron pan, 28 cm', price: 6400, stock: 7, status: 'discontinued' });
  const page = await browser.openAs(shop.admin, '/products');
  const names = page.getByRole('table').getByRole('link');
  await page.getByLabel('Select Assam').check();
  await expectAccessibleEverywhere(page, 'products');

  await page.getByLabel('Search products').pressSequentially('tea');
  await page.getByLabel('Stock', { exact: true }).selectOption('In stock');
  await page.getByLabel('Sort by').selectOption('Highest price');
  await page.waitForURL(({ searchParams }) => searchParams.get('search') === 'tea' && searchParams.size === 3);
  await page.reload();
  await page.getByLabel('Select Sencha').check();
  expect(await names.allInnerTexts()).toEqual(['Sencha tea, 100 g', 'Assam tea, 250 g']);

  await button(page, 'Export').click();
  const csv = await downloadOf(page, () => page.getByRole('menuitem', { name: 'CSV' }).click());
  expect(readFileSync(csv, 'utf8').match(/^[A-Z]+-\w+/gm)).toEqual(['TEA-SENCHA', 'TEA-ASSAM']);
  await button(page, 'Labels').click();
  await expectAccessible(page, 'labels');
  await page.getByLabel('Paper').selectOption('roll');
  await page.getByLabel('Width (mm)').fill('127');
  const pdf = readFileSync(await downloadOf(page, () => submit(page, 'Download PDF')), 'latin1');
  expect(pdf).toMatch(/MediaBox \[0 0 360/);
});

test("an edit shows its error at the field, and never overwrites a colleague's", async () => {
  const [product, other] = [await shop.product({ options: { Colour: 'Blue' } }), await shop.product()];
  const page = await browser.openAs(shop.admin, `/products/${product.id}`);
  await button(page, 'Edit').click();
  await page.getByLabel('SKU').fill(other.sku);
  await button(page, 'Save').click();
  expect(await errorAt(page.getByLabel('SKU'))).toBe('Another product has that SKU.');
  await page.getByText('Request id').waitFor();
  await expectAccessibleEverywhere(page, 'product-form');

  await data(shop.admin.patch(`/products/${product.id}`, { price: 1500 }));
  await page.getByLabel('SKU').fill('MUG-BLUE');
  await button(page, 'Add another barcode or a case code').click();
  await scan(page, '14006381333938');
  await page.getByLabel('Stands for').fill('12');
  await page.reload();
  await button(page, 'Edit').click();
  await page.getByText('Your unsaved work is back.').waitFor();
  await data(shop.admin.patch(`/products/${product.id}`, { weightGrams: 350 }));
  await button(page, 'Save').click();
  await page.getByText('Someone else has changed "Shipping weight"').waitFor();
  expect(await stored(product)).toMatchObject({ sku: product.sku, price: 1500 });
  await submit(page, 'Save');
  expect(await stored(product)).toMatchObject({
    sku: 'MUG-BLUE',
    price: 1500,
    weightGrams: 350,
    options: { Colour: 'Blue' },
    barcodes: [{ code: '14006381333938', quantity: 12 }],
  });
});

test('many products are edited at once, and a second try changes only those that failed', async () => {
  const { id: categoryId } = await data(shop.admin.post('/categories', { name: 'Sale' }));
  const [red, tan] = [
    await shop.product({ name: 'Red sock', price: 1000 }),
    await shop.product({ name: 'Tan sock', price: 2000, stock: 1 }),
  ];
  const socks = () => data(shop.admin.get(`/products?category=${categoryId}`));
  const page = await browser.openAs(shop.admin, '/products?search=sock');
  await page.getByLabel('Select all on this page').check();
  await button(page, 'Edit selected').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Price').selectOption('Raise by');
  await dialog.getByLabel('Percent').fill('10');
  await dialog.getByLabel('Status').selectOption('Draft');
  await dialog.getByLabel('Add to category').selectOption('Sale');
  await data(shop.admin.patch(`/products/${tan.id}`, { price: 3000 }));
  await button(dialog, 'Save').click();
  await dialog.getByText('Tan sock: Its price has changed since you selected it.').waitFor();
  await dialog.getByText('1 of 2 products done.').waitFor();
  await expectAccessible(page, 'bulk-edit');
  expect(await socks()).toMatchObject([{ id: red.id, price: 1100, status: 'draft' }]);
  await submit(page, 'Save');
  expect(await socks()).toMatchObject([{ price: 1100 }, { price: 3300, status: 'draft' }]);

  await page.getByRole('cell', { name: '$33.00' }).waitFor();
  await page.getByLabel('Select all on this page').check();
  await button(page, 'Delete').click();
  await button(dialog, 'Delete').click();
  await dialog.getByText(/Tan sock: .* still has 1 on hand/).waitFor();
  expect(await socks()).toMatchObject([{ id: tan.id }]);
});

test('money is typed and shown the German way, and a product can be deleted again', async () => {
  const page = await browser.openAs(shop.admin, '/products', { locale: 'de-DE' });
  await page.getByRole('link', { name: 'New product' }).click();
  const form = page.locator('form');
  await form.getByLabel('Name').fill('Espresso machine');
  await form.getByLabel('SKU', { exact: true }).fill('ESP-1');
  await form.getByLabel('Price').fill('12.5');
  expect(await errorAt(form.getByLabel('Price'))).toBe('Type an amount such as 12,50');
  await form.getByLabel('Price').fill('1.234,5');
  await button(page, 'Save').click();
  await page.getByRole('region', { name: 'Details' }).getByText('1.234,50 $').waitFor();
  expect(await data(shop.admin.get('/products?sku=ESP-1'))).toMatchObject([{ price: 123_450 }]);

  await button(page, 'Delete').click();
  await submit(page, 'Delete');
  await page.waitForURL('/products');
  expect(await data(shop.admin.get('/products?sku=ESP-1'))).toEqual([]);
});

test('a manager files and pictures a product, and a customer can only read and review it', async () => {
  const description = 'Stoneware with a speckled glaze. Holds 1.2 litres, and is safe in the dishwasher.';
  const product = await shop.product({ sku: 'POT-12', name: 'Stoneware teapot', price: 3450, stock: 9, description });
  const parts = () => data(shop.admin.get(`/products/${product.id}?expand=category,images`));
  await data(shop.admin.post('/categories', { name: 'Kitchen' }));
  const page = await browser.openAs(shop.admin, '/products/categories');
  await button(page, 'New category').click();
  await page.getByLabel('Name').fill('Teaware');
  await page.getByLabel('Parent').selectOption('Kitchen');
  await submit(page, 'Save');
  await page.getByRole('link', { name: 'Teaware' }).waitFor();
  await expectAccessibleEverywhere(page, 'categories');

  const customer = await browser.openAs(await shop.user(), `/products/${product.id}`);
  await button(customer, 'Write a review').click();
  await customer.getByRole('radio', { name: '1 out of 5' }).focus();
  await customer.keyboard.press('Space');
  await customer.getByLabel('Your review').fill('The lid arrived chipped.');
  await expectAccessible(customer, 'review-form');
  await submit(customer, 'Save');
  await customer.getByText('1 out of 5, from 1 review').waitFor();
  expect(await customer.getByRole('main').getByRole('button').allInnerTexts()).toEqual(['Edit', 'Remove']);

  await page.goto(`/products/${product.id}`);
  await page.getByPlaceholder('Add to a category').click();
  await page.getByRole('option', { name: 'Kitchen › Teaware' }).click();
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 400, height: 300 }, caret: 'initial' });
  await page.getByLabel('Choose images').setInputFiles({ name: 'teapot.png', mimeType: 'image/png', buffer });
  await page.getByRole('img', { name: 'Stoneware teapot, image 1' }).waitFor();
  expect(await parts()).toMatchObject({ categories: [{ name: 'Teaware' }], images: [{}], reviewCount: 1 });
  await expectAccessibleEverywhere(page, 'product');

  await button(page, 'Take out of Teaware').click();
  await page.getByText('In no category.').waitFor();
  for (const name of ['Remove image 1', 'Remove review']) {
    await button(page, name).click();
    await submit(page, 'Remove');
  }
  expect(await parts()).toMatchObject({ categories: [], images: [], reviewCount: 0 });
});

test('a product named with HTML shows as text everywhere', async () => {
  const name = '<img src=x onerror=alert(1)><b>Bold</b> & co';
  const product = await shop.product({ name, description: name, stock: 5 });
  const order = await shop.paidOrder(product);
  const page = await browser.openAs(shop.admin, '/products?search=onerror');
  async function expectTextIn(place) {
    await place.getByText(name).first().waitFor();
    expect(await page.locator('img[src=x], b:text-is("Bold")').count()).toBe(0);
  }
  await expectTextIn(page.getByRole('table'));
  await page.getByRole('link', { name }).click();
  await expectTextIn(page.getByRole('region', { name: 'Details' }));
  expect([await page.locator('h1').innerText(), await page.title()]).toEqual([name, `${name} · Smart Shelf`]);
  await page.getByRole('link', { name: 'Orders' }).click();
  await expectTextIn(page.getByRole('table'));
  await page.getByRole('link', { name: `#${order.number}` }).click();
  await expectTextIn(page.getByRole('region', { name: 'Items' }));
  await button(page, 'Ship').click();
  await expectTextIn(page.getByRole('dialog'));
  await page.goto('/orders/new');
  await page.getByPlaceholder('Name, SKU or barcode').fill('onerror');
  await expectTextIn(page.getByRole('listbox'));
});

test('an import names its bad row, takes a corrected mapping, and runs once the file is repaired', async () => {
  const file = (price) => ({
    name: 'supplier.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(`Item Code;Title;Price;Lager\nJAM-1;Apricot jam;4,50;12\nJAM-2;Plum jam;${price};8\n`),
  });
  const jams = () => data(shop.admin.get('/products?search=JAM-&expand=inventory'));
  const page = await browser.openAs(shop.admin, '/products/import');
  await page.getByLabel('Choose a file').setInputFiles(file('n/a'));
  await page
    .getByRole('table', { name: 'Errors' })
    .getByRole('row', { name: /^3 Price "n\/a"/ })
    .waitFor();
  expect(await button(page, 'Import').isDisabled()).toBe(true);
  expect(await page.getByLabel('Item Code').inputValue()).toBe('sku');
  await expectAccessibleEverywhere(page, 'import-errors');

  await page.getByLabel('Lager').selectOption('Stock');
  await page.getByLabel('Choose another file').setInputFiles(file('3,90'));
  await page.getByText('3,90 → $3.90').waitFor();
  await page.getByText('No column is read as the unit cost').waitFor();
  expect(await jams()).toEqual([]);
  await button(page, 'Import').click();
  await page.getByRole('link', { name: 'See the products' }).waitFor();
  expect(await jams()).toMatchObject([
    { sku: 'JAM-1', price: 450, inventory: { onHand: 12 } },
    { sku: 'JAM-2', price: 390, inventory: { onHand: 8 } },
  ]);
  await expectAccessibleEverywhere(page, 'import-done');
  await page.getByRole('link', { name: 'Import products' }).click();
  await page.getByRole('cell', { name: 'Completed' }).waitFor();
  await expectAccessibleEverywhere(page, 'import');
});

test.each([
  ['customers', { fullName: 'Ada Byron', phone: '0161 496 0000' }],
  ['suppliers', { name: 'Ada Byron', phone: '0161 496 0000' }],
])('%s are imported on the same pages', async (kind, record) => {
  const buffer = Buffer.from('Name,Email,Ring\nAda Byron,ada@example.com,0161 496 0000\n');
  const page = await browser.openAs(shop.admin, `/products/import?kind=${kind}`);
  await page.getByLabel('Choose a file').setInputFiles({ name: 'people.csv', mimeType: 'text/csv', buffer });
  await page.getByLabel('Ring').selectOption('Phone');
  await button(page, 'Import').click();
  await page.getByRole('link', { name: `See the ${kind}` }).waitFor();
  expect(await data(shop.admin.get(`/${kind}`))).toContainEqual(expect.objectContaining(record));
});
