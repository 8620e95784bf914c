import { describe, expect, test } from '@jest/globals';
import { data, outcome, tally } from '../../support/client.js';
import { StripeStandIn } from '../../support/gateways/stripe-stand-in.js';
import { unique } from '../../support/shop.js';
import { eventually, times } from '../../support/wait.js';
import { useGatewayShop } from './gateway-shop.js';

const gateway = new StripeStandIn();
const { shop, announce, pay } = useGatewayShop(gateway);
const get = (path) => data(shop.admin.get(path));

/** A paid order of new products, each given as `[price, quantity, fields]`. Lines are named by their index. */
async function sell(goods, terms = {}, method = 'card') {
  const products = [];
  for (const [price, , fields] of goods) products.push(await shop.product({ price, stock: 100, ...fields }));
  const lines = products.map(({ id }, index) => ({ productId: id, quantity: goods[index][1] }));
  const order = await data(shop.admin.post('/orders', { lines, ...terms }));
  const payment = await data(
    method === 'card' ? pay(order) : shop.admin.post('/payments', { orderId: order.id, method }),
  );
  const post = (path, body) => shop.admin.post(`/orders/${order.id}/${path}`, body);
  return {
    order,
    payment,
    products,
    post,
    charge: gateway.charges.get(payment.transactionId),
    units: (index, quantity) => [{ lineId: order.lines[index].id, quantity }],
    ship: () => data(post('fulfillments')),
    refund: (body = {}) => shop.admin.post(`/payments/${payment.id}/refunds`, body),
    read: () => get(`/orders/${order.id}`),
    async sales() {
      const report = await get('/reports/sales');
      return products.map(({ id }) => report.products.find(({ productId }) => productId === id));
    },
  };
}

async function settle({ transactionId }, state) {
  gateway.change('refund', gateway.refunds.get(transactionId), { state });
  await announce();
}

describe('a refund by line', () => {
  test('is quoted to staff as it would be made, and the quote refunds nothing', async () => {
    const sale = await sell([[400, 3]], { discount: 10, shippingFee: 250 });
    const employee = await shop.user('employee');
    const quote = (body) => employee.post(`/payments/${sale.payment.id}/refund-quotes`, body);
    const lines = sale.units(0, 1);
    for (const amount of [397, 396, 397]) {
      expect(await data(quote({ lines }))).toEqual({ amount, tax: 0 });
      expect(await data(sale.refund({ lines }))).toMatchObject({ amount });
    }
    expect(await data(quote({ shipping: true }))).toMatchObject({ amount: 250 });
    expect(await outcome(quote({ lines }))).toBe('422 QUANTITY_EXCEEDED');
    expect(await outcome(quote({}))).toBe('400 VALIDATION_ERROR');
  });

  test('gives back the share of discount and tax, and the shipping once', async () => {
    const sale = await sell([[400, 3]], { discount: 200, tax: 190, shippingFee: 495 });
    const [{ id: lineId }] = sale.order.lines;
    expect(await data(sale.refund({ lines: sale.units(0, 1), shipping: true }))).toMatchObject({
      amount: 892,
      lines: [{ lineId, quantity: 1, amount: 397, tax: 63 }],
      shipping: 495,
      tax: 63,
    });
    expect(await outcome(sale.refund({ shipping: true }))).toBe('422 REFUND_EXCEEDS_PAYMENT');
    expect(await data(sale.refund({ lines: sale.units(0, 1) }))).toMatchObject({ amount: 396, tax: 64 });
    expect(await sale.read()).toMatchObject({ refundedAmount: 1288, refundDue: 0, lines: [{ cancelledQuantity: 2 }] });
    expect(await shop.stock(sale.products[0])).toEqual({ onHand: 100, reserved: 1, available: 99 });
  });

  test('never takes a unit twice, also in parallel', async () => {
    const sale = await sell([
      [1000, 2],
      [9000, 1],
    ]);
    const answers = await tally(times(4, () => sale.refund({ lines: sale.units(0, 1) })));
    expect(answers).toEqual({ 201: 2, '422 QUANTITY_EXCEEDED': 2 });
    expect(gateway.refundsOf(sale.charge).map(({ amount }) => amount)).toEqual([1000, 1000]);
  });

  test('that is unclear, or names a stranger, is refused and refunds nothing', async () => {
    const sale = await sell([[1000, 1]], { shippingFee: 100 });
    for (const body of [{ amount: 1, lines: sale.units(0, 1) }, { amount: 1, shipping: true }, { shipping: false }])
      expect(await outcome(sale.refund(body))).toBe('400 VALIDATION_ERROR');
    expect(await outcome(sale.refund({ lines: [{ lineId: sale.order.id, quantity: 1 }] }))).toBe('404 NOT_FOUND');
    expect(await get(`/payments/${sale.payment.id}/refunds`)).toEqual([]);
  });

  test('of a free line is completed without the gateway, and releases it', async () => {
    const sale = await sell([
      [1000, 1],
      [0, 1],
    ]);
    expect(await data(sale.refund({ lines: sale.units(1, 1) }))).toMatchObject({ status: 'completed', amount: 0 });
    expect([gateway.refundsOf(sale.charge), (await shop.stock(sale.products[1])).reserved]).toEqual([[], 0]);
  });

  test.each([
    ['completed', { status: 'fulfilled', refundedAmount: 2000, lines: [{ cancelledQuantity: 2 }] }],
    ['failed', { status: 'partially_fulfilled', refundedAmount: 0, lines: [{ cancelledQuantity: 0 }] }],
  ])('withholds its unshipped units while it is pending, until it has %s', async (state, expected) => {
    const sale = await sell([[1000, 3]]);
    gateway.newRefundState = 'pending';
    const pending = await data(sale.refund({ lines: sale.units(0, 2) }).expect(202));
    expect(await outcome(sale.post('cancellation', { lines: sale.units(0, 2) }))).toBe('422 QUANTITY_EXCEEDED');
    expect((await sale.ship()).lines).toMatchObject([{ quantity: 1 }]);
    expect(await outcome(sale.post('fulfillments'))).toBe('409 INVALID_STATE');
    await settle(pending, state);
    const order = await sale.read();
    expect(order).toMatchObject(expected);
    expect(order).toMatchObject({ refundDue: 0, lines: [{ withheldQuantity: 0 }] });
  });

  test('that fails after it completed leaves its units due, and they can be refunded again', async () => {
    const sale = await sell([[1000, 2]]);
    await settle(await data(sale.refund({ lines: sale.units(0, 1) })), 'failed');
    expect(await sale.read()).toMatchObject({ refundedAmount: 0, refundDue: 1000 });
    await data(sale.refund({ lines: sale.units(0, 1) }));
    expect(await sale.read()).toMatchObject({ refundedAmount: 1000, refundDue: 0, lines: [{ cancelledQuantity: 1 }] });
  });
});

describe('what is due', () => {
  test("is covered first by a refund in the gateway's dashboard, whose rest lowers later refunds by line", async () => {
    const sale = await sell([
      [9000, 1],
      [1000, 1],
    ]);
    expect(await data(sale.post('cancellation', { lines: sale.units(1, 1) }))).toMatchObject({ refundDue: 1000 });
    gateway.refundInDashboard(sale.charge, 1500);
    await announce();
    expect(await get(`/payments/${sale.payment.id}/refunds`)).toMatchObject([
      {
        lines: [
          { quantity: 0, amount: 500 },
          { quantity: 1, amount: 1000 },
        ],
      },
    ]);
    expect(await sale.read()).toMatchObject({ refundedAmount: 1500, refundDue: 0 });
    expect(await data(sale.refund({ lines: sale.units(0, 1) }))).toMatchObject({ amount: 8500 });
  });

  test('is nothing while the bank holds the money, and is owed again once the dispute is won', async () => {
    const sale = await sell([[1000, 1]]);
    await data(sale.post('cancellation', { lines: sale.units(0, 1) }));
    const dispute = gateway.openDispute(sale.charge);
    await announce();
    expect(await sale.read()).toMatchObject({ refundDue: 0 });
    gateway.closeDispute(dispute, 'won');
    await announce();
    expect(await sale.read()).toMatchObject({ refundDue: 1000 });
  });
});

describe('a return with its refund', () => {
  async function shipped(goods = [[1000, 2]]) {
    const sale = await sell(goods);
    await sale.ship();
    return { ...sale, body: { lines: sale.units(0, 1), restock: true, refund: true } };
  }

  test('has committed when the gateway hears of it, and a repeated key makes neither again', async () => {
    const sale = await shipped();
    const [key, seen] = [unique('key'), []];
    gateway.fault = async (step) => void (step === 'refund' && seen.push(await sale.read()));
    const answers = await times(3, () => data(sale.post('returns', sale.body).set('Idempotency-Key', key)));
    expect(seen).toMatchObject([{ lines: [{ returnedQuantity: 1 }] }]);
    const repeat = await sale.post('returns', sale.body).set('Idempotency-Key', key).expect(201);
    expect(repeat.headers['idempotent-replayed']).toBe('true');
    expect(repeat.body.data.refund).toMatchObject({ status: 'completed', amount: 1000 });
    expect(answers).toMatchObject(answers.map(() => ({ id: repeat.body.data.id })));
    expect([gateway.refundsOf(sale.charge).length, (await shop.stock(sale.products[0])).onHand]).toEqual([1, 99]);
  });

  test('stands when the gateway refuses, and leaves the refund due', async () => {
    const sale = await shipped();
    gateway.newRefundState = 'failed';
    expect(await data(sale.post('returns', sale.body).expect(201))).toMatchObject({ refund: { status: 'failed' } });
    expect(await sale.read()).toMatchObject({ refundDue: 1000, lines: [{ returnedQuantity: 1 }] });
  });

  test('is not recorded for an employee, nor for units that are refunded already', async () => {
    const [sale, employee] = [await shipped(), await shop.user('employee')];
    const takeBack = (body) => employee.post(`/orders/${sale.order.id}/returns`, body);
    expect(await outcome(takeBack(sale.body))).toBe('403 FORBIDDEN');
    await data(sale.refund());
    expect((await sale.post('returns', sale.body).expect(422)).body.error).toMatchObject({
      code: 'QUANTITY_EXCEEDED',
      message: expect.stringContaining('the order has 2, and refunds already cover 2'),
      details: { requested: 1, available: 0 },
    });
    expect(await get(`/orders/${sale.order.id}/returns`)).toEqual([]);
    expect(await data(takeBack({ ...sale.body, refund: false }))).not.toHaveProperty('refund');
  });

  test('restocks goods, and leaves a service out of the ledger', async () => {
    const sale = await shipped([
      [1000, 1],
      [500, 2, { tracksStock: false, stock: 0 }],
    ]);
    const takeBack = (lines) => data(sale.post('returns', { ...sale.body, lines }));
    expect(await takeBack(sale.units(1, 1))).toMatchObject({ refund: { amount: 500 } });
    expect(await takeBack([...sale.units(0, 1), ...sale.units(1, 1)])).toMatchObject({ refund: { amount: 1500 } });
    expect((await shop.stock(sale.products[0])).onHand).toBe(100);
  });
});

describe('in the sales report', () => {
  test('a hat that is returned and refunded bears all of its refund, and the coat none', async () => {
    const sale = await sell([
      [9000, 1],
      [1000, 1],
    ]);
    await sale.ship();
    await data(sale.post('returns', { lines: sale.units(1, 1), restock: true }));
    await data(sale.refund({ amount: 1000 }));
    expect(await sale.sales()).toMatchObject([
      { refunds: 0, refundedQuantity: 0 },
      { refunds: 1000, refundedQuantity: 1 },
    ]);
  });

  test('1190 with tax of 190, refunded as 397, 397 and 396, comes to 1000', async () => {
    const sale = await sell([[1000, 1]], { tax: 190 });
    for (const amount of [397, 397, 396]) await data(sale.refund({ amount }));
    expect(await sale.sales()).toMatchObject([{ revenue: 1000, refunds: 1000, margin: 0 }]);
  });

  test('50 units that are refunded before they ship show as taken back', async () => {
    const sale = await sell([[100, 50]]);
    await data(sale.refund());
    expect(await sale.sales()).toMatchObject([{ quantity: 50, refundedQuantity: 50 }]);
  });

  test('the margin of cancelled lines whose refund is forgotten shows as due', async () => {
    const sale = await sell([[1000, 2]], { tax: 380 });
    await data(sale.post('cancellation', { lines: sale.units(0, 2) }));
    expect(await sale.sales()).toMatchObject([{ margin: 2000, refundDue: 2000 }]);
    expect(await get('/orders?refund_due=true')).toContainEqual(
      expect.objectContaining({ id: sale.order.id, refundDue: 2380 }),
    );
  });

  test('included tax is neither revenue nor part of a refund', async () => {
    const setTax = (pricesIncludeTax, taxRate) => data(shop.admin.patch('/store', { pricesIncludeTax, taxRate }));
    await setTax(true, 20);
    const sale = await sell([[600, 2]]).finally(() => setTax(false, 0));
    expect(await data(sale.refund({ lines: sale.units(0, 1) }))).toMatchObject({ amount: 600, tax: 100 });
    expect(await sale.sales()).toMatchObject([{ revenue: 1000, refunds: 500 }]);
  });
});

test('takings give each day and tender its payments, refunds, disputes and fees', async () => {
  const [card, disputed] = [await sell([[10_000, 1]]), await sell([[2000, 1]])];
  const manual = await sell([[700, 1]], { shippingFee: 300 }, 'manual');
  await data(card.refund({ amount: 1500 }));
  await settle(await data(card.refund({ amount: 111 })), 'failed');
  await data(manual.refund({ shipping: true }));
  gateway.openDispute(disputed.charge);
  await announce();
  const ids = [[card, disputed, manual].map(({ order }) => order.id)];
  await shop.sql("UPDATE orders SET paid_at = '2025-03-01T12:00Z' WHERE id = ANY ($1)", ids);
  for (const table of ['refunds', 'disputes'])
    await shop.sql(`UPDATE ${table} SET created_at = '2025-03-03T12:00Z' WHERE order_id = ANY ($1)`, ids);

  const fees = card.payment.processingFee + disputed.payment.processingFee;
  const path = '/reports/takings?from=2025-03-01&to=2025-03-31';
  expect(fees).toBeGreaterThan(0);
  expect(await get(path)).toMatchObject({
    amount: 13_000,
    net: 9200 - fees,
    tenders: [
      { tender: 'card', gateway: 'stripe', net: 8500 - fees },
      { tender: 'manual', gateway: null, net: 700 },
    ],
    days: [
      { date: '2025-03-01', tender: 'card', paymentCount: 2, amount: 12_000, fees },
      { date: '2025-03-01', tender: 'manual', paymentCount: 1, amount: 1000, fees: 0 },
      { date: '2025-03-03', tender: 'card', refunds: 1500, disputes: 2000, net: -3500 },
      { date: '2025-03-03', tender: 'manual', refunds: 300 },
    ],
  });
  expect((await shop.admin.get(`${path}&format=csv`)).text).toContain(
    '2025-03-03,card,stripe,0,0.00,15.00,0.00,20.00,0.00,-35.00',
  );
  for (const [format, type] of [
    ['xlsx', /spreadsheetml/],
    ['pdf', /pdf/],
  ])
    await shop.admin.get(`${path}&format=${format}`).expect(200).expect('content-type', type);
  expect(await outcome(shop.admin.get('/reports/takings?from=2025-03-02&to=2025-03-01'))).toBe('400 VALIDATION_ERROR');
});

test('verify names refunds and figures that disagree', async () => {
  const sale = await sell([[1000, 2]], { tax: 200 });
  const { id } = await data(sale.refund({ lines: sale.units(0, 1) }));
  // No document could be issued from the shifted figures.
  await eventually(async () => expect(await get(`/invoices?order_id=${sale.order.id}`)).toHaveLength(2));
  const shift = (by) =>
    shop.sql(`UPDATE refund_parts SET amount = amount + ${by}, quantity = quantity + ${by} WHERE refund_id = '${id}';
      UPDATE orders SET refund_due = refund_due + ${by} WHERE id = '${sale.order.id}';
      UPDATE order_lines SET withheld_quantity = withheld_quantity + ${by} WHERE order_id = '${sale.order.id}'`);
  await shift(2);
  const { stdout } = await shop.run('verify').finally(() => shift(-2));
  const order = `Order ${sale.order.number}`;
  expect(stdout).toContain(`Refund ${id} is of 1100, but its parts come to 1102`);
  expect(stdout).toContain(`${order}: refunds take more units or money of line 1 than it had`);
  expect(stdout).toContain(`${order} shows 1100 refunded and 2 due`);
  expect(stdout).toContain(`${order} withholds 2 of`);
});
