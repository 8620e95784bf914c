import { amountsOf, moneyMoved } from '../amounts.js';
import type { InvoiceDocument } from '../document.js';
import type { Element } from './element.js';

/** From UNCL 4461. A transfer is left open, since the standard demands an account number beside its code. */
const MEANS: Record<string, number> = { cash: 10, card: 48, terminal: 48 };
const OPEN_MEANS = 1;
const CLEARING_BETWEEN_PARTNERS = 97;

/** The standard has room for one means. While an amount is open, that tells how the rest is to be paid. */
function meansOf(document: InvoiceDocument): number {
  const { amountDue, amountCredited } = amountsOf(document);
  if (amountDue > 0) return OPEN_MEANS;
  if (amountCredited > 0) return CLEARING_BETWEEN_PARTNERS;
  const [means, ...others] = new Set(moneyMoved(document).payments.map(({ method }) => MEANS[method]));
  return means && others.length === 0 ? means : OPEN_MEANS;
}

function termsOf(document: InvoiceDocument): string {
  const { amountDue, amountCredited } = amountsOf(document);
  if (amountDue > 0) return "The amount due is charged to the buyer's account, and is payable on its terms.";
  if (amountCredited > 0) return "The payable amount is credited to the buyer's account.";
  return document.kind === 'credit_note' ? 'Refunded.' : 'Paid.';
}

export function paymentOf(document: InvoiceDocument): Element {
  return {
    'cac:PaymentMeans': { 'cbc:PaymentMeansCode': meansOf(document) },
    'cac:PaymentTerms': { 'cbc:Note': termsOf(document) },
  };
}
