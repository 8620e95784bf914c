import { beforeAll, describe, expect, test } from '@jest/globals';
import { data, outcome, tally } from '../../support/client.js';
import { holding, untilBlocked } from '../../support/locks.js';
import { unique, useAuditedShop } from '../../support/shop.js';
import { eventually, times } from '../../support/wait.js';
import { stockroomOf } from './stockroom.js';

const shop = useAuditedShop({ GUEST_HELD_UNITS_PER_IP: '8', MAX_HELD_UNITS: '6', MAX_UNPAID_ORDERS: '2' });
const { location, lotsOf, move, perishable, shortOf } = stockroomOf(shop);
let clerk;

beforeAll(async () => {
  await data(shop.admin.patch('/store', { storefront: 'open', maxEmployeeDiscountPercent: 5 }));
  clerk = await shop.user('employee');
});

const linesOf = (lines) => lines.map(([product, quantity, unitPrice]) => ({ sku: product.sku, quantity, unitPrice }));
const place = (caller, lines, rest) => data(caller.post('/orders', { lines: linesOf(lines), ...rest }));
const edit = (caller, { id }, lines, rest) => caller.put(`/orders/${id}/lines`, { lines: linesOf(lines), ...rest });
const read = ({ id }) => data(shop.admin.get(`/orders/${id}`));
const pay = (order, paymentMethodId, rest) =>
  shop.admin.post('/payments', { orderId: order.id, paymentMethodId, ...rest });
const reservedOf = (...products) => Promise.all(products.map(async (product) => (await shop.stock(product)).reserved));
const stocked = (count) => times(count, () => shop.product({ stock: 10 }));
const promotion = (fields) =>
  data(shop.admin.post('/promotions', { name: 'Deal', kind: 'percent', value: 10, ...fields }));

test('an edit prices the new lines, holds their stock, keeps the rest and says who made it', async () => {
  const [[mug, jug, cup], buyer] = [await stocked(3), await shop.user()];
  const address = { line1: '1 Market Street', city: 'Leeds', country: 'GB' };
  const rest = { shippingAddress: address, billingAddress: address, note: 'Ring twice' };
  const before = await read(
    await place(
      buyer,
      [
        [mug, 2],
        [jug, 3],
      ],
      rest,
    ),
  );
  const after = await data(
    edit(clerk, before, [
      [mug, 4],
      [cup, 1],
      [mug, 1],
    ]),
  );
  const { number, customerId, expiresAt, createdAt, actorId } = before;
  expect(after).toMatchObject({ number, customerId, expiresAt, createdAt, actorId, ...rest });
  expect(after).toMatchObject({ status: 'pending', total: 6000, editedBy: clerk.user.id });
  expect([await read(after), await reservedOf(mug, jug, cup)]).toEqual([after, [5, 0, 1]]);
  expect(await data(buyer.get(`/orders/${after.id}`))).toMatchObject({ editedBy: null, editedAt: after.editedAt });
  await eventually(() =>
    expect(shop.server.logs.filter((line) => line.event === 'order_edited' && line.orderId === after.id)).toMatchObject(
      [{ actorId: clerk.user.id, previousTotal: 5000, total: 6000, itemCount: 6 }],
    ),
  );
});

test('an edit is quoted on the terms that the order keeps, and the quote changes nothing', async () => {
  const [mug] = await stocked(1);
  const order = await place(shop.admin, [[mug, 2, 800]], { discount: 100 });
  const quote = () => shop.admin.post(`/orders/${order.id}/quotes`, { lines: linesOf([[mug, 3]]) });
  expect(await data(quote())).toMatchObject({ total: 2300, lines: [{ unitPrice: 800 }] });
  expect(await read(order)).toEqual(order);
  await data(shop.admin.post(`/orders/${order.id}/cancellation`, {}));
  expect(await outcome(quote())).toBe('409 INVALID_STATE');
});

test('only staff change the address, the note and the hold with an edit', async () => {
  const [[mug], customer] = [await stocked(1), await shop.user()];
  const order = await place(customer, [[mug, 1]], { note: 'Ring twice' });
  const change = (caller, details) => edit(caller, order, [[mug, 1]], details);
  const details = { shippingAddress: { city: 'York' }, expiresAt: new Date(Date.now() + 86_400_000).toISOString() };
  expect(await outcome(change(customer, details))).toBe('403 FORBIDDEN');
  expect(await outcome(change(shop.admin, { expiresAt: '2020-01-01' }))).toBe('400 VALIDATION_ERROR');
  expect(await data(change(shop.admin, details))).toMatchObject({ ...details, note: 'Ring twice', channel: 'online' });
  expect(await data(change(shop.admin, { note: null }))).toMatchObject({ ...details, note: null });
});

test('a refused edit changes nothing', async () => {
  const [mug, jug] = await stocked(2);
  const order = await place(clerk, [[mug, 2]]);
  const answers = [
    edit(clerk, order, [[jug, 11]]),
    edit(clerk, order, [[{ sku: 'NONE' }, 1]]),
    edit(clerk, order, []),
    edit(clerk, order, [[jug, 1]], { expectedTotal: 2000 }),
    edit(clerk, order, [[jug, 1, 1]]),
    edit(await shop.user(), order, [[jug, 1]]),
  ];
  expect(await Promise.all(answers.map(outcome))).toEqual([
    ...['409 INSUFFICIENT_STOCK', '404 NOT_FOUND', '400 VALIDATION_ERROR'],
    ...['409 PRICE_CHANGED', '403 FORBIDDEN', '404 NOT_FOUND'],
  ]);
  expect([await read(order), await reservedOf(mug, jug)]).toEqual([order, [2, 0]]);
});

test('of edits with the same If-Match, one wins', async () => {
  const [mug] = await stocked(1);
  const order = await place(clerk, [[mug, 1]]);
  const { etag } = (await clerk.get(`/orders/${order.id}`)).headers;
  const racing = times(3, (index) => edit(clerk, order, [[mug, 2 + index]]).set('If-Match', etag));
  expect(await tally(racing)).toEqual({ 200: 1, '412 PRECONDITION_FAILED': 2 });
});

describe('its stock', () => {
  test('stays its own while later orders are short, and what it gives up goes to them', async () => {
    const [mug, jug] = await stocked(2);
    const [first, second] = [await place(clerk, [[mug, 5]]), await place(clerk, [[mug, 5]])];
    await data(move(mug, -3, { allowShort: true }));
    await data(
      edit(clerk, first, [
        [mug, 5],
        [jug, 1],
      ]),
    );
    await data(
      edit(clerk, second, [
        [mug, 5],
        [jug, 1],
      ]),
    );
    expect(await shortOf(first, second)).toEqual([0, 3]);
    expect(await outcome(edit(clerk, first, [[mug, 6]]))).toBe('409 INSUFFICIENT_STOCK');
    await data(edit(clerk, first, [[mug, 4]]));
    expect(await shortOf(first, second)).toEqual([0, 2]);
    await data(edit(clerk, second, [[mug, 3]]));
    expect([await shortOf(second), await outcome(pay(second, 'pm_ok'))]).toEqual([[0], '201']);
  });

  test('grows and shrinks by lot', async () => {
    const milk = await perishable({ A: 3, B: 4 });
    const order = await place(clerk, [[milk, 2]]);
    await data(edit(clerk, order, [[milk, 5]]));
    expect(await lotsOf(milk)).toEqual(['A 3/3', 'B 4/2']);
    await data(edit(clerk, order, [[milk, 1]]));
    expect(await lotsOf(milk)).toEqual(['A 3/1', 'B 4/0']);
  });

  test("comes from any location for a customer's order, and from its own for one that staff placed", async () => {
    const [[mug], jug, van] = [await stocked(1), await shop.product(), await location()];
    await data(move(jug, 5, { locationId: van }));
    const [online, counter] = [await place(await shop.user(), [[mug, 1]]), await place(clerk, [[mug, 1]])];
    expect(await data(edit(clerk, online, [[jug, 2]]))).toMatchObject({
      locationId: van,
      held: [{ locationId: van, quantity: 2 }],
    });
    expect(await outcome(edit(clerk, counter, [[jug, 2]]))).toBe('409 INSUFFICIENT_STOCK');
  });

  test('is never oversold, and crossing edits do not deadlock', async () => {
    const [mug, jug] = await stocked(2);
    const orders = await times(8, (index) => place(clerk, [[index % 2 ? mug : jug, 1]]));
    expect(await tally(times(8, (index) => edit(clerk, orders[index], [[index % 2 ? jug : mug, 1]])))).toEqual({
      200: 8,
    });
    const scarce = await shop.product({ stock: 3 });
    expect(await tally(times(8, (index) => edit(clerk, orders[index], [[scarce, 1]])))).toEqual({
      200: 3,
      '409 INSUFFICIENT_STOCK': 5,
    });
    expect(JSON.stringify(shop.server.logs)).not.toContain('lost a race');
  });

  test("stays within a guest's limits, which count the order once", async () => {
    const [[mug], guest, neighbour] = [await stocked(1), await shop.guest(), await shop.guest()];
    const [order] = [await place(guest, [[mug, 3]]), await place(guest, [[mug, 1]])];
    const other = await place(neighbour, [[mug, 1]]);
    expect(await outcome(edit(guest, order, [[mug, 5]]))).toBe('200');
    expect(await outcome(edit(guest, order, [[mug, 6]]))).toBe('422 HOLD_LIMIT_EXCEEDED');
    expect(await outcome(edit(neighbour, other, [[mug, 3]]))).toBe('422 HOLD_LIMIT_EXCEEDED');
    await data(edit(clerk, order, [[mug, 8]]));
    expect(await outcome(edit(guest, order, [[mug, 7]]))).toBe('200');
  });
});

describe('its payment', () => {
  test('bars an edit while it is undecided, and once it is made', async () => {
    const [mug] = await stocked(1);
    const order = await place(clerk, [[mug, 1]]);
    const { id } = await data(pay(order, 'pm_requires_action'));
    const { status, body } = await edit(clerk, order, [[mug, 2]]);
    expect([status, body.error.details]).toEqual([409, { paymentId: id }]);
    await data(shop.admin.post(`/payments/${id}/confirmation`));
    expect(await outcome(edit(clerk, order, [[mug, 2]]))).toBe('409 INVALID_STATE');
  });

  test('is for the new total after one for the old was declined', async () => {
    const [mug] = await stocked(1);
    const order = await place(clerk, [[mug, 1]]);
    expect(await outcome(pay(order, 'pm_declined'))).toMatch(/PAYMENT_DECLINED/);
    await data(edit(clerk, order, [[mug, 2]]));
    expect(await outcome(pay(order, 'pm_ok', { amount: 1000 }))).toMatch(/PAYMENT_MISMATCH/);
    expect(await data(pay(order, 'pm_ok'))).toMatchObject({ status: 'completed', amount: 2000 });
  });

  test.each([
    ['edit', { 200: 1, 201: 1 }, 2000],
    ['payment', { 201: 1, '409 INVALID_STATE': 1 }, 1000],
  ])('is for what the order holds when the %s wins a race', async (winner, outcomes, amount) => {
    const [mug] = await stocked(1);
    const order = await place(clerk, [[mug, 1]]);
    const calls = [edit(clerk, order, [[mug, 2]]), pay(order, 'pm_ok')];
    const lock = await holding(shop, `SELECT FROM orders WHERE id = '${order.id}' FOR UPDATE`);
    const sent = [];
    for (const call of winner === 'edit' ? calls : calls.reverse()) {
      sent.push(call.then((answer) => answer));
      await untilBlocked(shop, sent.length);
    }
    await lock.end();
    expect(await tally(sent)).toEqual(outcomes);
    expect(await read(order)).toMatchObject({ status: 'paid', total: amount });
    expect(await data(shop.admin.get(`/payments?order_id=${order.id}`))).toMatchObject([{ amount }]);
  });

  test('is not needed once the total is 0, unless the order is short', async () => {
    const [[mug], sample] = [await stocked(1), await shop.product({ price: 0, stock: 2 })];
    const order = await place(clerk, [
      [mug, 1],
      [sample, 2],
    ]);
    await data(move(sample, -1, { allowShort: true }));
    expect(await outcome(edit(clerk, order, [[sample, 2]]))).toBe('409 INVALID_STATE');
    expect(await data(edit(clerk, order, [[sample, 1]]))).toMatchObject({ status: 'paid', total: 0, expiresAt: null });
  });
});

describe('what was typed', () => {
  test('is kept, while other prices are those of today', async () => {
    const [mug, jug] = await stocked(2);
    const order = await place(
      shop.admin,
      [
        [mug, 2, 500],
        [jug, 1],
      ],
      { discount: 400, shippingFee: 70, tax: 0 },
    );
    await data(shop.admin.patch(`/products/${jug.id}`, { price: 2000 }));
    expect(
      await data(
        edit(clerk, order, [
          [jug, 1],
          [mug, 1],
        ]),
      ),
    ).toMatchObject({ subtotal: 2500, discount: 400, shippingFee: 70 });
    const cleared = edit(shop.admin, order, [[mug, 1, null]], { discount: null, shippingFee: null });
    expect(await data(cleared)).toMatchObject({ total: 1000 });
  });

  test('is stretched by a manager only', async () => {
    const [[mug, jug], buyer] = [await stocked(2), await shop.user()];
    const order = await place(
      shop.admin,
      [
        [mug, 2, 500],
        [jug, 2],
      ],
      { discount: 900, customerId: buyer.user.id },
    );
    const answers = [
      edit(buyer, order, [
        [mug, 2],
        [jug, 3],
      ]),
      edit(clerk, order, [
        [mug, 2],
        [jug, 2],
        [mug, 1],
      ]),
      edit(clerk, order, [[jug, 1]]),
      edit(clerk, order, [[jug, 9]], { discount: 901 }),
    ];
    expect(await tally(answers)).toEqual({ '403 FORBIDDEN': 4 });
    expect(await data(edit(shop.admin, order, [[mug, 4]]))).toMatchObject({ total: 1100 });
    expect(await data(edit(clerk, order, [[jug, 1]], { discount: 50 }))).toMatchObject({ total: 950 });
  });

  test('must be given again where keeping it would be a guess', async () => {
    const [mug] = await stocked(1);
    const order = await place(
      shop.admin,
      [
        [mug, 1, 0],
        [mug, 5],
      ],
      { tax: 99 },
    );
    const fieldOf = async (answer) => (await answer).body.error.field;
    expect(await outcome(edit(clerk, order, [[mug, 1]]))).toBe('403 FORBIDDEN');
    expect(await fieldOf(edit(shop.admin, order, [[mug, 1]]))).toBe('tax');
    expect(await fieldOf(edit(shop.admin, order, [[mug, 6]], { tax: 1 }))).toBe('lines[0].unitPrice');
    expect(
      await data(
        edit(
          shop.admin,
          order,
          [
            [mug, 6],
            [mug, 1],
          ],
          { tax: 120 },
        ),
      ),
    ).toMatchObject({ total: 6120 });
  });

  test('is assumed of every price in an order of an earlier release', async () => {
    const [mug, jug] = await stocked(2);
    const order = await place(shop.admin, [[mug, 2, 500]], { discount: 100, shippingFee: 70 });
    await shop.sql('UPDATE orders SET terms = NULL WHERE id = $1', [order.id]);
    expect(
      await data(
        edit(clerk, order, [
          [mug, 2],
          [jug, 1],
        ]),
      ),
    ).toMatchObject({ total: 1970 });
  });
});

describe('its coupon', () => {
  test('stays with its one use, and is given back when it is dropped', async () => {
    const [[mug], buyer, couponCode] = [await stocked(1), await shop.user(), unique('SAVE')];
    await promotion({ code: couponCode, maxUses: 1, maxUsesPerCustomer: 1, minSubtotal: 2000 });
    const [order, another] = [await place(buyer, [[mug, 2]], { couponCode }), await place(buyer, [[mug, 2]])];
    expect(await data(edit(buyer, order, [[mug, 3]]))).toMatchObject({ couponCode, discount: 300 });
    expect(await outcome(edit(buyer, another, [[mug, 2]], { couponCode }))).toBe('422 COUPON_NOT_VALID');
    expect(await outcome(edit(buyer, order, [[mug, 1]]))).toBe('422 COUPON_NOT_VALID');
    expect(await data(edit(buyer, order, [[mug, 1]], { couponCode: null }))).toMatchObject({ discount: 0 });
    expect(await data(edit(buyer, another, [[mug, 2]], { couponCode }))).toMatchObject({ discount: 200 });
  });

  test('or promotion is taken by no more edits than it has uses', async () => {
    const [mug, jug] = await stocked(2);
    await promotion({ productIds: [jug.id], maxUses: 2 });
    const orders = await times(5, () => place(clerk, [[mug, 1]]));
    const edited = await times(5, (index) => data(edit(clerk, orders[index], [[jug, 1]])));
    expect(edited.map(({ discount }) => discount).sort()).toEqual([0, 0, 0, 100, 100]);
  });
});

test('a named shipping method is kept, and otherwise the cheapest that fits is chosen again', async () => {
  const mug = await shop.product({ stock: 10, weightGrams: 400 });
  const method = (name, rate) => data(shop.admin.post('/shipping-methods', { name, rates: [rate] }));
  const [letter, parcel] = [
    await method('Letter', { fee: 100, maxWeightGrams: 500 }),
    await method('Parcel', { fee: 500 }),
  ];
  try {
    const shippingAddress = { line1: '1 Market Street', country: 'GB' };
    const any = await place(clerk, [[mug, 1]], { shippingAddress });
    const named = await place(clerk, [[mug, 1]], { shippingAddress, shippingMethodId: letter.id });
    expect(await data(edit(clerk, any, [[mug, 2]]))).toMatchObject({ shippingMethodName: 'Parcel', total: 2500 });
    expect(await outcome(edit(clerk, named, [[mug, 2]]))).toBe('422 SHIPPING_UNAVAILABLE');
    expect(await data(edit(clerk, named, [[mug, 2]], { shippingMethodId: parcel.id }))).toMatchObject({ total: 2500 });
  } finally {
    for (const { id } of [letter, parcel]) await shop.admin.delete(`/shipping-methods/${id}`);
  }
});
