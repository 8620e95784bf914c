import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { data, outcome } from '../../support/client.js';
import { useAuditedShop } from '../../support/shop.js';
import { stockroomOf } from './stockroom.js';

const shop = useAuditedShop();
const { move, ship, perishable, lotOf, shortOf, purchase, shipNamed, takeBack, location, serialised } =
  stockroomOf(shop);

const ledgerOf = (product) => data(shop.admin.get(`/inventory/movements?product_id=${product.id}&limit=100`));
const revalue = (product, body, caller = shop.admin) =>
  caller.post('/inventory/revaluations', { sku: product.sku, ...body });
const unship = ({ orderId, id }, body) => shop.admin.post(`/orders/${orderId}/fulfillments/${id}/reversal`, body);
const unreceive = ({ purchaseOrderId, id }, body) =>
  shop.admin.post(`/purchase-orders/${purchaseOrderId}/receipts/${id}/reversal`, body);
const unmove = ({ id }, body) => shop.admin.post(`/inventory/movements/${id}/reversal`, body);

async function worthOf(product) {
  const [last] = await ledgerOf(product);
  return last ? [last.balanceAfter, last.valueAfter] : [0, 0];
}

async function costing(quantity, unitCost) {
  const product = await shop.product();
  await data(move(product, quantity, { unitCost }));
  return product;
}

async function expectOnce(send) {
  const answers = await Promise.all([1, 2, 3].map(() => outcome(send())));
  expect(answers.filter((answer) => answer === '409 INVALID_STATE')).toHaveLength(2);
}

describe('a shipment', () => {
  test('is reversed once, at the cost it left with, by an entry that names it, and can ship again', async () => {
    const [product, customer] = [await costing(10, 400), await shop.user()];
    const order = await shop.paidOrder(product, 4, customer);
    const shipment = await data(ship(order));
    const { paidAt } = await data(shop.admin.get(`/orders/${order.id}`));
    await data(move(product, 10, { unitCost: 900 }));
    await expectOnce(() => unship(shipment, { note: 'Wrong parcel' }));

    const [reversal, , sale] = await ledgerOf(product);
    expect(reversal).toMatchObject({
      reason: 'reversal',
      quantity: 4,
      valueChange: 1600,
      reversesId: sale.id,
      note: 'Wrong parcel',
      actorId: shop.admin.user.id,
    });
    expect(await shop.stock(product)).toEqual({ onHand: 20, reserved: 4, available: 16 });
    expect(await data(shop.admin.get(`/orders/${order.id}`))).toMatchObject({ status: 'paid', paidAt });
    const path = `/orders/${order.id}/fulfillments`;
    expect(await data(shop.admin.get(path))).toMatchObject([{ reversedBy: shop.admin.user.id }]);
    expect(await data(customer.get(path))).toEqual([]);
    await data(ship(order));
    expect(await shop.statusOf('orders', order)).toBe('fulfilled');
  });

  test('cannot be reversed once its goods have come back', async () => {
    const order = await shop.paidOrder(await costing(5, 400), 3);
    const [first, second] = [await data(ship(order, 2)), await data(ship(order, 1))];
    await data(takeBack(order, { quantity: 2 }));
    expect(await outcome(unship(first))).toBe('409 INVALID_STATE');
    await data(unship(second));
    expect(await shop.statusOf('orders', order)).toBe('partially_fulfilled');
  });

  test('that was refunded in full does not ship a second time after its reversal', async () => {
    const order = await shop.paidOrder(await costing(5, 400), 2);
    const shipment = await data(ship(order));
    await data(shop.admin.post(`/payments/${order.payment.id}/refunds`, {}));
    await data(unship(shipment));
    expect(await outcome(ship(order))).toBe('409 INVALID_STATE');
    expect(await data(shop.admin.get(`/orders/${order.id}/pick-list`))).toMatchObject({ shippingBlocked: true });
    const [{ id: lineId, productId }] = order.lines;
    await data(shop.admin.post(`/orders/${order.id}/cancellation`, { lines: [{ lineId, quantity: 2 }] }));
    expect(await shop.stock({ id: productId })).toEqual({ onHand: 5, reserved: 0, available: 5 });
  });

  test('of a lot that has been recalled since leaves its order short when it is reversed', async () => {
    const product = await perishable({ X: 2 });
    const order = await shop.paidOrder(product, 2);
    const shipment = await data(ship(order));
    await data(shop.admin.post(`/lots/${(await lotOf(product, 'X')).id}/recall`));
    await data(unship(shipment));
    expect(await shortOf(order)).toEqual([2]);
  });

  test('of a deleted product says why it cannot be reversed', async () => {
    const product = await costing(1, 400);
    const shipment = await data(ship(await shop.paidOrder(product)));
    await shop.admin.delete(`/products/${product.id}`);
    expect((await unship(shipment)).body.error.message).toContain('has since been deleted');
  });

  test('has its tracking mended, and keeps what is not named', async () => {
    const order = await shop.paidOrder(await costing(1, 400));
    const { id } = await data(
      shop.admin.post(`/orders/${order.id}/fulfillments`, { shippingMethod: 'Post', trackingNumber: 'WRONG' }),
    );
    const path = `/orders/${order.id}/fulfillments/${id}`;
    await data(shop.admin.patch(path, { trackingNumber: 'RIGHT' }));
    expect(await data(shop.admin.get(path))).toMatchObject({ shippingMethod: 'Post', trackingNumber: 'RIGHT' });
  });
});

describe('a delivery', () => {
  test('of two packs of 12 at 13.99 is worth 27.98, whatever was ordered', async () => {
    const product = await shop.product();
    await data((await purchase(product, 24, 100)).receive({ quantity: 24, unitCost: 1399, costPer: 12 }));
    expect(await worthOf(product)).toEqual([24, 2798]);
  });

  test('keeps a cost below a cent for stock that turns up after the shelf was empty', async () => {
    const product = await shop.product();
    await data((await purchase(product, 1000, 400, 1000)).receive({ quantity: 1000 }));
    await data(move(product, -1000));
    expect(await data(move(product, 500, { reason: 'found' }))).toMatchObject({ valueChange: 200 });
  });

  test('takes more than was ordered only when it says so', async () => {
    const product = await shop.product();
    const bought = await purchase(product, 10, 100);
    expect(await outcome(bought.receive({ quantity: 12 }))).toBe('422 QUANTITY_EXCEEDED');
    await data(bought.receive({ quantity: 12 }, { overDelivery: true }));
    await data(bought.receive({ quantity: 1 }, { overDelivery: true }));
    expect(await bought.read()).toMatchObject({ status: 'received', lines: [{ quantity: 10, receivedQuantity: 13 }] });
    expect(await data(shop.admin.get(`/products/${product.id}/inventory`))).toMatchObject({ onHand: 13, incoming: 0 });
  });

  test('at 450.00 for 4.50 is reversed once, and booked again under the same reference', async () => {
    const product = await costing(10, 450);
    const bought = await purchase(product, 10, 450);
    const receipt = await data(bought.receive({ quantity: 10, unitCost: 45_000 }, { reference: 'DN-1' }));
    await expectOnce(() => unreceive(receipt));
    expect(await worthOf(product)).toEqual([10, 4500]);
    expect(await bought.read()).toMatchObject({ status: 'ordered', lines: [{ receivedQuantity: 0 }] });
    await data(bought.receive({ quantity: 10 }, { reference: 'DN-1' }));
    expect(await worthOf(product)).toEqual([20, 9000]);
  });

  test('comes to the total of its line in any steps, also after a reversal', async () => {
    const product = await shop.product();
    const bought = await purchase(product, 24, 1399, 12);
    const first = await data(bought.receive({ quantity: 6 }));
    await data(bought.receive({ quantity: 18 }));
    await data(unreceive(first));
    await data(bought.receive({ quantity: 6 }));
    expect(await worthOf(product)).toEqual([24, 2798]);
  });

  test('whose cost has partly left with other goods is reversed with the difference on the ledger', async () => {
    const product = await costing(10, 450);
    const receipt = await data((await purchase(product, 10, 45_000)).receive({ quantity: 10 }));
    await data(move(product, -5));
    await data(unreceive(receipt));
    expect((await ledgerOf(product)).slice(0, 2)).toMatchObject([
      { reason: 'reversal', valueChange: -450_000, balanceAfter: 5, valueAfter: 2250 },
      { reason: 'revaluation', quantity: 0, valueChange: 111_375, referenceId: receipt.purchaseOrderId },
    ]);
  });

  test('that was the first of its level leaves the rest at the cost of the later ones', async () => {
    const product = await shop.product();
    const receipt = await data((await purchase(product, 10, 45_000)).receive({ quantity: 10 }));
    await data(move(product, 10, { unitCost: 450 }));
    await data(move(product, -5));
    await data(unreceive(receipt));
    expect(await worthOf(product)).toEqual([5, 2250]);
  });

  test('can be booked again after its reversal, although the rest of its order was cancelled', async () => {
    const product = await shop.product();
    const bought = await purchase(product, 10, 450);
    const receipt = await data(bought.receive({ quantity: 6, unitCost: 45_000 }));
    await data(shop.admin.post(`/purchase-orders/${receipt.purchaseOrderId}/cancellation`));
    await data(unreceive(receipt));
    expect(await outcome(bought.receive({ quantity: 6 }))).toBe('409 INVALID_STATE');
    expect(await outcome(bought.receive({}, { lines: undefined, overDelivery: true }))).toBe('409 INVALID_STATE');
    await data(bought.receive({ quantity: 6 }, { overDelivery: true }));
    expect([await worthOf(product), (await bought.read()).status]).toEqual([[6, 2700], 'cancelled']);
  });

  test('that takes the last units leaves neither value nor its cost behind', async () => {
    const product = await costing(10, 900);
    const receipt = await data((await purchase(product, 10, 100)).receive({ quantity: 10 }));
    await data(move(product, -10));
    await data(unreceive(receipt));
    expect(await worthOf(product)).toEqual([0, 0]);
    expect(await data(move(product, 1, { reason: 'found' }))).toMatchObject({ valueChange: 900 });
  });

  test('whose goods have gone or are reserved says so, and changes nothing', async () => {
    const product = await shop.product();
    const bought = await purchase(product, 10, 100);
    const receipt = await data(bought.receive({ quantity: 10 }));
    const loss = await data(move(product, -1));
    expect((await unreceive(receipt)).body.error).toMatchObject({
      code: 'INSUFFICIENT_STOCK',
      message: expect.stringContaining('revaluation'),
    });
    await data(unmove(loss));
    const order = await shop.order(product, 1);
    expect(await outcome(unreceive(receipt))).toBe('409 STOCK_RESERVED');
    expect([await worthOf(product), (await bought.read()).status]).toEqual([[10, 1000], 'received']);
    await data(unreceive(receipt, { allowShort: true }));
    expect(await shortOf(order)).toEqual([1]);
  });

  test("goes back to the supplier at its cost, the newest receipt's first, and no more than came", async () => {
    const product = await costing(10, 100);
    const bought = await purchase(product, 10, 400);
    const older = await data(bought.receive({ quantity: 6 }));
    await data(bought.receive({ quantity: 4, unitCost: 500 }));
    expect((await data(bought.sendBack({ quantity: 5 }))).lines).toMatchObject([{ quantity: 5, value: 2400 }]);
    expect(await worthOf(product)).toEqual([15, 3000]);
    expect(await bought.read()).toMatchObject({
      status: 'received',
      lines: [{ receivedQuantity: 10, returnedQuantity: 5 }],
    });
    expect(await outcome(bought.sendBack({ quantity: 6 }))).toBe('422 QUANTITY_EXCEEDED');
    expect(await outcome(unreceive(older))).toBe('409 INVALID_STATE');
  });
});

describe('a transfer', () => {
  const transfer = async (product, body) =>
    data(shop.admin.post('/inventory/transfers', { productId: product.id, toLocationId: await location(), ...body }));
  const untransfer = ({ id }) => shop.admin.post(`/inventory/transfers/${id}/reversal`, {});

  test('is reversed once, at the value that it went with, and still reads as it was made', async () => {
    const product = await costing(10, 400);
    const made = await transfer(product, { quantity: 4 });
    await data(move(product, 4, { unitCost: 900, locationId: made.toLocationId }));
    await expectOnce(() => untransfer(made));
    expect((await data(shop.admin.get(`/products/${product.id}/inventory`))).locations).toMatchObject([
      { onHand: 10, averageCost: 400 },
      { onHand: 4, averageCost: 900 },
    ]);
    expect(await data(shop.admin.get(`/inventory/transfers/${made.id}`))).toEqual(made);
    expect(await outcome(untransfer(product))).toBe('404 NOT_FOUND');
  });

  test('takes its own serials back, unless one has gone since', async () => {
    const product = await serialised(['A', 'B', 'C']);
    const pair = await transfer(product, { quantity: 2, serials: ['A', 'B'] });
    const single = await transfer(product, { quantity: 1, serials: ['C'] });
    await data(move(product, -1, { serials: ['C'], locationId: single.toLocationId }));
    expect(await outcome(untransfer(single))).toBe('409 INSUFFICIENT_STOCK');
    expect(await data(untransfer(pair))).toMatchObject({
      quantity: 2,
      fromLocationId: pair.toLocationId,
      toLocationId: pair.fromLocationId,
    });
  });
});

describe('the ledger', () => {
  test('says in which unit goods are counted, and at what cost more would come in', async () => {
    const cheese = await shop.product({ unit: 'g', pricePer: 1000 });
    const sheet = await data(shop.admin.post('/stock-counts', {}));
    const entries = [{ productId: cheese.id, quantity: 1 }];
    const countLine = async () =>
      (await data(shop.admin.post(`/stock-counts/${sheet.id}/entries`, { entries }))).lines[0];
    const level = async () => (await data(shop.admin.get(`/products/${cheese.id}/inventory`))).locations[0];
    expect([await level(), await countLine()]).toMatchObject([{ averageCost: 0 }, { unit: 'g', hasCost: false }]);

    const order = await purchase(cheese, 500, 840, 1000);
    await data(order.receive({ quantity: 500 }));
    await data(move(cheese, -500));
    expect([await level(), await countLine()]).toMatchObject([{ averageCost: 840, costPer: 1000 }, { hasCost: true }]);
    expect((await order.read()).lines).toMatchObject([{ unit: 'g' }]);
    expect(await data(shop.admin.get(`/inventory?product_id=${cheese.id}`))).toMatchObject([{ unit: 'g' }]);
  });

  test('takes a revaluation from a manager, as an entry of no units that later sales go by', async () => {
    const product = await costing(10, 45_000);
    expect(await outcome(revalue(product, { unitCost: 450 }, await shop.user('employee')))).toBe('403 FORBIDDEN');
    const entry = await data(revalue(product, { unitCost: 450 }));
    expect(entry).toMatchObject({
      reason: 'revaluation',
      quantity: 0,
      unitCost: 450,
      valueChange: -445_500,
      valueAfter: 4500,
    });
    expect(await outcome(unmove(entry))).toBe('409 INVALID_STATE');
    expect(await data(move(product, -10))).toMatchObject({ valueChange: -4500 });
    expect(await outcome(revalue(product, { unitCost: 1 }))).toBe('409 INVALID_STATE');
  });

  test('does not bring back a cost that a revaluation or a reversal has mended', async () => {
    const product = await costing(10, 45_000);
    await data(revalue(product, { unitCost: 450 }));
    for (const left of [8, 6]) {
      const mistake = await data(move(product, 10, { unitCost: 90_000 }));
      await data(move(product, -2));
      await data(unmove(mistake));
      expect(await worthOf(product)).toEqual([left, left * 450]);
    }
  });

  test('reverses a movement once, and leaves that of an order to the order', async () => {
    const product = await costing(10, 400);
    const loss = await data(move(product, -3));
    await expectOnce(() => unmove(loss));
    expect(await worthOf(product)).toEqual([10, 4000]);
    await data(ship(await shop.paidOrder(product)));
    expect((await unmove((await ledgerOf(product))[0])).body.error.message).toContain("Reverse the order's shipment");
  });
});

const SEED = 1;
const RUNS = 36;

test(`an operation and its reversal restore units and value exactly (${RUNS} runs, seed ${SEED})`, async () => {
  const units = fc.record({
    quantity: fc.integer({ min: 1, max: 7 }),
    unitCost: fc.nat(99_999),
    costPer: fc.constantFrom(1, 3, 12, 1000),
  });
  const tracked = {
    plain: [{}, () => ({})],
    lots: [{ tracksLots: true }, (code) => ({ lot: { code } })],
    serials: [
      { tracksSerials: true },
      (code, length) => ({ serials: Array.from({ length }, (_, n) => `${code}-${n}`) }),
    ],
  };
  /** Each prepares, and gives the operation and its reversal. `coming` and `going` say which units it concerns. */
  const operations = {
    movement: (product, { coming }) => [() => move(product, coming.quantity, coming), unmove],
    writeOff: (product, { going }) => [
      () => move(product, -going.quantity, { ...going, quantity: -going.quantity }),
      unmove,
    ],
    async receipt(product, { coming }) {
      const bought = await purchase(product, 5, 333);
      return [() => bought.receive(coming, { overDelivery: true }), unreceive];
    },
    async shipment(product, { going }) {
      const order = await shop.paidOrder(product, going.quantity);
      return [() => shipNamed(order, going), unship];
    },
  };
  const pairs = Object.keys(tracked).flatMap((tracking) => Object.keys(operations).map((kind) => [tracking, kind]));
  const draws = await fc.sample(fc.tuple(fc.array(units, { minLength: 1, maxLength: 3 }), units), {
    seed: SEED,
    numRuns: RUNS,
    unbiased: true,
  });
  for (const [run, [earlier, drawn]] of draws.entries()) {
    const [tracking, kind] = pairs[run % pairs.length];
    const [fields, named] = tracked[tracking];
    const product = await shop.product(fields);
    for (const [index, receipt] of earlier.entries())
      await data(move(product, receipt.quantity, { ...receipt, ...named(`L${index}`, receipt.quantity) }));
    const quantity = Math.min(drawn.quantity, earlier[0].quantity);
    const given = {
      coming: { ...drawn, ...named('NEW', drawn.quantity) },
      going: { quantity, ...named('L0', quantity) },
    };
    const [perform, reverse] = await operations[kind](product, given);
    const state = async () => [tracking, kind, await worthOf(product), await shop.stock(product)];

    const before = await state();
    const done = await data(perform());
    expect(await state()).not.toEqual(before);
    await data(reverse(done));
    expect(await state()).toEqual(before);
  }
});
