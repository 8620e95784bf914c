import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { data, outcome } from '../support/client.js';
import { createDatabase } from '../support/database.js';
import { StripeStandIn } from '../support/gateways/stripe-stand-in.js';
import { holding, untilBlocked } from '../support/locks.js';
import { runCommand } from '../support/server.js';
import { Shop, unique, useShop } from '../support/shop.js';
import { eventually } from '../support/wait.js';

const LEEDS = { line1: '1 Market Street', postalCode: 'LS1 6DT', city: 'Leeds', country: 'GB' };
const DETAILS = {
  name: 'Corner Shop Ltd',
  address: LEEDS,
  taxId: 'GB000000000',
  email: 'shop@example.com',
  phone: '+44 113 496 0000',
  timeZone: 'Europe/London',
  pricesIncludeTax: true,
  taxRate: 17.5,
  cashRounding: 5,
  storefront: 'open',
  invoicePrefix: 'CS-',
};

const stripe = new StripeStandIn();
beforeAll(() => stripe.start());
afterAll(() => stripe.stop());

const shop = useShop(() => ({ ...stripe.settings, PAYMENT_GATEWAYS: 'stripe', SHIPPING_FEE: '495' }));
const patch = (body, admin = shop.admin) => admin.patch('/store', body);
let other;

beforeAll(async () => {
  other = shop.admin.at(await shop.addReplica({ SHIPPING_FEE: '' }));
});

test('a change holds at once here, and soon on another replica', async () => {
  await data(patch({ name: null, address: null, taxRate: 0 }));
  expect(await data(patch(DETAILS))).toMatchObject(DETAILS);
  expect(await data(shop.admin.get('/store'))).toMatchObject(DETAILS);
  await eventually(async () => expect(await data(other.get('/store'))).toMatchObject(DETAILS));
  expect(await data(patch({ phone: null }))).toMatchObject({ ...DETAILS, phone: null });
});

test('a field that the environment sets is locked, but what was read can be sent back', async () => {
  const store = await data(shop.admin.get('/store'));
  expect(store).toMatchObject({ shippingFee: 495, locked: ['shippingFee'] });
  expect(await outcome(patch({ shippingFee: 0, name: 'Refused' }))).toBe('409 SETTING_LOCKED');
  expect(await data(patch(store))).toEqual(store);
  expect(await data(patch({}))).toEqual(store);
});

test('a start without the variable keeps its value, and unlocks it', async () => {
  expect(await data(other.get('/store'))).toMatchObject({ shippingFee: 495, locked: [] });
});

test('a change is refused if the settings have changed since they were read', async () => {
  const { etag } = (await shop.admin.get('/store')).headers;
  expect(await outcome(patch({ name: unique('Shop') }).set('If-Match', etag))).toBe('200');
  expect(await outcome(patch({ name: 'Stale' }).set('If-Match', etag))).toBe('412 PRECONDITION_FAILED');
});

test.each([
  ['currency', 'DOUBLOONS'],
  ['currency', null],
  ['timeZone', 'Middle/Nowhere'],
  ['timeZone', '+02:00'],
  ['taxRate', 100.5],
  ['cashRounding', -1],
  ['invoicePrefix', 'cn-'],
  ['invoicePrefix', 'A1'],
])('%s cannot be %s', async (field, value) => {
  expect((await patch({ [field]: value })).body.error).toMatchObject({ code: 'VALIDATION_ERROR', field });
});

test("a time zone's short name becomes its place, which the database then counts days by", async () => {
  expect(await data(patch({ timeZone: 'CET' }))).toMatchObject({ timeZone: 'Europe/Brussels' });
  expect(await shop.sql('SELECT time_zone FROM store')).toEqual([{ time_zone: 'Europe/Brussels' }]);
});

test("a location's address survives a PUT that does not know of it", async () => {
  const fields = { code: unique('BRANCH'), name: 'Branch' };
  const { id } = await data(shop.admin.post('/locations', { ...fields, address: { ...LEEDS, country: 'gb' } }));
  expect((await data(shop.admin.put(`/locations/${id}`, fields))).address).toEqual(LEEDS);
  expect((await data(shop.admin.patch(`/locations/${id}`, { address: null }))).address).toBeNull();
});

test('a backup keeps the settings, also those of the environment', async () => {
  const store = await data(patch(DETAILS));
  const [file, database, restored] = [
    join(shop.settings.DATA_DIR, 'shop.backup'),
    await createDatabase({ empty: true }),
    new Shop(),
  ];
  const settings = { DATABASE_URL: database.url, APP_SECRET: shop.settings.APP_SECRET };
  try {
    expect(await shop.run('backup', file)).toMatchObject({ code: 0 });
    expect(await runCommand(['restore', file], settings)).toMatchObject({ code: 0 });
    await restored.open(settings);
    expect(await data(restored.admin.get('/store'))).toEqual({ ...store, locked: [] });
  } finally {
    await restored.close();
    await database.drop();
  }
});

test('commands and gateways follow the currency, which a deposit holds and a first order fixes on any replica', async () => {
  const product = await shop.product({ stock: 5 });
  const { id } = await data(shop.admin.post('/customers', { fullName: 'Early bird' }));
  const deposit = (amount) =>
    data(shop.admin.post(`/customers/${id}/settlements`, { amount, tenders: [{ type: 'cash', amount: 1500 }] }));
  await deposit(1500);
  expect(await outcome(patch({ currency: 'ISK' }))).toBe('409 INVALID_STATE');
  await deposit(-1500);

  const refused = await patch({ currency: 'KWD' });
  expect(refused.status).toBe(422);
  expect(refused.body.error.message).toContain('Stripe cannot charge every amount of KWD');
  expect(await data(patch({ currency: 'isk' }))).toMatchObject({ currency: 'ISK', currencyDigits: 0 });

  const sheet = join(shop.settings.DATA_DIR, 'wool.csv');
  writeFileSync(sheet, 'sku,name,price\nWOOL,Wool,500\n');
  expect(await shop.run('import', sheet)).toMatchObject({ code: 0 });
  expect(await data(shop.admin.get('/products?search=WOOL'))).toMatchObject([{ price: 500 }]);

  const stock = await holding(shop, 'SELECT FROM stock_levels FOR UPDATE');
  const order = shop.order(product, 1, other);
  await untilBlocked(shop, 1);
  const change = outcome(patch({ currency: 'EUR' }));
  await untilBlocked(shop, 2);
  await stock.end();

  expect(await order).toMatchObject({ currency: 'ISK' });
  expect(await change).toBe('409 INVALID_STATE');
  expect(await outcome(patch({ currency: 'ISK' }))).toBe('200');

  // Stripe counts this currency in hundredths.
  const paid = await data(other.post('/payments', { orderId: (await order).id, paymentMethodId: stripe.token('ok') }));
  expect(stripe.chargeOf(paid.attempts[0].id)).toMatchObject({ amount: 100_000, currency: 'isk' });
  await expect(shop.addReplica({ CURRENCY: 'EUR' })).rejects.toThrow('This shop keeps its books in ISK');
});
