import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { eventually } from '../support/wait.js';
import { expectAccessible, expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { button, downloadOf } from './support/controls.js';

const shop = useShop();
const browser = useBrowser(shop);
let invoice;

beforeAll(async () => {
  await data(shop.admin.patch('/store', { timeZone: 'Pacific/Auckland', taxRate: 10 }));
  const { id: productId } = await shop.product();
  await data(shop.admin.post('/inventory/movements', { productId, quantity: 5, reason: 'receipt', unitCost: 400 }));
  const tenders = [
    { type: 'terminal', amount: 1500 },
    { type: 'cash', amount: 1000 },
  ];
  await data(shop.admin.post('/sales', { lines: [{ productId, quantity: 2 }], tenders }));
  await eventually(async () => {
    [invoice] = await data(shop.admin.get('/invoices'));
    expect(invoice).toBeDefined();
  });
});

test('each report shows the chosen period, and gives it as a file', async () => {
  const page = await browser.openAs(await shop.user('manager'), '/reports');
  async function figuresOf(tab, table) {
    await page.getByRole('tab', { name: tab }).click();
    await page.getByRole('table', { name: table }).waitFor();
    return page.getByRole('definition').allInnerTexts();
  }
  await page.getByLabel('Period').selectOption('Last 7 days');
  expect(await figuresOf('Takings', 'Takings by tender')).toEqual(['$22.00', '1', '$0.00', '$0.00']);
  await page.getByRole('row', { name: /^Cash .* \$7\.00$/ }).waitFor();
  await expectAccessibleEverywhere(page, 'reports');

  expect(await figuresOf('Sales', 'Sales by product')).toEqual(['$20.00', '$0.00', '$8.00', '$12.00']);
  await button(page.getByRole('region', { name: 'By product' }), 'Export').click();
  const file = await downloadOf(page, () => page.getByRole('menuitem', { name: 'CSV' }).click());
  expect(readFileSync(file, 'utf8')).toContain('Enamel mug');

  expect(await figuresOf('Tax', 'Tax by rate')).toEqual(['$2.00', '$20.00', '$22.00']);
  expect(await figuresOf('Stock', 'Stock value by product')).toEqual(['$12.00', '1']);
  await figuresOf('Invoices', 'Invoices and credit notes');
  const pdf = await downloadOf(page, () => button(page, `Download ${invoice.number}`).click());
  expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/);
  await expectAccessible(page, 'report-invoices');
  expect(await page.getByLabel('Period').inputValue()).toBe('last-7-days');

  await page.getByLabel('From').fill('2020-01-01');
  await page.getByLabel('To', { exact: true }).fill('2020-12-31');
  await page.waitForURL('**period=2020-01-01_2020-12-31');
  await page.getByText('Nothing was invoiced in this period.').waitFor();
});

test("the accountant gets last month's tax, invoices and takings, by the shop's calendar", async () => {
  const page = await browser.openAs(shop.admin, '/reports', { timezoneId: 'America/Los_Angeles' });
  await button(page, 'Download all three').waitFor();
  // In Auckland the next month has just begun, while the browser's own clock is still in that of the sale.
  const [year, month] = invoice.issuedOn.split('-').map(Number);
  await page.clock.setFixedTime(Date.UTC(year, month, 1) - 11 * 3_600_000);
  await page.reload();

  const files = new Map();
  page.on('download', (file) => files.set(file.suggestedFilename(), file));
  await page.getByLabel('Kind of file').selectOption('CSV');
  await button(page, 'Download all three').click();
  await eventually(() => expect(files.size).toBe(3));
  const textOf = async (name) =>
    readFileSync(await files.get(`${invoice.issuedOn.slice(0, 7)}-${name}.csv`).path(), 'utf8');
  expect(await textOf('tax')).toContain('20.00,2.00');
  expect(await textOf('invoices')).toContain(invoice.number);
  expect(await textOf('takings')).toContain('15.00');
});
