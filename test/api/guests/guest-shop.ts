import { beforeAll, expect } from '@jest/globals';
import jwt from 'jsonwebtoken';
import { data } from '../../support/client.js';
import { useMailServer } from '../../support/mail-server.js';
import { unique, useAuditedShop } from '../../support/shop.js';
import { eventually, times } from '../../support/wait.js';

export const mailbox = useMailServer();
export const shop = useAuditedShop(() => ({
  SMTP_URL: mailbox.url,
  TRUSTED_PROXIES: '127.0.0.1',
  PAYMENT_GATEWAYS: 'sandbox',
  GUEST_UNPAID_ORDERS_PER_IP: '12',
  GUEST_DECLINES_PER_IP_PER_HOUR: '3',
  COUPON_GUESSES_PER_HOUR: '5',
}));

export let replica;
export let mug;
export const setStorefront = (storefront) => data(shop.admin.patch('/store', { storefront }));
beforeAll(async () => {
  await setStorefront('open');
  replica = await shop.addReplica({ AUTH_RATE_LIMIT_PER_MINUTE: '' });
  mug = await shop.product({ stock: 100_000 });
});

let networks = 0;
export const newNetwork = () => `198.51.100.${++networks}`;
export const newEmail = () => `${unique('buyer')}@example.com`;
export const visitorAt = (address, index = 0) => shop.anonymous.from(address).at(index % 2 ? replica : shop.server);
export const guest = (email = newEmail()) => shop.guest(email, visitorAt(newNetwork()));
/** They take turns between the replicas. */
export const guestsAt = (address, count) => times(count, (index) => shop.guest(newEmail(), visitorAt(address, index)));
export const idOf = ({ token }) => jwt.decode(token).guest;

export const basket = (more = {}, quantity = 1, product = mug) => ({
  lines: [{ productId: product.id, quantity }],
  ...more,
});
export const pay = (buyer, order, paymentMethodId = 'pm_ok') =>
  buyer.post('/payments', { orderId: order.id, paymentMethodId });
export const idsIn = async (pending) => (await data(pending)).map(({ id }) => id);

export async function coupon(fields = {}) {
  const code = unique('SAVE');
  await data(shop.admin.post('/promotions', { name: code, code, kind: 'percent', value: 10, ...fields }));
  return code;
}

export async function untilReviewed(buyer) {
  const due = () => shop.sql('SELECT FROM guests WHERE id = $1 AND review_at <= now()', [idOf(buyer)]);
  await eventually(async () => expect(await due()).toEqual([]));
}

/** Moves the end of the guest's token into the past, and waits for the review that follows it. */
export async function expire(buyer, ago = '1 second') {
  await shop.sql(
    'UPDATE guests SET expires_at = now() - $2::interval, review_at = now() - $2::interval WHERE id = $1',
    [idOf(buyer), ago],
  );
  await untilReviewed(buyer);
}

export async function receiptLink(more) {
  const buyer = await guest();
  const order = await data(buyer.post('/orders', basket(more)));
  await data(pay(buyer, order));
  const { text } = await mailbox.take(buyer.user.email, /receipt/);
  const url = new URL(/http\S+order-links\S+/.exec(text)[0]);
  return { order, url, token: url.searchParams.get('token') };
}
