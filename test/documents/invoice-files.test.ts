import { beforeAll, expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { account, cash, terminal, tradeCustomer } from '../support/counter.js';
import { download, pdfPages } from '../support/downloads.js';
import { checkedFigures, readUbl, testByOfficialRules } from '../support/e-invoice.js';
import { useAuditedShop } from '../support/shop.js';
import { testWith } from '../support/tools.js';
import { eventually } from '../support/wait.js';

const shop = useAuditedShop({ CURRENCY: 'GBP' });

const at = (country, fields = {}) => ({ line1: '1 Market Street', city: 'Town', country, ...fields });
const AUSTIN = at('US', { city: 'Austin', region: 'TX', postalCode: '78701' });
const STORE = {
  name: 'Hartley & Daughters',
  address: { line1: '12 Kirkgate', city: 'Leeds', postalCode: 'LS1 6BY', country: 'GB' },
  taxId: 'GB123456789',
};
const RATES = [
  { name: 'VAT', percent: 20, country: 'GB' },
  { name: 'Reduced VAT', percent: 5, country: 'GB', taxClass: 'food' },
  { name: 'Zero VAT', percent: 0, country: 'GB', taxClass: 'books' },
  { name: 'Texas', percent: 6.25, country: 'US', region: 'TX' },
  { name: 'Austin', percent: 2, country: 'US', region: 'TX', postalPrefix: '787', layer: 2 },
  { name: 'Export', percent: 0, country: 'CH', category: 'export' },
  { name: 'Reverse charge', percent: 0, country: 'FR', category: 'reverse_charge' },
];
const mugs = (quantity) => ({ sku: 'MUG', quantity });

/** Each has the body of an order, and the VAT breakdown that its invoice must have: category, percent, net and tax. */
const SALES = {
  'included tax at two rates, with a discount, shipping and weighed goods': {
    pricesIncludeTax: true,
    customer: { fullName: 'Ada <Lovelace>' },
    order: {
      lines: [mugs(3), { sku: 'CHEESE', quantity: 350 }],
      discount: 345,
      shippingFee: 496,
      shippingAddress: at('GB', { name: 'Grace Hopper', city: 'York', postalCode: 'YO1 8SL' }),
      note: 'Leave it with the neighbour.',
    },
    rates: ['S 20 26.07 5.21', 'S 5 4.50 0.22'],
  },
  'added tax beside zero-rated goods': {
    order: { lines: [mugs(3), { sku: 'BOOK', quantity: 1 }], shippingFee: 400, shippingAddress: at('GB') },
    rates: ['S 20 33.17 6.63', 'Z 0 8.30 0.00'],
  },
  'added tax on discounted weighed goods, for a walk-in buyer': {
    order: { lines: [{ sku: 'CHEESE', quantity: 333 }], discount: 30 },
    rates: ['S 5 4.00 0.20'],
  },
  'added layers': { order: { lines: [mugs(2)], shippingAddress: AUSTIN }, rates: ['S 8.25 19.98 1.65'] },
  'included layers': {
    pricesIncludeTax: true,
    order: { lines: [mugs(2)], shippingAddress: AUSTIN },
    rates: ['S 8.25 18.46 1.52'],
  },
  'an export': { order: { lines: [mugs(2)], shippingFee: 500, shippingAddress: at('CH') }, rates: ['G 0 24.98 0.00'] },
  'a reverse charge': {
    customer: { fullName: 'Jean Dupont', company: 'Dupont SARL', taxId: 'FR12345678901' },
    order: { lines: [mugs(2)], shippingAddress: at('FR') },
    rates: ['AE 0 19.98 0.00'],
  },
  'an exempt buyer': {
    pricesIncludeTax: true,
    customer: { fullName: 'The Embassy', taxExempt: true },
    order: { lines: [mugs(2)], shippingFee: 600, shippingAddress: at('GB') },
    rates: ['E 0 21.66 0.00'],
  },
  'a typed tax, which leaves shipping untaxed': {
    order: { lines: [mugs(2)], discount: 498, tax: 150, shippingFee: 300, shippingAddress: at('GB') },
    rates: ['S 10 15.00 1.50', 'E 0 3.00 0.00'],
  },
  'a place without tax': { order: { lines: [mugs(2)], shippingAddress: at('JP') }, rates: ['O - 19.98 0.00'] },
};
const issued = {};

/** Each is a sale of one mug for 11.99, with the means, prepaid, rounding and payable amounts of its invoice. */
const TENDERED = {
  'on account': { tenders: [account(1199)], invoice: '1 0.00 - 11.99', credit: '97 0.00 - 11.99' },
  'partly on account': {
    tenders: [terminal(199), account(1000)],
    invoice: '1 1.99 - 10.00',
    credit: '97 1.99 - 10.00',
  },
  'by card and in cash': { tenders: [terminal(199), cash(2000)], invoice: '1 11.99 - 0.00', credit: '1 11.99 - 0.00' },
  'in rounded cash': { tenders: [cash(2000)], invoice: '10 12.00 0.01 0.00', credit: '10 12.00 0.01 0.00' },
  'on account and in cash that is rounded down': {
    tenders: [account(997), cash(200)],
    invoice: '1 2.00 -0.02 9.97',
    credit: '97 2.00 -0.02 9.97',
  },
};

const fileOf = async ({ id }, format) => (await download(shop.admin.get(`/invoices/${id}?format=${format}`))).body;

function documentsOf(order, kind, count) {
  return eventually(async () => {
    const documents = await data(shop.admin.get(`/invoices?order_id=${order.id}&kind=${kind}`));
    expect(documents).toHaveLength(count);
    return documents.toSorted((a, b) => a.sequence - b.sequence);
  });
}

async function sell(body, customer) {
  const customerId = customer && (await data(shop.admin.post('/customers', customer))).id;
  const order = await data(shop.admin.post('/orders', { ...body, customerId }));
  const payment = await data(shop.admin.post('/payments', { orderId: order.id, paymentMethodId: 'pm_ok' }));
  return { order, payment };
}

/** It gives back one unit, then money without goods, then all the rest. */
async function refundInSteps({ order, payment }) {
  for (const step of [{ lines: [{ lineId: order.lines[0].id, quantity: 1 }] }, { amount: 101 }, {}])
    await data(shop.admin.post(`/payments/${payment.id}/refunds`, step));
}

beforeAll(async () => {
  for (const rate of RATES) await data(shop.admin.post('/tax-rates', rate));
  const stock = 10_000;
  await shop.product({ sku: 'MUG', name: 'Mug', price: 999, stock });
  await shop.product({ sku: 'BOOK', name: 'Book', price: 750, taxClass: 'books', stock });
  await shop.product({
    sku: 'CHEESE',
    name: 'Cheese',
    price: 1290,
    unit: 'g',
    pricePer: 1000,
    taxClass: 'food',
    stock,
  });
  for (const [name, { pricesIncludeTax = false, order, customer }] of Object.entries(SALES)) {
    await data(shop.admin.patch('/store', { ...STORE, pricesIncludeTax }));
    issued[name] = await sell(order, customer);
    await refundInSteps(issued[name]);
  }
  await data(shop.admin.patch('/store', { cashRounding: 5 }));
  const { id: customerId } = await tradeCustomer(shop, 10_000);
  for (const [name, { tenders }] of Object.entries(TENDERED)) {
    const order = await data(shop.admin.post('/sales', { lines: [mugs(1)], customerId, tenders }));
    await data(shop.admin.post(`/payments/${order.paymentId}/refunds`, {}));
    issued[name] = { order };
  }
  for (const [name, sale] of Object.entries(issued)) {
    sale.documents = [
      ...(await documentsOf(sale.order, 'invoice', 1)),
      ...(await documentsOf(sale.order, 'credit_note', name in TENDERED ? 1 : 3)),
    ];
    sale.files = await Promise.all(sale.documents.map(async (document) => String(await fileOf(document, 'ubl'))));
  }
});

test.each(Object.keys(SALES))('UBL is right to the cent for %s', (name) => {
  const { order, documents, files } = issued[name];
  const [invoice, ...credits] = files.map(checkedFigures);
  expect(invoice).toEqual({ total: order.total, rates: SALES[name].rates });
  expect(credits.map(({ total }) => total)).toEqual(documents.slice(1).map(({ total }) => total));

  const credited = new Map();
  for (const [code, percent, net, tax] of credits.flatMap(({ rates }) => rates.map((rate) => rate.split(' ')))) {
    const [netSoFar, taxSoFar] = credited.get(`${code} ${percent}`) ?? [0, 0];
    credited.set(`${code} ${percent}`, [netSoFar + Number(net), taxSoFar + Number(tax)]);
  }
  const sums = [...credited].map(([rate, [net, tax]]) => `${rate} ${net.toFixed(2)} ${tax.toFixed(2)}`);
  expect(sums).toEqual(invoice.rates);
  for (const root of files.slice(1).map(readUbl)) {
    expect(root.name).toBe('CreditNote');
    expect(root.get('BillingReference/InvoiceDocumentReference/ID')).toBe(documents[0].number);
  }
});

test.each(Object.keys(TENDERED))('UBL says what is paid and what is open for a sale %s', (name) => {
  const { files } = issued[name];
  const paymentIn = (root) => [
    root.get('PaymentMeans/PaymentMeansCode'),
    ...['Prepaid', 'PayableRounding', 'Payable'].map((part) => root.get(`LegalMonetaryTotal/${part}Amount`) ?? '-'),
  ];
  const { invoice, credit } = TENDERED[name];
  expect(files.map((file) => paymentIn(readUbl(file)).join(' '))).toEqual([invoice, credit]);
  for (const file of files) {
    expect(checkedFigures(file)).toEqual({ total: 1199, rates: ['S 20 9.99 2.00'] });
    expect(readUbl(file).get('PaymentTerms/Note')).toMatch(name.includes('account') ? /buyer's account/ : /^\w+\.$/);
  }
});

testByOfficialRules('accept every invoice and credit note', async (judge) => {
  const files = Object.values(issued).flatMap((sale) => sale.files);
  expect(await judge(files)).toEqual({ code: 0, report: '50 of 50 documents are valid' });
});

test('an invoice that was issued without a tax id says so, also once the store has one', async () => {
  await data(shop.admin.patch('/store', { taxId: null }));
  const { order } = await sell({ lines: [mugs(1)] });
  const [invoice] = await documentsOf(order, 'invoice', 1);
  await data(shop.admin.patch('/store', STORE));
  const { body } = await shop.admin.get(`/invoices/${invoice.id}?format=ubl`).expect(422);
  expect(body.error).toMatchObject({
    code: 'UBL_UNAVAILABLE',
    message: expect.stringMatching(/taxId \(PATCH \/store\).*format=pdf/),
    details: { missing: ['seller.taxId'] },
  });
});

testWith('pdftotext')('the PDF shows the parties, the lines, the tax and the payment, and never changes', async () => {
  const [invoice, creditNote] = Object.values(issued)[0].documents;
  const file = await fileOf(invoice, 'pdf');
  const [page, ...more] = pdfPages(file);
  expect(more).toEqual([]);
  for (const text of [STORE.name, STORE.taxId, invoice.number, 'Ada <Lovelace>', 'Grace Hopper', 'the neighbour'])
    expect(page).toContain(text);
  expect(page).toMatch(/Cheese +350 g +£12\.90 \/ kg +5% +£4\.52/);
  expect(page.match(/Shipping.*\s+.*/g)).toEqual([expect.stringMatching(/£4\.96\s+£4\.31 at 20% · £0\.65 at 5%/)]);
  for (const row of [
    ...[/Discount +-£3\.45/, /Total +£36\.00/, /Tax included +£5\.43/],
    ...[/Paid by card on \d\d\/\d\d\/\d{4} +£36\.00/, /Amount due +£0\.00/],
    ...[/VAT 20% +£26\.07 +£5\.21/, /Reduced VAT 5% +£4\.50 +£0\.22/],
  ])
    expect(page).toMatch(row);
  expect((await fileOf(invoice, 'pdf')).equals(file)).toBe(true);

  const [credit] = pdfPages(await fileOf(creditNote, 'pdf'));
  expect(credit).toMatch(new RegExp(`Credit note[^]*Invoice +${invoice.number}[^]*Total credit +£8\\.99`));
});

testWith('pdftotext')('a PDF without tax says why', async () => {
  const notes = {
    'an export': 'Export:',
    'a reverse charge': 'buyer must account',
    'an exempt buyer': 'Exempt from tax',
  };
  for (const [name, note] of Object.entries(notes))
    expect(pdfPages(await fileOf(issued[name].documents[0], 'pdf'))[0]).toContain(note);
});
