import { beforeEach, expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useFreshShop } from '../support/shop.js';
import { expectAccessible, expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { button, submit } from './support/controls.js';
import { pressEnter, scan, typeByHand } from './support/scanner.js';

const shop = useFreshShop();
const browser = useBrowser(shop);
let employee;

beforeEach(async () => {
  employee = await shop.user('employee');
});

const scanField = (page) => page.getByLabel('Scan a barcode or SKU');
const readyToScan = (page) => scanField(page).and(page.locator(':focus')).waitFor();

test('goods are received by scanner, and no scan is lost during a look-up', async () => {
  const mug = await shop.product({ barcode: '4006381333931', barcodes: [{ code: 'BOX', quantity: 12 }] });
  const milk = await shop.product({ name: 'Oat milk', sku: 'OAT', tracksLots: true });
  const page = await browser.openAs(employee, '/inventory');
  let answer;
  const held = new Promise((resolve) => (answer = resolve));
  await page.route('**/scans?*', (route) => held.then(() => route.continue()));
  await readyToScan(page);
  await scan(page, mug.barcode, 'NO-SUCH', mug.barcode, 'OAT', mug.sku);
  answer();
  await page.getByText('Enamel mug: 3 scanned').waitFor();
  expect(await page.getByRole('alert').innerText()).toContain('NO-SUCH');
  await expectAccessibleEverywhere(page, 'inventory');

  await button(page.getByRole('group', { name: 'Oat milk' }), 'Receive').click();
  // The dialog moves the focus a moment after it opens, which would take it from the lot.
  await page.getByLabel('Quantity').and(page.locator(':focus')).waitFor();
  await page.getByRole('combobox', { name: 'Lot' }).fill('L-1');
  await page.getByLabel('Quantity').focus();
  await scan(page, '96385074');
  await page.getByText('The scan of 96385074 was not used').waitFor();
  await expectAccessibleEverywhere(page, 'receive');
  await page.getByLabel('Quantity').fill('12');
  await page.getByLabel('Take them in for nothing').waitFor();
  await page.getByLabel('Unit cost').fill('1.20');
  await pressEnter(page);
  await page.getByText('12 on hand').waitFor();
  await readyToScan(page);

  await button(page, 'Receive all scanned').click();
  await page.getByLabel('Take them in for nothing').check();
  await expectAccessibleEverywhere(page, 'receive-scanned');
  await submit(page, 'Receive');

  await button(page, 'Export').focus();
  await scan(page, mug.barcode);
  await page.getByText('Enamel mug: 1 scanned').waitFor();
  await scan(page, 'BOX');
  await page.getByText('Enamel mug: 13 scanned').waitFor();
  expect([await shop.stock(mug), await shop.stock(milk)]).toMatchObject([{ onHand: 3 }, { onHand: 12 }]);
});

test('a count sheet is scanned, typed, reviewed and posted', async () => {
  const pot = await shop.product({ name: 'Teapot', sku: 'POT', stock: 5 });
  const tray = await shop.product({ name: 'Tray', stock: 8 });
  const honey = await shop.product({ name: 'Honey', tracksLots: true });
  const page = await browser.openAs(employee, '/inventory/counts');
  await button(page, 'New count').click();
  await submit(page, 'Open the sheet');
  await readyToScan(page);
  await page.getByLabel('Counted Teapot').fill('1');
  await scan(page, 'POT', 'POT');
  await page.getByText('Teapot: 3 counted').waitFor();
  await page.getByLabel('Counted Tray').fill('9');
  await typeByHand(page, '\r');
  await readyToScan(page);
  await page.getByText('+1', { exact: true }).waitFor();
  await button(page, 'Add a line').click();
  await page.getByRole('combobox', { name: 'Product' }).fill('Honey');
  await page.getByRole('option', { name: 'Honey' }).click();
  await page.getByRole('dialog').getByLabel('Counted').fill('4');
  await page.getByRole('combobox', { name: 'Lot' }).fill('H-1');
  await submit(page, 'Add');
  await expectAccessibleEverywhere(page, 'count');
  await button(page, 'Review').click();
  await page.getByRole('table', { name: 'Differences' }).getByText('-2', { exact: true }).waitFor();
  await expectAccessible(page, 'count-review');
  await page.getByLabel('Take them in for nothing').check();
  await submit(page, 'Finish the count');
  expect([await shop.stock(pot), await shop.stock(tray)]).toMatchObject([{ onHand: 3 }, { onHand: 9 }]);
  expect(await shop.stock(honey)).toMatchObject({ onHand: 4 });
  await page.getByRole('link', { name: 'Counts' }).click();
  await page.getByRole('cell', { name: 'Finished' }).waitFor();
  await expectAccessible(page, 'counts');
});

test('a reorder suggestion becomes a purchase order that arrives in parts and lots', async () => {
  const tea = await shop.product({ name: 'Green tea', reorderPoint: 5, tracksLots: true });
  const page = await browser.openAs(shop.admin, '/inventory/suppliers');
  await button(page, 'New supplier').click();
  await page.getByLabel('Name').fill('Hill Teas');
  await submit(page, 'Save');
  await button(page, 'Add a product').click();
  await page.getByRole('combobox', { name: 'Product' }).fill('Green');
  await page.getByRole('option', { name: 'Green tea' }).click();
  await page.getByLabel('Unit cost').fill('2.50');
  await page.getByLabel('Pack size').fill('12');
  await submit(page, 'Save');
  await page.getByRole('cell', { name: '$2.50' }).waitFor();
  await expectAccessible(page, 'supplier');
  await page.getByRole('link', { name: 'Suppliers' }).click();
  await page.getByRole('link', { name: 'Hill Teas' }).waitFor();
  await expectAccessible(page, 'suppliers');

  await page.getByRole('tab', { name: 'Reorder' }).click();
  await page.getByRole('row', { name: /Green tea.*Hill Teas.*12$/ }).waitFor();
  await expectAccessibleEverywhere(page, 'reorder');
  await button(page, 'Draft purchase orders').click();
  await page.getByRole('link', { name: '#1 Hill Teas' }).waitFor();
  await expectAccessible(page, 'purchase-orders');
  await page.getByRole('link', { name: '#1 Hill Teas' }).click();
  await button(page, 'Edit').click();
  await page.getByRole('textbox', { name: 'Quantity' }).fill('24');
  await expectAccessibleEverywhere(page, 'draft');
  await submit(page, 'Save the draft');
  await page.getByText('Total $60.00').waitFor();
  await button(page, 'Place the order').click();

  await page.getByRole('link', { name: 'Receive', exact: true }).click();
  await page.getByLabel('Arrived').fill('5');
  await button(page, 'Another lot').click();
  for (const [row, code] of ['A', 'B'].entries()) {
    await page.getByLabel('Arrived').nth(row).fill('5');
    await page.getByRole('combobox', { name: 'Lot' }).nth(row).fill(code);
  }
  await button(page, 'Book the delivery').click();
  await page.getByText('Partly received').waitFor();
  await page.getByRole('link', { name: 'Receive', exact: true }).click();
  await button(page, 'Receive everything').click();
  await page.getByRole('combobox', { name: 'Lot' }).fill('C');
  await button(page, 'Book the delivery').click();
  await page.getByText(/14 × .*lot C/).waitFor();
  const [pdf] = await Promise.all([page.waitForEvent('download'), button(page, 'PDF').click()]);
  expect(pdf.suggestedFilename()).toMatch(/\.pdf$/);
  expect(await data(shop.admin.get('/purchase-orders'))).toMatchObject([{ status: 'received' }]);
  expect(await shop.stock(tea)).toMatchObject({ onHand: 24 });
});

test('a purchase order is drafted by hand, with its errors at their fields, and cancelled', async () => {
  await shop.product({ name: 'Kettle' });
  const supplier = await data(shop.admin.post('/suppliers', { name: 'Tinworks' }));
  const page = await browser.openAs(shop.admin, '/inventory/purchase-orders');
  await button(page, 'New purchase order').click();
  await page.getByRole('combobox', { name: 'Supplier' }).click();
  await page.getByRole('option', { name: 'Tinworks' }).click();
  await page.getByRole('combobox', { name: 'Add a product' }).fill('Kettle');
  await page.getByRole('option', { name: 'Kettle' }).click();
  await page.getByLabel('Note').click();
  await button(page, 'Save the draft').click();
  await page.getByRole('group', { name: 'Kettle' }).getByText('the supplier has no terms').waitFor();
  await page.getByLabel('Unit cost').fill('9');
  await submit(page, 'Save the draft');
  await button(page, 'Cancel the order').click();
  await submit(page, 'Cancel the order');
  expect(await data(shop.admin.get(`/purchase-orders?supplier_id=${supplier.id}`))).toMatchObject([
    { status: 'cancelled', total: 900 },
  ]);
});

test('stock is moved to a new location, written off and counted, and the ledger shows it', async () => {
  const jar = await shop.product({ name: 'Jar', stock: 10 });
  const page = await browser.openAs(shop.admin, '/inventory/locations');
  await button(page, 'New location').click();
  await page.getByLabel('Name').fill('Cellar');
  await page.getByLabel('Code').fill('CELLAR');
  await submit(page, 'Save');
  await expectAccessible(page, 'locations');

  await page.goto(`/inventory/products/${jar.id}`);
  await button(page, 'Transfer').click();
  await page.getByLabel('Quantity').fill('4');
  await page.getByRole('combobox', { name: 'To', exact: true }).click();
  await page.getByRole('option', { name: 'Cellar' }).click();
  await submit(page, 'Transfer');
  for (const [action, quantity] of Object.entries({ Adjust: '1', Count: '7' })) {
    await button(page, action).click();
    await page.getByLabel('Quantity').fill(quantity);
    if (action === 'Count') await page.getByLabel('Take them in for nothing').check();
    await submit(page, action);
  }
  await page.getByRole('row', { name: /Damaged .* -1 5 Undo$/ }).waitFor();
  await page.getByRole('row', { name: /Counted .* \+2 7 Undo$/ }).waitFor();
  await page.getByRole('figure', { name: 'On hand by day' }).waitFor();
  await expectAccessibleEverywhere(page, 'product-stock');
  expect(await shop.stock(jar)).toMatchObject({ onHand: 11 });
});

test('a lot lists the orders of a recall, and what is left is written off', async () => {
  const jam = await shop.product({ name: 'Jam', tracksLots: true });
  await data(
    shop.admin.post('/inventory/movements', {
      productId: jam.id,
      quantity: 6,
      reason: 'receipt',
      lot: { code: 'J-7' },
    }),
  );
  const order = await shop.paidOrder(jam, 2);
  await data(shop.admin.post(`/orders/${order.id}/fulfillments`, {}));
  const page = await browser.openAs(employee, '/inventory/lots');
  await page.getByRole('link', { name: 'J-7' }).waitFor();
  await expectAccessible(page, 'lots');
  await page.getByRole('link', { name: 'J-7' }).click();
  await page.getByRole('link', { name: `#${order.number}` }).waitFor();
  await expectAccessible(page, 'lot');
  await button(page, 'Write off').click();
  await submit(page, 'Adjust');
  expect(await shop.stock(jam)).toMatchObject({ onHand: 0 });
});
