import type { IncomingHttpHeaders } from 'node:http';
import { Square } from 'square';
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
import { SquareApi, SquareRefusal, SquareServerError } from './square-api.js';
import { SquareBooks } from './square-books.js';
import { chargeStateOf, declineCodeOf, reasonFor, refundStateOf, USED_TOKEN_CODES } from './square-states.js';
import { readSquareWebhook } from './square-webhooks.js';

/** Square takes these in place of a token, and then records a payment that nobody made. */
const OFF_BOOK_SOURCES = /^\s*(cash|external)\s*$/i;

/** A key has at most 45 characters, which leaves 8 for the step. */
function authorizationKeyOf({ attemptId }: Charge): string {
  return `${attemptId}:auth`;
}

/** Whether it is worth asking Square what the failed request did. */
function isAnswered(error: unknown): error is SquareRefusal | SquareServerError {
  return error instanceof SquareRefusal || error instanceof SquareServerError;
}

function squareCurrencyOf(currency: string): Square.Currency | undefined {
  return Object.values(Square.Currency).find((code) => code === currency);
}

/** Card payments with delayed capture. Square counts in a currency's smallest unit, as we do. */
export class SquareGateway implements PaymentGateway {
  readonly books: SquareBooks;
  private readonly api: SquareApi;

  constructor(
    private readonly settings: Settings,
    private readonly store: StoreSettings,
  ) {
    this.api = new SquareApi(settings);
    this.books = new SquareBooks(this.api, settings.SQUARE_LOCATION_ID);
  }

  problemWithCurrency(currency: string): string | undefined {
    if (squareCurrencyOf(currency)) return undefined;
    return `Square cannot charge ${currency}. Take square out of PAYMENT_GATEWAYS.`;
  }

  async authorize(charge: NewCharge, { token, verificationToken }: Card, signal: AbortSignal): Promise<ChargeState> {
    if (OFF_BOOK_SOURCES.test(token)) return { status: 'declined', code: 'PAYMENT_METHOD_ERROR' };
    const request = {
      idempotencyKey: authorizationKeyOf(charge),
      referenceId: charge.attemptId,
      note: `Order ${charge.orderNumber}`,
      sourceId: token,
      verificationToken,
      amountMoney: this.moneyOf(charge),
      locationId: this.settings.SQUARE_LOCATION_ID,
      autocomplete: false,
    };
    try {
      return chargeStateOf(await this.api.payment(signal, (sdk, options) => sdk.payments.create(request, options)));
    } catch (error) {
      if (!(error instanceof SquareRefusal)) throw error;
      const code = declineCodeOf(error.reasons);
      if (!code) throw error;
      // An earlier try of this very attempt may have used the token, and placed a hold.
      if (error.has(...USED_TOKEN_CODES)) await this.voidByKey(charge, signal);
      // That is how Square answers a token from its other environment.
      const meaning = error.has('NOT_FOUND') ? 'set_up' : null;
      return { status: 'declined', code, gatewayError: { ...error.gatewayError, meaning } };
    }
  }

  async capture(charge: Charge, signal: AbortSignal): Promise<ChargeState> {
    const { transactionId: paymentId } = charge;
    if (!paymentId) return { status: 'unknown' };
    try {
      return chargeStateOf(
        await this.api.payment(signal, (sdk, options) => sdk.payments.complete({ paymentId }, options)),
      );
    } catch (error) {
      if (!isAnswered(error)) throw error;
      const state = await this.lookUp(charge, signal);
      if (state.status !== 'authorized') return state;
      if (error instanceof SquareServerError) throw error;
      return {
        status: 'declined',
        transactionId: paymentId,
        code: 'PAYMENT_DECLINED',
        gatewayError: error.gatewayError,
      };
    }
  }

  async void(charge: Charge, signal: AbortSignal): Promise<ChargeState> {
    const { transactionId: paymentId } = charge;
    if (!paymentId) return this.voidByKey(charge, signal);
    try {
      return chargeStateOf(
        await this.api.payment(signal, (sdk, options) => sdk.payments.cancel({ paymentId }, options)),
      );
    } catch (error) {
      if (!isAnswered(error)) throw error;
      const state = await this.lookUp(charge, signal);
      if (state.status === 'authorized') throw error;
      // A failed payment holds nothing, and cannot be cancelled.
      return state.status === 'declined' ? { status: 'voided', transactionId: paymentId } : state;
    }
  }

  /** Without an id there is no way to find a payment: the list lags, and cannot filter by reference. */
  async lookUp({ attemptId, transactionId }: Charge, signal: AbortSignal): Promise<ChargeState> {
    if (!transactionId) return { status: 'unknown' };
    const payment = await this.getPayment(transactionId, signal);
    return payment.referenceId === attemptId ? chargeStateOf(payment) : { status: 'unknown' };
  }

  /** The key never changes, since a request that Square failed on might still take effect. */
  async refund(order: RefundOrder, signal: AbortSignal): Promise<RefundState> {
    if (order.transactionId) return this.books.refund(order.transactionId, signal);
    const made = (): Promise<ReportedRefund[]> => this.books.refundsOf(order.chargeTransactionId, signal);
    const known = stateWithoutSending(order, await made());
    if (known) return known;
    const request = {
      idempotencyKey: `${order.refundId}:refund`,
      paymentId: order.chargeTransactionId,
      amountMoney: this.moneyOf(order),
      reason: reasonFor(order.refundId),
    };
    try {
      return refundStateOf(
        await this.api.refund(signal, (sdk, options) => sdk.refunds.refundPayment(request, options)),
      );
    } catch (error) {
      if (!isAnswered(error)) throw error;
      // After a 500 the refund can only wait. Square has answered the look-up, so this is no outage.
      const status = error instanceof SquareServerError || error.has('REFUND_ALREADY_PENDING') ? 'pending' : 'failed';
      return findOurs(order, await made()) ?? { status, gatewayError: error.gatewayError };
    }
  }

  readWebhook(body: Buffer, headers: IncomingHttpHeaders): WebhookHint {
    return readSquareWebhook(body, headers['x-square-hmacsha256-signature'], this.settings);
  }

  /** It also succeeds when it finds nothing, so it cannot rule out a request that is still on its way. */
  private async voidByKey(charge: Charge, signal: AbortSignal): Promise<ChargeState> {
    const idempotencyKey = authorizationKeyOf(charge);
    await this.api.call(signal, (sdk, options) => sdk.payments.cancelByIdempotencyKey({ idempotencyKey }, options));
    return { status: 'unknown' };
  }

  private getPayment(paymentId: string, signal: AbortSignal): Promise<Square.Payment> {
    return this.api.payment(signal, (sdk, options) => sdk.payments.get({ paymentId }, options));
  }

  private moneyOf({ amount }: { amount: number }): Square.Money {
    return { amount: BigInt(amount), currency: squareCurrencyOf(this.store.currency) };
  }
}
