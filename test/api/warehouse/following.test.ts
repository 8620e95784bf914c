import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import QRCode from 'qrcode';
import { data, outcome } from '../../support/client.js';
import { download } from '../../support/downloads.js';
import { importFile } from '../../support/imports.js';
import { holding } from '../../support/locks.js';
import { behindPgBouncer } from '../../support/pgbouncer.js';
import { unique, useAuditedShop } from '../../support/shop.js';
import { testWith } from '../../support/tools.js';
import { eventually, times } from '../../support/wait.js';
import { Receiver } from '../../support/webhook-receiver.js';
import { stockroomOf } from './stockroom.js';

const shop = useAuditedShop({ WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true' });
const { inDays, location, lotOf, move, perishable, purchase, ship } = stockroomOf(shop);
const post = (path, body) => data(shop.admin.post(path, body));
const patch = (path, body) => data(shop.admin.patch(path, body));
const keyOf = ({ id, productId, locationId }) => id ?? `${productId}/${locationId}`;

/** A client that keeps to the documented recipe, and starts with the list read whole. */
async function follower(list, query = 'limit=100') {
  let since = '1970-01-01T00:00:00Z';
  async function poll({ client = shop.admin, betweenPages } = {}) {
    const found = [];
    for (let cursor = ''; ; await betweenPages?.(found)) {
      const { body } = await client.get(`${list}?${query}&updated_since=${since}${cursor}`).expect(200);
      found.push(...body.data);
      cursor = `&cursor=${body.pagination.nextCursor}`;
      if (body.pagination.hasNext) continue;
      since = body.pagination.nextUpdatedSince;
      return found;
    }
  }
  await poll();
  return poll;
}

describe('updated_since', () => {
  /** Changes one record of each list in a transaction that stays open while a follower polls. */
  async function expectLateCommitToShow(first, second) {
    const [product, another] = await times(2, () => shop.product({ stock: 5 }));
    const order = await shop.order(product);
    const polls = await Promise.all(['/products', '/inventory', '/orders'].map((list) => follower(list)));
    const pollAll = (client) => Promise.all(polls.map((poll) => poll({ client })));
    const slow = await holding(
      shop,
      `UPDATE products SET name = 'Late', updated_at = now() WHERE id = '${product.id}';
       UPDATE orders SET note = 'Late', updated_at = now() WHERE id = '${order.id}'`,
    );
    try {
      await patch(`/products/${another.id}`, { price: 1 });
      expect(await pollAll(first)).toMatchObject([[{ id: another.id }], [], []]);
      const byOwnClock = new Date().toISOString();
      expect(await pollAll(second)).toEqual([[], [], []]);
      await slow.query('COMMIT');
      expect(await pollAll(first)).toMatchObject([[{ name: 'Late' }], [{ name: 'Late' }], [{ note: 'Late' }]]);
      expect(await pollAll(second)).toEqual([[], [], []]);
      expect(await data(second.get(`/products?updated_since=${byOwnClock}`))).toMatchObject([{ id: product.id }]);
    } finally {
      await slow.end();
    }
  }

  test('misses no change that commits after a later one was read', () =>
    expectLateCommitToShow(shop.admin, shop.admin));

  testWith('pgbouncer')('nor when the polls go to two replicas, one of them behind PgBouncer', () =>
    behindPgBouncer(shop.database.url, async (url) => {
      const replica = await shop.addReplica({ DATABASE_URL: url, DATABASE_PREPARED_STATEMENTS: 'false' });
      await expectLateCommitToShow(shop.admin.at(replica), shop.admin).finally(() => replica.kill());
    }),
  );

  test('misses nothing when records change or go between pages', async () => {
    const poll = await follower('/products', 'limit=2&fields=sku&sort=updated_at');
    const products = [];
    for (let count = 0; count < 6; count++) products.push(await shop.product());
    const betweenPages = async (found) => {
      if (found.length !== 2) return;
      await patch(`/products/${products[0].id}`, { price: 1 });
      await shop.admin.delete(`/products/${products[1].id}`).expect(200);
      await data(shop.admin.get('/products?updated_since=2000-01-01&limit=1'));
    };
    expect(await poll({ betweenPages })).toEqual(products.map(({ sku }) => ({ sku })));
    expect(await poll()).toEqual([{ sku: products[0].sku }]);
  });

  test('keeps a copy equal to the shop, while sales race with its pages', async () => {
    const products = await times(4, () => shop.product({ stock: 100 }));
    const van = await location();
    for (const product of products) await data(move(product, 1, { locationId: van }));
    for (const list of ['/inventory', '/orders']) {
      const [poll, copy] = [await follower(list, 'limit=3'), new Map()];
      const sync = async () => (await poll()).forEach((record) => copy.set(keyOf(record), record));
      const trade = async (index) => {
        const order = await shop.order(products[index % 4], 1 + index);
        await data(move(products[index % 4], 1, { locationId: van }));
        if (index % 2) await post(`/orders/${order.id}/cancellation`);
      };
      await Promise.all([times(8, trade), sync().then(sync).then(sync).then(sync)]);
      await sync();
      const all = await data(shop.admin.get(`${list}?limit=100`));
      expect(copy.size).toBe(8);
      expect(all).toEqual(expect.arrayContaining([...copy.values()]));
    }
  });

  /** Runs each step, and expects the next poll to give the record as the plain list now shows it. */
  async function expectEachToShow(list, filter, steps) {
    const poll = await follower(list, filter);
    const read = () => data(shop.admin.get(`${list}?${filter}`));
    for (const [name, step] of Object.entries(steps)) {
      const before = await read();
      await step();
      const [polled, after] = [await poll(), await read()];
      expect(after).not.toEqual(before);
      expect({ [name]: polled }).toEqual({ [name]: after });
    }
  }

  test('gives a product for all that its record shows', async () => {
    const [{ id, sku }, category] = [await shop.product(), await post('/categories', { name: unique('Mugs') })];
    const [buyer, png] = [await shop.user(), await QRCode.toBuffer('mug')];
    let image;
    await expectEachToShow('/products', `sku=${sku}&expand=category,images,inventory`, {
      edit: () => patch(`/products/${id}`, { price: 5 }),
      import: () => importFile(shop.admin, `sku,name,price\n${sku},Jug,7.00\n`),
      review: () => data(buyer.post(`/products/${id}/reviews`, { rating: 4 })),
      category: () => post(`/products/${id}/categories`, { categoryId: category.id }),
      renamedCategory: () => patch(`/categories/${category.id}`, { name: unique('Jugs') }),
      deletedCategory: () => shop.admin.delete(`/categories/${category.id}`),
      image: async () => (image = await data(shop.admin.post(`/products/${id}/images`).attach('file', png, 'a.png'))),
      deletedImage: () => shop.admin.delete(`/products/${id}/images/${image.id}`),
      stock: () => data(move({ id }, 3)),
    });
  });

  test('gives a level for all that its record shows', async () => {
    const [product, locationId] = [await shop.product(), await location()];
    const supplier = await post('/suppliers', { name: unique('Pottery') });
    const lines = [{ productId: product.id, quantity: 5, unitCost: 100 }];
    let purchase;
    await expectEachToShow('/inventory', `location_id=${locationId}`, {
      opening: () => data(move(product, 3, { locationId })),
      sku: () => patch(`/products/${product.id}`, { sku: unique('NEW') }),
      reorderPoint: () => patch(`/products/${product.id}`, { reorderPoint: 1 }),
      code: () => patch(`/locations/${locationId}`, { code: unique('SHED') }),
      incoming: async () => (purchase = await post('/purchase-orders', { supplierId: supplier.id, locationId, lines })),
      noLongerIncoming: () => post(`/purchase-orders/${purchase.id}/cancellation`),
    });
  });

  test('gives an order for all that its record shows', async () => {
    const product = await shop.product({ stock: 3 });
    const { id, number } = await shop.order(product, 2);
    let payment;
    await expectEachToShow('/orders', `number=${number}`, {
      edit: () => data(shop.admin.put(`/orders/${id}/lines`, { lines: [{ sku: product.sku, quantity: 3 }] })),
      short: () => data(move(product, -1, { allowShort: true })),
      noLongerShort: () => data(move(product, 1)),
      payment: async () => (payment = await post('/payments', { orderId: id, method: 'manual' })),
      shipment: () => data(ship({ id })),
      refund: () => post(`/payments/${payment.id}/refunds`, { amount: 100 }),
    });
  });

  test('tells of a deleted product in a list of its own', async () => {
    const { id, sku } = await shop.product();
    const poll = await follower('/deleted-products');
    await shop.admin.delete(`/products/${id}`).expect(200);
    expect([await poll(), await poll()]).toEqual([[{ id, sku, deletedAt: expect.any(String) }], []]);
  });

  test("filters files too, and shows a customer nobody else's orders", async () => {
    const [product, buyer] = [await shop.product({ stock: 5 }), await shop.user()];
    const { pagination } = (await shop.admin.get('/orders?updated_since=2999-01-01')).body;
    const since = `updated_since=${pagination.nextUpdatedSince}`;
    const [own] = [await shop.order(product, 1, buyer), await shop.order(product)];
    const rowsIn = async (list) =>
      String((await download(shop.admin.get(`${list}?${since}&format=csv`))).body)
        .trim()
        .split('\n').length - 1;
    expect([await rowsIn('/products'), await rowsIn('/inventory'), await rowsIn('/orders')]).toEqual([0, 1, 2]);
    expect(await data(buyer.get(`/orders?${since}`))).toMatchObject([{ id: own.id }]);
  });

  test.each([
    '/products?updated_since=yesterday',
    '/orders?updated_since=2030-01-01&cursor=1_x',
    '/orders?cursor=1_019b0000-0000-7000-8000-000000000001',
    '/inventory?updated_since=2030-01-01&as_of=2030-01-01',
  ])('refuses %s', async (path) => expect(await outcome(shop.admin.get(path))).toBe('400 VALIDATION_ERROR'));
});

describe('stock_changed', () => {
  const [named, unnamed] = [new Receiver(), new Receiver()];
  beforeAll(async () => {
    await post('/webhooks', { url: (await named.start()).url, events: ['stock_changed'] });
    await post('/webhooks', { url: (await unnamed.start()).url });
  });
  afterAll(async () => {
    await shop.sql('DELETE FROM webhooks');
    for (const receiver of [named, unnamed]) receiver.stop();
  });

  /** Waits until the highest version that has arrived for each level says what the API does, and that is as expected. */
  const expectAvailable = (product, ...expected) =>
    eventually(async () => {
      const levels = await data(shop.admin.get(`/inventory?product_id=${product.id}&updated_since=2000-01-01`));
      const events = named.payloads.map((event) => event.data).sort((a, b) => b.version - a.version);
      expect(levels.map(({ available }) => available)).toEqual(expected);
      for (const { productId, sku, locationId, onHand, reserved, available, version } of levels)
        expect(events.find((event) => keyOf(event) === keyOf({ productId, locationId }))).toEqual({
          ...{ productId, sku, locationId, onHand, reserved, available, version },
        });
    });

  // Each story has a product of its own, and they spend most of their time waiting for deliveries.
  const stories = {
    async movements() {
      const product = await shop.product({ stock: 10 });
      await expectAvailable(product, 10);
      await times(6, () => data(move(product, -1)));
      await expectAvailable(product, 4);
      await importFile(shop.admin, `sku,name,price,stock\n${product.sku},Mug,10.00,9\n`);
      await expectAvailable(product, 9);
      const [from] = await data(shop.admin.get(`/inventory?product_id=${product.id}`));
      const route = { fromLocationId: from.locationId, toLocationId: await location() };
      await post('/inventory/transfers', { sku: product.sku, quantity: 2, ...route });
      await expectAvailable(product, 7, 2);
    },
    async unpaidOrders() {
      const product = await shop.product({ stock: 10 });
      const [cancelled, expiring] = [await shop.order(product, 2), await shop.order(product, 3)];
      await expectAvailable(product, 5);
      await post(`/orders/${cancelled.id}/cancellation`);
      await expectAvailable(product, 7);
      await shop.makeDue(expiring);
      await expectAvailable(product, 10);
    },
    async paidOrders() {
      const product = await shop.product({ stock: 10 });
      const order = await shop.paidOrder(product, 4);
      await expectAvailable(product, 6);
      await data(ship(order));
      await expectAvailable(product, 6);
      await post(`/orders/${order.id}/returns`, { lines: [{ lineId: order.lines[0].id, quantity: 1 }], restock: true });
      await expectAvailable(product, 7);
    },
    async corrections() {
      const product = await shop.product();
      const bought = await purchase(product, 10, 400);
      const receipt = await data(bought.receive({ quantity: 4 }));
      await data(bought.receive({ quantity: 6 }));
      await post(`/purchase-orders/${receipt.purchaseOrderId}/receipts/${receipt.id}/reversal`);
      await expectAvailable(product, 6);
      await data(bought.sendBack({ quantity: 1 }));
      await expectAvailable(product, 5);
      const order = await shop.order(product, 1);
      await data(shop.admin.put(`/orders/${order.id}/lines`, { lines: [{ productId: product.id, quantity: 2 }] }));
      await post('/payments', { orderId: order.id, method: 'manual' });
      await post(`/orders/${order.id}/fulfillments/${(await data(ship(order))).id}/reversal`);
      await expectAvailable(product, 3);
    },
    async lots() {
      const product = await perishable({ A: 3, B: 4 });
      await expectAvailable(product, 7);
      const [a, b] = [await lotOf(product, 'A'), await lotOf(product, 'B')];
      await post(`/lots/${b.id}/recall`);
      await expectAvailable(product, 3);
      await shop.admin.delete(`/lots/${b.id}/recall`);
      await expectAvailable(product, 7);
      await shop.sql('UPDATE lots SET expires_on = $2 WHERE id = $1', [a.id, inDays(-2)]);
      await expectAvailable(product, 4);
    },
  };

  test("ends at the API's figures after each kind of change, and goes only to webhooks that name it", async () => {
    await Promise.all(Object.values(stories).map((story) => story()));
    const typesAt = ({ payloads }) => [...new Set(payloads.map(({ type }) => type))];
    await eventually(() => expect(typesAt(unnamed)).toContain('order_returned'));
    expect(typesAt(named)).toEqual(['stock_changed']);
    expect(typesAt(unnamed)).not.toContain('stock_changed');
  });

  test('is not made for a change that leaves the stock as it is, or that is refused', async () => {
    const product = await shop.product({ stock: 1 });
    await expectAvailable(product, 1);
    const made = () => shop.sql("SELECT id FROM webhook_deliveries WHERE event_type = 'stock_changed' ORDER BY id");
    const before = await made();
    await patch(`/products/${product.id}`, { name: 'Jug' });
    expect(await outcome(move(product, -2))).toBe('409 INSUFFICIENT_STOCK');
    await expectAvailable(product, 1);
    expect(await made()).toEqual(before);
  });
});
