import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useAuditedShop } from '../support/shop.js';
import { expectAccessible, expectAccessibleEverywhere, PHONE, useBrowser } from './support/browser.js';
import { button, downloadOf, submit } from './support/controls.js';
import { heading } from './support/forms.js';
import { scan, typeByHand } from './support/scanner.js';

const shop = useAuditedShop();
const browser = useBrowser(shop);
const post = (path, body) => data(shop.admin.post(path, body));
const read = (path) => data(shop.admin.get(path));
const field = (page, name) => page.getByRole('dialog').getByLabel(name, { exact: true });

function sellOnAccount({ id }, product, quantity) {
  const tenders = [{ type: 'account', amount: product.price * quantity }];
  return post('/sales', { customerId: id, lines: [{ productId: product.id, quantity }], tenders });
}

test('a customer is added, given terms, edited by two people at once, exported and erased', async () => {
  const priceList = await post('/price-lists', { name: 'Trade' });
  const page = await browser.openAs(shop.admin, '/customers');
  await button(page, 'New customer').click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Ada Byron');
  await button(page, 'Add an address').click();
  await field(page, 'Street').fill('1 Market Street');
  await field(page, 'Town or city').fill('Leeds');
  await page.getByRole('combobox', { name: 'Country' }).fill('United K');
  await page.getByRole('option', { name: 'United Kingdom' }).click();
  await page.reload();
  await button(page, 'New customer').click();
  await page.getByText('Your unsaved work is back.').waitFor();
  await expectAccessible(page, 'customer-form');
  await submit(page, 'Save');
  await heading(page, 'Ada Byron');
  const path = new URL(page.url()).pathname;

  await button(page, 'Edit terms').click();
  await field(page, 'Credit limit').fill('250');
  await field(page, 'Price list').selectOption('Trade');
  await submit(page, 'Save');

  await button(page, 'Edit details').click();
  await field(page, 'Phone').fill('0113 496 0000');
  await data(shop.admin.patch(path, { company: 'Engines Ltd' }));
  await button(page, 'Save').click();
  await page.getByText('Someone else has changed "Company"').waitFor();
  await submit(page, 'Save');
  expect(await read(path)).toMatchObject({
    company: 'Engines Ltd',
    phone: '0113 496 0000',
    addresses: [{ line1: '1 Market Street', city: 'Leeds', country: 'GB' }],
    creditLimit: 25_000,
    priceListId: priceList.id,
  });

  const file = await downloadOf(page, () => button(page, 'Export their data').click());
  expect(JSON.parse(readFileSync(file, 'utf8')).customer.fullName).toBe('Ada Byron');
  await button(page, 'Erase').click();
  await submit(page, 'Erase');
  await heading(page, 'Erased customer');
  expect(await read(path)).toMatchObject({ fullName: null, addresses: [] });
});

test('a payment on account is booked once although its answer is lost, and can be undone', async () => {
  const customer = await post('/customers', {
    fullName: 'Grace Hopper',
    company: 'Harbour Café',
    email: 'grace@example.com',
    creditLimit: 10_000,
  });
  await sellOnAccount(customer, await shop.product({ stock: 5 }), 3);
  const till = await post('/till-sessions', { name: 'Front', openingCash: 0 });
  const books = async () => [
    (await read(`/customers/${customer.id}`)).balance,
    (await read(`/till-sessions/${till.id}`)).expectedCash,
  ];

  const page = await browser.openAs(shop.admin, '/customers?owes=true');
  await page.getByText('Owes $30.00').waitFor();
  await expectAccessibleEverywhere(page, 'customers');
  await page.getByRole('link', { name: 'Grace Hopper' }).click();
  await page.getByText('3 × Enamel mug').waitFor();
  await button(page, 'Take a payment').click();
  await field(page, 'Amount').fill('20');
  await expectAccessible(page, 'customer-payment');
  await page.route('**/settlements', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await button(page, 'Record the payment').click();
  await page.getByRole('dialog').getByText('This may have been booked already').waitFor();
  await page.unrouteAll();
  // This much is lost with a closed tab.
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await button(page, 'Finish the payment').click();
  await page.getByText('Last recorded: $20.00').waitFor();
  await submit(page, 'Record the payment');
  expect(await books()).toEqual([1000, 2000]);
  await page.getByRole('cell', { name: 'by Administrator' }).waitFor();
  await expectAccessibleEverywhere(page, 'customer');

  await button(page, 'Undo').click();
  await submit(page, 'Undo');
  expect(await books()).toEqual([3000, 0]);

  await button(page, 'Take a payment').click();
  await field(page, 'Amount').fill('50');
  await page.getByText('Give $20.00 in change.').waitFor();
  await submit(page, 'Record the payment');
  await button(page, 'Take a deposit').click();
  await field(page, 'Amount').fill('5');
  await submit(page, 'Record the deposit');
  expect(await books()).toEqual([-500, 3500]);
  await page.getByRole('region', { name: 'Account', exact: true }).getByText('$5.00 in credit').waitFor();
  await button(page, 'Pay out credit').click();
  await submit(page, 'Record the payout');
  expect(await books()).toEqual([0, 3000]);

  await page.getByRole('link', { name: 'Statement' }).click();
  const owed = page.getByRole('table', { name: 'Statement' }).locator('td:last-child');
  await owed.first().waitFor();
  expect(await owed.allInnerTexts()).toEqual(['$30.00', '$10.00', '$30.00', '$0.00', '-$5.00', '$0.00']);
  await expectAccessible(page, 'statement');
});

test('one box finds a customer, an order, a product and a serial, typed or scanned', async () => {
  const customer = await post('/customers', { fullName: 'Mary Somerville', creditLimit: 10_000 });
  for (let size = 0; size < 5; size++) await shop.product({ sku: `JUG-1${size}`, name: 'Big jug' });
  const jug = await shop.product({ sku: 'JUG-1', name: 'Small jug', stock: 1 });
  const sale = await sellOnAccount(customer, jug, 1);
  const radio = await shop.product({ name: 'Radio', tracksSerials: true });
  await post('/inventory/movements', { productId: radio.id, quantity: 1, reason: 'receipt', serials: ['SN-77'] });
  const [serial] = await read('/serials?number=SN-77');

  const page = await browser.openAs(await shop.user('employee'), '/customers');
  const box = page.getByRole('combobox', { name: 'Find anything' });
  await box.fill('jug');
  await page.getByRole('option', { name: 'See all 6 products' }).click();
  await page.waitForURL('**/products?search=jug');

  async function search(text, path) {
    await page.keyboard.press('Control+k');
    await typeByHand(page, `${text}\r`);
    await page.waitForURL(`**${path}`);
  }
  await search(`#${sale.number}`, `/orders/${sale.id}`);
  await search('jug-1', `/products/${jug.id}`);

  await box.fill('somer');
  await page.getByRole('option', { name: `Order #${sale.number}` }).waitFor();
  await page.getByRole('option', { name: 'Mary Somerville' }).click();
  await heading(page, 'Mary Somerville');

  await page.setViewportSize(PHONE);
  await box.fill('nobody at all');
  await page.getByText('Nothing matches.').waitFor();
  await scan(page, 'SN-77');
  const hit = page.getByRole('option', { name: 'SN-77' });
  await hit.waitFor();
  await expectAccessible(page, 'search-phone');
  await hit.click();
  await page.waitForURL(`**/inventory/serials/${serial.id}`);
});
