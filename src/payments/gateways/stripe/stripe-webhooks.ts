import Stripe from 'stripe';
import type { WebhookHint } from '../payment-gateway.js';

/** Metadata keys. The account may also serve other applications, whose objects lack them. */
export const ATTEMPT_KEY = 'smart_shelf_attempt';
export const REFUND_KEY = 'smart_shelf_refund';

function hintOf({ data }: Stripe.Event): WebhookHint {
  const subject = data.object;
  if (!('object' in subject)) return { kind: 'other' };
  if (subject.object === 'refund') {
    const refundId = subject.metadata?.[REFUND_KEY];
    return refundId ? { kind: 'refund', refundId, transactionId: subject.id } : { kind: 'other' };
  }
  const attemptId = subject.object === 'payment_intent' ? subject.metadata[ATTEMPT_KEY] : undefined;
  return attemptId && 'id' in subject ? { kind: 'charge', attemptId, transactionId: subject.id } : { kind: 'other' };
}

/** The SDK compares signatures in constant time, and refuses one that is over 300 seconds old. */
export function readStripeWebhook(
  body: Buffer,
  signature: string | string[] | undefined,
  secret: string | undefined,
): WebhookHint {
  if (!secret || typeof signature !== 'string') return { kind: 'forged' };
  try {
    return hintOf(Stripe.webhooks.constructEvent(body, signature, secret));
  } catch (error) {
    // What is signed but has another shape, such as a thin event, would only be sent again if it were refused.
    return { kind: error instanceof Stripe.errors.StripeSignatureVerificationError ? 'forged' : 'other' };
  }
}
