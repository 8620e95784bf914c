import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { csvRows, download, pdfPages, xlsxRows } from '../../support/downloads.js';
import { StripeStandIn } from '../../support/gateways/stripe-stand-in.js';
import { deliver } from '../../support/gateways/webhooks.js';
import { useMailServer } from '../../support/mail-server.js';
import { unique, useAuditedShop } from '../../support/shop.js';
import { testWith } from '../../support/tools.js';
import { eventually } from '../../support/wait.js';
import { booksOf } from './books.js';

const STORE = {
  name: 'Hearth & Home',
  address: { line1: '1 Market Street', postalCode: 'LS1 6DT', city: 'Leeds', country: 'GB' },
  taxId: 'GB123456789',
};
const at = (city) => ({ line1: '2 High Street', city, country: 'GB' });

const stripe = new StripeStandIn();
beforeAll(() => stripe.start());
afterAll(() => stripe.stop());
const mailbox = useMailServer();
const shop = useAuditedShop(() => ({
  ...stripe.settings,
  PAYMENT_GATEWAYS: 'stripe',
  CURRENCY: 'GBP',
  SMTP_URL: mailbox.url,
  STORE_LETTERHEAD: 'Registered in England | IBAN GB00 0000',
}));
const { sell, refund, documentsOf, untilRelayed, whileIssuingWaits, withoutEvents } = booksOf(shop);
const newCustomer = (fields) => data(shop.admin.post('/customers', { fullName: 'Ada Lovelace', ...fields }));
const mugs = (quantity = 1) => [{ sku: 'MUG', quantity }];

beforeAll(async () => {
  await data(shop.admin.patch('/store', STORE));
  await shop.product({ sku: 'MUG', stock: 1000 });
  await shop.product({ sku: 'HAT', name: 'Hat', price: 500, stock: 1000 });
  await shop.product({ sku: 'CHEESE', name: 'Cheese', unit: 'g', price: 1290, pricePer: 1000, stock: 9000 });
});

describe('an invoice', () => {
  test('shows the seller, the buyer, the lines, the shipping, the tax and the payment', async () => {
    const customer = await newCustomer({ company: 'Engines Ltd', taxId: 'GB987654321', addresses: [at('York')] });
    const order = await sell({ lines: mugs(2), customerId: customer.id, discount: 200, shippingFee: 300, tax: 360 });
    const [invoice] = await documentsOf(order);
    expect(invoice).toMatchObject({
      kind: 'invoice',
      number: `INV-${invoice.sequence}`,
      orderNumber: order.number,
      seller: { ...STORE, notes: ['Registered in England', 'IBAN GB00 0000'] },
      buyer: { name: 'Ada Lovelace', company: 'Engines Ltd', taxId: 'GB987654321', address: at('York') },
      lines: [
        { kind: 'item', sku: 'MUG', quantity: 2, unitPrice: 1000, total: 2000, discount: 200, tax: 360, payable: 2160 },
        { kind: 'shipping', payable: 300, tax: 0 },
      ],
      taxes: [{ name: 'Tax', percent: 20, net: 1800, amount: 360 }],
      total: 2460,
      settlements: [{ method: 'manual', amount: 2460, paidOn: invoice.issuedOn }],
    });
    expect(await data(shop.admin.get(`/invoices/${invoice.id}`))).toEqual(invoice);
  });

  test("takes the billing address, else the customer's, else the shipping address, and a walk-in has no buyer", async () => {
    const [housed, unhoused] = [await newCustomer({ addresses: [at('York')] }), await newCustomer()];
    const shippingAddress = { name: 'A friend', ...at('Hull') };
    const buyerOf = async (fields) => (await documentsOf(await sell({ lines: mugs(), ...fields })))[0].buyer;
    expect(
      await Promise.all([
        buyerOf({ customerId: housed.id, shippingAddress, billingAddress: { name: 'Accounts', ...at('Bath') } }),
        buyerOf({ customerId: housed.id, shippingAddress }),
        buyerOf({ customerId: unhoused.id, shippingAddress }),
        buyerOf({ shippingAddress }),
        buyerOf({}),
      ]),
    ).toMatchObject([
      { name: 'Accounts', address: at('Bath') },
      { name: 'Ada Lovelace', address: at('York') },
      { name: 'Ada Lovelace', address: at('Hull') },
      { name: 'A friend', address: at('Hull') },
      null,
    ]);
  });

  test('keeps the name that the customer paid under, even if it changes before the invoice is issued', async () => {
    const customer = await shop.user();
    const order = await whileIssuingWaits(async () => {
      const sold = await sell({ lines: mugs(), customerId: customer.user.id });
      for (const fullName of ['Second name', 'Third name']) await data(customer.patch('/auth/me', { fullName }));
      return sold;
    });
    const [invoice] = await documentsOf(order);
    expect(invoice.buyer.name).toBe('Test customer');
    expect(await shop.sql('SELECT FROM kept_buyers')).toEqual([]);

    await data(customer.patch('/auth/me', { fullName: 'Fourth name' }));
    await data(shop.admin.patch('/store', { name: 'Another shop' }));
    const later = await data(customer.get(`/invoices/${invoice.id}`));
    await data(shop.admin.patch('/store', STORE));
    expect(later).toEqual(invoice);
  });

  test.each(['UPDATE invoices SET total = 0', 'DELETE FROM invoices', 'TRUNCATE invoices'])(
    'is kept by the database from "%s"',
    (statement) => expect(shop.sql(statement)).rejects.toThrow('never change'),
  );

  test('is issued for an order that costs nothing', async () => {
    const order = await data(shop.admin.post('/orders', { lines: mugs(), discount: 1000 }));
    expect(await documentsOf(order)).toMatchObject([{ total: 0, settlements: [] }]);
  });

  test('has the next number, though orders were refused, cancelled or left unpaid in between', async () => {
    const [first] = await documentsOf(await sell({ lines: mugs() }));
    for (let count = 0; count < 3; count++)
      expect(await outcome(shop.admin.post('/orders', { lines: mugs(5000) }))).toBe('409 INSUFFICIENT_STOCK');
    const unpaid = await data(shop.admin.post('/orders', { lines: mugs() }));
    await download(shop.admin.get(`/orders/${unpaid.id}/invoice`));
    await data(shop.admin.post(`/orders/${unpaid.id}/cancellation`, {}));
    const [second] = await documentsOf(await sell({ lines: mugs() }));
    expect(second.sequence).toBe(first.sequence + 1);
  });

  test('counts on under a new prefix, and a prefix that could repeat a number is refused', async () => {
    const setPrefix = (invoicePrefix) => outcome(shop.admin.patch('/store', { invoicePrefix }));
    const [first] = await documentsOf(await sell({ lines: mugs() }));
    for (const prefix of ['INV-1', 'CN-', '']) expect(await setPrefix(prefix)).toBe('400 VALIDATION_ERROR');
    await setPrefix('2031/');
    const [second] = await documentsOf(await sell({ lines: mugs() })).finally(() => setPrefix('INV-'));
    expect(second.number).toBe(`2031/${first.sequence + 1}`);
    const { headers } = await download(shop.admin.get(`/invoices/${second.id}?format=pdf`));
    expect(headers['content-disposition']).toBe(`attachment; filename="invoice-2031-${second.sequence}.pdf"`);
  });

  test('that cannot be issued holds back no other, and its job issues it once the order is mended', async () => {
    const bad = await data(shop.admin.post('/orders', { lines: mugs(), shippingFee: 300 }));
    const [{ parts }] = await shop.sql('SELECT shipping_parts::text AS parts FROM orders WHERE id = $1', [bad.id]);
    const setParts = (json) => shop.sql('UPDATE orders SET shipping_parts = $2 WHERE id = $1', [bad.id, json]);
    await setParts('[]');
    const others = await whileIssuingWaits(async () => {
      const before = await sell({ lines: mugs() });
      await data(shop.admin.post('/payments', { orderId: bad.id, method: 'manual' }));
      return [before, await sell({ lines: mugs() })];
    });
    const [[first], [second]] = await Promise.all(others.map((order) => documentsOf(order)));
    expect(second.sequence).toBe(first.sequence + 1);
    await eventually(() => {
      const failure = shop.server.logs.find(({ job, level }) => job === 'issue-invoices' && level === 'warn');
      expect(failure.error.message).toContain(`for order ${bad.number} do not add up`);
    });
    await setParts(parts);
    await shop.sql("UPDATE pgboss.job SET start_after = now() WHERE name = 'issue-invoices'");
    expect(await documentsOf(bad)).toMatchObject([{ sequence: second.sequence + 1, total: 1300 }]);
  });
});

describe('a credit note', () => {
  test('shows the refunded line, shipping or amount with its share of discount and tax', async () => {
    const lines = [...mugs(2), { sku: 'HAT', quantity: 1 }];
    const order = await sell({ lines, discount: 250, shippingFee: 300, tax: 450 });
    await refund(order, { lines: [{ lineId: order.lines[1].id, quantity: 1 }], reason: 'For staff only' });
    await refund(order, { shipping: true });
    await refund(order, { amount: 120 });
    const [invoice, ...notes] = await documentsOf(order, 4);
    const first = notes[0].sequence;
    expect(notes).toMatchObject([
      {
        kind: 'credit_note',
        number: `CN-${first}`,
        corrects: { number: invoice.number, issuedOn: invoice.issuedOn },
        lines: [{ sku: 'HAT', quantity: 1, total: 500, discount: 50, tax: 90, payable: 540 }],
        taxes: [{ percent: 20, net: 450, amount: 90 }],
        total: 540,
        note: null,
      },
      { sequence: first + 1, lines: [{ kind: 'shipping', payable: 300 }], taxes: [], total: 300 },
      { sequence: first + 2, lines: [{ sku: 'MUG', quantity: 0, total: 100, discount: 0, tax: 20 }], total: 120 },
    ]);
  });

  testWith('pdftotext')('tells an earlier refund by amount apart from the discount', async () => {
    const order = await sell({ lines: mugs(2), discount: 200, tax: 0 });
    await refund(order, { amount: 300 });
    await refund(order, { lines: [{ lineId: order.lines[0].id, quantity: 1 }] });
    const [, , note] = await documentsOf(order, 3);
    expect(note.lines).toMatchObject([{ quantity: 1, unitPrice: 1000, total: 700, discount: 100, payable: 600 }]);
    const [page] = pdfPages((await download(shop.admin.get(`/invoices/${note.id}?format=pdf`))).body);
    expect(page).toContain('Less £3.00 refunded earlier');
  });

  test('shows no discount for the rounding of weighed goods', async () => {
    const order = await sell({ lines: [{ sku: 'CHEESE', quantity: 350 }], tax: 0 });
    for (const quantity of [150, 50]) await refund(order, { lines: [{ lineId: order.lines[0].id, quantity }] });
    const [, , note] = await documentsOf(order, 3);
    expect(note.lines).toMatchObject([{ quantity: 50, total: 64, discount: 0, payable: 64 }]);
  });

  async function paidByCard() {
    const order = await data(shop.admin.post('/orders', { lines: mugs(2), tax: 400 }));
    const body = { orderId: order.id, paymentMethodId: stripe.token('ok') };
    return { ...order, payment: await data(shop.admin.post('/payments', body)) };
  }

  const announce = async () => expect(await deliver(shop, stripe, stripe.events.at(-1))).toBe(200);

  function failAtBank({ transactionId }) {
    stripe.change('refund', stripe.refunds.get(transactionId), { state: 'failed' });
    return announce();
  }

  test('of 0 records the free units that were taken back', async () => {
    const order = await sell({ lines: [...mugs(), { sku: 'HAT', quantity: 2, unitPrice: 0 }], tax: 200 });
    await refund(order, { lines: [{ lineId: order.lines[1].id, quantity: 1 }] });
    const [, note] = await documentsOf(order, 2);
    expect(note).toMatchObject({ kind: 'credit_note', lines: [{ sku: 'HAT', quantity: 1, payable: 0 }], total: 0 });
    for (const format of ['pdf', 'ubl']) await shop.admin.get(`/invoices/${note.id}?format=${format}`).expect(200);
  });

  test.each(['won', 'lost'])('is not issued for a dispute that is %s, and neither is an invoice', async (result) => {
    const order = await paidByCard();
    const documents = await documentsOf(order);
    const dispute = stripe.openDispute(stripe.charges.get(order.payment.transactionId));
    await announce();
    stripe.closeDispute(dispute, result);
    await announce();
    expect(await data(shop.admin.get('/disputes'))).toContainEqual(
      expect.objectContaining({ paymentId: order.payment.id, status: result }),
    );
    await untilRelayed();
    expect(await documentsOf(order)).toEqual(documents);
  });

  test('whose refund fails later stays, and a correcting invoice undoes it', async () => {
    const order = await paidByCard();
    const refunded = await refund(order, { amount: 600 });
    const [invoice, note] = await documentsOf(order, 2);
    await untilRelayed();
    const reported = () => data(shop.admin.get('/reports/tax'));
    const before = await reported();
    await failAtBank(refunded);
    const { lines, taxes, total } = note;
    expect(await documentsOf(order, 3)).toMatchObject([
      invoice,
      note,
      { kind: 'invoice', sequence: invoice.sequence + 1, lines, taxes, total, corrects: { number: note.number } },
    ]);
    expect(await reported()).toMatchObject({ total: before.total + 600, tax: before.tax + 100 });
  });

  test('stands between its invoice and its correction, even if all three fall due at once', async () => {
    const order = await whileIssuingWaits(async () => {
      const paid = await paidByCard();
      await failAtBank(await refund(paid, { amount: 600 }));
      return paid;
    });
    expect(await documentsOf(order, 3)).toMatchObject([
      { kind: 'invoice', total: 2400 },
      { kind: 'credit_note', total: 600 },
      { kind: 'invoice', total: 600 },
    ]);
  });
});

describe('reading', () => {
  test('customers see their own documents only, in lists, files and by id', async () => {
    const [owner, stranger] = [await shop.user(), await shop.user()];
    const order = await sell({ lines: mugs(), customerId: owner.user.id, tax: 200 });
    await refund(order);
    const [invoice, note] = await documentsOf(order, 2);
    expect(await data(owner.get('/invoices?kind=credit_note'))).toEqual([note]);
    expect(await data(owner.get(`/invoices?number=${invoice.number}&from=${invoice.issuedOn}`))).toEqual([invoice]);
    expect(await data(owner.get('/invoices?to=2020-01-01'))).toEqual([]);
    expect(csvRows((await download(owner.get('/invoices?format=csv'))).body)).toMatchObject([
      { Number: note.number, Kind: 'credit_note', Corrects: invoice.number },
      { Number: invoice.number, Buyer: 'Test customer', Net: '10.00', Tax: '2.00', Total: '12.00' },
    ]);
    expect(await xlsxRows((await download(owner.get('/invoices?format=xlsx'))).body)).toHaveLength(2);

    expect(await data(stranger.get(`/invoices?order_id=${order.id}`))).toEqual([]);
    expect(csvRows((await download(stranger.get('/invoices?format=csv'))).body)).toEqual([]);
    for (const format of ['json', 'pdf', 'ubl'])
      expect(await outcome(stranger.get(`/invoices/${invoice.id}?format=${format}`))).toBe('404 NOT_FOUND');
  });

  test('a document comes as UBL and as PDF, by `format` or by `Accept`', async () => {
    const order = await sell({ lines: mugs(), tax: 200, billingAddress: { name: 'Ada', ...at('York') } });
    const [{ id, number }] = await documentsOf(order);
    const ubl = await download(shop.admin.get(`/invoices/${id}?format=ubl`));
    expect([ubl.type, String(ubl.body)]).toEqual(['application/xml', expect.stringContaining(`>${number}</cbc:ID>`)]);
    expect((await download(shop.admin.get(`/invoices/${id}`).accept('application/xml'))).body).toEqual(ubl.body);
    const pdf = await download(shop.admin.get(`/invoices/${id}`).accept('application/pdf'));
    expect(pdf.body.subarray(0, 4).toString()).toBe('%PDF');
    expect((await download(shop.admin.get(`/orders/${order.id}/invoice`))).body).toEqual(pdf.body);
    expect(await outcome(shop.admin.get(`/invoices/${id}`).accept('text/csv'))).toBe('406 NOT_ACCEPTABLE');
  });

  testWith('pdftotext')("an order's PDF is a pro forma until it is paid, and then issued on the spot", async () => {
    const order = await data(shop.admin.post('/orders', { lines: mugs() }));
    const printed = async () => pdfPages((await download(shop.admin.get(`/orders/${order.id}/invoice`))).body)[0];
    expect(await printed()).toMatch(/pro forma/i);
    // With no event, the outbox cannot be first.
    await withoutEvents(() => data(shop.admin.post('/payments', { orderId: order.id, method: 'manual' })));
    const texts = await Promise.all([printed(), printed()]);
    const [{ number }] = await documentsOf(order);
    expect(texts).toEqual([expect.stringContaining(number), texts[0]]);
    expect(texts[0]).not.toMatch(/pro forma/i);
  });
});

describe('the receipt', () => {
  test('reaches a customer without a sign-in, writes out weighed goods, and carries the invoice', async () => {
    const { id: customerId, email } = await newCustomer({ email: `${unique('ada')}@example.com` });
    const order = await sell({ lines: [...mugs(2), { sku: 'CHEESE', quantity: 350 }], customerId });
    const { text, attachments } = await mailbox.take(email, /receipt/);
    expect(text).toContain('2 x Enamel mug: 20.00 GBP\n350 g Cheese, at 12.90 GBP for 1000 g: 4.52 GBP');
    const [{ id, number }] = await documentsOf(order);
    expect(attachments).toMatchObject([{ filename: `invoice-${number}.pdf`, contentType: 'application/pdf' }]);
    expect(attachments[0].content).toEqual((await download(shop.admin.get(`/invoices/${id}?format=pdf`))).body);
  });

  test('is not sent to someone who was erased while it waited', async () => {
    const { id: customerId, email } = await newCustomer({ email: `${unique('ada')}@example.com` });
    mailbox.refusal = { at: 'RCPT TO', status: 450, text: 'Try again later' };
    const order = await sell({ lines: mugs(), customerId });
    await data(shop.admin.post(`/orders/${order.id}/fulfillments`, {}));
    const jobs = (state) =>
      shop.sql(`SELECT FROM pgboss.job WHERE data #>> '{data,orderId}' = $1 AND state::text = ANY ($2)`, [
        order.id,
        state,
      ]);
    await eventually(async () => expect(await jobs(['retry'])).toHaveLength(1));
    await data(shop.admin.post(`/customers/${customerId}/erasure`));
    await eventually(async () => {
      await shop.sql("UPDATE pgboss.job SET start_after = now() WHERE state = 'retry'");
      expect(await jobs(['retry', 'active', 'failed'])).toEqual([]);
    }).finally(() => (mailbox.refusal = undefined));
    expect(mailbox.mails.filter(({ to }) => to === email)).toEqual([]);
    expect((await documentsOf(order))[0].buyer.name).toBe('Ada Lovelace');
  });
});

describe('the tax report', () => {
  test('gives invoices less credit notes by rate and category, with untaxed sales, in every format', async () => {
    const product = (taxClass, price) => shop.product({ taxClass, price, stock: 5 });
    const goods = [await product('standard', 1000), await product('books', 700), await product('care', 300)];
    const rates = [];
    for (const rate of [
      { name: 'VAT', percent: 20 },
      { name: 'City', percent: 1.125, layer: 2, postalPrefix: 'YO' },
      { name: 'VAT', percent: 0, taxClass: 'books' },
      { name: 'VAT', percent: 0, taxClass: 'care', category: 'exempt' },
    ])
      rates.push(await data(shop.admin.post('/tax-rates', { country: 'GB', ...rate })));
    await untilRelayed();
    const [{ from }] = await shop.sql("SELECT max(created_at) + interval '1 ms' AS from FROM invoices");
    const path = `/reports/tax?from=${(from ?? new Date()).toISOString()}`;
    try {
      const order = await sell({ lines: goods.map(({ sku }) => ({ sku, quantity: 2 })) });
      await refund(order, { lines: [{ lineId: order.lines[0].id, quantity: 1 }] });
      await sell({ lines: mugs(8), shippingAddress: { ...at('York'), postalCode: 'YO1 7HH' } });
      await sell({ lines: mugs(), shippingAddress: { ...at('Oslo'), country: 'NO' } });
    } finally {
      for (const { id } of rates) await data(shop.admin.delete(`/tax-rates/${id}`));
    }
    await untilRelayed();

    expect(await data(shop.admin.get(path))).toMatchObject({
      rates: [
        { name: 'VAT', percent: 20, category: 'standard', net: 9000, tax: 1800 },
        { name: 'City', percent: 1.125, category: 'standard', net: 8000, tax: 90 },
        { name: 'VAT', percent: 0, category: 'exempt', net: 600, tax: 0 },
        { name: 'VAT', percent: 0, category: 'zero', net: 1400, tax: 0 },
      ],
      untaxed: 1000,
      net: 12_000,
      tax: 1890,
      total: 13_890,
    });
    const file = async (format) => (await download(shop.admin.get(`${path}&format=${format}`))).body;
    expect(csvRows(await file('csv')).map((row) => Object.values(row).join())).toEqual([
      'VAT,20,standard,90.00,18.00',
      'City,1.125,standard,80.00,0.90',
      'VAT,0,exempt,6.00,0.00',
      'VAT,0,zero,14.00,0.00',
      'Untaxed,,,10.00,0.00',
    ]);
    expect((await xlsxRows(await file('xlsx')))[1]).toMatchObject({ Rate: 'City', Percent: 1.125, Net: 80 });
    expect((await file('pdf')).subarray(0, 4).toString()).toBe('%PDF');
  });

  test('is empty for a period without sales, and refuses one that ends before it begins', async () => {
    expect(await data(shop.admin.get('/reports/tax?to=2020-01-31'))).toMatchObject({ rates: [], untaxed: 0, total: 0 });
    expect(await outcome(shop.admin.get('/reports/tax?from=2020-02-01&to=2020-01-31'))).toBe('400 VALIDATION_ERROR');
  });
});
