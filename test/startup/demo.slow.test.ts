import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Client, data } from '../support/client.js';
import { freePort } from '../support/ports.js';
import { runCommand, Server } from '../support/server.js';
import { eventually } from '../support/wait.js';

const newFolder = () => mkdtempSync(join(process.env.TEST_SCRATCH, 'demo-'));
const demo = Object.assign(new Server(), { command: 'demo', cwd: process.env.TEST_SCRATCH });
let manager;

async function signIn(role) {
  const [, email] = new RegExp(`${role}: +(\\S+)`).exec(demo.banner);
  const [, password] = /Password: +(\S+)/.exec(demo.banner);
  const { accessToken, user } = await data(new Client(demo.url).post('/auth/sign-in', { email, password }));
  return new Client(demo.url, accessToken, user);
}

const totalOf = async (path) => (await manager.get(path)).body.pagination.total;
const hints = () =>
  [.../To scan or type:\n(.+?)\n\n/s.exec(demo.banner)[1].matchAll(/^ +(\S+)/gm)].map(([, code]) => code);
const dayOf = (moment) => new Date(moment).toISOString().slice(0, 10);

beforeAll(async () => {
  // Nothing listens at this DATABASE_URL, so the demo starts only if it leaves it alone.
  const DATABASE_URL = `postgres://127.0.0.1:${await freePort()}/real`;
  demo.env = { PORT: String(await freePort()), DATA_DIR: newFolder(), DATABASE_URL };
  await demo.start();
  manager = await signIn('manager');
}, 180_000);

afterAll(() => demo.stop());

test.each(['admin', 'manager', 'employee', 'customer'])('the printed sign-in of the %s works', async (role) => {
  expect((await signIn(role)).user.role).toBe(role);
});

test.each([
  ...['pending', 'paid', 'partially_fulfilled', 'fulfilled', 'cancelled', 'expired'].map(
    (is) => `/orders?status=${is}`,
  ),
  ...['draft', 'ordered', 'partially_received', 'received', 'cancelled'].map((is) => `/purchase-orders?status=${is}`),
  '/orders?short=true',
  '/orders?refund_due=true',
  '/disputes?status=open',
  '/customers?owes=true',
  ...['/tax-rates', '/shipping-methods', '/promotions', '/price-lists'],
  '/serials?status=sold',
  '/invoices?kind=credit_note',
  '/payments?status=failed',
  '/stock-counts?status=open',
  '/inventory?low_stock=true',
  '/inventory/movements?reason=return',
])('%s lists something', (path) => eventually(async () => expect(await data(manager.get(path))).not.toEqual([])));

test('the reports show weeks of trade, one expired lot and something to reorder', async () => {
  const sales = await data(manager.get('/reports/sales'));
  expect(sales.days.filter(({ revenue }) => revenue > 0).length).toBeGreaterThan(25);
  expect(Math.min(sales.refunds, sales.margin)).toBeGreaterThan(0);
  const { days } = await data(manager.get('/reports/valuation/history?days=60'));
  expect(days.filter(({ value }) => value > 0)).toHaveLength(60);
  const { items: lots } = await data(manager.get('/reports/expiring'));
  expect(lots.filter(({ daysLeft }) => daysLeft < 0)).toHaveLength(1);
  expect(lots.length).toBeGreaterThan(3);
  expect((await data(manager.get('/reports/reorder'))).items).not.toEqual([]);
});

test('the shop has a name and an address, and its settings can be changed', async () => {
  expect(await data(manager.get('/store'))).toMatchObject({
    name: expect.any(String),
    address: { country: 'US' },
    locked: [],
  });
});

test('each day has a till, and the last one is open with takings in cash and by card', async () => {
  const [open, ...closed] = await data(manager.get('/till-sessions?limit=100'));
  expect([open.status, ...open.takings.map(({ type }) => type)]).toEqual(['open', 'cash', 'terminal']);
  expect(closed.map(({ closedAt }) => dayOf(closedAt))).toEqual(closed.map(({ createdAt }) => dayOf(createdAt)));
  expect(new Set([open, ...closed].map(({ createdAt }) => dayOf(createdAt))).size).toBe(60);

  for (const { createdAt, takings } of [open, closed[0], closed.at(-1)]) {
    const { tenders } = await data(manager.get(`/reports/takings?from=${dayOf(createdAt)}&to=${dayOf(createdAt)}`));
    for (const { type, amount } of takings) expect(tenders.find(({ tender }) => tender === type).net).toBe(amount);
  }
});

test("last month's invoices are dated as their payments, and its tax report agrees with its takings", async () => {
  const lastDay = dayOf(new Date().setUTCDate(0));
  const period = `from=${lastDay.slice(0, 8)}01&to=${lastDay}`;
  const { amount, refunds, accountSales } = await data(manager.get(`/reports/takings?${period}`));
  const { tax, total } = await data(manager.get(`/reports/tax?${period}`));
  expect(tax).toBeGreaterThan(0);
  expect(total).toBe(amount - refunds + accountSales);

  const invoices = await data(manager.get(`/invoices?${period}&limit=100`));
  expect(invoices.some(({ settlements }) => settlements.length > 1)).toBe(true);
  for (const { createdAt, issuedOn, settlements } of invoices)
    expect(new Set([issuedOn, ...settlements.map(({ paidOn }) => paidOn)])).toEqual(new Set([dayOf(createdAt)]));
});

test('one mail has failed, and goes out when it is retried', async () => {
  const admin = await signIn('admin');
  const [{ id, queue }] = await data(admin.get('/system/failed-jobs'));
  await data(admin.post(`/system/failed-jobs/${id}/retry`));
  // It may wait behind the receipts of the whole history.
  await eventually(async () => {
    const { queues } = await data(admin.get('/system/status'));
    expect(queues.filter((each) => each.queue === queue && each.waiting + each.active + each.failed > 0)).toEqual([]);
  }, 170_000);
});

test('a receipt has been undone', async () => {
  const orders = await data(manager.get('/purchase-orders?status=received&limit=100'));
  const receipts = await Promise.all(orders.map(({ id }) => data(manager.get(`/purchase-orders/${id}/receipts`))));
  expect(receipts.flat().filter(({ reversedAt }) => reversedAt)).toHaveLength(1);
});

test('the printed codes scan, and the printed goods sell with the printed coupon', async () => {
  const [coffee, shirt, weighed, ofCase, serial, couponCode] = hints();
  const scan = (code) => data(manager.get(`/scans?code=${code}`));
  const { productId, quantity } = await scan(ofCase);
  const awaited = await data(manager.get('/purchase-orders?status=ordered'));
  expect(quantity).toBe(6);
  expect(awaited.flatMap(({ lines }) => lines.map((line) => line.productId))).toContain(productId);
  expect(await data(manager.get(`/serials?number=${serial}`))).toMatchObject([{ status: 'in_stock' }]);

  const goods = await Promise.all([coffee, shirt, weighed].map(scan));
  const lines = goods.map((found, index) => ({ productId: found.productId, quantity: [1, 1, 500][index] }));
  const sale = await data(manager.post('/sales', { lines, couponCode, tenders: [{ type: 'cash', amount: 10_000 }] }));
  expect(Math.min(sale.discount, sale.tax)).toBeGreaterThan(0);
});

test('its books agree', async () => {
  expect(await runCommand(['verify'], { DATA_DIR: demo.env.DATA_DIR })).toMatchObject({ code: 0 });
});

test('a second start keeps the data', async () => {
  await data(manager.post('/products', { sku: 'NEW', name: 'New', price: 100 }));
  const [orders, printed] = [await totalOf('/orders'), hints()];
  await demo.stop('SIGINT');
  await demo.start();
  manager = await signIn('manager');
  expect([await totalOf('/products'), await totalOf('/orders')]).toEqual([72, orders]);
  expect(hints()).toEqual(printed);
});

test("a folder with another shop's data is refused, and left as it is", async () => {
  const DATA_DIR = newFolder();
  writeFileSync(join(DATA_DIR, 'app-secret'), 'of a real shop');
  expect(await runCommand(['demo'], { DATA_DIR, PORT: '0' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('holds other data'),
  });
  expect(readdirSync(DATA_DIR)).toEqual(['app-secret']);
});
