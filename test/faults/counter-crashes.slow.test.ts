import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { account, balanceOf, cash, openTill, saleOf, tradeCustomer } from '../support/counter.js';
import { holding, untilBlocked } from '../support/locks.js';
import { unique, useAuditedShop } from '../support/shop.js';
import { times } from '../support/wait.js';

const STOCK = 100;
const shop = useAuditedShop();

async function counter() {
  await shop.server.ensureRunning();
  const [product, till, customer] = [
    await shop.product({ stock: STOCK }),
    await openTill(shop.admin, { openingCash: 0 }),
    await tradeCustomer(shop, 1_000_000),
  ];
  const sale = saleOf(product, 1, [cash(600), account(400)], { tillSessionId: till.id, customerId: customer.id });
  return {
    sell: (key) => shop.admin.post('/sales', sale).set('Idempotency-Key', key),
    /** How many sales each part of the books has seen. */
    counts: async () => [
      (await shop.admin.get(`/orders?customer_id=${customer.id}`)).body.pagination.total,
      STOCK - (await shop.stock(product)).onHand,
      (await data(shop.admin.get(`/till-sessions/${till.id}`))).expectedCash / 600,
      (await balanceOf(shop, customer)) / 400,
    ],
  };
}

test.each(['payments', 'tenders', 'stock_movements'])(
  'a sale that is killed before it writes to %s leaves nothing, and can be sent again',
  async (table) => {
    const [{ sell, counts }, key] = [await counter(), unique('key')];
    const lock = await holding(shop, `LOCK TABLE ${table} IN SHARE MODE`);
    const cut = expect(sell(key)).rejects.toThrow();
    await untilBlocked(shop, 1);
    await shop.server.kill();
    await Promise.all([cut, lock.end()]);
    await shop.server.ensureRunning();
    expect(await counts()).toEqual([0, 0, 0, 0]);

    const sale = await data(sell(key));
    expect(await data(sell(key))).toEqual(sale);
    expect(await counts()).toEqual([1, 1, 1, 1]);
  },
);

test('sales that a kill cuts at any point exist once when all are sent again', async () => {
  const { sell, counts } = await counter();
  const keys = await times(40, () => unique('key'));
  const answered = new Map();
  await Promise.allSettled(
    keys.map(async (key) => {
      answered.set(key, await data(sell(key)));
      if (answered.size === 10) await shop.server.kill();
    }),
  );
  await shop.server.ensureRunning();
  expect(new Set(await counts()).size).toBe(1);

  for (const key of keys) expect(await data(sell(key))).toMatchObject(answered.get(key) ?? { status: 'fulfilled' });
  expect(await counts()).toEqual([40, 40, 40, 40]);
});
