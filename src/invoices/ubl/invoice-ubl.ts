import { sumOf } from '../../common/money.js';
import { moneyMoved } from '../amounts.js';
import type { InvoiceDocument } from '../document.js';
import { amountOf, type Element, xmlOf } from './element.js';
import { linesOf, taxCategoryOf } from './lines.js';
import { buyerOf, deliveryOf, sellerOf } from './parties.js';
import { paymentOf } from './payment.js';
import { assertFitForUbl } from './requirements.js';
import { vatBreakdown, type VatCode, type VatGroup } from './vat-breakdown.js';

const SCHEMAS = 'urn:oasis:names:specification:ubl:schema:xsd';
/** From UNCL 1001. */
const TYPE_CODES = { invoice: 380, credit_note: 381, pro_forma: 325 };
const REASON_CODES: Partial<Record<VatCode, string>> = { AE: 'VATEX-EU-AE', G: 'VATEX-EU-G', O: 'VATEX-EU-O' };

function notesOf({ note }: InvoiceDocument, groups: VatGroup[]): string {
  const notes = [
    ...groups.map(
      ({ percent, nominalPercent }) =>
        nominalPercent && `Tax charged at ${nominalPercent}% comes to ${percent}% of the net amount here.`,
    ),
    // In the standard, three characters between two # are a subject code, which must be from its list.
    note?.replace(/#(?=[^#]{3}#)/gu, '# '),
  ];
  return notes.filter(Boolean).join('\n');
}

function totalsOf(document: InvoiceDocument, groups: VatGroup[]): Element {
  const { currency, total } = document;
  const { payments, rounding } = moneyMoved(document);
  const money = (amount: number): Element => amountOf(amount, currency);
  const net = sumOf(groups, (group) => group.net);
  const paid = sumOf(payments, ({ amount }) => amount);
  return {
    'cac:TaxTotal': {
      'cbc:TaxAmount': money(sumOf(groups, ({ tax }) => tax)),
      'cac:TaxSubtotal': groups.map((group) => ({
        'cbc:TaxableAmount': money(group.net),
        'cbc:TaxAmount': money(group.tax),
        'cac:TaxCategory': taxCategoryOf(group, {
          'cbc:TaxExemptionReasonCode': REASON_CODES[group.code],
          'cbc:TaxExemptionReason': group.reason,
        }),
      })),
    },
    'cac:LegalMonetaryTotal': {
      'cbc:LineExtensionAmount': money(net),
      'cbc:TaxExclusiveAmount': money(net),
      'cbc:TaxInclusiveAmount': money(total),
      'cbc:PrepaidAmount': money(paid),
      'cbc:PayableRoundingAmount': rounding === 0 ? undefined : money(rounding),
      'cbc:PayableAmount': money(total + rounding - paid),
    },
  };
}

/**
 * The document as an Invoice or a CreditNote of UBL 2.1, by the rules of EN 16931.
 *
 * @throws UblUnavailableError
 */
export function invoiceUbl(document: InvoiceDocument): string {
  const groups = vatBreakdown(document);
  assertFitForUbl(document, groups);
  const { kind, corrects } = document;
  const root = kind === 'credit_note' ? 'CreditNote' : 'Invoice';
  const isSubjectToVat = groups.every(({ code }) => code !== 'O');
  return xmlOf({
    [root]: {
      '@xmlns': `${SCHEMAS}:${root}-2`,
      '@xmlns:cac': `${SCHEMAS}:CommonAggregateComponents-2`,
      '@xmlns:cbc': `${SCHEMAS}:CommonBasicComponents-2`,
      'cbc:CustomizationID': 'urn:cen.eu:en16931:2017',
      'cbc:ID': document.number,
      'cbc:IssueDate': document.issuedOn,
      [`cbc:${root}TypeCode`]: TYPE_CODES[kind],
      'cbc:Note': notesOf(document, groups),
      'cbc:DocumentCurrencyCode': document.currency,
      'cac:OrderReference': { 'cbc:ID': document.orderNumber },
      'cac:BillingReference': {
        'cac:InvoiceDocumentReference': { 'cbc:ID': corrects?.number, 'cbc:IssueDate': corrects?.issuedOn },
      },
      'cac:AccountingSupplierParty': { 'cac:Party': sellerOf(document, isSubjectToVat) },
      'cac:AccountingCustomerParty': { 'cac:Party': buyerOf(document, isSubjectToVat) },
      'cac:Delivery': deliveryOf(document),
      ...paymentOf(document),
      ...totalsOf(document, groups),
      [`cac:${root}Line`]: linesOf(document, groups),
    },
  });
}
