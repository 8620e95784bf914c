import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import request from 'supertest';
import { Client, data, outcome } from '../support/client.js';
import { createDatabase, query } from '../support/database.js';
import { runCommand } from '../support/server.js';
import { codeOf } from '../support/totp.js';
import { eventually } from '../support/wait.js';
import { expectEarlierDocuments } from './earlier-documents.js';
import { expectEarlierMistakesToBeUndone } from './earlier-mistakes.js';
import { FORMATS, notesOf, pathOf } from './recording.js';
import { UpgradedShop } from './upgraded-shop.js';

const BOOKS_AGREE = { code: 0, stdout: expect.stringContaining('The books agree') };
/** These answers are counted back from the present, so only their success is compared. */
const FROM_THE_PRESENT = /^\/(unsettled-payments|reports\/valuation\/history)\b/;

/** Leaves out what follows the clock, what taking up a session changes, and the fee that customers were once shown. */
function lasting(reader, url, recorded) {
  const passing = url.startsWith('/auth/sessions') ? ['refreshedAt', 'expiresAt', 'userAgent'] : ['daysLeft'];
  if (reader === 'customer') passing.push('processingFee', 'processingFeeEstimated');
  // The release spread a refund over all of an order's lines and shipping, whatever had come back.
  if (url.startsWith('/reports/sales')) passing.push('refunds', 'margin');
  return JSON.parse(JSON.stringify(recorded, (key, value) => (passing.includes(key) ? undefined : value)));
}

/** Each test gets a shop of its own, so that none depends on what another has finished. */
async function withShop(format, source, work, change) {
  const shop = new UpgradedShop();
  try {
    await work(await shop.open(format, source, change));
    expect(await shop.run('verify')).toMatchObject(BOOKS_AGREE);
  } finally {
    await shop.close();
  }
}

async function expectRecordedAnswers(shop) {
  expect(shop.recording.answers.length).toBeGreaterThan(100);
  for (const { reader, url, ...recorded } of shop.recording.answers) {
    const { status, type, body } = await shop[reader].get(url);
    const sha256 = recorded.sha256 && createHash('sha256').update(body).digest('hex');
    const expected = FROM_THE_PRESENT.test(url) ? {} : lasting(reader, url, recorded);
    // The reader and the URL are on both sides so that a failure names them.
    expect({ [`${reader} ${url}`]: { status, type, sha256, data: body.data } }).toMatchObject({
      [`${reader} ${url}`]: { status: 200, ...expected },
    });
  }
}

/** `verify` checks that the shares add up. This checks that each is the line's own, to within rounding. */
async function expectLinesToHaveTheirShares(shop) {
  const lines = await query(
    shop.database.url,
    `
    SELECT abs(l.discount - o.discount::numeric * l.total / o.subtotal) < 1 AS discount,
      abs(l.tax - o.tax::numeric * (l.total - l.discount) / (o.subtotal - o.discount)) < 1 AS tax
    FROM order_lines l JOIN orders o ON o.id = l.order_id WHERE o.discount > 0 AND o.tax > 0`,
  );
  expect(lines.length).toBeGreaterThan(1);
  expect(lines).toEqual(lines.map(() => ({ discount: true, tax: true })));
}

async function expectBuyersToBeCustomers({ admin }) {
  const named = (await data(admin.get('/orders?limit=100'))).flatMap(({ customerId }) => customerId ?? []);
  const users = await data(admin.get('/users?limit=100'));
  const buyers = users.filter(({ id, role }) => role === 'customer' || named.includes(id));
  expect(buyers.length).toBeGreaterThan(0);
  for (const { id, email, fullName } of buyers)
    expect(await data(admin.get(`/customers/${id}`))).toMatchObject({ email, fullName, hasSignIn: true });
}

/** Worked out by hand. The refunds of 2003 and 475 fall on the units that came back, and leave 87 and 9 of them due. */
async function expectRefundsToHaveTheirParts({ admin, recording }) {
  expect(
    await data(admin.get(recording.answers.find(({ url }) => url.startsWith('/reports/sales')).url)),
  ).toMatchObject({
    refunds: 5147,
    margin: 13_169,
    products: [
      { sku: 'BAG', refunds: 2498, refundedQuantity: 2 },
      { sku: 'PEN', refunds: 281 + 467 + 333, refundedQuantity: 1 },
      { sku: 'MUG', refunds: 928, refundedQuantity: 0 },
      { sku: 'TEA', refunds: 640, refundedQuantity: 0 },
    ],
  });
  expect(await data(admin.get('/orders?refund_due=true'))).toMatchObject([
    { refundedAmount: 475, refundDue: 9 },
    { refundedAmount: 2003, refundDue: 87 },
  ]);
}

async function expectCredentialsToWork({ anonymous, server, providers, recording }) {
  const { password, totpSecret, recoveryCode, apiKey, revokedApiKey, google } = recording.credentials;
  const signIn = (name) => anonymous.post('/auth/sign-in', { email: `${name}@example.com`, password });
  expect(await data(signIn('customer'))).toMatchObject({ user: { role: 'customer' } });
  expect((await signIn('former')).ok).toBe(false);
  for (const makeCode of [() => codeOf(totpSecret), () => recoveryCode]) {
    const { mfaToken } = await data(signIn('manager'));
    const session = await data(anonymous.post('/auth/mfa/verification', { mfaToken, code: makeCode() }));
    expect(session.user.role).toBe('manager');
  }
  expect(await outcome(new Client(server.url, apiKey).get('/inventory'))).toBe('200');
  expect(await outcome(new Client(server.url, revokedApiKey).get('/inventory'))).toBe('401 UNAUTHORIZED');
  // With another address, only the stored identity can lead to the same user.
  const { user } = await providers.signIn(server, 'google', { ...google.person, email: 'moved@example.com' });
  expect(user.id).toBe(google.userId);
}

/** The answer is the release's own, without later fields, so it is not checked against today's contract. */
async function expectRepeatToBeReplayed({ customer, recording }) {
  const { path, body, key, answer } = recording.repeatable;
  const response = await request(customer.url)
    .post(`/api/v1${path}`)
    .auth(customer.token, { type: 'bearer' })
    .set('Idempotency-Key', key)
    .send(body);
  expect(response.headers['idempotent-replayed']).toBe('true');
  expect(response.body.data).toMatchObject(answer);
}

async function expectServerToFinish(shop) {
  const { undecidedPaymentId, refund, delivery, event, importId, invitedEmail } = shop.recording.open;
  const outcomes = {
    [`/payments/${undecidedPaymentId}`]: { status: 'completed' },
    [`/payments/${refund.paymentId}/refunds/${refund.id}`]: { status: 'completed', amount: 301 },
    [`/webhooks/${delivery.webhookId}/deliveries/${delivery.id}`]: { status: 'succeeded' },
    [`/imports/${importId}`]: { status: 'completed', created: 1, stockChanges: 1 },
  };
  await shop.resume();
  for (const [path, expected] of Object.entries(outcomes))
    await eventually(async () => expect(await data(shop.admin.get(path))).toMatchObject(expected));

  for (const [text, secret] of [
    [delivery.eventId, delivery.secret],
    [event.productId, event.secret],
  ]) {
    const sent = () => shop.receiver.requests.filter((request) => JSON.stringify(request).includes(text));
    await eventually(() => expect(sent()).toHaveLength(1));
    expect(() => new Webhook(secret).verify(sent()[0].body, sent()[0].headers)).not.toThrow();
  }

  const folder = join(shop.settings.DATA_DIR, 'mail');
  const token = await eventually(() => {
    const mails = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
    return /token=([\w-]+)/.exec(mails.find((mail) => mail.includes(`To: ${invitedEmail}`)))[1];
  });
  const password = 'Fake-Amber-Harbour-18-Quill';
  await data(shop.anonymous.post('/auth/password-resets/confirmation', { token, newPassword: password }));
  expect(await outcome(shop.anonymous.post('/auth/sign-in', { email: invitedEmail, password }))).toBe('200');
}

async function finishOrders({ admin, customer, recording: { open, answers } }) {
  await data(customer.post('/payments', { orderId: open.unpaidOrderId, paymentMethodId: 'pm_ok' }));
  const confirmed = await data(customer.post(`/payments/${open.paymentAwaitingActionId}/confirmation`));
  for (const id of [open.unpaidOrderId, confirmed.orderId, open.unshippedOrderId, open.partShippedOrderId]) {
    await data(admin.post(`/orders/${id}/fulfillments`, {}));
    const { status, lines, total } = await data(admin.get(`/orders/${id}`));
    expect(status).toBe('fulfilled');

    const returned = { restock: true, lines: [{ lineId: lines[0].id, quantity: 1 }] };
    expect(await outcome(admin.post(`/orders/${id}/returns`, returned))).toBe('201');
    const [payment] = await data(admin.get(`/payments?order_id=${id}`));
    const refund = await data(admin.post(`/payments/${payment.id}/refunds`, {}));
    expect(refund).toMatchObject({ status: 'completed', amount: total });
  }

  const earlier = answers.find(({ url }) => url.startsWith('/orders?')).data.map(({ number }) => number);
  const { number } = await data(customer.post('/orders', { lines: [{ sku: 'MUG', quantity: 1 }] }));
  expect(number).toBeGreaterThan(Math.max(...earlier));
}

async function finishStockWork({ admin, recording: { open } }) {
  const { status, locationId } = await data(admin.post(`/stock-counts/${open.countId}/posting`));
  expect(status).toBe('posted');
  expect(await data(admin.get(`/inventory?location_id=${locationId}`))).toMatchObject([{ sku: 'MUG', onHand: 5 }]);

  await data(admin.post(`/purchase-orders/${open.purchaseOrderId}/receipts`, {}));
  expect(await data(admin.get(`/purchase-orders/${open.purchaseOrderId}`))).toMatchObject({ status: 'received' });
}

describe.each(FORMATS)('%s', (format) => {
  describe.each(['dump', 'backup'])('from its %s', (source) => {
    test(
      'every recorded answer is still given, and every credential still works',
      () =>
        withShop(format, source, async (shop) => {
          await expectRecordedAnswers(shop);
          await expectLinesToHaveTheirShares(shop);
          expect(await data(shop.admin.get('/products?sku=MUG'))).toMatchObject([
            { displayName: 'Enamel mug (blue)', pricePer: 1, taxClass: 'standard', tracksStock: true },
          ]);
          await expectRefundsToHaveTheirParts(shop);
          await expectBuyersToBeCustomers(shop);
          await expectEarlierDocuments(shop);
          await expectCredentialsToWork(shop);
          await expectRepeatToBeReplayed(shop);
          await expectEarlierMistakesToBeUndone(shop);
        }),
      180_000,
    );

    test(
      'the open work is finished, and the books agree',
      () =>
        withShop(format, source, async (shop) => {
          await expectServerToFinish(shop);
          await finishOrders(shop);
          await finishStockWork(shop);
        }),
      180_000,
    );
  });

  describe('from its backup with no date moved', () => {
    let database;
    beforeAll(async () => void (database = await createDatabase({ empty: true })));
    afterAll(() => database.drop());

    test('the file restores as the release wrote it, and the books agree', async () => {
      const settings = { ...notesOf(format).settings, DATABASE_URL: database.url };
      expect(await runCommand(['restore', pathOf(format, 'shop.backup')], settings)).toMatchObject({ code: 0 });
      expect(await runCommand(['verify'], settings)).toMatchObject(BOOKS_AGREE);
    });
  });
});

test('the twin of a lot that format 1 recalled goes off sale, and orders that count on expired lots are marked short', () =>
  withShop(
    'format-1',
    'dump',
    async ({ admin }) => {
      await eventually(async () => expect(await data(admin.get('/orders?short=true'))).toHaveLength(2));
      expect(await data(admin.get('/lots?code=Late'))).toMatchObject([
        { code: 'LATE', recalledAt: null },
        { code: 'late', recalledAt: expect.any(String) },
      ]);
    },
    `UPDATE lots SET expires_on = '2020-01-01' WHERE code <> 'BOUGHT';
    UPDATE lots SET code = 'late' WHERE code = 'BOUGHT'`,
  ));
