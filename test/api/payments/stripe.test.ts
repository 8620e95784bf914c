import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { data, outcome, tally } from '../../support/client.js';
import { StripeStandIn } from '../../support/gateways/stripe-stand-in.js';
import { Shop, useAuditedShop, useShop } from '../../support/shop.js';
import { eventually, times } from '../../support/wait.js';

const stripe = new StripeStandIn();
beforeAll(() => stripe.start());
afterAll(() => stripe.stop());
afterEach(() => {
  stripe.behave();
  stripe.settlementCurrency = undefined;
  delete stripe.errorAnswer;
  expect(stripe.violations).toEqual([]);
});

/** The reconciler comes only when a test calls it, so what a webhook settles is the webhook's doing. */
const settingsFor = (CURRENCY) => ({
  ...stripe.settings,
  CURRENCY,
  PAYMENT_GATEWAYS: 'stripe',
  PAYMENT_RECONCILE_SECONDS: '3600',
  PAYMENT_PRIMARY_BREAKER_FAILURES: '1000',
});
const shop = useAuditedShop(() => settingsFor('JPY'));
const reconcile = (table, { id }) => shop.sql(`UPDATE ${table} SET next_check_at = now() WHERE id = $1`, [id]);

const newOrder = async (buyer) => shop.order(await shop.product({ stock: 1, price: 500 }), 1, buyer);
const pay = (order, kind = 'ok', buyer = shop.admin) =>
  buyer.post('/payments', { orderId: order.id, paymentMethodId: stripe.token(kind) });
const newPayment = async (kind) => data(pay(await newOrder(), kind));
const read = ({ id }) => data(shop.admin.get(`/payments/${id}`));
const refund = ({ id }, body = {}) => shop.admin.post(`/payments/${id}/refunds`, body);
const ship = ({ orderId }) => outcome(shop.admin.post(`/orders/${orderId}/fulfillments`, {}));
const chargeOf = (payment) => stripe.chargeOf(payment.attempts[0].id);
const latestCharge = () => [...stripe.charges.values()].at(-1);
const failAt = (step, fault) => (stripe.fault = (current) => (current === step ? fault : undefined));

const deliver = ({ body, headers }, client = shop.anonymous) =>
  outcome(client.post('/payment-gateways/stripe/webhooks').set(headers).send(body));
const announce = (kind, record) => deliver(stripe.webhook({ kind, record }));
const settleRefund = ({ transactionId }, state) =>
  announce('refund', stripe.change('refund', stripe.refunds.get(transactionId), { state }));

async function mailsTo({ email }) {
  const waiting = `SELECT 1 FROM outbox_events UNION ALL SELECT 1 FROM pgboss.job WHERE name = 'send-receipt' AND state < 'completed'`;
  await eventually(async () => expect(await shop.sql(waiting)).toEqual([]));
  const folder = join(shop.settings.DATA_DIR, 'mail');
  return readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .filter((mail) => mail.includes(`To: ${email}`));
}

describe('a payment', () => {
  test("of ¥500 reaches Stripe as 500, and carries Stripe's fee", async () => {
    const payment = await newPayment();
    expect(chargeOf(payment)).toMatchObject({
      id: payment.transactionId,
      amount: 500,
      currency: 'jpy',
      state: 'captured',
    });
    expect(payment).toMatchObject({ processingFee: stripe.feeOf(chargeOf(payment)), processingFeeEstimated: false });
  });

  test('has an estimated fee until Stripe gives one in the currency of the store', async () => {
    stripe.settlementCurrency = 'usd';
    const payment = await newPayment();
    expect(payment).toMatchObject({ processingFee: 15, processingFeeEstimated: true });

    stripe.settlementCurrency = 'jpy';
    const { id, metadata } = chargeOf(payment);
    await deliver(stripe.signed('charge.updated', { object: 'charge', payment_intent: id, metadata }));
    expect(await read(payment)).toMatchObject({ processingFee: 33, processingFeeEstimated: false });
  });

  test.each(['pm_unknown', 'not a token&confirm=true'])('with the token "%s" is a card error', async (token) => {
    const body = { orderId: (await newOrder()).id, paymentMethodId: token };
    expect(await outcome(shop.admin.post('/payments', body))).toBe('402 PAYMENT_METHOD_ERROR');
  });

  test('that the webhooks and the request report together changes status once, and gets one receipt', async () => {
    const customer = await shop.user();
    const order = await newOrder(customer);
    const deliveries = [];
    stripe.afterActing = (step) => {
      if (step === 'authorize' || step === 'capture')
        deliveries.push(times(3, () => announce('charge', latestCharge())));
    };
    const payment = await data(pay(order, 'ok', customer));
    expect((await Promise.all(deliveries)).flat()).toEqual(Array(6).fill('200'));
    expect(await shop.statusOf('payments', payment)).toBe('completed');
    expect((await mailsTo(customer.user)).filter((mail) => mail.includes('Your receipt'))).toHaveLength(1);
    const lines = shop.server.logs.map((line) => JSON.stringify(line));
    expect(lines.filter((line) => line.includes('order_paid') && line.includes(order.id))).toHaveLength(1);
  });

  test('that races others for one order is the only capture, and nothing is refunded', async () => {
    const order = await newOrder();
    const firstEvent = stripe.events.length;
    expect(await tally(times(5, () => pay(order)))).toEqual({ 201: 1, '409 INVALID_STATE': 4 });
    expect(stripe.events.slice(firstEvent).map(({ record }) => record.state)).toEqual(['open', 'held', 'captured']);
    expect(await shop.statusOf('orders', order)).toBe('paid');
  });

  test("does not take a proxy's JSON for an answer, and logs no secret", async () => {
    stripe.errorAnswer = (status) => ({ status, body: { object: 'payment_intent', status: 'requires_capture' } });
    failAt('authorize', 'refuse');
    expect(await outcome(pay(await newOrder()))).toBe('503 SERVICE_UNAVAILABLE');
    await eventually(() => expect(latestCharge().state).toBe('voided'));
    expect(JSON.stringify(shop.server.logs)).not.toMatch(/sk_test|_secret_/);
  });
});

describe('a capture', () => {
  test('whose answers are all lost takes no second payment, and the order ends up paid', async () => {
    failAt('capture', 'drop');
    const order = await newOrder();
    const payment = await data(pay(order).expect(202));
    expect(chargeOf(payment).state).toBe('captured');
    expect(await outcome(pay(order))).toBe('409 INVALID_STATE');
    await reconcile('payment_attempts', payment.attempts[0]);
    await eventually(async () => expect(await shop.statusOf('orders', order)).toBe('paid'));
    expect(latestCharge()).toBe(chargeOf(payment));
  });

  test('whose key stored a 500 without effect goes through under a new key', async () => {
    stripe.afterActing = (step) => {
      if (step === 'authorize') stripe.answersByKey.set(`${latestCharge().reference}:capture`, stripe.errorAnswer(500));
    };
    const payment = await newPayment();
    expect([payment.status, chargeOf(payment).state]).toEqual(['pending', 'held']);
    await reconcile('payment_attempts', payment.attempts[0]);
    await eventually(async () => expect(await shop.statusOf('payments', payment)).toBe('completed'));
    expect(chargeOf(payment).state).toBe('captured');
  });

  test('of a hold that has expired fails the payment', async () => {
    stripe.fault = (step) => (step === 'capture' ? stripe.expireHold(latestCharge()) : undefined);
    expect(await outcome(pay(await newOrder()))).toBe('402 PAYMENT_DECLINED');
  });

  test.each([
    ['paid', (order) => data(pay(order))],
    ['cancelled', (order) => data(shop.admin.post(`/orders/${order.id}/cancellation`))],
    ['expired', (order) => shop.makeDue(order)],
  ])('that is refused for good is voided, and the order can still be %s', async (status, goOn) => {
    const order = await newOrder();
    expect(await outcome(pay(order, 'uncapturable'))).toBe('402 PAYMENT_DECLINED');
    expect(latestCharge().state).toBe('voided');
    await goOn(order);
    await eventually(async () => expect(await shop.statusOf('orders', order)).toBe(status));
  });
});

describe('3-D Secure', () => {
  const confirm = ({ id }) => outcome(shop.admin.post(`/payments/${id}/confirmation`));

  test('gives the browser the client secret, and completes on a confirmation only after the challenge', async () => {
    const payment = await newPayment('requires_action');
    expect(payment.nextAction).toEqual({
      type: 'use_stripe_sdk',
      clientSecret: stripe.intentOf(chargeOf(payment)).client_secret,
    });
    expect(await confirm(payment)).toBe('202');
    stripe.completeAction(chargeOf(payment));
    expect(await confirm(payment)).toBe('201');
  });

  test('lets a guest pass the challenge, and shows no other guest its secret', async () => {
    await data(shop.admin.patch('/store', { storefront: 'open' }));
    const [buyer, stranger] = await times(2, () => shop.guest());
    const payment = await data(pay(await newOrder(buyer), 'requires_action', buyer));
    expect(payment.nextAction.clientSecret).toBe(stripe.intentOf(chargeOf(payment)).client_secret);
    stripe.completeAction(chargeOf(payment));
    const confirmation = `/payments/${payment.id}/confirmation`;
    expect(await tally([stranger.get(`/payments/${payment.id}`), stranger.post(confirmation)])).toEqual({
      '404 NOT_FOUND': 2,
    });
    expect(await data(buyer.post(confirmation))).toMatchObject({ status: 'completed', processingFee: null });
    expect(chargeOf(payment).state).toBe('captured');
  });

  test('completes by webhook alone, and earlier webhooks that come later change nothing', async () => {
    const payment = await newPayment('requires_action');
    stripe.completeAction(chargeOf(payment));
    expect(await announce('charge', chargeOf(payment))).toBe('200');
    const completed = await read(payment);
    expect(completed).toMatchObject({ status: 'completed', nextAction: null });
    for (const event of stripe.events.slice(-4).reverse()) expect(await deliver(stripe.webhook(event))).toBe('200');
    expect(await read(payment)).toEqual(completed);
  });

  test('that fails is a decline, and its intent is cancelled', async () => {
    const payment = await newPayment('requires_action');
    stripe.completeAction(chargeOf(payment), false);
    expect(await confirm(payment)).toBe('402 PAYMENT_DECLINED');
    await eventually(() => expect(chargeOf(payment).state).toBe('voided'));
  });

  test('that is abandoned for another card is voided, even if it is passed meanwhile', async () => {
    const first = await newPayment('requires_action');
    stripe.completeAction(chargeOf(first));
    expect(await outcome(pay({ id: first.orderId }))).toBe('201');
    await announce('charge', chargeOf(first));
    await eventually(() => expect(chargeOf(first).state).toBe('voided'));
  });

  test('that is passed after the order expired captures nothing', async () => {
    const payment = await newPayment('requires_action');
    await shop.makeDue({ id: payment.orderId });
    await eventually(async () => expect(await shop.statusOf('orders', { id: payment.orderId })).toBe('expired'));
    stripe.completeAction(chargeOf(payment));
    await announce('charge', chargeOf(payment));
    await eventually(() => expect(chargeOf(payment).state).toBe('voided'));
    expect(await shop.statusOf('payments', payment)).toBe('cancelled');
  });
});

describe('a refund', () => {
  const amountsAtStripe = (payment) => stripe.refundsOf(chargeOf(payment)).map(({ amount }) => amount);

  test('of 300 twice in parallel on 500 paid reaches Stripe once', async () => {
    const payment = await newPayment();
    expect(await tally(times(2, () => refund(payment, { amount: 300 })))).toEqual({
      201: 1,
      '422 REFUND_EXCEEDS_PAYMENT': 1,
    });
    expect(amountsAtStripe(payment)).toEqual([300]);
  });

  test('in full blocks shipping while it is pending, and frees the order and its amount when it fails', async () => {
    const payment = await newPayment();
    stripe.newRefundState = 'pending';
    const pending = await data(refund(payment).expect(202));
    expect(await ship(payment)).toBe('409 INVALID_STATE');
    expect(await outcome(refund(payment, { amount: 1 }))).toBe('422 REFUND_EXCEEDS_PAYMENT');

    await settleRefund(pending, 'failed');
    expect(await read(payment)).toMatchObject({ refundedAmount: 0, pendingRefundAmount: 0 });
    expect(await ship(payment)).toBe('201');
    expect(await data(refund(payment))).toMatchObject({ amount: 500 });
  });

  test('in full cancels the order once it completes', async () => {
    const payment = await newPayment();
    stripe.newRefundState = 'pending';
    await settleRefund(await data(refund(payment)), 'completed');
    expect(await shop.statusOf('orders', { id: payment.orderId })).toBe('cancelled');
  });

  test('that completed and fails later frees its amount once', async () => {
    const payment = await newPayment();
    await data(refund(payment, { amount: 100 }));
    const completed = await data(refund(payment).expect(201));
    expect(await times(3, () => settleRefund(completed, 'failed'))).toEqual(['200', '200', '200']);
    expect(await read(payment)).toMatchObject({ refundedAmount: 100, pendingRefundAmount: 0 });
    expect(await data(refund(payment))).toMatchObject({ amount: 400, status: 'completed' });
  });

  test('is found again after a stored 500', async () => {
    const payment = await newPayment();
    failAt('refund', 'store500');
    expect(await outcome(refund(payment, { amount: 100 }))).toBe('201');
    expect(amountsAtStripe(payment)).toEqual([100]);
  });

  test('is found again behind 100 newer ones, after its key was dropped', async () => {
    const payment = await newPayment();
    stripe.fault = (step) => (step === 'refund' ? 'drop' : amountsAtStripe(payment).length > 0 && 'refuse');
    const pending = await data(refund(payment, { amount: 100 }).expect(202));
    await times(100, () => stripe.refund(chargeOf(payment), new URLSearchParams('amount=1')));
    stripe.answersByKey.clear();
    stripe.fault = () => undefined;
    await reconcile('refunds', pending);
    await eventually(async () => expect(await read(payment)).toMatchObject({ refundedAmount: 100 }));
    expect(amountsAtStripe(payment).filter((amount) => amount === 100)).toHaveLength(1);
  });
});

describe('a webhook', () => {
  test('that is forged, altered, unsigned or stale is refused, and changes nothing', async () => {
    const payment = await newPayment('requires_action');
    stripe.completeAction(chargeOf(payment));
    const signed = (options) => stripe.signed('payment_intent.succeeded', stripe.intentOf(chargeOf(payment)), options);
    const { body, headers } = signed();
    const webhooks = [
      signed({ secret: 'whsec_other' }),
      signed({ ageSeconds: 301 }),
      { headers, body: `${body} ` },
      { body, headers: { ...headers, 'stripe-signature': 't=1,v1=' } },
      { body, headers: { 'content-type': 'application/json' } },
    ];
    expect(await Promise.all(webhooks.map((webhook) => deliver(webhook)))).toEqual(
      webhooks.map(() => '400 INVALID_SIGNATURE'),
    );
    expect(await shop.statusOf('payments', payment)).toBe('requires_action');
  });

  test('is only a hint, so a success that Stripe does not confirm pays nothing', async () => {
    const payment = await newPayment('requires_action');
    expect(await announce('charge', { ...chargeOf(payment), state: 'captured' })).toBe('200');
    expect(await shop.statusOf('payments', payment)).toBe('requires_action');
  });

  test('whose look-up gets no answer fails, so that Stripe sends it again', async () => {
    const payment = await newPayment('requires_action');
    failAt('lookUp', 'refuse');
    expect(await announce('charge', chargeOf(payment))).toBe('503 SERVICE_UNAVAILABLE');
  });

  test.each([
    { object: 'customer', id: 'cus_1' },
    { object: 'payment_intent', id: 'pi_1', metadata: {} },
    { object: 'payment_intent', id: 'pi_1', metadata: { smart_shelf_attempt: 'no id' } },
    { object: 'refund', id: 're_1', metadata: null },
  ])("about another application's %j is passed over", async (object) => {
    expect(await deliver(stripe.signed(`${object.object}.updated`, object))).toBe('200');
  });
});

describe('a store in ISK, without a webhook secret,', () => {
  const icelandic = useShop(() => ({ ...settingsFor('ISK'), STRIPE_WEBHOOK_SECRET: '' }));

  test('sends amounts times 100, and reads the fee back', async () => {
    const order = await icelandic.order(await icelandic.product({ stock: 1, price: 2000 }));
    const payment = await data(pay(order, 'ok', icelandic.admin));
    await data(icelandic.admin.post(`/payments/${payment.id}/refunds`, { amount: 700 }));
    expect(chargeOf(payment).amount).toBe(200_000);
    expect(stripe.refundsOf(chargeOf(payment))).toMatchObject([{ amount: 70_000 }]);
    expect(payment).toMatchObject({ amount: 2000, processingFee: 30 });
  });

  test('accepts no webhook, not even one signed with an empty secret', async () => {
    const webhook = stripe.signed('customer.updated', { object: 'customer' }, { secret: '' });
    expect(await deliver(webhook, icelandic.anonymous)).toBe('400 INVALID_SIGNATURE');
  });
});

test.each(['MGA', 'KWD'])('a store in %s, which Stripe cannot charge exactly, does not start', async (currency) => {
  const refused = new Shop();
  await expect(refused.open(settingsFor(currency))).rejects.toThrow(`Stripe cannot charge every amount of ${currency}`);
  await refused.close();
});
