import type { IncomingHttpHeaders } from 'node:http';
import type Stripe from 'stripe';
import type { Settings, StoreSettings } from '../../../common/config/index.js';
import type {
  Card,
  Charge,
  ChargeState,
  NewCharge,
  PaymentGateway,
  RefundOrder,
  RefundState,
  ReportedRefund,
  WebhookHint,
} from '../payment-gateway.js';
import { findOurs, stateWithoutSending } from '../repeated-refund.js';
import { StripeApi, StripeRefusal, StripeServerError } from './stripe-api.js';
import { StripeBooks } from './stripe-books.js';
import { chargeStateOf, declineCodeOf, refundStateOf } from './stripe-states.js';
import { isExactAtStripe, StripeUnits } from './stripe-units.js';
import { ATTEMPT_KEY, ORDER_KEY, readStripeWebhook, REFUND_KEY } from './stripe-webhooks.js';

const WITH_FEE = { expand: ['latest_charge.balance_transaction'] };

interface Step {
  key: string;
  round: number;
  send(options: Stripe.RequestOptions): Promise<ChargeState>;
  /** Fetches the step's effect. Nothing means that nothing has changed. */
  effect(): Promise<ChargeState | undefined>;
  /** What a refusal means, once a fetch has shown no effect. By default, it settles nothing. */
  refused?(refusal: StripeRefusal): ChargeState;
}

/**
 * A key that stored a 500 never gets further, so each round allows one more. They are always tried in order, and the
 * next only after a 500 without effect, so that a request which was delayed on its way still meets its own key.
 * Stripe may yet complete the first, so this is only for steps that an intent can take just once. A refund is not one.
 */
async function perform(step: Step, keyNumber = 0): Promise<ChargeState> {
  try {
    return await step.send({ idempotencyKey: keyNumber === 0 ? step.key : `${step.key}:${keyNumber}` });
  } catch (error) {
    if (!(error instanceof StripeRefusal || error instanceof StripeServerError)) throw error;
    const effect = await step.effect();
    // The fetched object lacks the id of the request that failed.
    if (effect) return effect.gatewayError ? { ...effect, gatewayError: error.gatewayError } : effect;
    if (error instanceof StripeRefusal && step.refused) return step.refused(error);
    if (keyNumber >= step.round) throw error;
    return perform(step, keyNumber + 1);
  }
}

/** Card payments as PaymentIntents with manual capture. */
export class StripeGateway implements PaymentGateway {
  readonly books: StripeBooks;
  private readonly units: StripeUnits;
  private readonly api: StripeApi;

  constructor(
    private readonly settings: Settings,
    store: StoreSettings,
  ) {
    this.units = new StripeUnits(store);
    this.api = new StripeApi(settings);
    this.books = new StripeBooks(this.api, this.units);
  }

  problemWithCurrency(currency: string): string | undefined {
    if (isExactAtStripe(currency)) return undefined;
    return `Stripe cannot charge every amount of ${currency} exactly. Take stripe out of PAYMENT_GATEWAYS.`;
  }

  async open({ attemptId, amount, orderNumber }: NewCharge, signal: AbortSignal): Promise<string> {
    const intent = await this.api.call<Stripe.PaymentIntent>('payment_intent', signal, (sdk) =>
      sdk.paymentIntents.create(
        {
          amount: this.units.toStripe(amount),
          currency: this.units.currency,
          capture_method: 'manual',
          allowed_payment_method_types: ['card'],
          description: `Order ${orderNumber}`,
          metadata: { [ATTEMPT_KEY]: attemptId, [ORDER_KEY]: orderNumber },
        },
        { idempotencyKey: `${attemptId}:open` },
      ),
    );
    return intent.id;
  }

  async authorize(charge: NewCharge, { token }: Card, signal: AbortSignal): Promise<ChargeState> {
    const transactionId = charge.transactionId ?? (await this.open(charge, signal));
    // The Payment Element gives a confirmation token, where the card element gives a payment method.
    const card = token.startsWith('ctoken_') ? { confirmation_token: token } : { payment_method: token };
    return perform({
      key: `${charge.attemptId}:authorize`,
      round: charge.round,
      send: (options) =>
        this.stateAfter(signal, (sdk) =>
          sdk.paymentIntents.confirm(transactionId, { ...card, use_stripe_sdk: true }, options),
        ),
      effect: () => this.lookUpUnless({ ...charge, transactionId }, signal, ({ status }) => status === 'unknown'),
      // The token is all that this request adds to the intent, so an invalid request is an invalid token.
      refused: ({ reason, gatewayError }) => ({
        status: 'declined',
        transactionId,
        gatewayError,
        code: reason.isDecline ? declineCodeOf(reason) : 'PAYMENT_METHOD_ERROR',
      }),
    });
  }

  async capture(charge: Charge, signal: AbortSignal): Promise<ChargeState> {
    const { attemptId, transactionId, round } = charge;
    if (!transactionId) return { status: 'unknown' };
    return perform({
      key: `${attemptId}:capture`,
      round,
      send: (options) => this.stateAfter(signal, (sdk) => sdk.paymentIntents.capture(transactionId, WITH_FEE, options)),
      effect: () => this.lookUpUnless(charge, signal, ({ status }) => status === 'authorized'),
      refused: ({ reason, gatewayError }) => ({
        status: 'declined',
        transactionId,
        gatewayError,
        code: declineCodeOf(reason),
      }),
    });
  }

  async void(charge: Charge, signal: AbortSignal): Promise<ChargeState> {
    const { attemptId, transactionId, round } = charge;
    // An intent is confirmed only after its id is committed.
    if (!transactionId) return { status: 'voided' };
    return perform({
      key: `${attemptId}:void`,
      round,
      send: (options) => this.stateAfter(signal, (sdk) => sdk.paymentIntents.cancel(transactionId, {}, options)),
      effect: () => this.lookUpUnless(charge, signal, ({ status }) => status !== 'voided' && status !== 'captured'),
    });
  }

  async lookUp({ transactionId }: Charge, signal: AbortSignal): Promise<ChargeState> {
    if (!transactionId) return { status: 'unknown' };
    return this.stateAfter(signal, (sdk) => sdk.paymentIntents.retrieve(transactionId, WITH_FEE));
  }

  async refund(order: RefundOrder, signal: AbortSignal): Promise<RefundState> {
    const { refundId, amount, chargeTransactionId, transactionId } = order;
    if (transactionId) return this.refundAfter(signal, (sdk) => sdk.refunds.retrieve(transactionId));
    const made = (): Promise<ReportedRefund[]> => this.books.refundsOf(chargeTransactionId, signal);
    const known = stateWithoutSending(order, await made());
    if (known) return known;
    const fields = {
      payment_intent: chargeTransactionId,
      amount: this.units.toStripe(amount),
      metadata: { [REFUND_KEY]: refundId },
    };
    try {
      return await this.refundAfter(signal, (sdk) =>
        sdk.refunds.create(fields, { idempotencyKey: `${refundId}:refund` }),
      );
    } catch (error) {
      if (!(error instanceof StripeRefusal || error instanceof StripeServerError)) throw error;
      // After a 500 the refund can only wait. Stripe has answered the look-up, so this is no outage.
      const status = error instanceof StripeRefusal ? 'failed' : 'pending';
      return findOurs(order, await made()) ?? { status, gatewayError: error.gatewayError };
    }
  }

  readWebhook(body: Buffer, headers: IncomingHttpHeaders): WebhookHint {
    return readStripeWebhook(body, headers['stripe-signature'], this.settings.STRIPE_WEBHOOK_SECRET);
  }

  private async lookUpUnless(
    charge: Charge,
    signal: AbortSignal,
    isUnchanged: (state: ChargeState) => boolean,
  ): Promise<ChargeState | undefined> {
    const state = await this.lookUp(charge, signal);
    return isUnchanged(state) ? undefined : state;
  }

  private async stateAfter(
    signal: AbortSignal,
    request: (sdk: Stripe) => Promise<Stripe.Response<Stripe.PaymentIntent>>,
  ): Promise<ChargeState> {
    return chargeStateOf(await this.api.call('payment_intent', signal, request), this.units);
  }

  private async refundAfter(
    signal: AbortSignal,
    request: (sdk: Stripe) => Promise<Stripe.Response<Stripe.Refund>>,
  ): Promise<RefundState> {
    return refundStateOf(await this.api.call('refund', signal, request));
  }
}
