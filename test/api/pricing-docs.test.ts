import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useShop } from '../support/shop.js';

const page = readFileSync(new URL('../../docs/pricing.md', import.meta.url), 'utf8');
const [UK, GERMANY, US] = [...page.matchAll(/```http\n(.*?)```/gs)].map(([, block]) => block.trim().split('\n'));
const shop = useShop();

test.each([
  [
    'UK',
    UK,
    { country: 'FR' },
    { currency: 'GBP', total: 999, taxIncluded: 167 },
    { total: 2494, taxes: [{ category: 'export' }] },
  ],
  [
    'German',
    GERMANY,
    { country: 'AT' },
    { currency: 'EUR', total: 999, taxIncluded: 160 },
    { total: 1989, taxIncluded: 332 },
  ],
  [
    'US',
    US,
    { country: 'US', region: 'OR', postalCode: '97201' },
    { currency: 'USD', total: 1079, tax: 80 },
    { total: 1798, tax: 0 },
  ],
])('the calls that the manual gives set up a %s shop', async (_shop, calls, shippingAddress, atCounter, shipped) => {
  await shop.sql('DELETE FROM tax_rates; DELETE FROM shipping_methods');
  for (const call of calls) {
    const [, method, path, body] = /^(\w+) (\S+) (.*)$/.exec(call);
    await data(shop.admin.call(method.toLowerCase(), path, JSON.parse(body)));
  }
  const lines = [{ productId: (await shop.product({ price: 999 })).id, quantity: 1 }];
  expect(await data(shop.admin.post('/order-quotes', { lines }))).toMatchObject(atCounter);
  expect(await data(shop.admin.post('/order-quotes', { lines, shippingAddress }))).toMatchObject(shipped);
});
