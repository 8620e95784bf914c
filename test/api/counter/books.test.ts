import { beforeAll, describe, expect, test } from '@jest/globals';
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
import { csvRows, download, pdfPages, xlsxRows } from '../../support/downloads.js';
import { unique, useShop } from '../../support/shop.js';
import { testWith } from '../../support/tools.js';
import { eventually } from '../../support/wait.js';

const shop = useShop({ TIME_ZONE: 'Europe/London', CURRENCY: 'GBP' });
const ADDRESS = { line1: '1 Mill Lane', city: 'Leeds', postalCode: 'LS1 4AP', country: 'GB' };
let product;

beforeAll(async () => {
  const details = { name: 'Mill Hardware', taxId: 'GB123456789', address: ADDRESS, invoicePrefix: '=INV+' };
  await data(shop.admin.patch('/store', { ...details, cashRounding: 5, pricesIncludeTax: true, taxRate: 20 }));
  product = await shop.product({ price: 1001, stock: 1000 });
});

const get = (path, caller = shop.admin) => data(caller.get(path));
const file = async (path, format) => (await download(shop.admin.get(`${path}&format=${format}`))).body;
const sell = (...sale) => data(shop.admin.post('/sales', saleOf(product, ...sale)));
const refund = (paymentId, body) => data(shop.admin.post(`/payments/${paymentId}/refunds`, body));
const settle = ({ id }, body) => data(shop.admin.post(`/customers/${id}/settlements`, body));

/** Moves all that the work books to a moment in the past, where no other test has anything. */
async function at(moment, work) {
  const result = await work();
  const columns = { orders: 'paid_at', refunds: 'created_at', settlements: 'created_at', tenders: 'created_at' };
  for (const [table, column] of Object.entries(columns))
    await shop.sql(`UPDATE ${table} SET ${column} = $1 WHERE ${column} > '2026-01-01'`, [moment]);
  return result;
}

describe('takings', () => {
  const day = (date) => `/reports/takings?from=${date}&to=${date}`;

  describe('of a day at one till', () => {
    const path = day('2025-02-03');
    let closing;
    beforeAll(() =>
      at('2025-02-03T12:00Z', async () => {
        const [till, customer] = [await openTill(shop.admin), await tradeCustomer(shop, 100_000)];
        const here = { tillSessionId: till.id };
        const split = await sell(2, [terminal(1000), cash(2000)], here);
        const trade = await sell(5, [account(4000), transfer(1005)], { ...here, customerId: customer.id });
        await refund(split.paymentId, { amount: 501, tenders: [cash(500)], ...here });
        await refund(trade.paymentId, { amount: 1001, ...here });
        await settle(customer, { tenders: [cash(2000)], ...here });
        await settle(customer, { tenders: [transfer(300)], amount: -300, ...here });
        closing = await data(shop.admin.post(`/till-sessions/${till.id}/closing`, { countedCash: 12_500 }));
      }),
    );

    test('keep account sales apart, and count a split payment once', async () => {
      const report = await get(path);
      expect(report.tenders).toMatchObject([
        { tender: 'cash', paymentCount: 1, amount: 1000, refunds: 500, settlements: 2000, net: 2500 },
        { tender: 'terminal', paymentCount: 1, amount: 1000, net: 1000 },
        { tender: 'transfer', amount: 1005, refunds: 0, settlements: -300, net: 705 },
        { tender: 'rounding', amount: 2, refunds: 1, net: 1 },
        { tender: 'account', amount: 0, refunds: 0, net: 0, accountSales: 2999 },
      ]);
      expect(report).toMatchObject({ paymentCount: 2, amount: 3007, refunds: 501, settlements: 1700, net: 4206 });
    });

    test("agree with the till's closing", async () => {
      const { tenders, accountSales } = await get(path);
      const taken = tenders
        .filter(({ tender }) => tender !== 'account')
        .map(({ tender, net, amount, refunds, settlements }) => ({
          type: tender,
          amount: net,
          sales: amount,
          refunds,
          settlements,
        }));
      expect(closing).toMatchObject({ takings: taken, accountSales, difference: 0 });
    });

    test('are the same in a spreadsheet', async () => {
      expect(csvRows(await file(path, 'csv')).map((row) => Object.values(row).join())).toEqual([
        '2025-02-03,cash,,1,10.00,5.00,20.00,0.00,0.00,25.00,0.00',
        '2025-02-03,terminal,,1,10.00,0.00,0.00,0.00,0.00,10.00,0.00',
        '2025-02-03,transfer,,1,10.05,0.00,-3.00,0.00,0.00,7.05,0.00',
        '2025-02-03,rounding,,1,0.02,0.01,0.00,0.00,0.00,0.01,0.00',
        '2025-02-03,account,,1,0.00,0.00,0.00,0.00,0.00,0.00,29.99',
      ]);
      expect((await xlsxRows(await file(path, 'xlsx'))).map((row) => row.Net)).toEqual([25, 10, 7.05, 0.01, 0]);
    });

    testWith('pdftotext')('end with their net in a PDF, which names the shop and a part of a day', async () => {
      const [page] = pdfPages(await file('/reports/takings?from=2025-02-03T09:30&to=2025-02-03', 'pdf'));
      expect(page).toMatch(/Mill Hardware · Tax ID: GB123456789\s+2025-02-03 09:30 to 2025-02-03 \(Europe\/London\)/);
      expect(page).toMatch(/Net, rounding +0\.01 GBP\s+Net +42\.06 GBP/);
    });
  });

  test("end with the store's day, and have a later refund in its own period", async () => {
    const late = await at('2025-06-30T23:59:59.999+01:00', () => sell(1, [terminal(1001)]));
    await at('2025-07-01T00:00+01:00', () => refund(late.paymentId, { amount: 400 }));

    expect((await get(day('2025-06-30'))).days).toMatchObject([{ date: '2025-06-30', amount: 1001, refunds: 0 }]);
    expect((await get(day('2025-07-01'))).days).toMatchObject([{ date: '2025-07-01', amount: 0, net: -400 }]);
    expect(await get(day('2025-07-02'))).toMatchObject({ paymentCount: 0, net: 0, tenders: [], days: [] });
  });

  test('have a refund under the tender that paid it out, whatever had paid', async () => {
    await at('2025-08-01T12:00Z', async () => {
      const { id: orderId } = await shop.order(product);
      const payment = await data(shop.admin.post('/payments', { orderId, method: 'manual' }));
      await refund(payment.id, { amount: 100 });
      await refund(payment.id, { amount: 200, tenders: [cash(200)] });
    });
    expect((await get(day('2025-08-01'))).tenders).toMatchObject([
      { tender: 'cash', amount: 0, refunds: 200 },
      { tender: 'manual', amount: 1001, refunds: 100 },
    ]);
  });
});

test("the tax of a quarter ends with the store's day, and a later refund lowers the next one", async () => {
  async function redate(kind, { id: orderId }, moment) {
    await eventually(async () => expect(await get(`/invoices?order_id=${orderId}&kind=${kind}`)).toHaveLength(1));
    // A replica's session skips the trigger that keeps invoices from changing.
    await shop.sql(`SET session_replication_role = replica;
        UPDATE invoices SET created_at = '${moment}' WHERE order_id = '${orderId}' AND kind = '${kind}'`);
  }
  const sale = await at('2025-09-30T12:00Z', () => sell(2, [terminal(2002)]));
  await at('2025-10-01T12:00Z', () => refund(sale.paymentId, { amount: 1001 }));
  await redate('invoice', sale, '2025-09-30T23:59:59.999+01:00');
  await redate('credit_note', sale, '2025-10-01T00:00+01:00');

  expect(await get('/reports/tax?from=2025-07-01&to=2025-09-30')).toMatchObject({ tax: 334, total: 2002 });
  expect(await get('/reports/tax?from=2025-10-01&to=2025-12-31')).toMatchObject({
    rates: [{ percent: 20, net: -834, tax: -167 }],
    total: -1001,
  });
});

describe('a statement', () => {
  let customer, sale, path, invoice, creditNote;
  beforeAll(async () => {
    customer = await tradeCustomer(shop, 50_000, {
      company: 'Brick & Sons',
      addresses: [{ ...ADDRESS, line1: '9 Kiln Road' }],
    });
    const theirs = { customerId: customer.id };
    await at('2025-03-31T23:59:59.999+01:00', async () => {
      await sell(3, [account(3003)], theirs);
      await settle(customer, { tenders: [transfer(1000)] });
    });
    sale = await at('2025-04-01T00:00+01:00', () => sell(4, [account(2000), terminal(1004), account(1000)], theirs));
    await at('2025-04-02T12:00Z', () => sell(1, [terminal(1001)], theirs));
    await at('2025-04-05T12:00Z', () => refund(sale.paymentId, { amount: 1001 }));
    await at('2025-04-10T12:00Z', () =>
      settle(customer, { tenders: [transfer(3000, 'Secret'), cash(2000)], amount: 4502, note: 'Secret' }),
    );
    await at('2025-04-30T23:59:59.999+01:00', () => settle(customer, { tenders: [cash(200)], amount: -200 }));
    await at('2025-05-01T00:00+01:00', () => sell(1, [account(1001)], theirs));
    path = `/customers/${customer.id}/statement?from=2025-04-01&to=2025-04-30`;
    await eventually(async () => {
      [[invoice], [creditNote]] = await Promise.all(
        ['invoice', 'credit_note'].map((kind) => get(`/invoices?order_id=${sale.id}&kind=${kind}`)),
      );
      expect(creditNote && invoice).toBeDefined();
    });
  });

  test('runs from the opening to the closing balance, with only what went on account', async () => {
    const statement = await get(path);
    const order = { orderId: sale.id, orderNumber: sale.number };
    expect(statement).toMatchObject({
      seller: invoice.seller,
      buyer: invoice.buyer,
      openingBalance: 2003,
      entries: [
        { kind: 'sale', id: sale.paymentId, ...order, documentNumber: invoice.number, amount: 3000, balance: 5003 },
        { kind: 'refund', ...order, documentNumber: creditNote.number, amount: -1001, balance: 4002 },
        { kind: 'settlement', orderId: null, paidBy: ['cash', 'transfer'], amount: -4502, balance: -500 },
        { kind: 'settlement', paidBy: ['cash'], amount: 200, balance: -300 },
      ],
      closingBalance: -300,
      creditLimit: 50_000,
    });
    expect(JSON.stringify(statement)).not.toContain('Secret');
  });

  test('carries the balance through a period in which nothing happened', async () => {
    const balance = await balanceOf(shop, customer);
    expect(balance).toBe(701);
    expect(await get(`/customers/${customer.id}/statement`)).toMatchObject({
      openingBalance: balance,
      entries: [],
      closingBalance: balance,
    });
  });

  test('has its balances and the credit limit in a spreadsheet, where a number like a formula stays text', async () => {
    expect(csvRows(await file(path, 'csv')).map((row) => Object.values(row).slice(1).join('|'))).toEqual([
      'Opening balance||||20.03|',
      `Sale|${sale.number}|'${invoice.number}|30.00|50.03|`,
      `Refund|${sale.number}|${creditNote.number}|-10.01|40.02|`,
      'Payment received (cash, transfer)|||-45.02|-5.00|',
      'Paid back (cash)|||2.00|-3.00|',
      'Closing balance||||-3.00|500.00',
    ]);
    const rows = await xlsxRows(await file(path, 'xlsx'));
    expect(rows.map((row) => row.Balance)).toEqual([20.03, 50.03, 40.02, -5, -3, -3]);
    expect(rows[1].Document).toMatch(/^=INV\+\d+$/);
  });

  testWith('pdftotext')('is a letter from the shop to the customer as a PDF', async () => {
    const [page] = pdfPages(await file(path, 'pdf'));
    for (const text of [
      'Mill Hardware',
      'Brick & Sons',
      '9 Kiln Road',
      '01/04/2025 to 30/04/2025',
      'Credit limit: £500.00',
    ])
      expect(page).toContain(text);
    expect(page).toMatch(/In your favour \(GBP\)[^£]+£3\.00/);
    expect(page).toMatch(new RegExp(`01/04/2025 +Sale +${sale.number} +=INV.${invoice.sequence} +£30.00 +£50.03`));
  });

  test('is for staff and for that customer', async () => {
    const [clerk, buyer] = [await shop.user('employee'), await shop.user()];
    expect(await get(path, clerk)).toEqual(await get(path));
    expect(await get(`/customers/${buyer.user.id}/statement`, buyer)).toMatchObject({
      closingBalance: 0,
      creditLimit: null,
    });
    expect(await outcome(buyer.get(path))).toBe('404 NOT_FOUND');
    expect(await outcome(clerk.get(`/customers/${product.id}/statement`))).toBe('404 NOT_FOUND');
  });

  test('holds 5000 entries, and asks for a shorter period beyond that', async () => {
    const { id } = await tradeCustomer(shop, null);
    await shop.sql(
      `INSERT INTO settlements (customer_id, amount, balance, actor_id, created_at)
      SELECT $1, 1, -n, $1, timestamptz '2024-01-01T00:00Z' + n * interval '1 s' FROM generate_series(0, 5000) n`,
      [id],
    );
    const from = (time) => shop.admin.get(`/customers/${id}/statement?from=2024-01-01T${time}&to=2024-01-31`);
    expect(await data(from('00:00:01'))).toMatchObject({ openingBalance: -1, closingBalance: -5001 });
    expect((await from('00:00:00').expect(422)).body.error).toMatchObject({ field: 'from', details: { limit: 5000 } });
  });
});

test('staff find who owes, and who owes most', async () => {
  const company = unique('Builder');
  for (const amount of [-500, 300, -900, 0]) {
    const customer = await tradeCustomer(shop, null, { company });
    const body = { tenders: [transfer(Math.abs(amount))], amount };
    if (amount !== 0) await at('2025-09-01T12:00Z', () => settle(customer, body));
  }
  const balances = async (query) => (await get(`/customers?search=${company}&${query}`)).map(({ balance }) => balance);
  expect(await balances('owes=true&sort=balance&order=desc')).toEqual([900, 500]);
  expect(await balances('owes=false&sort=balance')).toEqual([-300, 0]);
});
