import { afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import {
  account,
  balanceOf,
  cash,
  openTill,
  saleOf,
  terminal,
  tradeCustomer,
  transfer,
} from '../../support/counter.js';
import { useAuditedShop } from '../../support/shop.js';

const shop = useAuditedShop();
let clerk;

beforeAll(async () => void (clerk = await shop.user('employee')));
afterEach(() => setStore({ cashRounding: 1, maxEmployeeDiscountPercent: 0 }));

const setStore = (changes) => data(shop.admin.patch('/store', changes));
const sell = (...sale) => clerk.post('/sales', saleOf(...sale));
const refund = (sale, body = {}) => shop.admin.post(`/payments/${sale.paymentId}/refunds`, body);
const settle = (customer, body, caller = clerk) => caller.post(`/customers/${customer.id}/settlements`, body);
const read = (till) => data(clerk.get(`/till-sessions/${till.id}`));
const errorOf = async (answer) => (await answer).body.error;
const partsOf = ({ tenders }) => tenders.map(({ type, amount }) => `${type} ${amount}`);

describe('an account', () => {
  test('takes sales up to its limit, and none without one', async () => {
    const [product, customer, stranger] = [
      await shop.product({ stock: 9 }),
      await tradeCustomer(shop, 2500),
      await tradeCustomer(shop, null),
    ];
    const buy = ({ id }, quantity, tenders) => sell(product, quantity, tenders, { customerId: id });
    await data(buy(customer, 2, [account(2000)]));

    expect(await errorOf(buy(customer, 1, [account(1000)]))).toMatchObject({
      code: 'CREDIT_LIMIT_EXCEEDED',
      details: { available: 500, balance: 2000, creditLimit: 2500 },
    });
    await data(buy(customer, 1, [account(500), cash(500)]));
    expect(await balanceOf(shop, customer)).toBe(2500);
    expect(await outcome(buy(stranger, 1, [account(1000)]))).toBe('422 CREDIT_LIMIT_EXCEEDED');
  });

  test('lets an order ship before the money comes', async () => {
    const [product, customer] = [await shop.product({ stock: 1 }), await tradeCustomer(shop, 1000)];
    const order = await data(
      clerk.post('/orders', { lines: [{ productId: product.id, quantity: 1 }], customerId: customer.id }),
    );
    await data(clerk.post('/payments', { orderId: order.id, method: 'manual', tenders: [account(1000)] }));
    await data(clerk.post(`/orders/${order.id}/fulfillments`, {}));
    expect(await balanceOf(shop, customer)).toBe(1000);
  });

  test('is refunded without cash, even once it is settled', async () => {
    const customer = await tradeCustomer(shop, 5000);
    const sale = await data(
      sell(await shop.product({ stock: 3 }), 3, [cash(1000), account(2000)], { customerId: customer.id }),
    );
    await data(settle(customer, { tenders: [transfer(2000)] }));

    expect(await errorOf(refund(sale, { amount: 1001, tenders: [cash(1001)] }))).toMatchObject({
      code: 'TENDERS_DO_NOT_MATCH',
      details: { maxPayout: 1000 },
    });
    expect(partsOf(await data(refund(sale, { amount: 600, tenders: [terminal(600)] })))).toEqual(['terminal 600']);
    expect(await outcome(refund(sale, { amount: 401, tenders: [cash(401)] }))).toBe('422 TENDERS_DO_NOT_MATCH');
    expect(partsOf(await data(refund(sale)))).toEqual(['account 2000', 'cash 400']);
    expect(await balanceOf(shop, customer)).toBe(-2000);
  });

  test('holds a refund as store credit, which needs no limit to spend', async () => {
    const [product, customer] = [await shop.product({ stock: 3 }), await tradeCustomer(shop, null)];
    const named = { customerId: customer.id };
    await data(refund(await data(sell(product, 1, [cash(1000)], named)), { tenders: [account(1000)] }));
    await data(sell(product, 1, [account(1000)], named));
    expect(await balanceOf(shop, customer)).toBe(0);

    const walkIn = await data(sell(product, 1, [cash(1000)]));
    expect(await outcome(refund(walkIn, { tenders: [account(1000)] }))).toBe('422 TENDERS_DO_NOT_MATCH');
  });

  test('is settled in parts, with change and rounding on the last', async () => {
    await setStore({ cashRounding: 5 });
    const customer = await tradeCustomer(shop, 5000);
    await data(sell(await shop.product({ price: 3002, stock: 1 }), 1, [account(3002)], { customerId: customer.id }));

    expect(await outcome(settle(customer, { tenders: [account(100)] }))).toBe('400 VALIDATION_ERROR');
    expect(await outcome(settle(customer, { tenders: [transfer(3003)] }))).toBe('422 TENDERS_DO_NOT_MATCH');
    expect(await data(settle(customer, { tenders: [transfer(1000)] }))).toMatchObject({ amount: 1000, balance: 2002 });
    const last = await data(settle(customer, { tenders: [cash(5000)] }));
    expect([last.balance, last.change, ...partsOf(last)]).toEqual([0, 3000, 'cash 2000', 'rounding 2']);
    expect(await outcome(settle(customer, { tenders: [cash(100)] }))).toBe('422 TENDERS_DO_NOT_MATCH');
    expect(await data(clerk.get(`/customers/${customer.id}/settlements`))).toMatchObject([last, { amount: 1000 }]);
  });

  test('is undone once, however many managers try', async () => {
    const customer = await tradeCustomer(shop, 0);
    const { id } = await data(settle(customer, { tenders: [transfer(500)], amount: 500 }));
    const undo = (amount) =>
      outcome(settle(customer, { tenders: [transfer(-amount)], amount, reversalOf: id }, shop.admin));
    expect(await undo(-400)).toBe('400 VALIDATION_ERROR');
    expect((await Promise.all([undo(-500), undo(-500)])).sort()).toEqual(['201', '409 INVALID_STATE']);
    expect(await balanceOf(shop, customer)).toBe(0);
  });

  test('takes a deposit, which only a manager pays back', async () => {
    const [customer, till] = [await tradeCustomer(shop, null), await openTill(clerk)];
    const through = { tillSessionId: till.id };
    expect(await data(settle(customer, { amount: 1500, tenders: [cash(2000)], ...through }))).toMatchObject({
      balance: -1500,
      change: 500,
    });

    const payout = { amount: -1500, tenders: [cash(1500)], ...through };
    expect(await outcome(settle(customer, payout))).toBe('403 FORBIDDEN');
    expect(await data(settle(customer, payout, shop.admin))).toMatchObject({ balance: 0, tenders: [cash(1500)] });
    expect((await read(till)).expectedCash).toBe(10_000);
  });

  test('takes no deposit once erased, and is listed until a late refund is paid out', async () => {
    const customer = await tradeCustomer(shop, 1000);
    const sale = await data(sell(await shop.product({ stock: 1 }), 1, [account(1000)], { customerId: customer.id }));
    await data(settle(customer, { tenders: [cash(1000)] }));
    await data(shop.admin.post(`/customers/${customer.id}/erasure`));
    const listed = async () => (await data(clerk.get('/customers?limit=100'))).filter(({ id }) => id === customer.id);
    expect(await outcome(settle(customer, { amount: 500, tenders: [cash(500)] }))).toBe('409 INVALID_STATE');

    await data(refund(sale));
    expect(await listed()).toMatchObject([{ fullName: null, balance: -1000 }]);
    await data(settle(customer, { amount: -1000, tenders: [cash(1000)] }, shop.admin));
    expect(await listed()).toEqual([]);
  });

  test('is exported with its settlements, and erased only once settled', async () => {
    const customer = await tradeCustomer(shop, 1000);
    const path = `/customers/${customer.id}`;
    await data(sell(await shop.product({ stock: 1 }), 1, [account(1000)], { customerId: customer.id }));
    expect(await outcome(shop.admin.post(`${path}/erasure`))).toBe('409 INVALID_STATE');
    const settlement = await data(
      settle(customer, { tenders: [transfer(1000, 'From T. Builder')], note: 'Rang them' }),
    );
    expect((await data(shop.admin.get(`${path}/export`))).settlements).toEqual([settlement]);

    await data(shop.admin.post(`${path}/erasure`));
    expect(await data(clerk.get(`${path}/settlements`))).toMatchObject([
      { note: null, tenders: [transfer(1000, null)] },
    ]);
  });
});
