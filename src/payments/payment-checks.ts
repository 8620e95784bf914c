import { ForbiddenError, InvalidStateError, ServiceUnavailableError, ValidationError } from '../common/errors/index.js';
import { type Caller, isStaff } from '../common/http/index.js';
import { toMajorUnits } from '../common/money.js';
import type { Order } from '../orders/index.js';
import type { TenderingDto } from '../tills/index.js';
import type { GatewayErrorDto } from './gateways/gateways.dto.js';
import type { CreatePaymentDto, PaymentDto } from './payments.dto.js';
import {
  InsufficientFundsError,
  PaymentBelowMinimumError,
  PaymentDeclinedError,
  PaymentLimitExceededError,
  PaymentMethodError,
  PaymentMismatchError,
} from './payments.errors.js';

const CARD_FIELDS = ['paymentMethodId', 'fallbackPaymentMethodId', 'verificationToken'] as const;

function refuse(field: string, problem: string): never {
  throw new ValidationError({ field, message: `${field} ${problem}` });
}

/** @throws ForbiddenError */
export function checkMayPayByHand(caller: Caller): void {
  if (!isStaff(caller)) throw new ForbiddenError('Only staff can record a manual payment.', { field: 'method' });
}

/** @throws ValidationError */
export function checkNotTendered(input: TenderingDto): void {
  const field = (['tenders', 'tillSessionId'] as const).find((name) => input[name] !== undefined);
  if (field) refuse(field, "is only for manual payments. A card payment's money moves through its gateway");
}

/** @throws ForbiddenError, ValidationError */
export function checkRequest(caller: Caller, input: CreatePaymentDto): void {
  const given = CARD_FIELDS.filter((field) => input[field] !== undefined);
  if (input.method === 'manual') {
    checkMayPayByHand(caller);
    if (given[0]) refuse(given[0], 'does not belong in a manual payment');
  } else {
    checkNotTendered(input);
    if (!input.paymentMethodId) refuse('paymentMethodId', 'is required');
  }
  const cardNumber = given.find((field) => /^(\d[ -]?){13,19}$/.test(input[field] ?? ''));
  if (cardNumber) refuse(cardNumber, "looks like a card number. Send the token that the gateway's SDK gives for it");
}

/** @throws InvalidStateError, PaymentMismatchError */
export function checkPayable(order: Order, input: CreatePaymentDto, currency: string): void {
  if (order.status !== 'pending') throw new InvalidStateError(`The order is ${order.status}, and takes no payment.`);
  const given = { amount: input.amount, currency: input.currency?.toUpperCase(), customerId: input.customerId };
  const expected = { amount: order.total, currency, customerId: order.customerId };
  for (const field of ['amount', 'currency', 'customerId'] as const) {
    if (given[field] !== undefined && given[field] !== expected[field]) {
      throw new PaymentMismatchError(`${field} must be the order's, which is ${expected[field]}.`, { field });
    }
  }
}

/** The minimum depends on the account's own currency, so only the gateway can name it. */
function belowMinimum({ amount, currency }: PaymentDto, error: GatewayErrorDto | undefined): string {
  const minimum = error?.message ? ` ${error.message.replace(/\.?$/, '.')}` : '';
  return `${toMajorUnits(amount, currency)} ${currency} is below the minimum for a card.${minimum} Nothing was charged.`;
}

/**
 * Lets a payment through that is completed or undecided.
 *
 * @throws the error that explains why it is neither
 */
export function checkOutcome(payment: PaymentDto): PaymentDto {
  const gatewayError = payment.attempts.at(-1)?.gatewayError ?? undefined;
  const options = { details: { paymentId: payment.id, gatewayError } };
  if (payment.status === 'cancelled') {
    throw new InvalidStateError(
      'The payment was cancelled, because its order closed or ran short of stock, or another payment replaced it. Nothing was charged.',
      options,
    );
  }
  if (payment.status !== 'failed') return payment;
  if (payment.failureCode === 'PAYMENT_BELOW_MINIMUM')
    throw new PaymentBelowMinimumError(belowMinimum(payment, gatewayError), options);
  const Refusal = [PaymentDeclinedError, InsufficientFundsError, PaymentMethodError, PaymentLimitExceededError].find(
    ({ kind }) => kind.code === payment.failureCode,
  );
  if (Refusal) throw new Refusal(undefined, options);
  const cause =
    gatewayError?.meaning === 'set_up'
      ? 'The payment gateway is not set up for this payment'
      : 'No payment gateway answered';
  throw new ServiceUnavailableError(`${cause}. Nothing was charged.`, options);
}
