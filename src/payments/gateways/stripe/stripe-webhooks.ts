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
  if (subject.object !== 'payment_intent' && subject.object !== 'charge') return { kind: 'other' };
  // A charge inherits its intent's metadata, and is updated when a late fee is known.
  const transactionId = subject.object === 'charge' ? subject.payment_intent : subject.id;
  const attemptId = subject.metadata[ATTEMPT_KEY];
  return attemptId && typeof transactionId === 'string'
    ? { kind: 'charge', attemptId, transactionId }
    : { kind: 'other' };
}

/** The SDK compares in constant time, and refuses a signature that is over 300 seconds old. */
function isSigned(body: Buffer, signature: unknown, secret: string | undefined): boolean {
  if (!secret || typeof signature !== 'string') return false;
  try {
    return Stripe.webhooks.signature?.verifyHeader(body, signature, secret, Stripe.webhooks.DEFAULT_TOLERANCE) === true;
  } catch {
    return false;
  }
}

export function readStripeWebhook(body: Buffer, signature: unknown, secret: string | undefined): WebhookHint {
  if (!isSigned(body, signature, secret)) return { kind: 'forged' };
  try {
    return hintOf(JSON.parse(body.toString()) as Stripe.Event);
  } catch {
    // What is signed but has another shape, such as a thin event, would only be sent again if it were refused.
    return { kind: 'other' };
  }
}
