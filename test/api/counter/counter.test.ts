import { afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { account, cash, openTill, saleOf, terminal, tradeCustomer } from '../../support/counter.js';
import { unique, useAuditedShop } from '../../support/shop.js';
import { times } from '../../support/wait.js';

const shop = useAuditedShop();
let clerk;

beforeAll(async () => void (clerk = await shop.user('employee')));
afterEach(() => setStore({ cashRounding: 1, maxEmployeeDiscountPercent: 0 }));

const setStore = (changes) => data(shop.admin.patch('/store', changes));
const sell = (...sale) => clerk.post('/sales', saleOf(...sale));
const refund = (sale, body = {}) => shop.admin.post(`/payments/${sale.paymentId}/refunds`, body);
const settle = (customer, body, caller = clerk) => caller.post(`/customers/${customer.id}/settlements`, body);
const read = (till) => data(clerk.get(`/till-sessions/${till.id}`));
const close = (till, countedCash) => clerk.post(`/till-sessions/${till.id}/closing`, { countedCash });
const errorOf = async (answer) => (await answer).body.error;
const partsOf = ({ tenders }) => tenders.map(({ type, amount }) => `${type} ${amount}`);
const ordersOf = (product) => shop.sql('SELECT FROM order_lines WHERE product_id = $1', [product.id]);

describe('a sale', () => {
  test('is told from other orders by its channel, in a list that can name the customer', async () => {
    const [product, { id: customerId }] = [await shop.product({ stock: 2 }), await tradeCustomer(shop, null)];
    const sale = await data(sell(product, 1, [cash(1000)], { customerId }));
    await data(clerk.post('/orders', { lines: [{ productId: product.id, quantity: 1 }], customerId }));
    const list = (query) => data(clerk.get(`/orders?customer_id=${customerId}&${query}`));
    expect(await list('expand=customer')).toMatchObject([
      { channel: 'staff', customerName: 'Test builder' },
      { channel: 'counter', customerName: 'Test builder' },
    ]);
    expect(await list('channel=counter')).toMatchObject([{ id: sale.id }]);
  });

  test('prices, pays and hands over in one call, with change', async () => {
    const product = await shop.product({ price: 1299, stock: 5 });
    const sale = await data(sell(product, 2, [terminal(1000, 'Slip 7'), cash(2000)]));

    expect(sale).toMatchObject({ status: 'fulfilled', total: 2598, change: 402, actorId: clerk.user.id, held: [] });
    expect(sale.lines[0].fulfilledQuantity).toBe(2);
    expect(sale.tenders).toEqual([terminal(1000, 'Slip 7'), { ...cash(1598), reference: null }]);
    expect(await data(clerk.get(`/sales/${sale.id}`))).toEqual(sale);
    expect(await data(clerk.get(`/payments?order_id=${sale.id}`))).toMatchObject([
      { id: sale.paymentId, method: 'manual', status: 'completed', amount: 2598, tenders: sale.tenders, change: 402 },
    ]);
    expect(await shop.stock(product)).toEqual({ onHand: 3, reserved: 0, available: 3 });
  });

  test.each([
    ['too little', 1, [cash(999)], '422 TENDERS_DO_NOT_MATCH'],
    ['no tender', 1, [], '422 TENDERS_DO_NOT_MATCH'],
    ['too much by terminal', 1, [terminal(1001)], '422 TENDERS_DO_NOT_MATCH'],
    ['an account without a customer', 1, [account(1000)], '422 CREDIT_LIMIT_EXCEEDED'],
    ['a rounding tender', 1, [cash(998), { type: 'rounding', amount: 2 }], '400 VALIDATION_ERROR'],
    ['too little stock', 3, [cash(3000)], '409 INSUFFICIENT_STOCK'],
  ])('with %s leaves nothing behind', async (_, quantity, tenders, expected) => {
    const product = await shop.product({ stock: 2 });
    expect(await outcome(sell(product, quantity, tenders))).toBe(expected);
    expect(await ordersOf(product)).toEqual([]);
    expect(await shop.stock(product)).toEqual({ onHand: 2, reserved: 0, available: 2 });
  });

  test('rounds the cash, and neither the total nor the other tenders', async () => {
    await setStore({ cashRounding: 5 });
    const product = await shop.product({ price: 1003, stock: 5 });

    const sale = await data(sell(product, 1, [cash(2000)]));
    expect([sale.total, sale.change, ...partsOf(sale)]).toEqual([1003, 995, 'cash 1005', 'rounding -2']);
    expect(partsOf(await data(refund(sale)))).toEqual(['cash 1005', 'rounding -2']);
    expect(partsOf(await data(sell(product, 1, [terminal(1003)])))).toEqual(['terminal 1003']);
    expect(await errorOf(sell(product, 1, [cash(1000)]))).toMatchObject({
      message: '10.05 USD is due, and the tenders come to 10.00 USD. 0.05 USD is missing.',
      details: { due: 1005, tendered: 1000 },
    });
  });

  test('that is refunded in small steps gives back no more cash than it took', async () => {
    await setStore({ cashRounding: 5 });
    const sale = await data(sell(await shop.product({ price: 10, stock: 1 }), 1, [cash(10)]));
    const paidOut = [];
    for (const amount of [3, 3, 3, 1]) paidOut.push(partsOf(await data(refund(sale, { amount })))[0]);
    expect(paidOut).toEqual(['cash 5', 'cash 5', 'cash 0', 'cash 0']);
  });

  test('that costs nothing needs no tender, and gives any cash back', async () => {
    const product = await shop.product({ price: 0, stock: 3 });
    expect(await data(sell(product, 1, []))).toMatchObject({ status: 'fulfilled', paymentId: null, change: 0 });
    expect(await data(sell(product, 1, [cash(500)]))).toMatchObject({ tenders: [], change: 500 });
    expect(await outcome(sell(product, 1, [terminal(500)]))).toBe('422 TENDERS_DO_NOT_MATCH');
  });

  test("takes an employee's discount up to the store's percentage", async () => {
    const product = await shop.product({ stock: 5 });
    const discounted = (discount) => sell(product, 2, [cash(2000)], { discount });
    expect(await outcome(discounted(1))).toBe('403 FORBIDDEN');

    await setStore({ maxEmployeeDiscountPercent: 10 });
    expect(await data(discounted(200))).toMatchObject({ total: 1800, change: 200 });
    expect(await errorOf(discounted(201))).toMatchObject({ code: 'FORBIDDEN', details: { maxDiscount: 200 } });
    const lines = [{ productId: product.id, quantity: 1 }];
    expect(await outcome((await shop.user()).post('/orders', { lines, discount: 1 }))).toBe('403 FORBIDDEN');
    const repriced = { lines: [{ ...lines[0], unitPrice: 999 }], tenders: [cash(999)] };
    expect(await outcome(clerk.post('/sales', repriced))).toBe('403 FORBIDDEN');
    expect(await data(shop.admin.post('/sales', saleOf(product, 1, [cash(1)], { discount: 999 })))).toMatchObject({
      total: 1,
    });
  });

  test('books what the stock lacks as found, at its last cost', async () => {
    const product = await shop.product();
    const receipt = { productId: product.id, quantity: 1, reason: 'receipt', unitCost: 400 };
    await data(shop.admin.post('/inventory/movements', receipt));
    const sale = await data(sell(product, 3, [cash(3000)], { bookFound: true }));

    expect(await data(shop.admin.get(`/inventory/movements?product_id=${product.id}&order=asc`))).toMatchObject([
      { reason: 'receipt' },
      { reason: 'found', quantity: 2, unitCost: 400, actorId: clerk.user.id, note: `Found for order ${sale.number}` },
      { reason: 'sale', quantity: -3, balanceAfter: 0 },
    ]);
    expect(await outcome(sell(await shop.product(), 1, [cash(1000)], { bookFound: true }))).toBe('201');
  });

  test('finds nothing where an order holds the unit, or the sale fails', async () => {
    const [held, missing] = [await shop.product({ stock: 1 }), await shop.product()];
    await shop.order(held);
    expect(await errorOf(sell(held, 1, [cash(1000)], { bookFound: true }))).toMatchObject({
      code: 'INSUFFICIENT_STOCK',
      message: expect.stringContaining('cannot be booked as found while an order holds'),
      details: { lines: [{ sku: held.sku, requested: 1, available: 0 }] },
    });
    expect(await shop.stock(held)).toEqual({ onHand: 1, reserved: 1, available: 0 });
    expect(await outcome(sell(missing, 1, [cash(1)], { bookFound: true }))).toBe('422 TENDERS_DO_NOT_MATCH');
    expect(await shop.stock(missing)).toEqual({ onHand: 0, reserved: 0, available: 0 });
  });

  test("shows its customer the tenders, but not the staff's notes", async () => {
    const [buyer, till] = [await shop.user(), await openTill(clerk)];
    const rest = { customerId: buyer.user.id, tillSessionId: till.id };
    const sale = await data(sell(await shop.product({ stock: 1 }), 1, [terminal(1000, 'Slip 8')], rest));
    expect(await data(buyer.get(`/payments/${sale.paymentId}`))).toMatchObject({
      tenders: [terminal(1000, null)],
      tillSessionId: null,
    });
  });
});

describe('a till', () => {
  test('adds up its day, and closes with the difference', async () => {
    const [till, product, customer] = [
      await openTill(clerk),
      await shop.product({ stock: 9 }),
      await tradeCustomer(shop, 5000),
    ];
    const through = { tillSessionId: till.id };
    const sale = await data(sell(product, 3, [cash(5000)], through));
    await data(sell(product, 2, [terminal(1500), account(500)], { ...through, customerId: customer.id }));
    await data(settle(customer, { tenders: [cash(200)], ...through }));
    const order = await shop.order(product);
    await data(clerk.post('/payments', { orderId: order.id, method: 'manual', tenders: [cash(1000)], ...through }));
    const lines = [{ lineId: sale.lines[0].id, quantity: 1 }];
    const taken = await data(
      shop.admin.post(`/orders/${sale.id}/returns`, { lines, restock: true, refund: true, ...through }),
    );
    expect(taken.refund).toMatchObject({ tenders: [cash(1000)], ...through });
    for (const amount of [700, -2500])
      await data(clerk.post(`/till-sessions/${till.id}/cash-movements`, { amount, note: 'Bank' }));
    await data(sell(product, 1, [cash(1000)]));

    expect(await read(till)).toMatchObject({ status: 'open', expectedCash: 11_400, difference: null });
    expect(await data(close(till, 11_350))).toMatchObject({
      ...{ status: 'closed', expectedCash: 11_400, difference: -50, paidIn: 700, paidOut: 2500, accountSales: 500 },
      closedBy: clerk.user.id,
      takings: [
        { type: 'cash', amount: 3200, sales: 4000, refunds: 1000, settlements: 200 },
        { type: 'terminal', amount: 1500, sales: 1500, refunds: 0, settlements: 0 },
      ],
    });
  });

  test('lists the orders that were paid through it, each once', async () => {
    const [till, other, product] = await Promise.all([openTill(clerk), openTill(clerk), shop.product({ stock: 4 })]);
    const split = await data(sell(product, 1, [terminal(400), cash(600)], { tillSessionId: till.id }));
    const plain = await data(sell(product, 1, [cash(1000)], { tillSessionId: till.id }));
    const elsewhere = await data(sell(product, 1, [cash(1000)], { tillSessionId: other.id }));
    await data(sell(product, 1, [cash(1000)]));
    await data(refund(elsewhere, { tillSessionId: till.id }));

    const orders = await data(clerk.get(`/orders?till_session_id=${till.id}`));
    expect(orders.map(({ id }) => id)).toEqual([plain.id, split.id]);
  });

  test('has one open session for its name, and takes nothing once closed', async () => {
    const [name, product] = [unique('Front'), await shop.product({ stock: 2 })];
    const open = (spelling) => clerk.post('/till-sessions', { name: spelling, openingCash: 0 });
    expect((await times(4, () => outcome(open(name)))).sort()).toEqual(['201', ...Array(3).fill('409 ALREADY_EXISTS')]);
    const [till] = await data(clerk.get(`/till-sessions?status=open&name=${name}`));
    expect((await errorOf(open(name.toUpperCase()))).details).toEqual({ tillSessionId: till.id });
    const through = { tillSessionId: till.id };
    const sale = await data(sell(product, 1, [cash(1000)], through));
    await data(close(till, 1000));

    const refused = [
      sell(product, 1, [cash(1000)], through),
      refund(sale, through),
      clerk.post(`/till-sessions/${till.id}/cash-movements`, { amount: 1, note: 'Late' }),
      close(till, 0),
    ];
    expect(await Promise.all(refused.map(outcome))).toEqual(Array(4).fill('409 INVALID_STATE'));
    expect(await data(shop.admin.get(`/payments/${sale.paymentId}`))).toMatchObject({ refundedAmount: 0 });
    expect(await outcome(open(name))).toBe('201');
  });

  test('counts every sale that races its closing, or refuses it', async () => {
    const [till, product] = [await openTill(clerk, { openingCash: 0 }), await shop.product({ stock: 20 })];
    const race = () => times(10, () => outcome(sell(product, 1, [cash(1000)], { tillSessionId: till.id })));
    const [before, closed, after] = await Promise.all([race(), data(close(till, 0)), race()]);

    const sold = [...before, ...after].filter((answer) => answer !== '409 INVALID_STATE');
    expect(sold).toEqual(sold.map(() => '201'));
    expect([closed.expectedCash, (await read(till)).expectedCash]).toEqual([sold.length * 1000, sold.length * 1000]);
  });

  test('lets a manager correct a mistyped count, and keeps the first', async () => {
    const till = await openTill(clerk);
    const recount = (caller) => caller.post(`/till-sessions/${till.id}/recount`, { countedCash: 10_000, note: 'Typo' });
    expect(await outcome(recount(shop.admin))).toBe('409 INVALID_STATE');
    await data(close(till, 100));
    expect(await outcome(recount(clerk))).toBe('403 FORBIDDEN');
    expect(await data(recount(shop.admin))).toMatchObject({
      difference: 0,
      recounts: [{ previousCash: 100, note: 'Typo', actorId: shop.admin.user.id }],
    });
  });

  test('sells the stock of its own location', async () => {
    const { id: locationId } = await data(shop.admin.post('/locations', { code: unique('L'), name: 'Market stall' }));
    const [till, product] = [await openTill(clerk, { locationId }), await shop.product({ stock: 1 })];
    const here = () => sell(product, 1, [cash(1000)], { tillSessionId: till.id });
    expect(await outcome(here())).toBe('409 INSUFFICIENT_STOCK');
    await data(
      shop.admin.post('/inventory/movements', { productId: product.id, locationId, quantity: 1, reason: 'receipt' }),
    );
    expect(await data(here())).toMatchObject({ locationId });
  });

  test.each([false, true])('restocks at its own location what was sold at others (lots: %s)', async (tracksLots) => {
    const [depot, branch] = await times(2, () =>
      data(shop.admin.post('/locations', { code: unique('L'), name: 'Shop' })),
    );
    const [product, till] = [await shop.product({ tracksLots }), await openTill(clerk, { locationId: branch.id })];
    const receipt = {
      productId: product.id,
      quantity: 2,
      reason: 'receipt',
      unitCost: 400,
      ...(tracksLots && { lot: { code: 'A' } }),
    };
    for (const locationId of [undefined, depot.id])
      await data(shop.admin.post('/inventory/movements', { ...receipt, locationId }));
    const order = await shop.order(product, 4, await shop.user());
    await data(clerk.post('/payments', { orderId: order.id, method: 'manual', tenders: [cash(4000)] }));
    await data(clerk.post(`/orders/${order.id}/fulfillments`, {}));
    const takeBack = (quantity, rest) =>
      shop.admin.post(`/orders/${order.id}/returns`, {
        lines: [{ lineId: order.lines[0].id, quantity }],
        restock: true,
        ...rest,
      });

    await data(takeBack(3, { refund: true, tillSessionId: till.id }));
    await data(sell(product, 3, [cash(3000)], { tillSessionId: till.id }));
    expect(await outcome(takeBack(1, { locationId: till.id }))).toBe('404 NOT_FOUND');
    await data(takeBack(1, { locationId: depot.id }));
    const returned = await data(
      shop.admin.get(`/inventory/movements?product_id=${product.id}&reason=return&order=asc`),
    );
    expect(returned.map(({ locationId, quantity, unitCost }) => [locationId, quantity, unitCost])).toEqual([
      [branch.id, 2, 400],
      [branch.id, 1, 400],
      [depot.id, 1, 400],
    ]);
  });

  test("takes no part in a card's money, nor in a payment without tenders", async () => {
    const [till, product] = [await openTill(clerk), await shop.product({ stock: 3 })];
    const through = { tillSessionId: till.id };
    const [{ payment }, { id: orderId }] = [await shop.paidOrder(product), await shop.order(product)];
    const refused = [
      refund({ paymentId: payment.id }, through),
      refund({ paymentId: payment.id }, { tenders: [cash(1000)] }),
      clerk.post('/payments', { orderId, paymentMethodId: 'pm_ok', tenders: [cash(1000)] }),
      clerk.post('/payments', { orderId, method: 'manual', ...through }),
    ];
    expect(await Promise.all(refused.map(outcome))).toEqual(Array(4).fill('400 VALIDATION_ERROR'));

    const plain = await data(clerk.post('/payments', { orderId, method: 'manual' }));
    await data(refund({ paymentId: plain.id }, { amount: 400, tenders: [cash(400)], ...through }));
    expect(await data(refund({ paymentId: plain.id }))).toMatchObject({ amount: 600, tenders: [] });
    expect((await read(till)).expectedCash).toBe(9600);
  });
});
