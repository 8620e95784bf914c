import type { IncomingHttpHeaders } from 'node:http';
import type { GatewayError } from './gateway-error.js';

/** The part of an attempt that a gateway needs. */
export interface Charge {
  /** The gateway's reference, and the start of each call's idempotency key. */
  readonly attemptId: string;
  /** In ISO 4217 minor units of the store's currency. */
  readonly amount: number;
  /** The gateway's own id, where an answer has told it. */
  readonly transactionId: string | null;
  /** How often the reconciler has come back to the attempt. A step can use it to get past a key that stored a 500. */
  readonly round: number;
}

/** A charge that is about to be made. The gateway's dashboard shows the order's number beside it. */
export type NewCharge = Charge & { readonly orderNumber: number };

export interface Card {
  readonly token: string;
  /** Proof of 3-D Secure, for a gateway where that happens before the payment. */
  readonly verificationToken?: string;
}

export type DeclineCode = 'PAYMENT_DECLINED' | 'INSUFFICIENT_FUNDS' | 'PAYMENT_METHOD_ERROR';

/** Where a charge stands, by the gateway's own word. */
export type ChargeState = { transactionId?: string; gatewayError?: GatewayError } & (
  | { status: 'authorized' }
  | { status: 'requires_action'; nextAction: Record<string, string> }
  | { status: 'captured'; fee?: number; amount?: number }
  /** The card, or the capture, was refused for good. A hold may remain until it is voided. */
  | { status: 'declined'; code: DeclineCode }
  /** Nothing was captured, and nothing can be. */
  | { status: 'voided' }
  /** The gateway has the charge, and is still working on it. */
  | { status: 'processing' }
  /** The gateway knows of no hold. A request that was delayed on its way could still place one. */
  | { status: 'unknown' }
);

export interface RefundOrder {
  /** The gateway's reference, and the start of the call's idempotency key. */
  readonly refundId: string;
  readonly amount: number;
  readonly chargeTransactionId: string;
  /** The gateway's own id for the refund, where an answer has told it. */
  readonly transactionId: string | null;
  readonly round: number;
  readonly createdAt: Date;
}

export interface RefundState {
  status: 'pending' | 'completed' | 'failed';
  transactionId?: string;
  gatewayError?: GatewayError;
}

/** An entry in the gateway's own books, whoever caused it. */
export interface Reported {
  transactionId: string;
  chargeTransactionId: string;
  amount: number;
  createdAt?: Date;
}

export interface ReportedRefund extends Reported, Omit<RefundState, 'transactionId'> {
  /** Set where we asked for the refund. */
  refundId?: string;
}

export interface ReportedDispute extends Reported {
  status: 'open' | 'won' | 'lost';
  reason: string | null;
}

export interface ReportedPage<Entry> {
  entries: Entry[];
  /** Where the next page begins, if there is one. */
  cursor?: string;
}

/** Reads what happened at the gateway without us: refunds from its dashboard, and disputes. */
export interface GatewayBooks {
  refundsOf(chargeTransactionId: string, signal: AbortSignal): Promise<ReportedRefund[]>;
  dispute(transactionId: string, signal: AbortSignal): Promise<ReportedDispute>;
  refundsSince(since: Date, cursor: string | undefined, signal: AbortSignal): Promise<ReportedPage<ReportedRefund>>;
  disputesSince(since: Date, cursor: string | undefined, signal: AbortSignal): Promise<ReportedPage<ReportedDispute>>;
}

/** What a webhook is about. Webhooks repeat and come out of order, so it only says what to look up. */
export type WebhookHint =
  | { kind: 'charge'; attemptId: string; transactionId: string }
  | { kind: 'refunds'; chargeTransactionId: string }
  | { kind: 'dispute'; transactionId: string; chargeTransactionId: string }
  /** It is about nothing of ours. `what` says why, for the log. */
  | { kind: 'other'; what: string }
  | { kind: 'forged' };

/**
 * An adapter makes single calls, and throws where it gets no clear answer. Time-outs, retries and the breaker are
 * added around it, so each method must be safe to repeat.
 */
export interface PaymentGateway {
  readonly books?: GatewayBooks;
  /** Why it cannot charge in that currency, or nothing. */
  problemWithCurrency?(currency: string): string | undefined;
  /** Creates the charge without placing a hold, so that its id can be committed first. */
  open?(charge: NewCharge, signal: AbortSignal): Promise<string>;
  authorize(charge: NewCharge, card: Card, signal: AbortSignal): Promise<ChargeState>;
  /** Goes on once the customer has done the next action. By default, that is a look-up. */
  resume?(charge: Charge, signal: AbortSignal): Promise<ChargeState>;
  capture(charge: Charge, signal: AbortSignal): Promise<ChargeState>;
  /** Answers `captured` when it comes too late. */
  void(charge: Charge, signal: AbortSignal): Promise<ChargeState>;
  lookUp(charge: Charge, signal: AbortSignal): Promise<ChargeState>;
  /** Makes the refund unless it exists, always under the same key, and says where it stands now. */
  refund(order: RefundOrder, signal: AbortSignal): Promise<RefundState>;
  readWebhook?(body: Buffer, headers: IncomingHttpHeaders): WebhookHint;
}
