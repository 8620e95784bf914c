import { SmartShelfError } from 'smart-shelf-sdk';
import { isOutage } from '../kit';

type Money = (amount: number) => string;

function wordsFor(error: SmartShelfError, money: Money): string | undefined {
  const { reason, minSubtotal, maxDiscount, available, total } = error.details ?? {};
  if (isOutage(error)) return 'The till cannot reach the shop. The basket is kept.';
  if (reason === 'needs_customer') return 'This coupon needs a customer. Add one to the sale first.';
  if (reason === 'below_minimum') return `The coupon needs goods for at least ${money(Number(minSubtotal))}.`;
  if (typeof maxDiscount === 'number') return `You can give at most ${money(maxDiscount)} off this basket.`;
  if (error.code === 'CREDIT_LIMIT_EXCEEDED')
    return `Only ${money(Number(available))} more can go on this customer's account. Nothing was sold.`;
  if (error.code === 'PRICE_CHANGED')
    return `A price has just changed, and the total is now ${money(Number(total))}. Nothing was sold yet. Tell the customer before you go on.`;
  return undefined;
}

/** The API speaks of fields and minor units, which a cashier cannot read out to a customer. */
export function inTillWords(error: Error, money: Money): Error {
  const words = error instanceof SmartShelfError ? wordsFor(error, money) : undefined;
  return words ? new Error(words) : error;
}
