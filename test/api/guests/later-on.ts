import { describe, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { PASSWORD } from '../../support/shop.js';
import { eventually, times } from '../../support/wait.js';
import { basket, expire, guest, idOf, idsIn, mailbox, mug, newEmail, pay, shop, untilReviewed } from './guest-shop.js';

describe('later on', () => {
  test('a paid order joins an account once its address is verified, with its invoice and link unchanged', async () => {
    const buyer = await guest();
    const { email } = buyer.user;
    const order = await shop.paidOrder(mug, 1, buyer);
    const { text } = await mailbox.take(email, /receipt/);
    const invoices = await data(buyer.get('/invoices'));
    await data(shop.anonymous.post('/auth/sign-up', { email, password: PASSWORD, fullName: 'Ada Lovelace' }));
    const { token } = await mailbox.take(email, /Verify/);
    await expire(buyer);
    expect(await data(shop.admin.get(`/orders/${order.id}`))).toMatchObject({ customerId: order.customerId });

    await data(shop.anonymous.post('/auth/email-verifications/confirmation', { token }));
    const account = await shop.signIn({ email });
    await eventually(async () => expect(await idsIn(account.get('/orders'))).toEqual([order.id]));
    expect(await idsIn(account.get('/payments'))).toEqual([order.payment.id]);
    expect(await data(account.get('/invoices'))).toEqual(invoices);
    expect((await fetch(/http\S+order-links\S+/.exec(text)[0])).status).toBe(200);
  });

  test('a token that outlives the joining reads nothing of the account', async () => {
    const buyer = await guest();
    const { email } = buyer.user;
    const order = await shop.order(mug, 1, buyer);
    await data(
      shop.admin.post('/payments', { orderId: order.id, method: 'manual', tenders: [{ type: 'cash', amount: 1000 }] }),
    );
    await data(shop.admin.post('/users', { email, role: 'customer', fullName: 'Ada Lovelace', password: PASSWORD }));
    const account = await shop.signIn({ email });
    await untilReviewed(buyer);
    const own = await shop.order(mug, 1, account);
    expect(await idsIn(account.get('/orders'))).toEqual([own.id, order.id]);
    expect(await data(buyer.get('/orders'))).toEqual([]);
    await expire(buyer);
    await eventually(() => shop.admin.get(`/customers/${order.customerId}`).expect(404));
  });

  test("an order under a verified address joins when the guest's token ends, also after staff mend a typing error", async () => {
    const account = await shop.user();
    const buyers = [await guest(account.user.email), await guest()];
    const [exact, mistyped] = [await shop.paidOrder(mug, 1, buyers[0]), await shop.paidOrder(mug, 1, buyers[1])];
    await expire(buyers[1]);
    expect(await data(account.get('/orders'))).toEqual([]);
    await expire(buyers[0]);
    expect(await idsIn(account.get('/orders'))).toEqual([exact.id]);
    await data(shop.admin.patch(`/customers/${mistyped.customerId}`, { email: account.user.email }));
    await eventually(async () => expect(await idsIn(account.get('/orders'))).toEqual([mistyped.id, exact.id]));
  });

  test('the account reads the reference that its holder gave as a guest', async () => {
    const account = await shop.user();
    const buyer = await guest(account.user.email);
    const { id: orderId } = await shop.order(mug, 1, buyer);
    await data(buyer.post('/payments', { orderId, paymentMethodId: 'pm_ok', reference: 'Birthday' }));
    await expire(buyer);
    expect(await data(account.get('/payments'))).toMatchObject([{ reference: 'Birthday' }]);
  });

  test("a stranger's free order neither uses up an account's limit nor lifts it", async () => {
    const [email, sample] = [newEmail(), await shop.product({ price: 0, stock: 1000 })];
    const order = await shop.order(sample, 1000, await guest(email));
    await data(shop.anonymous.post('/auth/sign-up', { email, password: PASSWORD, fullName: 'Ada Lovelace' }));
    const { token } = await mailbox.take(email, /Verify/);
    await data(shop.anonymous.post('/auth/email-verifications/confirmation', { token }));
    const account = await shop.signIn({ email });
    await eventually(async () => expect(await idsIn(account.get('/orders'))).toEqual([order.id]));
    expect(await outcome(account.post('/orders', basket({}, 1000)))).toBe('201');
    expect(await outcome(account.post('/orders', basket()))).toBe('422 HOLD_LIMIT_EXCEEDED');
  });

  test('a balance stays with the guest when their orders join an account', async () => {
    const account = await shop.user();
    const buyer = await guest(account.user.email);
    const { id: orderId, customerId } = await shop.order(mug, 1, buyer);
    const payment = await data(shop.admin.post('/payments', { orderId, method: 'manual' }));
    const storeCredit = { amount: 300, tenders: [{ type: 'account', amount: 300 }] };
    await data(shop.admin.post(`/payments/${payment.id}/refunds`, storeCredit));
    await expire(buyer);
    expect(await idsIn(account.get('/orders'))).toEqual([orderId]);
    const listed = await data(shop.admin.get(`/customers?search=${account.user.email}`));
    expect(listed.map(({ id, balance }) => [id, balance])).toEqual([
      [account.user.id, 0],
      [customerId, -300],
    ]);
  });

  test('guests who never paid are cleared away, and their orders stay without a buyer', async () => {
    const buyers = await times(4, () => guest());
    const [idle, declined, waiting, paid] = buyers;
    const order = await data(
      declined.post('/orders', basket({ shippingAddress: { name: 'Ada' }, note: 'Ring twice' })),
    );
    await pay(declined, order, 'pm_declined').expect(402);
    await data(declined.post(`/orders/${order.id}/cancellation`, {}));
    await shop.order(mug, 1, waiting);
    await shop.paidOrder(mug, 1, paid);
    const statuses = () =>
      Promise.all(buyers.map(async (buyer) => (await shop.admin.get(`/customers/${idOf(buyer)}`)).status));

    await Promise.all([idle, declined].map((buyer) => expire(buyer, '6 days')));
    expect(await statuses()).toEqual([404, 200, 200, 200]);
    await Promise.all([declined, waiting, paid].map((buyer) => expire(buyer, '8 days')));
    expect(await statuses()).toEqual([404, 404, 200, 200]);
    expect(await data(shop.admin.get(`/orders/${order.id}`))).toMatchObject({
      customerId: null,
      shippingAddress: null,
      note: null,
    });
  });

  test('an IP address is forgotten after a day, unless an order from it is still unpaid', async () => {
    const buyers = await times(3, () => guest());
    const [old, waiting, recent] = buyers.map(idOf);
    await Promise.all([
      shop.paidOrder(mug, 1, buyers[0]),
      shop.order(mug, 1, buyers[1]),
      shop.paidOrder(mug, 1, buyers[2]),
    ]);
    await shop.sql("UPDATE guest_visits SET seen_at = now() - interval '25 hours' WHERE guest_id = ANY ($1)", [
      [old, waiting],
    ]);
    const isKnown = async (id) => (await data(shop.admin.get(`/customers/${id}/export`))).networks.length > 0;
    // A server sweeps as it starts.
    const starter = await shop.addReplica();
    await eventually(async () => expect(await isKnown(old)).toBe(false));
    await starter.kill();
    expect([await isKnown(waiting), await isKnown(recent)]).toEqual([true, true]);
  });
});
