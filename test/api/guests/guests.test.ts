import { hkdfSync } from 'node:crypto';
import { afterEach, describe, expect, test } from '@jest/globals';
import jwt from 'jsonwebtoken';
import { data, outcome, tally } from '../../support/client.js';
import { operations } from '../../support/contract.js';
import { download } from '../../support/downloads.js';
import { PASSWORD, unique } from '../../support/shop.js';
import { eventually, times } from '../../support/wait.js';
import { UNKNOWN_ID } from '../walk/sample.js';
import { nameOf } from '../walk/wire.js';
import {
  basket,
  coupon,
  guest,
  guestsAt,
  idOf,
  idsIn,
  mug,
  newEmail,
  newNetwork,
  pay,
  receiptLink,
  replica,
  setStorefront,
  shop,
  visitorAt,
} from './guest-shop.js';
// These tests run here, so that they share this file's servers.
import './later-on.js';

describe('a guest', () => {
  afterEach(() => setStorefront('open'));

  test('quotes, orders, pays through 3-D Secure, and reads the order with all its parts', async () => {
    const buyer = await guest();
    const { total } = await data(buyer.post('/order-quotes', basket({}, 2)));
    const order = await data(buyer.post('/orders', basket({ expectedTotal: total }, 2)));
    const payment = await data(pay(buyer, order, 'pm_requires_action'));
    expect(await data(buyer.post(`/payments/${payment.id}/confirmation`))).toMatchObject({ status: 'completed' });
    const shipment = await data(shop.admin.post(`/orders/${order.id}/fulfillments`, {}));

    expect(await data(buyer.get('/orders'))).toMatchObject([{ id: order.id, status: 'fulfilled', total: 2000 }]);
    expect(await idsIn(buyer.get('/payments'))).toEqual([payment.id]);
    expect(await idsIn(buyer.get(`/orders/${order.id}/fulfillments`))).toEqual([shipment.id]);
    await download(buyer.get(`/orders/${order.id}/invoice`));
    expect(await data(buyer.get('/invoices'))).toMatchObject([{ buyer: { email: buyer.user.email } }]);
  });

  test('is refused by every route but those of a checkout', async () => {
    const buyer = await guest();
    const admitted = [];
    for (const operation of operations.filter((each) => each['x-role'] !== 'public')) {
      const path = operation.path.replace('/api/v1', '').replace(/\{\w+\}/g, UNKNOWN_ID);
      const isInApi = operation.path.startsWith('/api/v1');
      const { status } = await (isInApi
        ? buyer.call(operation.method, path)
        : fetch(`${buyer.url}${path}`, { headers: { authorization: `Bearer ${buyer.token}` } }));
      if (status !== 403) admitted.push(nameOf(operation));
    }
    expect(admitted).toEqual(operations.filter((operation) => operation['x-guests']).map(nameOf));
    expect(admitted.toSorted()).toEqual(
      [
        ...['POST /order-quotes', 'POST /orders', 'GET /orders', 'GET /orders/{id}', 'POST /orders/{id}/cancellation'],
        'PUT /orders/{id}/lines',
        ...[
          'GET /orders/{id}/receipt',
          'GET /orders/{id}/fulfillments',
          'GET /orders/{id}/fulfillments/{fulfillmentId}',
        ],
        ...['GET /orders/{id}/invoice', 'GET /invoices', 'GET /invoices/{id}', 'GET /payment-gateways'],
        ...['POST /payments', 'GET /payments', 'GET /payments/{id}', 'POST /payments/{id}/confirmation'],
      ].toSorted(),
    );
  });

  test('gets nothing of an account or another guest with the same address', async () => {
    const account = await shop.user();
    const { id, email } = account.user;
    const list = await data(shop.admin.post('/price-lists', { name: unique('Trade') }));
    await data(
      shop.admin.put(`/price-lists/${list.id}/products/${mug.id}`, { prices: [{ minQuantity: 1, price: 1 }] }),
    );
    await data(shop.admin.patch(`/customers/${id}`, { priceListId: list.id }));
    const others = [await shop.paidOrder(mug, 1, account), await shop.paidOrder(mug, 1, await guest(email))];

    const buyer = await guest(email);
    for (const list of ['/orders', `/orders?customer_id=${id}`, '/payments', '/invoices'])
      expect(await data(buyer.get(list))).toEqual([]);
    for (const order of others) {
      const reads = ['', '/invoice', '/fulfillments'].map((part) => buyer.get(`/orders/${order.id}${part}`));
      const writes = [pay(buyer, order), buyer.post(`/orders/${order.id}/cancellation`, {})];
      expect(await tally([...reads, ...writes, buyer.get(`/payments/${order.payment.id}`)])).toEqual({
        '404 NOT_FOUND': 6,
      });
    }
    expect(await data(buyer.post('/order-quotes', basket()))).toMatchObject({ total: 1000 });
    expect(await outcome(buyer.post('/orders', basket({}, 1001)))).toBe('422 HOLD_LIMIT_EXCEEDED');
    expect(await outcome(shop.admin.patch(`/customers/${idOf(buyer)}`, { creditLimit: 1 }))).toBe('409 INVALID_STATE');
  });

  test('has idempotency keys of their own', async () => {
    const email = newEmail();
    const [first, second] = [await guest(email), await guest(email)];
    const place = (buyer) => data(buyer.post('/orders', basket()).set('Idempotency-Key', 'basket'));
    const order = await place(first);
    expect((await place(first)).id).toBe(order.id);
    expect((await place(second)).id).not.toBe(order.id);
    const payments = await times(2, () => data(pay(first, order).set('Idempotency-Key', 'card')));
    expect(payments[1].id).toBe(payments[0].id);
  });

  test('can finish, but not begin, once the storefront closes', async () => {
    const buyer = await guest();
    const [wanted, unwanted] = await times(2, () => shop.order(mug, 1, buyer));
    await setStorefront('closed');
    const beginnings = [
      shop.anonymous.post('/auth/guests', { email: newEmail() }),
      buyer.post('/order-quotes', basket()),
      buyer.post('/orders', basket()),
    ];
    expect(await tally(beginnings)).toEqual({ '403 STOREFRONT_CLOSED': 3 });
    await data(pay(buyer, wanted));
    await data(buyer.post(`/orders/${unwanted.id}/cancellation`, {}));
    expect(await data(buyer.get(`/orders/${wanted.id}`))).toMatchObject({ status: 'paid' });
    await setStorefront('open');
    await eventually(() => shop.guest(newEmail(), shop.anonymous.at(replica)));
  });

  test('is no user, and is a listed customer only with an order', async () => {
    const buyer = await guest();
    const search = (collection) => data(shop.admin.get(`/${collection}?search=${buyer.user.email}`));
    expect(await search('customers')).toEqual([]);
    const order = await shop.paidOrder(mug, 1, buyer);
    expect(await search('customers')).toMatchObject([{ id: order.customerId, isGuest: true, hasSignIn: false }]);
    expect(await outcome(shop.admin.get(`/users/${order.customerId}`))).toBe('404 NOT_FOUND');
  });

  test('can be exported and erased, which ends the token', async () => {
    const address = newNetwork();
    const [buyer] = await guestsAt(address, 1);
    const { id, customerId } = await shop.paidOrder(mug, 1, buyer);
    const exported = () => data(shop.admin.get(`/customers/${customerId}/export`));
    expect(await exported()).toMatchObject({ account: null, networks: [address], orders: [{ id }] });
    await data(shop.admin.post(`/customers/${customerId}/erasure`));
    expect(await exported()).toMatchObject({ customer: { email: null }, networks: [] });
    await eventually(async () => expect(await outcome(buyer.get('/orders'))).toBe('401 UNAUTHORIZED'));
  });
});

describe('the guests of one IP address', () => {
  test('may be 100 who race for 10 units, and do not use up its sign-ins', async () => {
    const [address, scarce] = [newNetwork(), await shop.product({ stock: 10 })];
    const buyers = await times(100, () => shop.guest(newEmail(), visitorAt(address).at(replica)));
    expect(await tally(buyers.map((buyer) => buyer.post('/orders', basket({}, 1, scarce))))).toEqual({
      201: 10,
      '409 INSUFFICIENT_STOCK': 90,
    });
    const { email } = (await shop.user()).user;
    await data(visitorAt(address).at(replica).post('/auth/sign-in', { email, password: PASSWORD }));
  });

  test('are limited in number', async () => {
    const address = newNetwork();
    await guestsAt(address, 1);
    await shop.sql('UPDATE rate_windows SET used = 597 WHERE key = $1', [`guests from ${address}`]);
    const tries = times(6, (index) => visitorAt(address, index).post('/auth/guests', { email: newEmail() }));
    expect(await tally(tries)).toEqual({ 201: 3, '429 RATE_LIMITED': 3 });
  });

  test('share their unpaid orders across an IPv6 /64, and a paid one makes room', async () => {
    const buyers = await times(16, (index) => shop.guest(newEmail(), visitorAt(`2001:db8:0:1::${index + 1}`, index)));
    const answers = await Promise.all(buyers.map((buyer) => buyer.post('/orders', basket())));
    expect(await tally(answers)).toEqual({ 201: 12, '422 TOO_MANY_UNPAID_ORDERS': 4 });
    const [winner, loser] = [answers.findIndex(({ ok }) => ok), answers.findIndex(({ ok }) => !ok)];
    await data(pay(buyers[winner], answers[winner].body.data));
    await shop.order(mug, 1, buyers[loser]);
    await shop.order(mug, 1, await shop.guest(newEmail(), visitorAt('2001:db8:0:2::1')));
    await shop.order(mug, 1, (await shop.user()).from('2001:db8:0:1::1'));
  });

  test.each([
    ['unpaid', 1000],
    ['free', 0],
  ])('share the units that %s orders hold', async (_kind, price) => {
    const [buyers, product] = [await guestsAt(newNetwork(), 5), await shop.product({ price, stock: 5000 })];
    expect(await tally(buyers.map((buyer) => buyer.post('/orders', basket({}, 900, product))))).toEqual({
      201: 2,
      '422 HOLD_LIMIT_EXCEEDED': 3,
    });
  });

  test('share their declines, also when they come at once', async () => {
    const buyers = await guestsAt(newNetwork(), 8);
    const orders = await Promise.all(buyers.map((buyer) => shop.order(mug, 1, buyer)));
    expect(await tally(buyers.map((buyer, index) => pay(buyer, orders[index], 'pm_declined')))).toEqual({
      '402 PAYMENT_DECLINED': 3,
      '429 RATE_LIMITED': 5,
    });
    const refusal = await pay(buyers[0], orders[0]).expect(429);
    expect(Number(refusal.headers['retry-after'])).toBeGreaterThan(3000);
    await shop.paidOrder(mug, 1, await guest());
  });

  test('share their coupon guesses, and past the limit a good code is refused alike', async () => {
    const [buyers, couponCode] = [await guestsAt(newNetwork(), 8), await coupon()];
    await times(6, () => data(buyers[0].post('/order-quotes', basket({ couponCode }))));
    const guesses = buyers.map((buyer, index) =>
      buyer
        .post(index < 2 ? '/order-quotes' : '/orders', basket({ couponCode: `GUESS-${index}` }))
        .set('Idempotency-Key', 'guess'),
    );
    expect(await tally(guesses)).toEqual({ '422 COUPON_NOT_VALID': 5, '429 RATE_LIMITED': 3 });
    expect(await outcome(buyers[0].post('/order-quotes', basket({ couponCode })))).toBe('429 RATE_LIMITED');
    await shop.order(mug, 1, buyers[0]);
    await data((await guest()).post('/order-quotes', basket({ couponCode })));
  });
});

describe('a coupon for each customer', () => {
  test('is used once by all guests with one email address', async () => {
    const [email, couponCode] = [newEmail(), await coupon({ maxUsesPerCustomer: 1 })];
    const buyers = await times(6, (index) => shop.guest(email.toUpperCase(), visitorAt(newNetwork(), index)));
    expect(await tally(buyers.map((buyer) => buyer.post('/orders', basket({ couponCode }))))).toEqual({
      201: 1,
      '422 COUPON_NOT_VALID': 5,
    });
    await data((await guest()).post('/orders', basket({ couponCode })));
  });

  test("is taken from the address's account only by a guest who pays", async () => {
    const [account, couponCode] = [await shop.user(), await coupon({ maxUsesPerCustomer: 1 })];
    const buyer = await guest(account.user.email);
    const order = await data(buyer.post('/orders', basket({ couponCode })));
    const quote = () => outcome(account.post('/order-quotes', basket({ couponCode })));
    expect(await quote()).toBe('200');
    await data(pay(buyer, order));
    expect(await quote()).toBe('422 COUPON_NOT_VALID');
  });
});

describe('the link in the receipt', () => {
  const open = (url) => fetch(url, { headers: { accept: 'text/html,*/*;q=0.8' } });

  test('opens the order as a page, as JSON and as a PDF, and stays out of the logs', async () => {
    const { order, url, token } = await receiptLink({ shippingAddress: { name: '<img src=x>', city: 'Leeds' } });
    await data(shop.admin.post(`/orders/${order.id}/fulfillments`, { trackingNumber: 'RR123456785GB' }));
    expect(await data(shop.anonymous.get(`/order-links/${order.id}?token=${token}`))).toMatchObject({
      order: { id: order.id, status: 'fulfilled', actorId: null },
      fulfillments: [{ trackingNumber: 'RR123456785GB', actorId: null }],
    });

    const answer = await open(url);
    expect(Object.fromEntries(answer.headers)).toMatchObject({
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'no-store',
      'referrer-policy': 'no-referrer',
      'x-robots-tag': 'noindex',
    });
    const page = await answer.text();
    for (const text of [`Order ${order.number}`, '1 × Enamel mug', '10.00 USD', 'RR123456785GB', '&#60;img src=x&#62;'])
      expect(page).toContain(text);
    const invoice = await open(new URL(/href="(.+?)"/.exec(page)[1], url));
    expect(await invoice.text()).toMatch(/^%PDF/);

    const logs = () => JSON.stringify(shop.servers.map((server) => server.logs));
    await eventually(() => expect(logs()).toContain(`/order-links/${order.id}/invoice`));
    expect(logs()).not.toContain(token.split('.').at(-1));
    expect(jwt.decode(token).exp * 1000 - Date.now()).toBeCloseTo(90 * 86_400_000, -6);
  });

  test('opens in a browser after a mail service has added to it', async () => {
    const { order, url } = await receiptLink();
    const answer = await open(`${url}&utm_source=receipt&fbclid=1`);
    expect([answer.status, await answer.text()]).toEqual([200, expect.stringContaining(`Order ${order.number}`)]);
  });

  test('opens nothing else, and nothing after its time or an erasure', async () => {
    const { order, url, token } = await receiptLink();
    const other = await shop.paidOrder(mug, 1, await guest());
    const read = (id, given) =>
      ['', '/invoice'].map((part) => shop.anonymous.get(`/order-links/${id}${part}?token=${given}`));
    expect(await tally([...read(other.id, token), ...read(order.id, token.slice(0, -5))])).toEqual({
      '404 ORDER_LINK_NOT_VALID': 4,
    });
    await shop.anonymous.get(`/orders/${order.id}`).auth(token, { type: 'bearer' }).expect(401);
    const key = Buffer.from(hkdfSync('sha256', shop.settings.APP_SECRET, 'smart-shelf', 'order link', 32));
    const lasting = (expiresIn) => outcome(read(order.id, jwt.sign({ sub: order.id }, key, { expiresIn }))[0]);
    expect([await lasting(3600), await lasting(-1)]).toEqual(['200', '404 ORDER_LINK_NOT_VALID']);

    await data(shop.admin.post(`/customers/${order.customerId}/erasure`));
    expect(await tally(read(order.id, token))).toEqual({ '404 ORDER_LINK_NOT_VALID': 2 });
    const answer = await open(url);
    expect([answer.status, await answer.text()]).toEqual([404, expect.stringContaining('This link does not work')]);
  });
});
