import { describe, expect, test } from '@jest/globals';
import { data, outcome, tally } from '../support/client.js';
import { unique, useShop } from '../support/shop.js';
import { times } from '../support/wait.js';

const shop = useShop();
const create = (fields) => shop.admin.post('/products', { sku: unique('SKU'), name: 'Mug', price: 500, ...fields });
const read = (product) => shop.admin.get(`/products/${product.id}`);

describe('editing', () => {
  test('a SKU, a name and a price make a product', async () => {
    const { status, headers, body } = await create({ sku: '0000101209159' });
    expect(status).toBe(201);
    expect(headers.location).toBe(`/api/v1/products/${body.data.id}`);
    expect(body.data).toMatchObject({
      sku: '0000101209159',
      currency: 'USD',
      unit: 'each',
      status: 'active',
      version: 1,
    });
    expect(await data(read(body.data))).toEqual(body.data);
    expect(await shop.stock(body.data)).toEqual({ onHand: 0, reserved: 0, available: 0 });
  });

  test('every wrong field is named', async () => {
    const { error } = (await shop.admin.post('/products', { sku: ' ', price: 1.5, stock: 3 })).body;
    expect(error.details.errors.map(({ field }) => field).sort()).toEqual(['name', 'price', 'sku', 'stock']);
  });

  test('PATCH keeps the fields that are left out, and PUT resets them', async () => {
    const { id, sku } = await data(create({ description: 'Blue', unit: 'box', options: { size: 'L' } }));
    const patched = await data(shop.admin.patch(`/products/${id}`, { price: 600, description: null }));
    expect(patched).toMatchObject({ price: 600, description: null, unit: 'box', options: { size: 'L' }, version: 2 });
    const replaced = await data(shop.admin.put(`/products/${id}`, { sku, name: 'Cup', price: 700 }));
    expect(replaced).toMatchObject({ name: 'Cup', unit: 'each', version: 3 });
    expect(replaced.options).toEqual({});
    expect(await data(read({ id }))).toEqual(replaced);
  });

  test('of several edits from one read, If-Match lets one through', async () => {
    const product = await data(create());
    const { etag } = (await read(product)).headers;
    const edits = times(5, (price) => shop.admin.patch(`/products/${product.id}`, { price }).set('If-Match', etag));
    expect(await tally(edits)).toEqual({ 200: 1, '412 PRECONDITION_FAILED': 4 });
    expect(await outcome(shop.admin.delete(`/products/${product.id}`).set('If-Match', etag))).toBe(
      '412 PRECONDITION_FAILED',
    );
  });

  test('saving a product that was read before a sale leaves the sale standing', async () => {
    const product = await data(read(await shop.product({ stock: 5 })));
    await data(shop.admin.post(`/orders/${(await shop.paidOrder(product)).id}/fulfillments`));
    const saved = await data(shop.admin.put(`/products/${product.id}`, { ...product, description: 'New' }));
    expect(saved.description).toBe('New');
    expect(await shop.stock(product)).toEqual({ onHand: 4, reserved: 0, available: 4 });
  });
});

describe('SKUs', () => {
  test.each([
    ['Mug-a', 'mUG-A'],
    ['Käse', 'KÄSE'],
    ['Caf\u00e9', 'cafe\u0301'],
  ])('%s is kept as typed, and is the same as %s', async (sku, twin) => {
    expect((await data(create({ sku }))).sku).toBe(sku);
    expect(await outcome(create({ sku: twin }))).toBe('409 ALREADY_EXISTS');
    const other = await data(create());
    expect(await outcome(shop.admin.patch(`/products/${other.id}`, { sku: twin }))).toBe('409 ALREADY_EXISTS');
    expect(await data(shop.admin.get(`/products?sku=${encodeURIComponent(twin)}`))).toMatchObject([{ sku }]);
  });

  test('one of several racing creations gets the SKU', async () => {
    expect(await tally(times(6, () => create({ sku: 'RACED' })))).toEqual({ 201: 1, '409 ALREADY_EXISTS': 5 });
  });
});

describe('deleting', () => {
  test('a product stays while it has stock', async () => {
    const product = await shop.product({ stock: 1 });
    expect(await outcome(shop.admin.delete(`/products/${product.id}`))).toBe('409 INVALID_STATE');
    await data(shop.admin.put(`/products/${product.id}/inventory`, { onHand: 0 }));
    expect(await data(shop.admin.delete(`/products/${product.id}`))).toBeNull();
    const path = `/products/${product.id}`;
    const attempts = [
      shop.admin.get(path),
      shop.admin.patch(path, { price: 1 }),
      shop.admin.delete(path),
      shop.admin.get(`${path}/inventory`),
      shop.admin.put(`${path}/inventory`, { onHand: 1 }),
      shop.admin.post('/orders', { lines: [{ sku: product.sku, quantity: 1 }] }),
    ];
    expect(await tally(attempts)).toEqual({ '404 NOT_FOUND': 6 });
  });

  test('the SKU is free again, and the order and the ledger still read whole', async () => {
    const { id, sku } = await shop.product({ stock: 2, name: 'Old mug' });
    const order = await shop.paidOrder({ id }, 2);
    await data(shop.admin.post(`/orders/${order.id}/fulfillments`));
    await data(shop.admin.delete(`/products/${id}`));
    const successor = await shop.product({ sku, stock: 7 });

    expect((await data(shop.admin.get(`/orders/${order.id}`))).lines).toMatchObject([
      { productId: id, sku, name: 'Old mug', unitPrice: 1000 },
    ]);
    expect(await data(shop.admin.get(`/inventory/movements?product_id=${id}`))).toMatchObject([
      { sku, quantity: -2 },
      { sku, quantity: 2 },
    ]);
    const next = await data(shop.admin.post('/orders', { lines: [{ sku, quantity: 1 }] }));
    expect(next.lines[0].productId).toBe(successor.id);
  });
});

describe('listing', () => {
  test.each(['draft', 'discontinued'])('a customer does not see a %s product', async (status) => {
    const [customer, { id, sku }] = [await shop.user(), await data(create({ status }))];
    expect(await outcome(customer.get(`/products/${id}`))).toBe('404 NOT_FOUND');
    expect(await data(customer.get(`/products?sku=${sku}`))).toEqual([]);
    expect(await data(shop.admin.get(`/products?sku=${sku}&status=${status}`))).toMatchObject([{ id }]);
  });

  test('each of 250 products of one name, price and timestamp appears once', async () => {
    const ids = (await times(250, () => data(create({ name: 'Twin' })))).map(({ id }) => id);
    await shop.sql('UPDATE products SET created_at = now(), updated_at = now() WHERE id = ANY ($1)', [ids]);
    for (const sort of ['name', 'price', 'created_at', 'updated_at']) {
      const pages = await times(8, (index) =>
        data(shop.admin.get(`/products?sort=${sort}&limit=40&page=${index + 1}`)),
      );
      const seen = pages.flat().filter(({ name }) => name === 'Twin');
      expect(seen.map(({ id }) => id).sort()).toEqual(ids.toSorted());
    }
  });
});

test('reads that arrive together each get their own product and total, with every earlier write', async () => {
  const families = [unique('Cups'), unique('Jugs')];
  const totalOf = async (family) => (await shop.admin.get(`/products?family=${family}&limit=1`)).body.pagination.total;
  for (let round = 1; round <= 3; round++) {
    const made = await Promise.all([0, 1, 1].map((index) => data(create({ family: families[index] }))));
    const [totals, found] = await Promise.all([
      times(10, (index) => totalOf(families[index % 2])),
      times(9, (index) => data(read(made[index % 3]))),
    ]);
    expect(totals).toEqual(totals.map((_total, index) => round * (1 + (index % 2))));
    expect(found.map(({ id }) => id)).toEqual(found.map((_product, index) => made[index % 3].id));
  }
});
