import { minorUnitDigits } from '../../common/money.js';
import { countryCodeOf } from '../countries.js';
import type { InvoiceDocument } from '../document.js';
import { buyerCountry, nameOf, vatNumberOf } from './parties.js';
import { UblUnavailableError } from './ubl.errors.js';
import { objectionTo, type VatCode, type VatGroup } from './vat-breakdown.js';

interface Requirement {
  field: string;
  isMet: boolean;
  /** What is missing, and where it is set. */
  text: string;
}

function requirementsOf(document: InvoiceDocument, groups: VatGroup[]): Requirement[] {
  const { seller, buyer } = document;
  const has = (code: VatCode): boolean => groups.some((group) => group.code === code);
  const hasHome = Boolean(countryCodeOf(seller.address?.country));
  // A buyer at home takes the seller's country, whose lack is named already.
  const isBuyerAtHome = !buyer.address?.country && !document.shipTo?.country;
  return [
    { field: 'seller.name', isMet: Boolean(nameOf(seller)), text: "the store's name (PATCH /store)" },
    {
      field: 'seller.address',
      isMet: hasHome,
      text: "the store's address, with an ISO 3166 country (PATCH /store)",
    },
    has('G')
      ? {
          field: 'seller.taxId',
          isMet: Boolean(vatNumberOf(seller)),
          text: "the store's taxId, which for an export is a VAT number that starts with its country (PATCH /store)",
        }
      : { field: 'seller.taxId', isMet: Boolean(seller.taxId?.trim()), text: "the store's taxId (PATCH /store)" },
    {
      field: 'buyer.address.country',
      isMet: isBuyerAtHome || Boolean(buyerCountry(document)),
      text: "the buyer's country as an ISO 3166 code (the order's billingAddress)",
    },
    {
      field: 'buyer.name',
      isMet: !has('AE') || Boolean(nameOf(buyer)),
      text: "the buyer's name, which a reverse charge needs (PATCH /customers/:id)",
    },
    {
      field: 'buyer.taxId',
      isMet: !has('AE') || Boolean(buyer.taxId?.trim()),
      text: "the buyer's taxId, which a reverse charge needs (PATCH /customers/:id)",
    },
  ];
}

function objectionsTo({ currency, lines, settlements }: InvoiceDocument, groups: VatGroup[]): string[] {
  const hundredth = 10 ** Math.max(0, minorUnitDigits(currency) - 2);
  const amounts = [...lines.flatMap(({ payable, tax }) => [payable, tax]), ...settlements.map(({ amount }) => amount)];
  const isTooFine = amounts.some((amount) => amount % hundredth !== 0);
  return [
    ...(isTooFine ? [`its amounts in ${currency} need more than two decimals`] : []),
    ...new Set(groups.flatMap((group) => objectionTo(group, currency) ?? [])),
  ];
}

/** @throws UblUnavailableError that names everything at once */
export function assertFitForUbl(document: InvoiceDocument, groups: VatGroup[]): void {
  const unmet = requirementsOf(document, groups).filter(({ isMet }) => !isMet);
  const objections = objectionsTo(document, groups);
  if (unmet.length + objections.length === 0) return;
  const sentences = [
    `${document.number} cannot be written as an EN 16931 e-invoice.`,
    objections.length > 0 && `It does not fit the standard, because ${objections.join(', and ')}.`,
    unmet.length > 0 && `It was issued without ${unmet.map(({ text }) => text).join('; ')}.`,
    unmet.length > 0 && 'An issued document never changes, so what you set now holds for later sales.',
    'Send this one with format=pdf.',
  ];
  throw new UblUnavailableError(sentences.filter(Boolean).join(' '), {
    details: { missing: unmet.map(({ field }) => field), objections },
  });
}
