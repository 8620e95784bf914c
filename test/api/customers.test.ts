import { createDecipheriv, hkdfSync, randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { Client, data, outcome } from '../support/client.js';
import { holding, untilBlocked } from '../support/locks.js';
import { untilMailed, useMailServer } from '../support/mail-server.js';
import { enrolPasskey } from '../support/passkeys.js';
import { PASSWORD, unique, useAuditedShop } from '../support/shop.js';
import { enrolTotp } from '../support/totp.js';
import { eventually } from '../support/wait.js';
import { Receiver } from '../support/webhook-receiver.js';

const mailbox = useMailServer();
const shop = useAuditedShop(() => ({ SMTP_URL: mailbox.url, WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true' }));

const ADDRESS = { line1: '1 Market Street', city: 'Leeds', country: 'GB' };
const newEmail = () => `${unique('buyer')}@example.com`;
const create = (fields = {}) => data(shop.admin.post('/customers', { fullName: 'Ada Lovelace', ...fields }));
const read = ({ id }) => data(shop.admin.get(`/customers/${id}`));
const erase = ({ id }) => shop.admin.post(`/customers/${id}/erasure`);
const keyed = (call, key = unique('key')) => call.set('Idempotency-Key', key);
const orderFor = (customerId, { id: productId }, fields = {}) =>
  shop.admin.post('/orders', { customerId, lines: [{ productId, quantity: 2 }], ...fields });
const pay = ({ id: orderId }, fields = {}) => shop.admin.post('/payments', { orderId, method: 'manual', ...fields });

async function signUp(email, fullName = 'Grace Hopper') {
  await data(shop.anonymous.post('/auth/sign-up', { email, fullName, password: PASSWORD }));
  const { token } = await mailbox.take(email, /Verify/);
  await data(shop.anonymous.post('/auth/email-verifications/confirmation', { token, password: PASSWORD }));
  return shop.signIn({ email });
}

async function moveTo(user, email) {
  await data(user.patch('/auth/me', { email }));
  const { token } = await mailbox.take(email, /Confirm/);
  await data(user.post('/auth/email-change/confirmation', { token }));
}

describe('the list of customers', () => {
  test('staff create, find, edit and delete a customer', async () => {
    const clerk = await shop.user('employee');
    const [name, company, street, email] = [unique('Åsa'), unique('Works'), unique('Lane'), newEmail()];
    const fields = {
      fullName: name,
      company,
      email,
      phone: '0113 496 0777',
      addresses: [{ ...ADDRESS, line1: street }],
    };
    const customer = await data(clerk.post('/customers', fields));
    expect(customer).toMatchObject({ ...fields, hasSignIn: false, taxExempt: false, creditLimit: null, balance: 0 });

    const found = async (text) =>
      (await data(clerk.get(`/customers?search=${encodeURIComponent(text)}`))).map(({ id }) => id);
    for (const text of [name.toUpperCase(), company, street, email, '496 0777', '01134960777'])
      expect(await found(text)).toEqual([customer.id]);
    for (const text of ['%', 'line1']) expect(await found(text)).toEqual([]);

    const path = `/customers/${customer.id}`;
    expect(await data(clerk.patch(path, { phone: null }))).toMatchObject({ phone: null, company });
    expect(await data(clerk.put(path, { fullName: 'Ada' }))).toMatchObject({ email: null, addresses: [] });
    await data(clerk.delete(path));
    expect(await outcome(clerk.get(path))).toBe('404 NOT_FOUND');
  });

  test("only a manager sets the terms, and an employee's PUT keeps them", async () => {
    const clerk = await shop.user('employee');
    const terms = { taxExempt: true, creditLimit: 5000 };
    const customer = await create(terms);
    const path = `/customers/${customer.id}`;
    expect(await outcome(clerk.post('/customers', { fullName: 'Ada', taxExempt: true }))).toBe('403 FORBIDDEN');
    expect(await outcome(clerk.patch(path, { creditLimit: 9000 }))).toBe('403 FORBIDDEN');
    expect(await data(clerk.put(path, customer))).toMatchObject(terms);
    expect(await data(clerk.put(path, { fullName: 'Ada' }))).toMatchObject(terms);
    const { body } = await shop.admin.patch(path, { priceListId: randomUUID() });
    expect(body.error).toMatchObject({ code: 'NOT_FOUND', field: 'priceListId' });
  });

  test('a user is a customer at once, and only the account changes its address', async () => {
    const [first, second] = [newEmail(), newEmail()];
    const user = await signUp(first);
    expect(await read(user.user)).toMatchObject({ fullName: 'Grace Hopper', email: first, hasSignIn: true });

    const path = `/customers/${user.user.id}`;
    expect(await outcome(shop.admin.patch(path, { email: second }))).toBe('409 INVALID_STATE');
    expect(await outcome(shop.admin.delete(path))).toBe('409 INVALID_STATE');
    await data(user.patch('/auth/me', { fullName: 'Grace Murray' }));
    await moveTo(user, second);
    expect(await read(user.user)).toMatchObject({ fullName: 'Grace Murray', email: second });
  });

  test('a sign-up with the address of a customer without a sign-in works, and sees nothing of them', async () => {
    const kept = await create({ email: newEmail(), phone: '0113 496 0001' });
    await data(orderFor(kept.id, await shop.product({ stock: 2 })));
    const user = await signUp(kept.email);
    const own = await data(user.get(`/customers/${user.user.id}/export`));
    expect(own).toMatchObject({ customer: { phone: null }, orders: [] });
    expect(await outcome(user.get(`/customers/${kept.id}/export`))).toBe('404 NOT_FOUND');
    expect(await outcome(shop.admin.delete(`/customers/${kept.id}`))).toBe('409 INVALID_STATE');

    expect(await data(erase(kept))).toMatchObject({ sameEmailCustomerIds: [user.user.id] });
    const after = await data(user.get(`/customers/${user.user.id}/export`));
    expect(after.account).toEqual(own.account);
  });

  test('an order may name a member of staff or an API key, but nobody unknown', async () => {
    const product = await shop.product({ stock: 10 });
    const [clerk, manager] = [await shop.user('employee'), await shop.user('manager')];
    const key = await data(shop.admin.post('/api-keys', { name: 'Till', role: 'employee' }));
    for (const { id } of [clerk.user, key]) {
      expect(await outcome(shop.admin.get(`/customers/${id}`))).toBe('404 NOT_FOUND');
      expect(await data(pay(await data(orderFor(id, product))))).toMatchObject({ customerId: id });
      expect(await outcome(erase({ id }))).toBe('409 INVALID_STATE');
    }
    expect(await read(key)).toMatchObject({ fullName: 'Till', email: null });
    const { body } = await orderFor(randomUUID(), product);
    expect(body.error).toMatchObject({ code: 'NOT_FOUND', field: 'customerId' });

    const path = `/customers/${clerk.user.id}/export`;
    expect(await data(manager.get(path))).toMatchObject({ account: null, orders: [{ status: 'paid' }] });
    expect((await data(clerk.get(path))).account.user.id).toBe(clerk.user.id);
    expect(await outcome(clerk.get(`/customers/${key.id}/export`))).toBe('403 FORBIDDEN');
  });
});

function unseal(sealed) {
  const key = hkdfSync('sha256', shop.settings.APP_SECRET, 'smart-shelf', 'queued mail', 32);
  const bytes = Buffer.from(sealed, 'base64url');
  const decipher = createDecipheriv('aes-256-gcm', Buffer.from(key), bytes.subarray(0, 12));
  decipher.setAuthTag(bytes.subarray(12, 28));
  return `${decipher.update(bytes.subarray(28))}${decipher.final()}`;
}

/** The tables in which any column holds the mark. Queued mail is decrypted, and counts as a table of its own. */
async function tablesWith(mark) {
  const tables = await shop.sql(`SELECT oid::regclass::text AS name FROM pg_class
    WHERE relkind IN ('r', 'p') AND NOT relispartition AND relnamespace::regnamespace::text IN ('public', 'pgboss')`);
  const searches = tables.map(({ name }) => `SELECT '${name}' AS name FROM ${name} t WHERE t::text ILIKE $1`);
  const found = await shop.sql(searches.join(' UNION '), [`%${mark}%`]);
  const mails = await shop.sql("SELECT data ->> 'data' AS sealed FROM pgboss.job WHERE name = 'send-mail'");
  const isMailed = mails.some(({ sealed }) => unseal(sealed).includes(mark));
  return [...found.map(({ name }) => name), ...(isMailed ? ['mail'] : [])].sort();
}

/** Someone who has used all that the shop offers, and has left the mark in every text. */
async function markedPerson(mark, product) {
  const [first, email] = [`first-${mark}@example.com`, `${mark}@example.com`];
  const signIn = (password) =>
    shop.anonymous.post('/auth/sign-in', { email, password, deviceFingerprint: mark }).set('User-Agent', mark);
  await signIn('Not-Signed-Up-Yet-1');
  await moveTo(await signUp(first, `Name ${mark}`), email);
  const { accessToken, user } = await data(signIn(PASSWORD));
  const person = new Client(shop.server.url, accessToken, user);
  await enrolPasskey(person, { name: mark });
  const { secret } = await enrolTotp(person);
  await signIn('A-Wrong-Password-1');
  await shop.sql("INSERT INTO identities (provider, subject, user_id) VALUES ('google', $1, $2)", [mark, user.id]);
  await data(person.patch('/auth/me', { department: mark, email: `next-${mark}@example.com` }));
  const address = { ...ADDRESS, name: mark, line1: mark };
  const details = { phone: mark, company: mark, taxId: mark, addresses: [address] };
  await data(shop.admin.patch(`/customers/${user.id}`, details));
  await data(keyed(person.post(`/products/${product.id}/reviews`, { rating: 1, title: mark, body: mark }), mark));

  const texts = { shippingAddress: address, billingAddress: address, note: mark };
  const order = await data(keyed(orderFor(user.id, product, texts)));
  const payment = await data(keyed(pay(order, { reference: mark })));
  await data(keyed(shop.admin.post(`/orders/${order.id}/fulfillments`, { trackingNumber: `"${mark}\\` })));
  const lines = [{ lineId: order.lines[0].id, quantity: 1 }];
  await data(keyed(shop.admin.post(`/orders/${order.id}/returns`, { lines, restock: true, note: mark })));
  await data(keyed(shop.admin.post(`/payments/${payment.id}/refunds`, { amount: 100, reason: mark })));
  const unpaid = await data(
    keyed(person.post('/orders', { lines: [{ productId: product.id, quantity: 1 }], ...texts })),
  );
  await eventually(async () => expect(await data(shop.admin.get(`/invoices?order_id=${order.id}`))).toHaveLength(2));
  return { person, email, secret, order, payment, unpaid };
}

describe('export and erasure', () => {
  test('an export has the whole person and no secret', async () => {
    const mark = unique('zq');
    const { person, secret, order, unpaid } = await markedPerson(mark, await shop.product({ stock: 5 }));
    const path = `/customers/${person.user.id}/export`;
    const whole = await data((await shop.user('manager')).get(path));
    expect(whole).toMatchObject({
      customer: { phone: mark },
      orders: [{ id: order.id, note: mark }, { id: unpaid.id }],
      fulfillments: [{ orderId: order.id }],
      returns: [{ note: mark }],
      payments: [{ reference: mark }],
      refunds: [{ reason: mark }],
      invoices: [{ kind: 'invoice' }, { kind: 'credit_note' }],
      reviews: [{ body: mark }],
      account: { passkeys: [{ name: mark }], factors: [{ type: 'totp' }], identities: [{ provider: 'google' }] },
    });
    for (const list of ['sessions', 'devices', 'securityEvents'])
      expect(whole.account[list]).toContainEqual(expect.objectContaining({ userAgent: mark }));
    expect(JSON.stringify(whole)).not.toMatch(new RegExp(`${secret}|hash|secret|publicKey`, 'i'));
    expect(await data(person.get(path))).toMatchObject({ refunds: [{ reason: null }], reviews: [{ body: mark }] });
  });

  test('an erasure leaves the person in invoices and nowhere else', async () => {
    const mark = unique('zq');
    const receiver = await new Receiver().start();
    const webhook = await data(shop.admin.post('/webhooks', { url: receiver.url }));
    try {
      const product = await shop.product({ stock: 5 });
      const bystander = await shop.user();
      await data(bystander.post(`/products/${product.id}/reviews`, { rating: 5 }));
      const { person, email, order, payment, unpaid } = await markedPerson(mark, product);
      await data(bystander.patch('/auth/me', { email }));
      await data(bystander.delete('/auth/email-change'));
      await untilMailed(shop);
      mailbox.refusal = { at: 'RCPT TO', status: 550, text: `5.1.1 <${email}> is unknown` };
      await data(shop.anonymous.post('/auth/password-resets', { email }));
      await untilMailed(shop).finally(() => (mailbox.refusal = undefined));
      expect(await tablesWith(mark)).toEqual([
        ...['customers', 'devices', 'fulfillments', 'idempotency_keys', 'identities', 'invoices', 'mail'],
        ...['one_time_tokens', 'order_returns', 'orders', 'passkeys', 'payments', 'pgboss.job', 'rate_windows'],
        ...['refunds', 'reviews', 'security_events', 'sessions', 'sign_in_tries', 'users', 'webhook_deliveries'],
      ]);

      const erasure = await data(erase(person.user));
      expect(erasure).toMatchObject({ cancelledOrderIds: [unpaid.id], unshippedOrderIds: [] });
      await eventually(async () => expect(await tablesWith(mark)).toEqual(['invoices']));
      for (const table of ['mfa_factors', 'recovery_codes', 'sessions', 'security_events'])
        expect(await shop.sql(`SELECT FROM ${table} WHERE user_id = $1`, [person.user.id])).toEqual([]);
      expect(await outcome(person.get('/auth/me'))).toBe('401 UNAUTHORIZED');
      expect(await outcome(shop.admin.get(`/users/${person.user.id}`))).toBe('404 NOT_FOUND');
      expect(await data(shop.admin.get(`/products/${product.id}`))).toMatchObject({ averageRating: 5, reviewCount: 1 });
      expect(await data(shop.admin.get(`/orders/${order.id}`))).toMatchObject({ total: order.total, note: null });
      const deliveries = await data(shop.admin.get(`/webhooks/${webhook.id}/deliveries?limit=100`));
      const payloads = Object.fromEntries(deliveries.map(({ payload }) => [payload.type, payload.data]));
      expect(payloads).toMatchObject({
        order_fulfilled: { orderId: order.id, trackingNumber: null },
        customer_erased: { customerId: person.user.id },
      });

      await data(shop.admin.post(`/payments/${payment.id}/refunds`, { amount: 100, reason: mark }));
      expect(await data(erase(person.user))).toMatchObject({ erasedAt: erasure.erasedAt, cancelledOrderIds: [] });
      expect(await tablesWith(mark)).toEqual(['invoices']);
      expect((await signUp(email)).user.id).not.toBe(person.user.id);
    } finally {
      await data(shop.admin.delete(`/webhooks/${webhook.id}`)).finally(() => receiver.stop());
    }
  });

  test('an invoice that is due keeps its buyer, and a retry does not bring the person back', async () => {
    const [mark, key] = [unique('zq'), unique('key')];
    const creation = () => keyed(shop.admin.post('/customers', { fullName: mark, email: `${mark}@example.com` }), key);
    const customer = await data(creation());
    const order = await data(
      orderFor(customer.id, await shop.product({ stock: 2 }), { shippingAddress: { to: mark } }),
    );
    // With this lock held, the relay cannot begin an invoice, so the erasure meets one that is due.
    const relayHeld = await holding(shop, 'LOCK invoice_counters IN EXCLUSIVE MODE');
    await data(pay(order));
    await untilBlocked(shop, 1);
    const erasure = data(erase(customer));
    await untilBlocked(shop, 2).finally(() => relayHeld.end());
    expect(await erasure).toMatchObject({ unshippedOrderIds: [order.id] });

    expect(await outcome(creation())).toBe('409 IDEMPOTENCY_ANSWER_ERASED');
    expect(await data(shop.admin.get(`/invoices?order_id=${order.id}`))).toMatchObject([
      { buyer: { name: mark }, shipTo: { to: mark } },
    ]);
    await untilMailed(shop);
    expect(await tablesWith(mark)).toEqual(['invoices']);
  });

  test('an order that waits for an erasure is refused, and reserves nothing', async () => {
    const [customer, product] = [await create({ fullName: unique('Ada') }), await shop.product({ stock: 2 })];
    const midway = await holding(shop, 'LOCK reviews IN SHARE MODE');
    const erasure = data(erase(customer));
    await untilBlocked(shop, 1);
    const order = outcome(orderFor(customer.id, product));
    await untilBlocked(shop, 2).finally(() => midway.end());
    await erasure;
    expect(await order).toBe('409 INVALID_STATE');
    expect(await shop.stock(product)).toMatchObject({ reserved: 0 });
    expect(await outcome(shop.admin.patch(`/customers/${customer.id}`, { phone: '1' }))).toBe('409 INVALID_STATE');
    expect(await data(shop.admin.get('/customers?limit=100'))).not.toContainEqual(await read(customer));
  });

  test('a balance or a capture under way refuses an erasure, which then changes nothing', async () => {
    const customer = await create();
    const order = await data(orderFor(customer.id, await shop.product({ stock: 2 })));
    const obstacles = [
      (isOn) => shop.sql('UPDATE customers SET balance = $2 WHERE id = $1', [customer.id, isOn ? -1 : 0]),
      (isOn) => shop.sql('UPDATE orders SET capture_claimed = $2 WHERE id = $1', [order.id, isOn]),
    ];
    for (const set of obstacles) {
      await set(true);
      expect(await outcome(erase(customer))).toBe('409 INVALID_STATE');
      await set(false);
    }
    expect(await read(customer)).toEqual(customer);
    expect(await shop.statusOf('orders', order)).toBe('pending');
  });
});
