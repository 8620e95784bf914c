import { randomUUID } from 'node:crypto';
import { afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { data, outcome, tally } from '../support/client.js';
import { PASSWORD, unique, useAuditedShop } from '../support/shop.js';
import { eventually, times } from '../support/wait.js';

const LEEDS = { line1: '1 Market Street', city: 'Leeds', postalCode: 'LS1 6DT', country: 'GB' };
const shop = useAuditedShop({ MAX_HELD_UNITS: '5' });

afterEach(async () => {
  await shop.sql('DELETE FROM tax_rates; DELETE FROM shipping_methods; DELETE FROM promotions WHERE code IS NULL');
  await data(shop.admin.patch('/store', { pricesIncludeTax: false, address: null }));
});

const create = (path, body) => data(shop.admin.post(path, body));
const basket = (product, quantity = 1, more = {}) => ({ lines: [{ productId: product.id, quantity }], ...more });
const quote = (body, buyer = shop.admin) => data(buyer.post('/order-quotes', body));
const coupon = (fields) =>
  create('/promotions', { name: 'Coupon', kind: 'percent', value: 10, code: unique('Save'), ...fields });
const refusal = async (pending) => {
  const { status, body } = await pending;
  return [status, body.error?.code, body.error?.details?.reason ?? body.error?.field].join(' ');
};

test('a shop whose prices include VAT charges 9.99, and its quote and its order agree to the penny', async () => {
  await data(shop.admin.patch('/store', { pricesIncludeTax: true, address: LEEDS }));
  await create('/tax-rates', { name: 'VAT', percent: 20, country: 'GB' });
  await create('/tax-rates', { name: 'Reduced VAT', percent: 5, country: 'GB', taxClass: 'Reduced' });
  const post = await create('/shipping-methods', {
    name: 'Post',
    rates: [{ fee: 496, countries: ['gb'], maxWeightGrams: 1000 }],
  });
  const { code } = await coupon();
  const shirt = await shop.product({ price: 999, weightGrams: 200, stock: 3 });
  const cheese = await shop.product({ price: 1290, unit: 'g', pricePer: 1000, taxClass: 'reduced', stock: 350 });
  expect(await quote(basket(shirt))).toMatchObject({ total: 999, tax: 0, taxIncluded: 167 });

  const lines = [
    { productId: shirt.id, quantity: 3 },
    { productId: cheese.id, quantity: 350 },
  ];
  const body = { lines, shippingAddress: LEEDS, billingAddress: LEEDS, couponCode: ` ${code.toLowerCase()} ` };
  const buyer = await shop.user();
  const { shippingMethods, ...figures } = await quote(body, buyer);
  expect(shippingMethods).toEqual([{ id: post.id, name: 'Post', pickup: false, fee: 496 }]);
  expect(figures).toMatchObject({ subtotal: 3449, discount: 345, taxIncluded: 543, total: 3600, couponCode: code });
  expect(await shop.stock(shirt)).toMatchObject({ reserved: 0 });

  const order = await data(buyer.post('/orders', { ...body, expectedTotal: 3600 }));
  expect(order).toMatchObject({ ...figures, billingAddress: LEEDS, shippingMethodId: post.id });
  await data(shop.admin.delete(`/shipping-methods/${post.id}`));
  expect(await data(buyer.get(`/orders/${order.id}`))).toEqual(order);
});

describe('tax', () => {
  const taxOn = async (product, more) => (await quote(basket(product, 1, more))).tax;

  test("is that of the shipping address, else of the location, else of the store, on the order's day", async () => {
    await data(shop.admin.patch('/store', { address: LEEDS }));
    await create('/tax-rates', { name: 'VAT', percent: 17.5, country: 'GB' });
    await create('/tax-rates', { name: 'VAT', percent: 20, country: 'GB', validFrom: '2011-01-04' });
    await create('/tax-rates', { name: 'VAT', percent: 25, country: 'GB', validFrom: '2999-01-01' });
    await create('/tax-rates', { name: 'State', percent: 4, country: 'US', region: 'ny' });
    await create('/tax-rates', { name: 'City', percent: 4.875, country: 'US', postalPrefix: '100', layer: 2 });
    const address = { line1: '1 Main Street', city: 'Albany', region: 'NY', postalCode: '12207', country: 'US' };
    const { id: locationId } = await create('/locations', { code: unique('NY'), name: 'Albany', address });
    const product = await shop.product({ price: 10_000 });
    expect([
      await taxOn(product),
      await taxOn(product, { locationId }),
      await taxOn(product, { locationId, shippingAddress: { ...address, postalCode: '10001' } }),
      await taxOn(product, { shippingAddress: { country: 'FR' } }),
    ]).toEqual([2000, 400, 888, 0]);
  });

  test('needs a country code only once a rate depends on it', async () => {
    const body = basket(await shop.product(), 1, { shippingAddress: { country: 'United Kingdom' } });
    await create('/tax-rates', { name: 'VAT', percent: 20 });
    expect((await quote(body)).tax).toBe(200);
    await create('/tax-rates', { name: 'MwSt.', percent: 19, country: 'DE' });
    expect(await refusal(shop.admin.post('/order-quotes', body))).toBe('400 VALIDATION_ERROR shippingAddress.country');
  });

  test('cannot be avoided by leaving out the region, or by picking goods up under a foreign address', async () => {
    const address = { line1: '1 Main Street', city: 'Albany', region: 'NY', country: 'US' };
    await data(shop.admin.patch('/store', { address }));
    await create('/tax-rates', { name: 'State', percent: 8, country: 'US', region: 'NY' });
    const pickup = await create('/shipping-methods', {
      name: 'Collect',
      pickup: true,
      rates: [{ fee: 0, countries: ['US'] }],
    });
    await create('/shipping-methods', { name: 'Post', rates: [{ fee: 0 }] });
    const product = await shop.product();
    const vague = basket(product, 1, { shippingAddress: { country: 'US', state: 'NY' } });
    expect(await refusal(shop.admin.post('/order-quotes', vague))).toBe('400 VALIDATION_ERROR shippingAddress.region');
    expect([
      await taxOn(product, { shippingAddress: { country: 'US', region: 'OR' } }),
      await taxOn(product, { shippingMethodId: pickup.id }),
      await taxOn(product, { shippingMethodId: pickup.id, shippingAddress: { country: 'FR' } }),
    ]).toEqual([0, 80, 80]);
  });

  test('rates that would tie, or whose category does not fit, are refused', async () => {
    const rate = { name: 'VAT', percent: 20, country: 'GB', postalPrefix: 'BT1 1' };
    const { id } = await create('/tax-rates', rate);
    const tie = await shop.admin.post('/tax-rates', { ...rate, percent: 5, country: 'gb', postalPrefix: 'bt11' });
    expect([tie.status, tie.body.error.message]).toEqual([409, expect.stringContaining('tie')]);
    expect(await refusal(shop.admin.post('/tax-rates', { ...rate, category: 'export' }))).toBe(
      '400 VALIDATION_ERROR category',
    );
    expect(await refusal(shop.admin.post('/tax-rates', { ...rate, country: 'UK' }))).toBe(
      '400 VALIDATION_ERROR country',
    );
    expect(await data(shop.admin.patch(`/tax-rates/${id}`, { percent: 0 }))).toMatchObject({
      category: 'zero',
      country: 'GB',
    });
  });

  test('is taken out of the price for an exempt customer', async () => {
    await data(shop.admin.patch('/store', { pricesIncludeTax: true }));
    await create('/tax-rates', { name: 'VAT', percent: 20 });
    const { id: customerId } = await create('/customers', { fullName: 'Embassy', taxExempt: true });
    const order = await create('/orders', basket(await shop.product({ price: 999, stock: 3 }), 3, { customerId }));
    expect(order).toMatchObject({ total: 2499, taxIncluded: 0, taxes: [{ category: 'exempt', net: 2499 }] });
  });
});

test.each([
  ['tax-rates', { name: 'VAT', percent: 20, validFrom: '2020-01-01' }],
  ['shipping-methods', { name: 'Post', rates: [{ fee: 1, countries: ['GB'] }] }],
  ['promotions', { name: 'Sale', kind: 'amount', value: 100, endsAt: '2999-01-01' }],
  ['price-lists', { name: 'Trade' }],
])('%s can be listed, read, edited under If-Match and deleted, by a manager only', async (collection, body) => {
  const created = await create(`/${collection}`, body);
  const path = `/${collection}/${created.id}`;
  const read = await shop.admin.get(path);
  expect(read.body.data).toEqual(created);
  expect(await data(shop.admin.get(`/${collection}?sort=created_at`))).toContainEqual(created);
  const edit = () => shop.admin.put(path, { ...created, name: 'Renamed' }).set('If-Match', read.headers.etag);
  const edited = await edit();
  expect(edited.body.data).toMatchObject({ name: 'Renamed', createdAt: created.createdAt });
  expect(await outcome(edit())).toBe('412 PRECONDITION_FAILED');
  expect(await outcome((await shop.user('employee')).post(`/${collection}`, body))).toBe('403 FORBIDDEN');
  await data(shop.admin.delete(path).set('If-Match', edited.headers.etag));
  expect(await outcome(shop.admin.get(path))).toBe('404 NOT_FOUND');
});

test('a refused order names the cause, and takes neither stock nor a use', async () => {
  await create('/shipping-methods', { name: 'Post', rates: [{ fee: 400, countries: ['GB'] }] });
  const [product, other] = [await shop.product({ stock: 1 }), await shop.product()];
  const single = await coupon({ maxUses: 1 });
  const codeOf = async (fields) => ({ couponCode: (await coupon(fields)).code });
  const cases = [
    [{ couponCode: 'NO-SUCH' }, '422 COUPON_NOT_VALID unknown'],
    [await codeOf({ endsAt: '2020-01-01' }), '422 COUPON_NOT_VALID expired'],
    [await codeOf({ startsAt: '2999-01-01' }), '422 COUPON_NOT_VALID not_started'],
    [await codeOf({ minSubtotal: 1001 }), '422 COUPON_NOT_VALID below_minimum'],
    [await codeOf({ productIds: [other.id] }), '422 COUPON_NOT_VALID other_products'],
    [await codeOf({ maxUsesPerCustomer: 1 }), '422 COUPON_NOT_VALID needs_customer'],
    [{ shippingAddress: { ...LEEDS, country: 'FR' } }, '422 SHIPPING_UNAVAILABLE place'],
    [{ shippingMethodId: randomUUID() }, '404 NOT_FOUND shippingMethodId'],
    [{ expectedTotal: 1000 }, '409 PRICE_CHANGED expectedTotal'],
    [basket(product, 2), '409 INSUFFICIENT_STOCK '],
  ];
  for (const [fields, expected] of cases) {
    const order = shop.admin.post('/orders', basket(product, 1, { couponCode: single.code, ...fields }));
    expect(await refusal(order.set('Idempotency-Key', randomUUID()))).toBe(expected);
  }
  expect((await create('/orders', basket(product, 1, { couponCode: single.code }))).total).toBe(900);
});

describe('a promotion', () => {
  let replica;
  beforeAll(async () => void (replica = await shop.addReplica()));
  const onBoth = (count, client, body) =>
    times(count, (index) => (index % 2 ? client.at(replica) : client).post('/orders', body));

  test('is used no more often than allowed, when orders race on two replicas', async () => {
    const product = await shop.product({ stock: 100 });
    const [few, once] = [await coupon({ maxUses: 3 }), await coupon({ maxUsesPerCustomer: 1 })];
    expect(await tally(onBoth(20, shop.admin, basket(product, 1, { couponCode: few.code })))).toEqual({
      201: 3,
      '422 COUPON_NOT_VALID': 17,
    });
    const { id: customerId } = await create('/customers', { fullName: 'Regular' });
    expect(await tally(onBoth(10, shop.admin, basket(product, 1, { couponCode: once.code, customerId })))).toEqual({
      201: 1,
      '422 COUPON_NOT_VALID': 9,
    });

    await coupon({ code: null, maxUses: 2 });
    const totals = (await onBoth(10, shop.admin, basket(product))).map(({ body }) => body.data.total);
    expect(totals.sort((a, b) => a - b)).toEqual([900, 900, ...Array(8).fill(1000)]);
  });

  test('gets its use back when the order is cancelled, expires or is refunded unshipped, and counts earlier uses against a new limit', async () => {
    const { id, code } = await coupon();
    const body = basket(await shop.product({ stock: 5 }), 1, { couponCode: code });
    const cancelled = await create('/orders', body);
    expect(await data(shop.admin.patch(`/promotions/${id}`, { maxUses: 1 }))).toMatchObject({ uses: 1 });
    expect(await refusal(shop.admin.post('/order-quotes', body))).toBe('422 COUPON_NOT_VALID used_up');

    await create(`/orders/${cancelled.id}/cancellation`, {});
    await shop.makeDue(await create('/orders', body));
    const paid = await eventually(() => create('/orders', body));
    const payment = await create('/payments', { orderId: paid.id, method: 'manual' });
    expect(await outcome(shop.admin.post('/orders', body))).toBe('422 COUPON_NOT_VALID');
    await create(`/payments/${payment.id}/refunds`, {});
    expect(await outcome(shop.admin.post('/orders', body))).toBe('201');
  });

  test("for a category covers its descendants' products, and leaves the catalogue's price alone", async () => {
    const kitchen = await create('/categories', { name: unique('Kitchen') });
    const mugs = await create('/categories', { name: unique('Mugs'), parentId: kitchen.id });
    const [mug, hat] = await times(2, () => shop.product());
    await create(`/products/${mug.id}/categories`, { categoryId: mugs.id });
    await coupon({ code: null, name: 'Kitchen week', value: 12.5, categoryIds: [kitchen.id] });
    const lines = [hat, mug].map(({ id }) => ({ productId: id, quantity: 1 }));
    expect(await quote({ lines })).toMatchObject({
      promotionName: 'Kitchen week',
      lines: [{ discount: 0 }, { discount: 125 }],
    });
    expect((await data(shop.admin.get(`/products/${mug.id}`))).price).toBe(1000);
  });

  test.each([
    [{ value: 101 }, '400 VALIDATION_ERROR value'],
    [{ kind: 'amount', value: 1.5 }, '400 VALIDATION_ERROR value'],
    [{ kind: 'amount', value: undefined }, '400 VALIDATION_ERROR value'],
    [{ startsAt: '2030-01-02', endsAt: '2030-01-01' }, '400 VALIDATION_ERROR endsAt'],
    [{ categoryIds: ['019b0000-0000-7000-8000-00000000ffff'] }, '404 NOT_FOUND categoryIds'],
  ])('with %j is refused', async (fields, expected) => {
    expect(await refusal(shop.admin.post('/promotions', { name: 'Sale', kind: 'percent', value: 5, ...fields }))).toBe(
      expected,
    );
  });
});

test("a customer's price list has breaks, which lines of one product reach together", async () => {
  const [list, product, buyer] = [
    await create('/price-lists', { name: 'Trade' }),
    await shop.product(),
    await shop.user(),
  ];
  const prices = [
    { minQuantity: 10, price: 700 },
    { minQuantity: 2, price: 800 },
  ];
  await data(shop.admin.put(`/price-lists/${list.id}/products/${product.id}`, { prices }));
  await data(shop.admin.patch(`/customers/${buyer.user.id}`, { priceListId: list.id }));
  const priceAt = async (quantities, client = buyer) =>
    (await quote({ lines: quantities.map((quantity) => ({ sku: product.sku, quantity })) }, client)).lines[0].unitPrice;
  expect([await priceAt([1]), await priceAt([9]), await priceAt([4, 6]), await priceAt([10], shop.admin)]).toEqual([
    1000, 800, 700, 1000,
  ]);

  expect(await data(shop.admin.get(`/price-lists/${list.id}/products`))).toMatchObject([
    { prices: prices.toReversed() },
  ]);
  await data(shop.admin.delete(`/price-lists/${list.id}/products/${product.id}`));
  expect(await priceAt([10])).toBe(1000);
});

test('a service is sold, fulfilled and returned beside goods, and never reaches the ledger', async () => {
  const [service, mug] = [await shop.product({ tracksStock: false }), await shop.product({ stock: 1 })];
  for (const products of [[service], [service, mug]]) {
    const order = await data(
      (await shop.user()).post('/orders', { lines: products.map(({ sku }) => ({ sku, quantity: 1 })) }),
    );
    await create('/payments', { orderId: order.id, method: 'manual' });
    await create(`/orders/${order.id}/fulfillments`, {});
    expect(await shop.statusOf('orders', order)).toBe('fulfilled');
    await create(`/orders/${order.id}/returns`, {
      restock: true,
      lines: order.lines.map(({ id }) => ({ lineId: id, quantity: 1 })),
    });
  }
  expect(await shop.sql('SELECT FROM stock_movements WHERE product_id = $1', [service.id])).toEqual([]);
  expect(await shop.stock(mug)).toMatchObject({ onHand: 1 });
});

test("weighed goods count against a new account's limit by the units that one price buys", async () => {
  const email = `${unique('new')}@example.com`;
  await shop.anonymous.post('/auth/sign-up', { email, password: PASSWORD, fullName: 'New Buyer' });
  const buyer = await shop.signIn({ email });
  const flour = await shop.product({ unit: 'g', pricePer: 1000, stock: 10_000 });
  const order = (grams) => outcome(buyer.post('/orders', basket(flour, grams)));
  expect([await order(3001), await order(1001), await order(1000)]).toEqual(['201', '422 HOLD_LIMIT_EXCEEDED', '201']);
});

test("orders are found by their number, their address and their customer's details", async () => {
  const [name, street] = [unique('Ørsted'), unique('100%_Lane')];
  const { id: customerId } = await create('/customers', { fullName: name });
  const body = basket(await shop.product({ stock: 2 }));
  const named = await create('/orders', { ...body, customerId });
  const shipped = await create('/orders', { ...body, shippingAddress: { line1: street } });
  const found = async (search) =>
    (await data(shop.admin.get(`/orders?${new URLSearchParams({ search })}`))).map(({ id }) => id);
  expect([await found(name.toLowerCase()), await found(street.toUpperCase()), await found(`#${named.number}`)]).toEqual(
    [[named.id], [shipped.id], [named.id]],
  );
  expect(await data((await shop.user()).get(`/orders?search=${named.number}`))).toEqual([]);
});
