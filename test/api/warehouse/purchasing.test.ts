import { describe, expect, test } from '@jest/globals';
import { data, outcome, tally } from '../../support/client.js';
import { useAuditedShop } from '../../support/shop.js';
import { times } from '../../support/wait.js';

const HOURS_PAST_NOON = new Date().getUTCHours() - 12;
/** It is about noon there, so the day of the reports does not change during the tests. */
const TIME_ZONE = `Etc/GMT${HOURS_PAST_NOON < 0 ? '' : '+'}${HOURS_PAST_NOON}`;
const shop = useAuditedShop({ TIME_ZONE });
const get = (path) => data(shop.admin.get(path));
const post = (path, body) => data(shop.admin.post(path, body));
const supplier = (fields = {}) => post('/suppliers', { name: 'Enamel Works', ...fields });
const receive = (product, quantity, unitCost) =>
  post('/inventory/movements', { productId: product.id, quantity, unitCost, reason: 'receipt' });
const sell = async (product, quantity) => post(`/orders/${(await shop.paidOrder(product, quantity)).id}/fulfillments`);
const rowOf = (rows, product) => rows.find(({ productId }) => productId === product.id);

describe('a purchase order', () => {
  const order = async (product, more = {}) =>
    post('/purchase-orders', {
      supplierId: (await supplier()).id,
      lines: [{ productId: product.id, quantity: 10, unitCost: 250 }],
      ...more,
    });

  test('goes from draft to received in parts, showing what is incoming', async () => {
    const product = await shop.product();
    const { id, lines } = await order(product, { draft: true });
    const state = async () => [
      await shop.statusOf('purchase-orders', { id }),
      ...Object.values(
        (({ onHand, incoming }) => ({ onHand, incoming }))(await get(`/products/${product.id}/inventory`)),
      ),
    ];
    expect([await state(), await outcome(shop.admin.post(`/purchase-orders/${id}/receipts`))]).toEqual([
      ['draft', 0, 0],
      '409 INVALID_STATE',
    ]);
    const manager = await shop.user('manager');
    await data(manager.post(`/purchase-orders/${id}/submission`));
    expect(await get(`/purchase-orders/${id}`)).toMatchObject({ orderedBy: manager.user.id });
    expect(await state()).toEqual(['ordered', 0, 10]);
    const part = (quantity, reference) =>
      outcome(
        shop.admin.post(`/purchase-orders/${id}/receipts`, { lines: [{ lineId: lines[0].id, quantity }], reference }),
      );
    expect([await part(4, 'DN-1'), await part(4, 'DN-1'), await part(7)]).toEqual([
      '201',
      '409 ALREADY_EXISTS',
      '422 QUANTITY_EXCEEDED',
    ]);
    expect(await state()).toEqual(['partially_received', 4, 6]);
    expect(await tally(times(5, () => shop.admin.post(`/purchase-orders/${id}/receipts`)))).toEqual({
      201: 1,
      '409 INVALID_STATE': 4,
    });
    expect(await state()).toEqual(['received', 10, 0]);

    const movements = await get(`/inventory/movements?product_id=${product.id}`);
    expect(movements).toHaveLength(2);
    for (const { id: movementId, quantity } of movements)
      expect(await get(`/purchase-orders/${id}/receipts?movement_id=${movementId}`)).toMatchObject([
        { lines: [{ quantity }] },
      ]);
  });

  test('receives one line in two lots, and expects no more once it is cancelled', async () => {
    const product = await shop.product({ tracksLots: true });
    const { id, lines } = await order(product);
    expect(lines).toMatchObject([{ tracksLots: true }]);
    await post(`/purchase-orders/${id}/receipts`, {
      lines: ['A', 'B'].map((code) => ({ lineId: lines[0].id, quantity: 2, lot: { code } })),
    });
    await post(`/purchase-orders/${id}/cancellation`);
    expect(await get(`/products/${product.id}/inventory`)).toMatchObject({
      incoming: 0,
      lots: [{ onHand: 2 }, { onHand: 2 }],
    });
    await shop.admin.get(`/purchase-orders/${id}`).accept('application/pdf').expect('Content-Type', 'application/pdf');
  });
});

test('the reorder report shows its figures, and drafts each suggestion once', async () => {
  const [product, orphan] = [await shop.product({ stock: 72 }), await shop.product({ reorderPoint: 3 })];
  const [dear, cheap] = [await supplier({ leadTimeDays: 10 }), await supplier()];
  await data(
    shop.admin.put(`/suppliers/${dear.id}/products/${product.id}`, {
      unitCost: 450,
      packSize: 12,
      preferred: true,
      supplierSku: 'EW-1',
    }),
  );
  await data(shop.admin.put(`/suppliers/${cheap.id}/products/${product.id}`, { unitCost: 400 }));
  await sell(product, 60);
  expect(rowOf((await get('/reports/reorder')).items, product)).toMatchObject({
    ...{ available: 12, dailySales: 2, daysOfCover: 6, leadTimeDays: 10, safetyStock: 14, reorderLevel: 34 },
    ...{ suggestedQuantity: 84, supplierId: dear.id },
  });
  const drafts = await times(2, () =>
    post('/reports/reorder/purchase-orders', { productIds: [product.id, orphan.id] }),
  );
  expect(drafts.flatMap(({ purchaseOrders }) => purchaseOrders)).toMatchObject([
    { status: 'draft', total: 37_800, lines: [{ supplierSku: 'EW-1', quantity: 84, tracksLots: false }] },
  ]);
  expect(drafts[0].withoutSupplier).toMatchObject([{ productId: orphan.id, suggestedQuantity: 4 }]);
});

test('valuation moves with the average, reads the past, and loses no minor unit', async () => {
  const product = await shop.product();
  await receive(product, 2, 100);
  const { createdAt } = await receive(product, 1, 101);
  const valued = async (query = '') => rowOf((await get(`/reports/valuation${query}`)).items, product);
  await sell(product, 1);
  expect([await valued(), await valued(`?as_of=${createdAt}`)]).toMatchObject([
    { onHand: 2, value: 201 },
    { onHand: 3, value: 301 },
  ]);
  await sell(product, 2);
  expect([await valued(), rowOf((await get('/reports/sales')).products, product).costOfGoods]).toEqual([
    undefined,
    301,
  ]);
  const { days } = await get('/reports/valuation/history?days=2');
  expect(days.map(({ value }) => value)).toEqual([0, (await get('/reports/valuation')).totalValue]);
});

test('sales share discounts and refunds among lines, without tax and shipping, and add up', async () => {
  const [mug, jug] = [await shop.product({ price: 1000 }), await shop.product({ price: 2000 })];
  await times(2, (index) => receive([mug, jug][index], 1, 300));
  const order = await post('/orders', {
    lines: [mug, jug].map(({ id }) => ({ productId: id, quantity: 1 })),
    discount: 100,
    tax: 2900,
  });
  const payment = await post('/payments', { orderId: order.id, method: 'manual' });
  await post(`/orders/${order.id}/fulfillments`);
  await post(`/payments/${payment.id}/refunds`, { amount: 600 });
  const report = await get('/reports/sales');
  expect([rowOf(report.products, mug), rowOf(report.products, jug)]).toMatchObject([
    { revenue: 967, refunds: 100, costOfGoods: 300, margin: 567 },
    { revenue: 1933, refunds: 200, costOfGoods: 300, margin: 1433 },
  ]);
  expect([report.days.length, report.products.reduce((sum, { margin }) => sum + margin, 0)]).toEqual([
    30,
    report.margin,
  ]);
});

test.each(['valuation?', 'sales?', 'sales?group_by=product&', 'reorder?', 'expiring?'])(
  'the report %s also comes as CSV and PDF',
  async (report) => {
    expect((await shop.admin.get(`/reports/${report}format=csv`).expect(200)).text).toMatch(/^\uFEFF?(SKU|Date),/);
    expect((await shop.admin.get(`/reports/${report}format=pdf`).expect(200)).body.toString('latin1', 0, 5)).toBe(
      '%PDF-',
    );
  },
);

describe('a stock count', () => {
  const enter = (count, ...entries) => post(`/stock-counts/${count.id}/entries`, { entries });

  test('neither loses nor doubles a sale or a delivery before or after the counting', async () => {
    const [product, untouched] = [await shop.product({ stock: 10 }), await shop.product({ stock: 4 })];
    const employee = await shop.user('employee');
    const count = await data(employee.post('/stock-counts'));
    await sell(product, 1);
    await enter(count, { sku: product.sku, quantity: 7 });
    await sell(product, 2);
    await receive(product, 20);
    expect(await get(`/stock-counts/${count.id}/lines?only=differing`)).toMatchObject([
      { expected: 9, counted: 7, difference: -2 },
    ]);
    expect(await tally(times(2, () => shop.admin.post(`/stock-counts/${count.id}/posting`)))).toEqual({
      200: 1,
      '409 INVALID_STATE': 1,
    });
    expect([(await shop.stock(product)).onHand, (await shop.stock(untouched)).onHand]).toEqual([25, 4]);
    expect(await get(`/stock-counts/${count.id}`)).toMatchObject({
      openedBy: employee.user.id,
      closedBy: shop.admin.user.id,
    });
  });

  test('lists a category, adds up scans of either barcode form, and books a loss once across two sheets', async () => {
    const product = await shop.product({ stock: 5, barcode: '036000291452' });
    const { id: categoryId } = await post('/categories', { name: 'Aisle 3' });
    await post(`/products/${product.id}/categories`, { categoryId });
    const sheets = await times(2, () => post('/stock-counts', { categoryId }));
    expect(sheets[0].lineCount).toBe(1);
    await times(3, (index) =>
      enter(sheets[0], { barcode: `${'0'.repeat(index % 2)}036000291452`, quantity: 1, mode: 'add' }),
    );
    await enter(sheets[1], { productId: product.id, quantity: 3 });
    for (const { id } of sheets) await post(`/stock-counts/${id}/posting`);
    expect((await shop.stock(product)).onHand).toBe(3);
  });

  test('gives way to a later count that is booked already, by a sheet or directly', async () => {
    const products = await times(3, () => shop.product({ stock: 10 }));
    const [recounted, confirmed, corrected] = products;
    const [earlier, later] = await times(2, () => post('/stock-counts'));
    await enter(earlier, ...products.map(({ sku }) => ({ sku, quantity: 8 })));
    await enter(later, { sku: recounted.sku, quantity: 7 }, { sku: confirmed.sku, quantity: 10 });
    await data(shop.admin.put(`/products/${corrected.id}/inventory`, { onHand: 20 }));
    for (const { id } of [later, earlier]) await post(`/stock-counts/${id}/posting`);
    expect(await Promise.all(products.map(async (product) => (await shop.stock(product)).onHand))).toEqual([7, 10, 20]);
  });

  test('is refused when a lot has lost more than is left, also if another lot makes up for it', async () => {
    const { sku } = await shop.product({ tracksLots: true });
    await post('/inventory/movements', { sku, quantity: 5, reason: 'receipt', lot: { code: 'A' } });
    const count = await post('/stock-counts');
    await enter(count, { sku, quantity: 0, lot: { code: 'A' } });
    await enter(count, { sku, quantity: 9, lot: { code: 'B' } });
    await post('/inventory/movements', { sku, quantity: -5, reason: 'loss', lot: { code: 'A' } });
    expect(await outcome(shop.admin.post(`/stock-counts/${count.id}/posting`))).toBe('409 INSUFFICIENT_STOCK');
  });

  test('counts lots, also one that the books did not know', async () => {
    const product = await shop.product({ tracksLots: true });
    await post('/inventory/movements', { productId: product.id, quantity: 5, reason: 'receipt', lot: { code: 'A' } });
    const count = await post('/stock-counts');
    await enter(
      count,
      ...[
        ['A', 3],
        ['B', 4],
      ].map(([code, quantity]) => ({ productId: product.id, quantity, lot: { code } })),
    );
    await post(`/stock-counts/${count.id}/posting`);
    expect((await get(`/products/${product.id}/inventory`)).lots).toMatchObject([
      { code: 'A', onHand: 3 },
      { code: 'B', onHand: 4 },
    ]);
  });
});
