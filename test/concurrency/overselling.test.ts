import { beforeAll, expect, test } from '@jest/globals';
import { Client, data, outcome, tally } from '../support/client.js';
import { account, balanceOf, cash, openTill, saleOf, tradeCustomer } from '../support/counter.js';
import { holding, untilBlocked } from '../support/locks.js';
import { unique, useShop } from '../support/shop.js';
import { eventually, times } from '../support/wait.js';
import { stopAndCountDeadlocks } from './deadlocks.js';

// No race may cause a deadlock, or leave books that disagree.
const shop = useShop({}, async () => {
  await shop.expectBooksToAgree();
  expect(await stopAndCountDeadlocks(shop)).toBe(0);
});
beforeAll(async () => void (await shop.addReplica()));

/** Takes the replicas in turn. */
const via = (index, caller = shop.admin) => caller.at(shop.servers[index % 2]);
const linesOf = (products, quantity = 1) => ({ lines: products.map(({ id }) => ({ productId: id, quantity })) });

test('200 buyers racing for 10 units give 10 orders and 190 refusals', async () => {
  const product = await shop.product({ stock: 10 });
  const buyers = [];
  while (buyers.length < 200) buyers.push(...(await times(10, () => shop.user())));
  const racing = buyers.map((buyer, index) => via(index, buyer).post('/orders', linesOf([product])));
  expect(await tally(racing)).toEqual({ 201: 10, '409 INSUFFICIENT_STOCK': 190 });
  expect(await shop.stock(product)).toEqual({ onHand: 10, reserved: 10, available: 0 });
  expect(await shop.sql('SELECT FROM order_lines WHERE product_id = $1', [product.id])).toHaveLength(10);
});

test('100 guests and 100 counter sales racing for 10 units buy exactly 10', async () => {
  await data(shop.admin.patch('/store', { storefront: 'open' }));
  await eventually(() => data(via(1, shop.anonymous).get('/storefront')));
  const [product, till] = [await shop.product({ stock: 10 }), await openTill(shop.admin)];
  const guests = await times(100, () =>
    data(shop.anonymous.post('/auth/guests', { email: `${unique('guest')}@example.com` })),
  );
  const buyOnline = async (guest) => {
    const placed = await guest.post('/orders', linesOf([product]));
    return placed.ok ? guest.post('/payments', { orderId: placed.body.data.id, paymentMethodId: 'pm_ok' }) : placed;
  };
  const racing = guests.flatMap(({ accessToken }, index) => [
    buyOnline(new Client(shop.servers[index % 2].url, accessToken)),
    via(index + 1).post('/sales', saleOf(product, 1, [cash(1000)], { tillSessionId: till.id })),
  ]);

  expect(await tally(racing)).toEqual({ 201: 10, '409 INSUFFICIENT_STOCK': 190 });
  const atCounter = (await data(shop.admin.get(`/till-sessions/${till.id}`))).takings[0]?.sales ?? 0;
  const online = 10 - atCounter / 1000;
  expect(await shop.stock(product)).toEqual({ onHand: online, reserved: online, available: 0 });
});

test('racing account sales never pass the credit limit', async () => {
  const [products, customer] = [await times(5, () => shop.product({ stock: 10 })), await tradeCustomer(shop, 7500)];
  const racing = times(40, (index) =>
    via(index).post('/sales', saleOf(products[index % 5], 1, [account(1000)], { customerId: customer.id })),
  );
  expect(await tally(racing)).toEqual({ 201: 7, '422 CREDIT_LIMIT_EXCEEDED': 33 });
  expect(await balanceOf(shop, customer)).toBe(7000);
});

test('sales, refunds and settlements of one account race without a deadlock', async () => {
  const [product, customer, till] = [
    await shop.product({ stock: 30 }),
    await tradeCustomer(shop, 100_000),
    await openTill(shop.admin),
  ];
  const through = { tillSessionId: till.id };
  const sell = (index) =>
    via(index).post('/sales', saleOf(product, 1, [account(1000)], { customerId: customer.id, ...through }));
  const earlier = await times(10, (index) => data(sell(index)));
  const racing = earlier.flatMap(({ id, lines }, index) => [
    sell(index),
    via(index + 1).post(`/orders/${id}/returns`, {
      lines: [{ lineId: lines[0].id, quantity: 1 }],
      restock: true,
      refund: true,
      ...through,
    }),
    via(index).post(`/customers/${customer.id}/settlements`, { amount: 300, tenders: [cash(300)], ...through }),
  ]);
  expect(await tally(racing)).toEqual({ 201: 30 });
  expect(await balanceOf(shop, customer)).toBe(7000);
});

test('a sale sent to both replicas under one key is made once', async () => {
  const [product, key] = [await shop.product({ stock: 10 }), unique('key')];
  const sales = await times(6, (index) =>
    data(
      via(index)
        .post('/sales', saleOf(product, 1, [cash(2000)]))
        .set('Idempotency-Key', key),
    ),
  );
  expect(sales).toEqual(sales.map(() => sales[0]));
  expect((await shop.stock(product)).onHand).toBe(9);
});

test('buyers racing for a product with lots get the good units, and no expired one', async () => {
  const product = await shop.product({ tracksLots: true });
  for (const [code, quantity, expiresOn] of [
    ['OLD', 50, '2020-01-01'],
    ['SOON', 5, '2090-01-01'],
    ['LATE', 6, '2091-01-01'],
  ])
    await data(
      shop.admin.post('/inventory/movements', {
        productId: product.id,
        quantity,
        reason: 'receipt',
        lot: { code, expiresOn },
      }),
    );
  const racing = times(60, (index) => via(index).post('/orders', linesOf([product], 2)));
  expect(await tally(racing)).toEqual({ 201: 5, '409 INSUFFICIENT_STOCK': 55 });
  expect(await data(shop.admin.get(`/products/${product.id}/inventory`))).toMatchObject({
    available: 1,
    lots: [
      { code: 'OLD', reserved: 0 },
      { code: 'SOON', reserved: 5 },
      { code: 'LATE', reserved: 5 },
    ],
  });
});

test('of two orders of 2 for a stock of 3, exactly one succeeds', async () => {
  for (const product of await times(10, () => shop.product({ stock: 3 }))) {
    const racing = times(2, (index) => via(index).post('/orders', linesOf([product], 2)));
    expect(await tally(racing)).toEqual({ 201: 1, '409 INSUFFICIENT_STOCK': 1 });
  }
});

test('two lines of the last unit are refused, and nothing is reserved', async () => {
  const product = await shop.product({ stock: 1 });
  expect(await outcome(shop.admin.post('/orders', linesOf([product, product])))).toBe('409 INSUFFICIENT_STOCK');
  expect(await shop.stock(product)).toEqual({ onHand: 1, reserved: 0, available: 1 });
});

test('orders with their lines in opposite order are all placed, then shipped or cancelled', async () => {
  const products = await times(6, () => shop.product({ stock: 100 }));
  await times(40, async (index) => {
    const staff = via(index);
    const { id } = await data(staff.post('/orders', linesOf(index % 2 ? products : products.toReversed())));
    if (index % 4 < 2) return data(staff.post(`/orders/${id}/cancellation`));
    await data(staff.post('/payments', { orderId: id, method: 'manual' }));
    return data(staff.post(`/orders/${id}/fulfillments`));
  });
  for (const product of products) expect(await shop.stock(product)).toEqual({ onHand: 80, reserved: 0, available: 80 });
});

test('transfers in opposite directions all succeed', async () => {
  const product = await shop.product({ stock: 20 });
  const { id } = await data(shop.admin.post('/locations', { code: 'BACK', name: 'Back room' }));
  await data(shop.admin.put(`/products/${product.id}/inventory`, { onHand: 20, locationId: id }));
  const racing = times(40, (index) =>
    via(index).post('/inventory/transfers', {
      sku: product.sku,
      quantity: 1,
      [index % 2 ? 'fromLocationId' : 'toLocationId']: id,
    }),
  );
  expect(await tally(racing)).toEqual({ 201: 40 });
  expect(await data(shop.admin.get(`/inventory?product_id=${product.id}`))).toMatchObject([
    { onHand: 20 },
    { onHand: 20 },
  ]);
});

test('four paid orders that hold all four units each ship, once', async () => {
  const product = await shop.product({ stock: 4 });
  const orders = await times(4, () => shop.paidOrder(product));
  const racing = orders.flatMap(({ id }) => [0, 1].map((index) => via(index).post(`/orders/${id}/fulfillments`)));
  expect(await tally(racing)).toEqual({ 201: 4, '409 INVALID_STATE': 4 });
  expect(await shop.stock(product)).toEqual({ onHand: 0, reserved: 0, available: 0 });
});

test('2 of 10 that are sold and returned again and again leave 10 on hand', async () => {
  const product = await shop.product({ stock: 10 });
  const { id, lines } = await shop.paidOrder(product, 2);
  await data(shop.admin.post(`/orders/${id}/fulfillments`));
  const body = { lines: [{ lineId: lines[0].id, quantity: 2 }], restock: true };
  const racing = times(6, (index) => via(index).post(`/orders/${id}/returns`, body));
  expect(await tally(racing)).toEqual({ 201: 1, '422 QUANTITY_EXCEEDED': 5 });
  expect(await shop.stock(product)).toEqual({ onHand: 10, reserved: 0, available: 10 });
});

test('movements that arrive together each get their own outcome, whatever becomes of the others', async () => {
  const [busy, full, empty, ...others] = await times(23, () => shop.product({ stock: 1 }));
  const move = ({ id }, quantity, more = {}) =>
    shop.admin.post('/inventory/movements', { productId: id, quantity, reason: 'adjustment', ...more });
  const gate = await holding(shop, `SELECT FROM stock_levels WHERE product_id = '${busy.id}' FOR UPDATE`);
  const waiting = tally(Array.from({ length: 3 }, () => move(busy, 1)));
  const [refusals, movements] = await Promise.all([
    Promise.all([outcome(move(full, 1_000_000_000, { unitCost: 1_000_000_000 })), outcome(move(empty, -2))]),
    Promise.all(others.map((product, index) => data(move(product, index + 1, { note: product.sku })))),
  ]).finally(() => gate.end());
  expect(refusals).toEqual(['422 STOCK_LIMIT_EXCEEDED', '409 INSUFFICIENT_STOCK']);
  expect(movements).toMatchObject(others.map(({ sku }, index) => ({ sku, note: sku, balanceAfter: index + 2 })));
  expect(await waiting).toEqual({ 201: 3 });
  expect(await tally(Array.from({ length: 30 }, () => move(busy, -1)))).toEqual({
    201: 4,
    '409 INSUFFICIENT_STOCK': 26,
  });
});

/** Starts the requests in turn, and keeps the first at a lock until all are under way. */
async function overlapping(lock, ...requests) {
  const gate = await holding(shop, lock);
  const outcomes = [];
  try {
    for (const request of requests) await untilBlocked(shop, outcomes.push(outcome(request)));
  } finally {
    await gate.end();
  }
  return Promise.all(outcomes);
}

test('when a deletion and a receipt overlap, the first wins and the other is refused', async () => {
  const receipt = ({ id }) => via(0).post('/inventory/movements', { productId: id, quantity: 1, reason: 'receipt' });
  const deletion = ({ id }) => via(1).delete(`/products/${id}`);
  const [neverStocked, emptied, deleted] = await Promise.all([0, 1, 0].map((stock) => shop.product({ stock })));
  await data(shop.admin.post('/inventory/movements', { productId: emptied.id, quantity: -1, reason: 'loss' }));
  expect([
    await overlapping('LOCK TABLE lots', receipt(neverStocked), deletion(neverStocked)),
    await overlapping('SELECT FROM stock_levels FOR UPDATE', receipt(emptied), deletion(emptied)),
    await overlapping('LOCK TABLE stock_levels', deletion(deleted), receipt(deleted)),
  ]).toEqual([
    ['201', '409 INVALID_STATE'],
    ['201', '409 INVALID_STATE'],
    ['200', '404 NOT_FOUND'],
  ]);
});
