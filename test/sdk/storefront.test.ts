import { hkdfSync } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import jwt from 'jsonwebtoken';
import { AuthenticationError, memoryStorage, SmartShelf } from '../../clients/sdk/src/index.js';
import { data } from '../support/client.js';
import { account, cash, saleOf, tradeCustomer } from '../support/counter.js';
import { holding } from '../support/locks.js';
import { useMailServer } from '../support/mail-server.js';
import { ADMIN, unique, useShop } from '../support/shop.js';
import { times } from '../support/wait.js';
import { failureOf, holdAnswer, loseAnswer, useProxy } from './support/proxy.js';

const mailbox = useMailServer();
const shop = useShop(() => ({ SMTP_URL: mailbox.url, DATABASE_LOCK_TIMEOUT_MS: '500' }));
const proxy = useProxy(shop);

let mug;
let expiredToken;
beforeAll(async () => {
  await data(shop.admin.patch('/store', { storefront: 'open' }));
  mug = await shop.product({ stock: 100 });
  const key = Buffer.from(hkdfSync('sha256', shop.settings.APP_SECRET, 'smart-shelf', 'access token', 32));
  expiredToken = jwt.sign({ guest: jwt.decode((await shop.guest()).token).guest }, key, { expiresIn: -1 });
});

const clientOn = (storage = memoryStorage(), options = {}) =>
  new SmartShelf({ baseUrl: proxy.url, storage, ...options });
const newGuest = () => ({ email: `${unique('guest')}@example.com` });

test('browsing sends no token, and tells of an answer from the copy', async () => {
  const api = clientOn(undefined, { apiKey: 'never sent' });
  const browse = () =>
    Promise.all([api.page('/storefront/products'), api.read('/storefront/products/{id}', { path: { id: mug.id } })]);
  const fresh = await browse();
  expect(fresh.map(({ degraded }) => degraded)).toEqual([undefined, undefined]);

  const lock = await holding(shop, 'LOCK TABLE categories');
  expect(await browse().finally(() => lock.end())).toEqual(
    fresh.map((answer) => ({ ...answer, degraded: { ageSeconds: expect.any(Number) } })),
  );
  expect(proxy.requests.map(({ headers }) => headers.authorization)).toEqual(Array(4).fill(undefined));
});

test('a guest outlives a page load, pays once despite a lost answer, and is mailed a link to the order', async () => {
  const [storage, guest] = [memoryStorage(), newGuest()];
  await clientOn(storage).auth.continueAsGuest(guest);
  const api = clientOn(storage, { refreshCookie: true });
  await api.auth.loadUser();
  expect(api.auth.state).toEqual({ status: 'signed-out', guest });

  const lines = [{ productId: mug.id, quantity: 2 }];
  const { total } = await api.post('/order-quotes', { body: { lines } });
  const { id } = await api.post('/orders', { body: { lines, expectedTotal: total } });
  proxy.faults = [loseAnswer];
  await api.post('/payments', { body: { orderId: id, paymentMethodId: 'pm_ok' } });
  expect(await api.get('/payments')).toMatchObject([{ status: 'completed', amount: 2000 }]);

  const token = /order-links\S+token=(\S+)/.exec((await mailbox.take(guest.email, /receipt/)).text)[1];
  const { order } = await clientOn().get('/order-links/{id}', { path: { id }, query: { token } });
  expect(order).toMatchObject({ id, status: 'paid' });
});

test.each([false, true])('an expired guest is told so, with no refresh (cookie: %s)', async (refreshCookie) => {
  const storage = memoryStorage();
  storage.save({ accessToken: expiredToken, guest: newGuest() });
  const api = clientOn(storage, { refreshCookie });
  const errors = await times(3, () => failureOf(api.get('/orders')));
  expect(errors.map((error) => [error.constructor, error.code, error.cause.code])).toEqual(
    Array(3).fill([AuthenticationError, 'GUEST_EXPIRED', 'TOKEN_EXPIRED']),
  );
  expect([proxy.requests.length, storage.load(), api.auth.state]).toEqual([3, undefined, { status: 'signed-out' }]);
});

test("signing in replaces a guest, whose late refusal leaves the user's session alone", async () => {
  const storage = memoryStorage();
  storage.save({ accessToken: expiredToken, guest: newGuest() });
  const api = clientOn(storage);
  const slow = holdAnswer();
  proxy.faults = [slow.fault];
  const late = failureOf(api.get('/orders'));
  await slow.reached;
  await api.auth.signIn(ADMIN);
  slow.release();
  expect((await late).code).toBe('GUEST_EXPIRED');
  expect([(await api.get('/auth/me')).email, api.auth.state.guest]).toEqual([ADMIN.email, undefined]);
});

test("a guest ends a user's session unless the address is refused, and signs out without the server", async () => {
  const storage = memoryStorage();
  const api = clientOn(storage);
  await api.auth.signIn(ADMIN);
  const { refreshToken } = storage.load();
  expect((await failureOf(api.auth.continueAsGuest({ email: 'nobody' }))).code).toBe('VALIDATION_ERROR');
  expect(api.auth.state.status).toBe('signed-in');

  await api.auth.continueAsGuest(newGuest());
  await shop.anonymous.post('/auth/refresh', { refreshToken }).expect(401);
  await api.auth.signOut();
  expect([storage.load(), proxy.to('/auth/sign-out').length]).toEqual([undefined, 1]);
});

test('a client with an API key cannot become a guest', () =>
  expect(clientOn(undefined, { apiKey: 'key' }).auth.continueAsGuest(newGuest())).rejects.toThrow('API key'));

test('a till sells once despite a lost answer, takes a settlement and closes', async () => {
  const api = clientOn();
  await api.auth.signIn(ADMIN);
  const { id: customerId } = await tradeCustomer(shop, 5000);
  const { id: tillSessionId } = await api.post('/till-sessions', { body: { name: unique('Till'), openingCash: 0 } });
  proxy.faults = [loseAnswer];
  await api.post('/sales', { body: saleOf(mug, 1, [account(600), cash(400)], { customerId, tillSessionId }) });
  const body = { tenders: [cash(1000)], tillSessionId };
  const settlement = await api.post('/customers/{id}/settlements', { path: { id: customerId }, body });
  const closing = { path: { id: tillSessionId }, body: { countedCash: 1000 } };
  const { difference } = await api.post('/till-sessions/{id}/closing', closing);
  expect([settlement.change, settlement.balance, difference]).toEqual([400, 0, 0]);
});
