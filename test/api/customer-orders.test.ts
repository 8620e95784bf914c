import { describe, expect, test } from '@jest/globals';
import { data, outcome, tally } from '../support/client.js';
import { PASSWORD, unique, useAuditedShop } from '../support/shop.js';
import { times } from '../support/wait.js';
import { stockroomOf } from './warehouse/stockroom.js';

const shop = useAuditedShop();
const { location, move, perishable, place, ship } = stockroomOf(shop);

describe('what a customer is shown as available can be ordered', () => {
  const shownTo = async (customer, { id }) =>
    (await data(customer.get(`/products/${id}?expand=inventory`))).inventory.available;
  const heldBy = async ({ id }) => (await data(shop.admin.get(`/orders/${id}`))).held;

  test('when all of it is at a second location', async () => {
    const [customer, product, locationId] = [await shop.user(), await shop.product(), await location()];
    await data(move(product, 3, { locationId }));
    const order = await shop.paidOrder(product, await shownTo(customer, product), customer);
    expect(await data(shop.admin.get(`/orders/${order.id}`))).toMatchObject({ locationId, lines: [{ quantity: 3 }] });
    expect(await outcome(ship(order))).toBe('201');
  });

  test.each([
    ['without lots', () => shop.product({ stock: 3 })],
    ['in one lot', () => perishable({ A: 3 })],
  ])('when it is spread over locations, %s', async (_kind, stocked) => {
    const [customer, product, toLocationId] = [await shop.user(), await stocked(), await location()];
    await data(shop.admin.post('/inventory/transfers', { productId: product.id, toLocationId, quantity: 2 }));
    expect((await place(customer, [product, 4])).body.error.details.lines).toEqual([
      { sku: product.sku, requested: 4, available: 3 },
    ]);
    const order = await shop.paidOrder(product, await shownTo(customer, product), customer);
    expect(await heldBy(order)).toMatchObject([{ quantity: 1 }, { locationId: toLocationId, quantity: 2 }]);

    await data(ship(order, 2));
    await data(shop.admin.post(`/payments/${order.payment.id}/refunds`));
    const lines = [{ lineId: order.lines[0].id, quantity: 2 }];
    await data(shop.admin.post(`/orders/${order.id}/returns`, { lines, restock: true }));
    expect(await shop.stock(product)).toEqual({ onHand: 3, reserved: 0, available: 3 });
  });

  test('and each location ships its own part', async () => {
    const [customer, product, locationId] = [await shop.user(), await shop.product({ stock: 3 }), await location()];
    await data(move(product, 2, { locationId }));
    const order = await shop.paidOrder(product, 5, customer);
    const shipFromVan = (quantity) =>
      outcome(
        shop.admin.post(`/orders/${order.id}/fulfillments`, {
          locationId,
          lines: [{ lineId: order.lines[0].id, quantity }],
        }),
      );
    expect([await shipFromVan(3), await shipFromVan(2)]).toEqual(['409 INSUFFICIENT_STOCK', '201']);
    expect(await heldBy(order)).toEqual([
      { productId: product.id, locationId: expect.not.stringMatching(locationId), quantity: 3 },
    ]);
  });

  test('which leaves out what a short order is owed at another location', async () => {
    const [customer, product, locationId] = [await shop.user(), await shop.product({ stock: 5 }), await location()];
    await data(move(product, 6, { locationId }));
    const first = await shop.paidOrder(product, 5, customer);
    await data(move(product, -5, { allowShort: true }));

    expect(await shownTo(customer, product)).toBe(1);
    for (const named of [{}, { locationId }]) {
      const body = { ...named, lines: [{ productId: product.id, quantity: 2 }] };
      expect(await outcome(customer.post('/orders', body))).toBe('409 INSUFFICIENT_STOCK');
    }
    expect(await outcome(place(customer, [product, 1]))).toBe('201');
    await data(
      shop.admin.post('/inventory/transfers', { productId: product.id, fromLocationId: locationId, quantity: 5 }),
    );
    expect(await outcome(ship(first))).toBe('201');
  });

  test('and one location that has the whole basket is preferred', async () => {
    const [customer, mug, hat] = [await shop.user(), await shop.product({ stock: 5 }), await shop.product()];
    const locationId = await location();
    for (const product of [mug, hat]) await data(move(product, 1, { locationId }));
    expect(await heldBy(await data(place(customer, [mug, 1], [hat, 1])))).toMatchObject([
      { locationId },
      { locationId },
    ]);
  });

  test('by racing buyers, down to the last unit of the last location', async () => {
    const product = await shop.product({ stock: 2 });
    for (const locationId of await times(2, location)) await data(move(product, 2, { locationId }));
    const customers = await times(4, () => shop.user());
    expect(await tally(times(10, (index) => place(customers[index % 4], [product, 1])))).toEqual({
      201: 6,
      '409 INSUFFICIENT_STOCK': 4,
    });
  });
});

describe('an account that made itself and has never paid', () => {
  async function stranger() {
    const email = `${unique('stranger')}@example.com`;
    await data(shop.anonymous.post('/auth/sign-up', { email, password: PASSWORD, fullName: 'Sam Stranger' }));
    return shop.signIn({ email });
  }

  test.each([1000, 0])('holds at most 1,000 units at a price of %d, and is told so', async (price) => {
    const [buyer, product] = [await stranger(), await shop.product({ stock: 15_000, price })];
    expect((await place(buyer, [product, 15_000])).body.error).toMatchObject({
      code: 'HOLD_LIMIT_EXCEEDED',
      message: expect.stringContaining('at most 1000 units'),
      details: { limit: 1000, held: 0, requested: 15_000 },
    });
    expect(await tally(times(4, () => place(buyer, [product, 200], [product, 200])))).toEqual({
      201: 2,
      '422 HOLD_LIMIT_EXCEEDED': 2,
    });
    expect(await outcome(place(buyer, [product, 200]))).toBe('201');
  });

  test('is free of the limit once it has paid', async () => {
    const [buyer, product] = [await stranger(), await shop.product({ stock: 5000 })];
    await shop.paidOrder(product, 1, buyer);
    expect(await outcome(place(buyer, [product, 4000]))).toBe('201');
  });

  test('can be given any order by staff, as can a customer whom staff made', async () => {
    const product = await shop.product({ stock: 5000 });
    const lines = [{ productId: product.id, quantity: 2000 }];
    expect(await outcome(shop.admin.post('/orders', { lines, customerId: (await stranger()).user.id }))).toBe('201');
    expect(await outcome(place(await shop.user(), [product, 2000]))).toBe('201');
  });
});

test('an order, its shipments and its returns tell staff who made them, and not the customer', async () => {
  const [manager, packer, clerk, customer] = await Promise.all(
    ['manager', 'employee', 'employee', 'customer'].map((role) => shop.user(role)),
  );
  const lines = [{ productId: (await shop.product({ stock: 1 })).id, quantity: 1 }];
  const order = await data(manager.post('/orders', { lines, discount: 100, customerId: customer.user.id }));
  const path = `/orders/${order.id}`;
  await data(clerk.post('/payments', { orderId: order.id, method: 'manual' }));
  await data(packer.post(`${path}/fulfillments`));
  await data(clerk.post(`${path}/returns`, { lines: [{ lineId: order.lines[0].id, quantity: 1 }], restock: false }));

  const actorsSeenBy = async (reader) =>
    (await Promise.all([path, `${path}/fulfillments`, `${path}/returns`].map((url) => data(reader.get(url)))))
      .flat()
      .map(({ actorId }) => actorId);
  expect(await actorsSeenBy(clerk)).toEqual([manager.user.id, packer.user.id, clerk.user.id]);
  expect(await actorsSeenBy(customer)).toEqual([null, null, null]);
});

describe('what is for staff only', () => {
  async function expectHidden(customer, path, facts) {
    const read = async (reader) => [await data(reader.get(path))].flat()[0];
    const nulls = Object.fromEntries(Object.keys(facts).map((name) => [name, null]));
    expect({ path, ...(await read(shop.admin)) }).toMatchObject({ path, ...facts });
    expect({ path, ...(await read(customer)) }).toMatchObject({ path, ...nulls });
  }

  test('the card fee is null for a customer: on paying, in a replay, in a batch and on reading', async () => {
    const [customer, product] = [await shop.user(), await shop.product({ stock: 2 })];
    const newPayment = async () => ({ orderId: (await shop.order(product, 1, customer)).id, paymentMethodId: 'pm_ok' });
    const [body, key] = [{ ...(await newPayment()), reference: 'My own' }, unique('key')];
    const pay = () => data(customer.post('/payments', body).set('Idempotency-Key', key));
    const payments = [await pay(), await pay()];
    const { successful } = await data(customer.post('/payment-batches', { payments: [await newPayment()] }));
    const noFee = { status: 'completed', processingFee: null, processingFeeEstimated: false };
    expect([...payments, ...successful]).toMatchObject([{ ...noFee, reference: 'My own' }, noFee, noFee]);
    for (const path of [`/payments/${payments[0].id}`, `/payments?order_id=${body.orderId}`])
      await expectHidden(customer, path, { processingFee: 29 });
  });

  test("staff's notes on a payment, a refund and a return are null for a customer", async () => {
    const customer = await shop.user();
    const order = await shop.order(await shop.product({ stock: 1 }), 1, customer);
    await data(shop.admin.post('/payments', { orderId: order.id, method: 'manual', reference: 'Paid late again' }));
    const [payment] = await data(customer.get('/payments'));
    await data(ship(order));
    const lines = [{ lineId: order.lines[0].id, quantity: 1 }];
    for (const [list, facts, more] of [
      [`/orders/${order.id}/returns`, { note: 'Looks worn' }, { lines, restock: false }],
      [`/payments/${payment.id}/refunds`, { reason: 'To end the argument' }],
    ]) {
      const { id } = await data(shop.admin.post(list, { ...facts, ...more }));
      for (const path of [list, `${list}/${id}`]) await expectHidden(customer, path, facts);
    }
    await expectHidden(customer, `/payments/${payment.id}`, { reference: 'Paid late again' });
  });

  test("the gateway's reason for a dispute is null for a customer", async () => {
    const customer = await shop.user();
    const { id, payment } = await shop.paidOrder(await shop.product({ stock: 1 }), 1, customer);
    await shop.sql(
      `INSERT INTO disputes (payment_id, order_id, transaction_id, status, amount, reason)
       VALUES ($1, $2, 'dp_1', 'won', 1000, 'fraudulent')`,
      [payment.id, id],
    );
    const disputesFor = async (reader) => (await data(reader.get(`/payments/${payment.id}`))).disputes;
    expect(await disputesFor(shop.admin)).toMatchObject([{ reason: 'fraudulent' }]);
    expect(await disputesFor(customer)).toMatchObject([{ status: 'won', reason: null }]);
  });

  test('the reorder point is null for a customer, and empty in their export', async () => {
    const [customer, { id, sku }] = [await shop.user(), await shop.product({ reorderPoint: 731 })];
    for (const path of [`/products/${id}`, `/products/${id}?fields=reorderPoint`, `/products?sku=${sku}`])
      await expectHidden(customer, path, { reorderPoint: 731 });
    const csvFor = async (reader) => (await reader.get(`/products?sku=${sku}&format=csv`)).text;
    expect(await csvFor(shop.admin)).toMatch(/,731\r\n$/);
    expect(await csvFor(customer)).toBe((await csvFor(shop.admin)).replace(/731\r\n$/, '\r\n'));
  });
});
