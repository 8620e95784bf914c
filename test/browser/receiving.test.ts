import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { unique, useAuditedShop } from '../support/shop.js';
import { expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { button, submit } from './support/controls.js';
import { pressEnter, scan } from './support/scanner.js';

const shop = useAuditedShop();
const browser = useBrowser(shop);

const card = (place, name) => place.getByRole('group', { name, exact: true });
const readyToScan = (page) => page.getByLabel('Scan a barcode or SKU').waitFor();
const onHand = (...products) => Promise.all(products.map(async (product) => (await shop.stock(product)).onHand));
const levelOf = async ({ id }) => (await data(shop.admin.get(`/products/${id}/inventory`))).locations[0];

async function order(...lines) {
  const supplier = await data(shop.admin.post('/suppliers', { name: unique('Supplier') }));
  return data(
    shop.admin.post('/purchase-orders', {
      supplierId: supplier.id,
      lines: lines.map(([{ id, pricePer }, quantity, unitCost]) => ({
        productId: id,
        quantity,
        unitCost,
        costPer: pricePer,
      })),
    }),
  );
}

/** Lets the server carry out the next change at the path, and reloads the page before it hears of that. */
async function loseAnswer(page, path, act) {
  const { promise: carriedOut, resolve } = Promise.withResolvers<void>();
  await page.route(path, async (route) => {
    if (route.request().method() === 'GET') return route.continue();
    await route.fetch();
    resolve();
  });
  await act();
  await carriedOut;
  await page.reload();
  await page.unroute(path);
}

test('an employee scans a delivery against its order, and it is booked once though the answer is lost', async () => {
  const mug = await shop.product({ name: 'Mug', sku: 'MUG-1', barcodes: [{ code: 'MUG-CASE', quantity: 6 }] });
  const milk = await shop.product({ name: 'Milk', barcode: '4006381333931', tracksLots: true });
  const radio = await shop.product({ name: 'Radio', sku: 'RADIO', tracksSerials: true });
  const cheese = await shop.product({ name: 'Cheese', sku: 'CHEESE', unit: 'g', pricePer: 1000 });
  await shop.product({ name: 'Big mug', sku: 'MUG-10' });
  const { id } = await order([mug, 6, 400], [milk, 5, 100], [radio, 2, 0], [cheese, 2000, 800]);
  const page = await browser.openAs(await shop.user('employee'), `/inventory/purchase-orders/${id}`);
  await page.getByRole('link', { name: 'Receive', exact: true }).click();
  await readyToScan(page);
  await scan(page, 'MUG-1', 'MUG-CASE', 'MUG-10', '01040063813339311735013110L-1', '010400638133393110L-2');
  await scan(page, 'RADIO', 'SN-001', 'SN-STRAY', 'CHEESE');
  await page.getByText('Cheese: type how much, in g.').waitFor();
  expect(await page.getByRole('alert').first().innerText()).toMatch(/Big mug is not on this order[^]*SN-STRAY/);
  await button(page, 'Dismiss').click();
  await card(page, 'Cheese').getByLabel('Arrived').fill('1950');
  await pressEnter(page);
  await card(page, 'Radio').getByRole('combobox', { name: 'Serial numbers' }).focus();
  await scan(page, 'SN-002');
  await card(page, 'Radio').getByText('All here').waitFor();

  await page.reload();
  await card(page, 'Mug').getByText('1 too many').waitFor();
  await page.getByLabel('Accept more than was ordered').check();
  await button(page, 'Book the delivery').click();
  await page.getByLabel('Take them in for nothing').and(page.locator(':focus')).waitFor();
  await expectAccessibleEverywhere(page, 'delivery');
  expect(await onHand(mug, milk, radio, cheese)).toEqual([0, 0, 0, 0]);
  await card(page, 'Radio').getByLabel('Unit cost').fill('30');
  await loseAnswer(page, '**/receipts', () => button(page, 'Book the delivery').click());
  await page.getByText('This may have been booked already').waitFor();
  await button(page, 'Book the delivery').click();
  await card(page, 'Delivery').getByText('by Test employee').waitFor();
  expect(await onHand(mug, milk, radio, cheese)).toEqual([7, 2, 2, 1950]);
  expect([await levelOf(radio), await levelOf(cheese)]).toMatchObject([{ averageCost: 3000 }, { averageCost: 800 }]);
  expect((await data(shop.admin.get(`/products/${milk.id}/inventory`))).lots).toMatchObject([
    { code: 'L-1', expiresOn: '2035-01-31' },
    { code: 'L-2', expiresOn: null },
  ]);

  await button(page, 'Return to the supplier').click();
  await card(page, 'Mug').getByLabel('Going back').fill('1');
  await card(page, 'Radio').getByRole('combobox', { name: 'Serial numbers' }).fill('SN-002');
  await pressEnter(page);
  await submit(page, 'Return the goods');
  await card(page, 'Sent back').waitFor();
  await expectAccessibleEverywhere(page, 'purchase-order');
  expect(await onHand(mug, radio)).toEqual([6, 1]);

  await page.goto('/inventory/serials');
  await page.getByRole('link', { name: 'SN-001' }).waitFor();
  await expectAccessibleEverywhere(page, 'serials');
  await page.getByRole('link', { name: 'SN-002' }).click();
  await page.getByRole('row', { name: /Sent back.*Test employee.*Out/ }).waitFor();
  await expectAccessibleEverywhere(page, 'serial');
});

test('a wrong delivery, movement and transfer are undone where they are shown, and a cost is corrected', async () => {
  const jar = await shop.product({ name: 'Jar' });
  const cellar = await data(shop.admin.post('/locations', { code: 'CELLAR', name: 'Cellar' }));
  const { id } = await order([jar, 10, 200]);
  const page = await browser.openAs(shop.admin, `/inventory/purchase-orders/${id}/receive`);
  await button(page, 'Receive everything').click();
  await button(page, 'Book the delivery').click();
  await button(page, 'Undo').click();
  await submit(page, 'Undo');
  expect(await onHand(jar)).toEqual([0]);

  await data(shop.admin.post(`/purchase-orders/${id}/receipts`, { reference: 'DN-2' }));
  await data(shop.admin.post('/inventory/movements', { productId: jar.id, quantity: -1, reason: 'damage' }));
  await data(shop.admin.post('/inventory/transfers', { productId: jar.id, quantity: 4, toLocationId: cellar.id }));
  await data(shop.admin.post('/inventory/movements', { productId: jar.id, quantity: 3, reason: 'found' }));
  await page.goto(`/inventory/products/${jar.id}`);
  for (const name of [/Transferred.*Cellar/, /Damaged/, /Received · DN-2/]) {
    await button(page.getByRole('row', { name }), 'Undo').click();
    await submit(page, 'Undo');
  }
  expect(await onHand(jar)).toEqual([3]);
  expect(await shop.statusOf('purchase-orders', { id })).toBe('ordered');

  await page.getByRole('button', { name: 'correct the cost' }).click();
  await page.getByLabel('Unit cost').fill('2.40');
  await submit(page, 'Correct the cost');
  await button(page.getByRole('row', { name: /correct the cost/ }), 'Set a bin').click();
  await page.getByRole('textbox', { name: 'Bin' }).fill('A-3');
  await data(shop.admin.patch(`/products/${jar.id}/inventory`, { bin: 'B-1' }));
  await button(page, 'Save').click();
  await page.getByText('Someone else has changed "Bin"').waitFor();
  await submit(page, 'Save');
  expect((await data(shop.admin.get(`/products/${jar.id}/inventory`))).locations).toMatchObject([
    { code: 'CELLAR', onHand: 0 },
    { code: 'MAIN', onHand: 3, averageCost: 240, bin: 'A-3' },
  ]);
});

test('the scan list and a count outlive a reload and a lost connection', async () => {
  const cup = await shop.product({ name: 'Cup', sku: 'CUP' });
  const bowl = await shop.product({ name: 'Bowl', sku: 'BOWL' });
  const page = await browser.openAs(await shop.user('employee'), '/inventory');
  await readyToScan(page);
  await scan(page, 'CUP', 'BOWL', 'CUP');
  await page.getByText('Cup: 2 scanned').waitFor();
  await button(page, 'Receive all scanned').click();
  for (const name of ['Cup', 'Bowl']) await card(page.getByRole('dialog'), name).getByLabel('Unit cost').fill('1.50');
  await loseAnswer(page, '**/inventory/movements', () => button(page.getByRole('dialog'), 'Receive').click());
  await button(page, 'Finish receiving').click();
  await submit(page, 'Receive');
  expect([await levelOf(cup), await levelOf(bowl)]).toMatchObject([
    { onHand: 2, averageCost: 150 },
    { onHand: 1, averageCost: 150 },
  ]);

  const sheet = await data(shop.admin.post('/stock-counts', {}));
  await page.goto(`/inventory/counts/${sheet.id}`);
  await page.route('**/entries', (route) => route.abort());
  await page.getByLabel('Counted Cup').fill('5');
  await page.reload();
  await page.getByText('Not saved').waitFor();
  await page.unroute('**/entries');
  await button(page, 'Review').click();
  await button(page, 'Save them now').click();
  await page.getByRole('table', { name: 'Differences' }).getByText('+3').waitFor();
  await submit(page, 'Finish the count');
  await page.getByText(/finished .* by Test employee/).waitFor();
  expect(await onHand(cup, bowl)).toEqual([5, 1]);

  await page.goto(`/inventory/products/${cup.id}`);
  await button(page, 'Count').click();
  await page.getByLabel('Quantity').fill('4');
  await loseAnswer(page, '**/products/*/inventory', () => pressEnter(page));
  await data(shop.admin.post('/inventory/movements', { productId: cup.id, quantity: -1, reason: 'damage' }));
  await button(page, 'Count').click();
  await button(page.getByRole('dialog'), 'Count').click();
  await page.getByText('Stock may have moved since this count').waitFor();
  expect(await onHand(cup)).toEqual([3]);
});
