import { beforeAll, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { csvRows, download, pdfPages } from '../../support/downloads.js';
import { useShop } from '../../support/shop.js';
import { testWith } from '../../support/tools.js';
import { times } from '../../support/wait.js';

const NAMES = [
  'Ελαιόλαδο Καλαμάτας',
  'Чай чёрный листовой',
  'Żółta łyżka, München',
  `${'Very long name '.repeat(16)}END`,
];
const COUNT = 60;

const shop = useShop({ CURRENCY: 'EUR' });
let products;

beforeAll(async () => {
  products = await times(COUNT, (index) =>
    shop.product({ sku: `ITEM-${100 + index}`, name: NAMES[index % NAMES.length], price: 12_345, stock: 10 }),
  );
});

function expectEveryProductOnce(pages, header) {
  expect(pages.length).toBeGreaterThan(1);
  pages.forEach((page, index) => {
    expect(page).toContain(`Page ${index + 1}`);
    if (page.includes('ITEM-')) expect(page).toMatch(header);
  });
  const text = pages.join('');
  expect(text.match(/ITEM-\d+/g)).toEqual(products.map(({ sku }) => sku));
  for (const name of NAMES.slice(0, -1)) expect(text).toContain(name);
  expect(text.match(/END/g)).toHaveLength(COUNT / NAMES.length);
}

testWith('pdftotext')('the stock report repeats its header on each page, and prints every script', async () => {
  const { body, type } = await download(shop.admin.get('/reports/stock').accept('application/pdf'));
  expect(type).toBe('application/pdf');
  expectEveryProductOnce(pdfPages(body), /SKU +Name +Location +On hand/);
});

testWith('pdftotext')('an invoice shows the lines as they were sold, the address and the totals', async () => {
  const customer = await shop.user();
  const order = await data(
    shop.admin.post('/orders', {
      lines: products.map(({ sku }) => ({ sku, quantity: 2 })),
      customerId: customer.user.id,
      discount: 1400,
      shippingFee: 500,
      tax: 100,
      shippingAddress: { city: 'Αθήνα', floor: '3rd floor', line1: 'Οδός Ερμού 1' },
    }),
  );
  await data(shop.admin.patch(`/products/${products[0].id}`, { price: 1 }));

  const { body, headers } = await download(customer.get(`/orders/${order.id}/invoice`));
  const pages = pdfPages(body);
  expect(headers['content-disposition']).toBe(`attachment; filename="invoice-${order.number}.pdf"`);
  expectEveryProductOnce(pages, /Item +Quantity +Unit price +Tax +Amount/);
  expect(pages[0]).toMatch(/Pro forma[^]+Ship to\s+Test customer +Οδός Ερμού 1[^]+3rd floor/);
  expect(pages[0]).toMatch(/ 2 +€123\.45 .* €246\.90\s+ITEM-100/);
  expect(pages.join('')).toMatch(/Shipping .*€5\.00[^]+Discount +-€14\.00[^]+Tax +€1\.00\s+Total +€14,806\.00/);
});

testWith('pdftotext')('a note of many lines runs over pages, and a cancelled order says so', async () => {
  const note = 'line\n'.repeat(150).trim();
  const order = await data(shop.admin.post('/orders', { lines: [{ sku: 'ITEM-101', quantity: 1 }], note }));
  await data(shop.admin.post(`/orders/${order.id}/cancellation`, {}));
  const text = pdfPages((await download(shop.admin.get(`/orders/${order.id}/invoice`))).body).join('');
  expect(text).toContain('This order is cancelled.');
  expect(text.match(/line/g)).toHaveLength(150);
  expect(text).toMatch(/ITEM-101[^]+Total +€123\.45/);
});

test("another customer's invoice does not exist, and an invoice is a PDF only", async () => {
  const path = `/orders/${(await shop.order(products[0])).id}/invoice`;
  expect(await outcome((await shop.user()).get(path))).toBe('404 NOT_FOUND');
  expect(await outcome(shop.admin.get(path).accept('application/json'))).toBe('406 NOT_ACCEPTABLE');
});

test('the stock report pages as JSON, is whole as CSV, and is for managers', async () => {
  expect((await shop.admin.get('/reports/stock?limit=5')).body.pagination).toMatchObject({ limit: 5, total: COUNT });
  expect(csvRows((await download(shop.admin.get('/reports/stock?limit=5&format=csv'))).body)).toHaveLength(COUNT);
  expect(await outcome((await shop.user('employee')).get('/reports/stock?format=csv'))).toBe('403 FORBIDDEN');
});
