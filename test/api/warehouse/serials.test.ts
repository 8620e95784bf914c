import { describe, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { cash } from '../../support/counter.js';
import { download, pdfPages } from '../../support/downloads.js';
import { unique, useAuditedShop } from '../../support/shop.js';
import { testWith } from '../../support/tools.js';
import { stockroomOf } from './stockroom.js';

const shop = useAuditedShop();
const { move, location, perishable, lotsOf, lotOf, serialised, purchase, shipNamed, takeBack } = stockroomOf(shop);

const errorOf = async (answer) => (await answer).body.error;
const serialsOf = (product) => data(shop.admin.get(`/serials?product_id=${product.id}`));
const statusesOf = async (product) => (await serialsOf(product)).map(({ number, status }) => `${number} ${status}`);
const sell = (product, line, more) =>
  shop.admin.post('/sales', {
    lines: [{ productId: product.id, quantity: 1, ...line }],
    tenders: [cash(9000)],
    ...more,
  });

describe('a serial', () => {
  test('is followed from its receipt through a transfer, a sale and a return', async () => {
    const [product, van, number] = [await shop.product({ tracksSerials: true }), await location(), unique('SN')];
    const bought = await purchase(product, 2, 400);
    const receipt = await data(bought.receive({ quantity: 2, serials: [number, 'Z-2'] }));
    expect(receipt.lines).toMatchObject([{ quantity: 2, value: 800, serials: [number, 'Z-2'] }]);
    await data(
      shop.admin.post('/inventory/transfers', {
        productId: product.id,
        quantity: 1,
        serials: [number],
        toLocationId: van,
      }),
    );
    const find = async () => (await data(shop.admin.get(`/serials?number=${number.toLowerCase()}`)))[0];
    expect(await find()).toMatchObject({
      number,
      productId: product.id,
      status: 'in_stock',
      orderId: null,
      locationId: van,
    });

    const sale = await data(sell(product, { serials: [number] }, { locationId: van }));
    expect(await find()).toMatchObject({ status: 'sold', orderId: sale.id, locationId: null });
    expect((await data(takeBack(sale, { serials: [number] }))).lines[0].serials).toEqual([number]);

    const { history, status } = await data(shop.admin.get(`/serials/${(await find()).id}`));
    expect([status, ...history.map(({ reason, quantity }) => `${reason} ${quantity}`)]).toEqual([
      'in_stock',
      'receipt 1',
      'transfer -1',
      'transfer 1',
      'sale -1',
      'return 1',
    ]);
    expect(await data(shop.admin.get(`/lots?product_id=${product.id}`))).toEqual([]);
  });

  test('comes in with others as one movement, whose cost is shared exactly', async () => {
    const product = await shop.product({ tracksSerials: true });
    const movement = await data(move(product, 3, { serials: [' A ', 'B', 'C'], unitCost: 1000, costPer: 3 }));
    expect(movement).toMatchObject({
      quantity: 3,
      balanceAfter: 3,
      valueChange: 1000,
      serials: ['A', 'B', 'C'],
      lot: null,
    });
    expect(await data(shop.admin.post(`/inventory/movements/${movement.id}/reversal`))).toMatchObject({
      quantity: -3,
      valueAfter: 0,
    });
    expect(await statusesOf(product)).toEqual(['A reversed', 'B reversed', 'C reversed']);
  });

  test.each([
    [undefined, 'serials must name each of the 2 units'],
    [['A'], 'but names 1'],
    [['A', 'a'], 'serials names a twice'],
    [['A', ''], 'must be a list of texts'],
  ])('is needed once for each unit, so %j is refused', async (serials, message) => {
    const error = await errorOf(move(await shop.product({ tracksSerials: true }), 2, { serials }));
    expect(error).toMatchObject({
      code: 'VALIDATION_ERROR',
      field: 'serials',
      message: expect.stringContaining(message),
    });
  });

  test('belongs only to a product that tracks serials, which survives a PUT and changes only without stock', async () => {
    expect(await outcome(move(await shop.product(), 1, { serials: ['A'] }))).toBe('400 VALIDATION_ERROR');
    const { id, sku, name, price } = await serialised(['A']);
    expect(await data(shop.admin.put(`/products/${id}`, { sku, name, price }))).toMatchObject({ tracksSerials: true });
    const patch = (changes) => outcome(shop.admin.patch(`/products/${id}`, changes));
    expect(await patch({ tracksSerials: false })).toBe('409 INVALID_STATE');
    expect(await patch({ tracksLots: true })).toBe('400 VALIDATION_ERROR');
    await data(move({ id }, -1, { serials: ['A'] }));
    await data(shop.admin.patch(`/products/${id}`, { tracksSerials: false, tracksLots: true }));
    expect(await data(move({ id }, 5, { lot: { code: 'A' } }))).toMatchObject({ lot: { code: 'A' }, serials: [] });
  });

  test('is in one place, also when it is received at several at once', async () => {
    const [product, places] = [
      await shop.product({ tracksSerials: true }),
      [undefined, undefined, await location(), await location()],
    ];
    const answers = await Promise.all(
      places.map((locationId) => outcome(move(product, 1, { serials: ['A'], locationId }))),
    );
    expect(answers.filter((answer) => answer === '409 SERIAL_CONFLICT')).toHaveLength(3);
    expect((await errorOf(move(product, 1, { serials: ['a'] }))).message).toMatch(/^Serial A of .* is in stock at/);
    expect((await errorOf(move(product, -1, { serials: ['B'] }))).code).toBe('INSUFFICIENT_STOCK');
  });

  test('is sold once, however many tills scan it, and comes back only as a return', async () => {
    const product = await serialised(['A', 'B', 'C', 'D']);
    const answers = await Promise.all([1, 2, 3].map(() => outcome(sell(product, { serials: ['B'] }))));
    expect(answers.filter((answer) => answer === '409 INSUFFICIENT_STOCK')).toHaveLength(2);
    expect(await outcome(sell(product, {}))).toBe('400 VALIDATION_ERROR');
    expect(await outcome(sell(product, { serials: ['E'] }))).toBe('404 NOT_FOUND');
    expect(await outcome(sell(product, { serials: ['B'] }, { bookFound: true }))).toBe('409 SERIAL_CONFLICT');
    expect((await errorOf(move(product, 1, { serials: ['B'] }))).message).toContain('was sold with order');
    expect(await shop.stock(product)).toEqual({ onHand: 3, reserved: 0, available: 3 });
    await data(move(product, 1, { serials: ['B'], reason: 'return' }));
  });

  test('that is sold does not come back through an adjustment or a count', async () => {
    const product = await serialised(['A']);
    await data(sell(product, { serials: ['A'] }));
    expect(await outcome(move(product, 1, { serials: ['A'], reason: 'adjustment' }))).toBe('409 SERIAL_CONFLICT');
    const counted = shop.admin.put(`/products/${product.id}/inventory`, { onHand: 1, serials: ['A'] });
    expect(await outcome(counted)).toBe('409 SERIAL_CONFLICT');
    expect(await statusesOf(product)).toEqual(['A sold']);
  });

  test('stays with its buyer when an earlier loss or sale of it is undone', async () => {
    const product = await serialised(['A']);
    const serials = ['A'];
    const loss = await data(move(product, -1, { serials }));
    await data(move(product, 1, { serials, reason: 'found' }));
    const first = await data(sell(product, { serials }));
    await data(move(product, 1, { serials, reason: 'return' }));
    const second = await data(sell(product, { serials }));
    const [shipment] = await data(shop.admin.get(`/orders/${first.id}/fulfillments`));
    for (const undone of [`/inventory/movements/${loss.id}`, `/orders/${first.id}/fulfillments/${shipment.id}`])
      expect(await outcome(shop.admin.post(`${undone}/reversal`))).toBe('409 SERIAL_CONFLICT');
    expect((await errorOf(takeBack(first, { serials }))).message).toContain(`sold with order ${second.number}`);
    await data(takeBack(second, { serials }));
  });

  test('that has gone is named when its receipt is reversed or sent back', async () => {
    const product = await shop.product({ tracksSerials: true });
    const bought = await purchase(product, 3, 400);
    const { purchaseOrderId, id } = await data(bought.receive({ quantity: 3, serials: ['A', 'B', 'C'] }));
    await data(sell(product, { serials: ['B'] }));
    const reversal = shop.admin.post(`/purchase-orders/${purchaseOrderId}/receipts/${id}/reversal`);
    expect((await errorOf(reversal)).message).toMatch(/Serial B of .*revaluation/);
    expect((await errorOf(bought.sendBack({ serials: ['B'] }))).message).toMatch(/Serial B of .*that are there/);
  });

  test('that the books lack can be booked as found by the sale', async () => {
    const product = await serialised(['A']);
    await data(sell(product, { serials: ['NEW'] }, { bookFound: true }));
    expect(await statusesOf(product)).toEqual(['A in_stock', 'NEW sold']);
  });

  test('ships although another order held it, which can still ship', async () => {
    const product = await serialised(['A', 'B']);
    const [first, second] = [await shop.paidOrder(product), await shop.paidOrder(product)];
    const [held] = (await data(shop.admin.get(`/orders/${first.id}/pick-list`))).lines[0].serials;
    expect((await data(shipNamed(second, { serials: [held] }))).lines[0].serials).toEqual([held]);
    expect((await errorOf(shipNamed(first, { serials: [held] }))).message).toContain(
      `Serial ${held} of ${product.sku}`,
    );
    await data(shipNamed(first, { serials: [held === 'A' ? 'B' : 'A'] }));
  });

  test('comes back only from its own order, and once even if it is not restocked', async () => {
    const product = await serialised(['A', 'B', 'C']);
    const sale = await data(sell(product, { quantity: 2, serials: ['A', 'B'] }));
    expect(await outcome(takeBack(sale, {}))).toBe('400 VALIDATION_ERROR');
    expect(await outcome(takeBack(sale, { serials: ['C'] }))).toBe('409 INVALID_STATE');
    await data(takeBack(sale, { serials: ['A'] }, false));
    expect(await outcome(takeBack(sale, { serials: ['A'] }))).toBe('409 INVALID_STATE');
    expect(await statusesOf(product)).toEqual(['A discarded', 'B sold', 'C in_stock']);
  });

  test('goes back to the supplier only with the order that brought it', async () => {
    const product = await serialised(['OLD']);
    const bought = await purchase(product, 2, 400);
    await data(bought.receive({ quantity: 2, serials: ['A', 'B'] }));
    expect(await outcome(bought.sendBack({ quantity: 1, serials: ['OLD'] }))).toBe('409 INVALID_STATE');
    expect((await data(bought.sendBack({ quantity: 1, serials: ['A'] }))).lines).toMatchObject([
      { serials: ['A'], value: 400 },
    ]);
    expect(await statusesOf(product)).toEqual(['A returned_to_supplier', 'B in_stock', 'OLD in_stock']);
  });

  test('is counted by naming all that are there', async () => {
    const product = await serialised(['A', 'B']);
    await data(shop.admin.put(`/products/${product.id}/inventory`, { onHand: 2, serials: ['B', 'C'] }));
    expect(await statusesOf(product)).toEqual(['A written_off', 'B in_stock', 'C in_stock']);
  });

  test('may have an entry of its own on a sheet, beside those of the others', async () => {
    const product = await serialised(['A', 'B', 'C']);
    const path = `/stock-counts/${(await data(shop.admin.post('/stock-counts', {}))).id}`;
    const entries = ['A', 'B'].map((serial) => ({ productId: product.id, quantity: 1, serials: [serial] }));
    await data(shop.admin.post(`${path}/entries`, { entries }));
    await data(shop.admin.post(`${path}/posting`));
    expect(await statusesOf(product)).toEqual(['A in_stock', 'B in_stock', 'C written_off']);
  });

  test('counts once on a sheet, is missing if nobody scans it, and may come or go meanwhile', async () => {
    const product = await serialised(['A', 'B', 'C']);
    const sheet = await data(shop.admin.post('/stock-counts', {}));
    const scan = (...serials) =>
      data(
        shop.admin.post(`/stock-counts/${sheet.id}/entries`, {
          entries: serials.map((serial) => ({ productId: product.id, quantity: 1, serials: [serial], mode: 'add' })),
        }),
      );
    await scan('A', 'A');
    await data(sell(product, { serials: ['C'] }));
    await data(move(product, 1, { serials: ['E'] }));
    expect((await scan('A', 'D')).lines.map(({ serial, counted }) => `${serial} ${counted}`).sort()).toEqual([
      'A 1',
      'D 1',
    ]);
    await data(shop.admin.post(`/stock-counts/${sheet.id}/posting`));
    expect(await statusesOf(product)).toEqual(['A in_stock', 'B written_off', 'C sold', 'D in_stock', 'E in_stock']);
  });
});

describe('a named lot', () => {
  const recallOf = async (product, code) =>
    (await data(shop.admin.get(`/lots/${(await lotOf(product, code)).id}/orders`))).map((row) => [
      row.orderId,
      row.quantity,
      row.restockedQuantity,
    ]);

  test('is what leaves and what the recall lists, and the order that held it gets another', async () => {
    const product = await perishable({ X: 2, Y: 2 });
    const [first, second] = [await shop.paidOrder(product, 2), await shop.paidOrder(product, 2)];
    const shipment = await data(shipNamed(first, { quantity: 2, lot: { code: 'y' } }));
    expect(shipment.lines[0].lots).toEqual([{ code: 'Y', expiresOn: expect.any(String), quantity: 2 }]);
    expect(await lotsOf(product)).toEqual(['X 2/2']);
    expect([await recallOf(product, 'X'), await recallOf(product, 'Y')]).toEqual([[], [[first.id, 2, 0]]]);
    expect((await data(shipNamed(second, { quantity: 2 }))).lines[0].lots).toMatchObject([{ code: 'X', quantity: 2 }]);
  });

  test('leaves the recall list when its shipment is reversed', async () => {
    const product = await perishable({ X: 2, Y: 2 });
    const order = await shop.paidOrder(product);
    const { id } = await data(shipNamed(order, { lot: { code: 'Y' } }));
    await data(shop.admin.post(`/orders/${order.id}/fulfillments/${id}/reversal`));
    expect([await recallOf(product, 'Y'), await lotsOf(product)]).toEqual([[], ['X 2/0', 'Y 2/1']]);
  });

  test('cannot ship while it is recalled', async () => {
    const product = await perishable({ X: 2, Y: 2 });
    await data(shop.admin.post(`/lots/${(await lotOf(product, 'Y')).id}/recall`));
    const error = await errorOf(sell(product, { lot: { code: 'Y' } }));
    expect(error).toMatchObject({
      code: 'INSUFFICIENT_STOCK',
      message: expect.stringContaining(`Lot Y of ${product.sku} is off sale`),
    });
  });

  test('takes a return back, as far as it left with the order', async () => {
    const product = await perishable({ X: 1, Y: 2 });
    const sale = await data(sell(product, { quantity: 3 }));
    expect(await outcome(takeBack(sale, { quantity: 2, lot: { code: 'X' } }))).toBe('409 INVALID_STATE');
    await data(takeBack(sale, { lot: { code: 'Y' } }));
    expect([await lotsOf(product), await recallOf(product, 'Y')]).toEqual([['Y 1/0'], [[sale.id, 2, 1]]]);
  });
});

describe('a pick list', () => {
  const setBin = (product, bin) => data(shop.admin.patch(`/products/${product.id}/inventory`, { bin }));
  const rowsOf = async (path) =>
    (await data(shop.admin.get(path))).lines.map(({ bin, name, quantity, lot, serials }) => [
      bin,
      name,
      quantity,
      lot?.code ?? serials.join(),
    ]);

  const pdfText = async (path) => pdfPages((await download(shop.admin.get(path))).body).join();

  async function orderOfAllKinds() {
    const products = [
      await shop.product({ name: 'Mug', stock: 5, price: 1234 }),
      await perishable({ X: 1, Y: 4 }, { name: 'Milk' }),
      await serialised(['S1', 'S2'], { name: 'Kettle' }),
      await shop.product({ name: 'Gift wrap', tracksStock: false }),
    ];
    await setBin(products[1], 'A-10');
    await data(
      shop.admin.put(`/products/${products[2].id}/inventory`, { onHand: 2, serials: ['S1', 'S2'], bin: 'A-9' }),
    );
    const order = await data(
      shop.admin.post('/orders', {
        lines: products.map(({ id }) => ({ productId: id, quantity: 2 })),
        shippingAddress: { name: 'Test buyer', line1: '1 Market Street', city: 'Leeds', country: 'GB' },
      }),
    );
    await data(shop.admin.post('/payments', { orderId: order.id, method: 'manual' }));
    return order;
  }

  test('goes by bin and names the lots, and the packing slip follows what shipped', async () => {
    const order = await orderOfAllKinds();
    const path = `/orders/${order.id}`;
    expect(await rowsOf(`${path}/pick-list`)).toEqual([
      ['A-9', 'Kettle', 2, 'S1,S2'],
      ['A-10', 'Milk', 1, 'X'],
      ['A-10', 'Milk', 1, 'Y'],
      [null, 'Mug', 2, ''],
    ]);
    const lines = [{ lineId: order.lines[1].id, quantity: 2, lot: { code: 'Y' } }];
    const { id } = await data(shop.admin.post(`${path}/fulfillments`, { lines }));
    expect(await rowsOf(`${path}/packing-slip?fulfillment_id=${id}`)).toEqual([['A-10', 'Milk', 2, 'Y']]);
    expect((await rowsOf(`${path}/packing-slip`)).map(([, name]) => name)).toEqual(['Kettle', 'Mug']);
  });

  testWith('pdftotext')('prints with bins, and the packing slip with the address but no price', async () => {
    const { id } = await orderOfAllKinds();
    const [list, slip] = await Promise.all(
      ['pick-list', 'packing-slip'].map((name) => pdfText(`/orders/${id}/${name}?format=pdf`)),
    );
    expect(list).toMatch(/A-9.*Kettle.*S1, S2.*A-10.*Milk.*Mug/s);
    expect(slip).toMatch(/Test buyer.*1 Market Street.*Kettle/s);
    expect(slip).not.toMatch(/12\.34|24\.68|10\.00/);
  });
});
