import { execFileSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { account, cash, openTill, terminal, tradeCustomer, transfer } from '../../support/counter.js';
import { download } from '../../support/downloads.js';
import { untilMailed, useMailServer } from '../../support/mail-server.js';
import { unique, useAuditedShop } from '../../support/shop.js';
import { testWith } from '../../support/tools.js';
import { eventually } from '../../support/wait.js';
import { booksOf } from '../invoices/books.js';

const mailbox = useMailServer();
const shop = useAuditedShop(() => ({ CURRENCY: 'GBP', SMTP_URL: mailbox.url }));
const { documentsOf, withoutEvents } = booksOf(shop);
const testText = testWith('pdftotext');
const TIME_ZONE = 'Pacific/Auckland';
let clerk;
let mug;

beforeAll(async () => {
  const address = { line1: '12 Kirkgate', city: 'Leeds', country: 'GB' };
  const store = { name: 'Corner Shop', address, timeZone: TIME_ZONE, pricesIncludeTax: true, cashRounding: 5 };
  await data(shop.admin.patch('/store', store));
  await data(shop.admin.post('/tax-rates', { name: 'VAT', percent: 20, country: 'GB' }));
  await data(shop.admin.post('/tax-rates', { name: 'VAT', percent: 5, country: 'GB', taxClass: 'food' }));
  mug = await shop.product({ sku: 'MUG', name: 'Mug', price: 1200, stock: 1000 });
  const weighed = { unit: 'g', pricePer: 1000, taxClass: 'food' };
  await shop.product({ sku: 'CHEESE', name: 'Cheese', price: 1290, stock: 9000, ...weighed });
  clerk = await shop.user('employee');
});

const sell = (tenders, rest) =>
  data(shop.admin.post('/sales', { lines: [{ sku: 'MUG', quantity: 1 }], tenders, ...rest }));
const refund = ({ paymentId }, body = {}) => data(shop.admin.post(`/payments/${paymentId}/refunds`, body));
const fileAt = async (path, caller = clerk) => (await download(caller.get(path))).body;
const textOf = (file) => inDrawnOrder(file).replace(/\s+/g, ' ');
/** The totals stand beside the tax table, so lines of the page would mix the two. */
const inDrawnOrder = (file) => execFileSync('pdftotext', ['-raw', '-', '-'], { input: file, encoding: 'utf8' });
const pdfOf = ({ id }) => fileAt(`/invoices/${id}?format=pdf`);
const receiptOf = ({ id }, query = '') => fileAt(`/orders/${id}/receipt${query}`);
const partsOf = ({ settlements }) => settlements.map(({ method, amount }) => `${method} ${amount}`);
const newEmail = () => `${unique('buyer')}@example.com`;

describe('an invoice', () => {
  testText("lists the tenders and the rounding, but not the staff's references", async () => {
    const [invoice] = await documentsOf(await sell([transfer(300, 'Secret'), terminal(202, 'Secret'), cash(1000)]));
    expect(partsOf(invoice)).toEqual(['transfer 300', 'terminal 202', 'cash 700', 'rounding -2']);
    expect(invoice).toMatchObject({ total: 1200, tax: 200, amountPaid: 1200, amountDue: 0 });
    const text = textOf(await pdfOf(invoice));
    expect(text.replace(/ on [\d/]+/g, '')).toContain(
      'Cash rounding £0.02 Paid by bank transfer £3.00 Paid by card £2.02 Paid in cash £7.00 Amount due £0.00',
    );
    expect(text + JSON.stringify(invoice)).not.toContain('Secret');
  });

  testText('of an account sale shows its amount as due, also once the customer has settled', async () => {
    const { id: customerId } = await tradeCustomer(shop, 5000);
    const sale = await sell([account(1200)], { customerId });
    const [invoice] = await documentsOf(sale);
    expect(invoice).toMatchObject({ settlements: [], amountPaid: 0, amountDue: 1200, amountCredited: 0 });
    const file = await pdfOf(invoice);
    expect(textOf(file)).toMatch(/Amount paid £0\.00 Amount due £12\.00 .* charged to your account/);
    expect(textOf(file)).not.toContain('Paid');

    await data(clerk.post(`/customers/${customerId}/settlements`, { tenders: [transfer(1200)] }));
    expect(await documentsOf(sale)).toEqual([invoice]);
    expect((await pdfOf(invoice)).equals(file)).toBe(true);
  });

  testText('is undone by a credit note that says what went back to the account', async () => {
    const sale = await sell([cash(200), account(1000)], { customerId: (await tradeCustomer(shop, 5000)).id });
    await refund(sale);
    const [invoice, creditNote] = await documentsOf(sale, 2);
    expect(invoice).toMatchObject({ amountPaid: 200, amountDue: 1000 });
    expect(creditNote).toMatchObject({ amountPaid: 200, amountDue: 0, amountCredited: 1000 });
    expect(textOf(await pdfOf(creditNote))).toMatch(/Refunded in cash on \S+ £2\.00 Credited to your account £10\.00/);
  });
});

describe('a receipt', () => {
  testText('tells the whole sale, even if the outbox has not come to its invoice', async () => {
    const till = await openTill(clerk);
    const lines = [
      { sku: 'MUG', quantity: 2 },
      { sku: 'CHEESE', quantity: 350 },
    ];
    const sale = await withoutEvents(() =>
      sell([terminal(1000, 'Secret'), cash(2000)], { lines, discount: 100, tillSessionId: till.id }),
    );
    const text = textOf(await receiptOf(sale));

    const [{ number }] = await documentsOf(sale);
    const clock = new Date(sale.paidAt).toLocaleString('en-GB', { timeZone: TIME_ZONE }).replace(/,|:\d\d$/g, '');
    expect(text.replace(/ (\d:\d\d)/, ' 0$1').trim()).toBe(
      [
        'Corner Shop 12 Kirkgate Leeds United Kingdom Receipt',
        `Date ${clock} Order ${sale.number} Invoice ${number} Till ${till.name}`,
        'Mug 2 × £12.00 · Tax 20% Discount -£0.84 £24.00',
        'Cheese 350 g × £12.90 / kg · Tax 5% Discount -£0.16 £4.52',
        'Subtotal £28.52 Discount -£1.00 Total £27.52 Tax included £4.07 Total without tax £23.45',
        'Cash rounding -£0.02 Paid by card £10.00 Cash given £20.00 Change £2.50',
        'Tax by rate Net Tax VAT 20% £19.30 £3.86 VAT 5% £4.15 £0.21',
        `Prices include tax. ${sale.number}`,
      ].join(' '),
    );
  });

  testWith('pdftoppm', 'zbarimg')("has a barcode that finds the order, at a thermal printer's 203 dpi", async () => {
    const sale = await sell([cash(1200)]);
    const image = execFileSync('pdftoppm', ['-r', '203', '-mono', '-'], { input: await receiptOf(sale) });
    const read = execFileSync('zbarimg', ['--quiet', '--nodbus', '--raw', '-'], { input: image, encoding: 'utf8' });
    expect(await data(clerk.get(`/orders?number=${read.trim()}`))).toMatchObject([{ id: sale.id }]);
  });

  testText('shows what went on account, and has a slip for a refund', async () => {
    const customer = await tradeCustomer(shop, 5000);
    const sale = await sell([cash(200), account(1000)], { customerId: customer.id });
    const text = textOf(await receiptOf(sale));
    expect(text).toContain('Paid in cash £2.00 Due on account £10.00');
    expect(text).not.toContain(customer.fullName);

    const query = `?refund_id=${(await refund(sale)).id}`;
    expect(textOf(await receiptOf(sale, query))).toMatch(
      /Refund Date .* Credit note CN-\d+ Invoice INV-\d+ .* Refunded in cash £2\.00 Credited to your account £10\.00/,
    );
    expect(await outcome(clerk.get(`/orders/${(await sell([cash(1200)])).id}/receipt${query}`))).toBe('404 NOT_FOUND');
  });

  testText('exists for a card order once it is paid, and no other customer gets it', async () => {
    const [buyer, other] = [await shop.user(), await shop.user()];
    const { id: orderId } = await data(buyer.post('/orders', { lines: [{ sku: 'MUG', quantity: 1 }] }));
    const path = `/orders/${orderId}/receipt`;
    expect(await outcome(buyer.get(path))).toBe('409 INVALID_STATE');
    await data(buyer.post('/payments', { orderId, paymentMethodId: 'pm_ok' }));
    expect(textOf(await fileAt(path, buyer))).toContain('Paid by card £12.00');
    expect(await outcome(other.get(path))).toBe('404 NOT_FOUND');
  });
});

describe('the mail', () => {
  const mail = ({ id }, email) => outcome(clerk.post(`/orders/${id}/receipt-mails`, { email }));
  const jobs = (condition) => shop.sql(`SELECT data FROM pgboss.job WHERE name = 'send-till-receipt' AND ${condition}`);

  test('that follows an account sale does not claim that the money came', async () => {
    const { id: customerId, email } = await tradeCustomer(shop, 5000, { email: newEmail() });
    await sell([cash(200), account(1000)], { customerId });
    const { text } = await mailbox.take(email, /receipt/);
    expect(text).toContain('You have paid 2.00 GBP. 10.00 GBP has been charged to your account, and is due.');
    expect(text).not.toContain('received');
  });

  test('goes to a typed address without a link, again after a typing mistake, and keeps no address', async () => {
    const sale = await sell([cash(1200)]);
    for (const email of [newEmail(), newEmail()]) {
      await clerk.post(`/orders/${sale.id}/receipt-mails`, { email }).set('Idempotency-Key', unique('key')).expect(202);
      const { text, attachments } = await mailbox.take(email, /receipt/);
      expect(text).toContain('We have received 12.00 GBP');
      expect(text).not.toContain('http');
      expect(attachments).toMatchObject([{ filename: `receipt-${sale.number}.pdf`, content: await receiptOf(sale) }]);
    }
    await untilMailed(shop);
    expect(await jobs("state = 'completed' AND data ? 'data'")).toEqual([]);
    expect(await shop.sql("SELECT key FROM rate_windows WHERE key LIKE '%buyer%'")).toEqual([]);
  });

  test('goes to the customer by default, with the link to the order', async () => {
    const { id: customerId, email } = await tradeCustomer(shop, 0, { email: newEmail() });
    const sale = await sell([cash(1200)], { customerId });
    await mailbox.take(email, /receipt/);
    await mail(sale);
    expect((await mailbox.take(email, /receipt/)).text).toMatch(/Your receipt is attached[^]*\/order-links\//);
  });

  test('links to a page that does not call paid what went on account', async () => {
    const { id: customerId, email } = await tradeCustomer(shop, 5000, { email: newEmail() });
    const lines = [{ sku: 'MUG', quantity: 1 }];
    const pageAfter = async (tenders) => {
      const { id: orderId } = await data(clerk.post('/orders', { lines, customerId }));
      await data(clerk.post('/payments', { orderId, method: 'manual', tenders }));
      const link = new URL(/http\S+order-links\S+/.exec((await mailbox.take(email, /receipt/)).text)[0]);
      const page = await fetch(shop.server.url + link.pathname + link.search, { headers: { accept: 'text/html' } });
      return (await page.text()).replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');
    };
    expect(await pageAfter([account(1200)])).toMatch(
      /\d Charged to your account\. .*Charged to your account 12\.00 GBP/,
    );
    expect(await pageAfter([cash(500), account(700)])).toMatch(/Partly paid, .*Charged to your account 7\.00 GBP/);
    const paid = await pageAfter([cash(1200)]);
    expect([paid.includes(' Paid. '), paid.includes('your account')]).toEqual([true, false]);
  });

  test('needs an address and a paid order, and is limited for each order and address', async () => {
    const [sale, email] = [await sell([cash(1200)]), newEmail()];
    expect(await mail(sale)).toBe('400 VALIDATION_ERROR');
    expect(await mail(sale, 'ada@example.com\nBcc: eve@example.com')).toBe('400 VALIDATION_ERROR');
    expect(await mail(await shop.order(mug), email)).toBe('409 INVALID_STATE');

    const mailFiveTimes = async (order) => {
      for (let count = 0; count < 5; count++) await data(clerk.post(`/orders/${order.id}/receipt-mails`, { email }));
    };
    await mailFiveTimes(sale);
    expect(await mail(sale, newEmail())).toBe('429 RATE_LIMITED');
    await mailFiveTimes(await sell([cash(1200)]));
    expect(await mail(await sell([cash(1200)]), email.toUpperCase())).toBe('429 RATE_LIMITED');
    await untilMailed(shop);
  });

  test("is erased with a customer whose address or order it names, and another person's stays", async () => {
    const { id: customerId, email } = await tradeCustomer(shop, 0, { email: newEmail() });
    const [own, walkIn, another] = [
      await sell([cash(1200)], { customerId }),
      await sell([cash(1200)]),
      await sell([cash(1200)]),
    ];
    await mailbox.take(email, /receipt/);
    mailbox.refusal = { at: 'RCPT TO', status: 550, text: '5.1.1 No such user' };
    await Promise.all([mail(own, newEmail()), mail(walkIn, email), mail(another, newEmail())]);
    await eventually(async () => expect(await jobs("state = 'failed'")).toHaveLength(3)).finally(
      () => (mailbox.refusal = undefined),
    );
    expect(JSON.stringify(await jobs('true'))).not.toContain('@');

    await data(shop.admin.post(`/customers/${customerId}/erasure`));
    expect(await jobs("state = 'failed'")).toMatchObject([{ data: { data: { orderId: another.id } } }]);
  });
});
