import { minorUnitDigits, shareOf } from '../../common/money.js';
import type { DocumentLine, InvoiceDocument } from '../document.js';
import { amountOf, type Element, textOf } from './element.js';
import { netOf, type VatGroup } from './vat-breakdown.js';

/** From UN/ECE Recommendation 20. Any other unit counts as pieces, and is named in the line's note. */
const UNIT_CODES = new Map(
  Object.entries({
    each: 'C62',
    mg: 'MGM',
    g: 'GRM',
    kg: 'KGM',
    t: 'TNE',
    oz: 'ONZ',
    lb: 'LBR',
    ml: 'MLT',
    cl: 'CLT',
    l: 'LTR',
    mm: 'MMT',
    cm: 'CMT',
    m: 'MTR',
    in: 'INH',
    ft: 'FOT',
    yd: 'YRD',
    m2: 'MTK',
    m3: 'MTQ',
    min: 'MIN',
    h: 'HUR',
    hour: 'HUR',
    day: 'DAY',
    pair: 'PR',
    set: 'SET',
  }),
);
const PIECE = 'C62';
const DISCOUNT_REASON = '95';

export function taxCategoryOf({ code, percent }: VatGroup, reasons: Element = {}): Element {
  return {
    'cbc:ID': code,
    'cbc:Percent': code === 'O' ? undefined : percent,
    ...reasons,
    'cac:TaxScheme': { 'cbc:ID': 'VAT' },
  };
}

/** Only the split of a line's net into price and discount rests on this, so its rounding changes no total. */
function netDiscountOf(line: DocumentLine, { percent }: VatGroup, document: InvoiceDocument): number {
  const net = document.pricesIncludeTax
    ? shareOf(line.discount, 1_000_000, 1_000_000 + Math.round(percent * 10_000))
    : line.discount;
  return net - (net % 10 ** Math.max(0, minorUnitDigits(document.currency) - 2));
}

/** A rounded net unit price would not multiply out, so then the price is that of the whole quantity. */
function priceOf(line: DocumentLine, amount: number, quantity: number, currency: string): [number, number] {
  const isExact = BigInt(quantity) * BigInt(line.unitPrice) === BigInt(amount) * BigInt(line.pricePer);
  return isExact && minorUnitDigits(currency) <= 2 ? [line.unitPrice, line.pricePer] : [amount, quantity];
}

function lineOf(line: DocumentLine, index: number, group: VatGroup, document: InvoiceDocument): Element {
  const { currency } = document;
  const isCounted = line.kind === 'item' && line.quantity > 0;
  const quantity = isCounted ? line.quantity : 1;
  const knownUnit = isCounted ? UNIT_CODES.get(line.unit.toLowerCase()) : PIECE;
  const inUnits = (count: number): Element => ({ '@unitCode': knownUnit ?? PIECE, '#text': count });
  const discount = netDiscountOf(line, group, document);
  const beforeDiscount = netOf(line) + discount;
  const [price, baseQuantity] = priceOf(line, Math.abs(beforeDiscount), quantity, currency);
  const isAdjustment = line.kind === 'item' && !isCounted;
  return {
    'cbc:ID': index + 1,
    'cbc:Note': isAdjustment ? 'Price adjustment' : knownUnit ? undefined : `Unit: ${line.unit}`,
    // A price may not be negative, so the quantity carries the sign of a net that rounding took below 0.
    [document.kind === 'credit_note' ? 'cbc:CreditedQuantity' : 'cbc:InvoicedQuantity']: inUnits(
      beforeDiscount < 0 ? -quantity : quantity,
    ),
    'cbc:LineExtensionAmount': amountOf(netOf(line), currency),
    'cac:AllowanceCharge':
      discount === 0
        ? undefined
        : {
            'cbc:ChargeIndicator': 'false',
            'cbc:AllowanceChargeReasonCode': DISCOUNT_REASON,
            'cbc:AllowanceChargeReason': 'Discount',
            'cbc:Amount': amountOf(discount, currency),
          },
    'cac:Item': {
      'cbc:Name': textOf(line.name) ?? textOf(line.sku) ?? 'Item',
      'cac:SellersItemIdentification': { 'cbc:ID': line.sku },
      'cac:ClassifiedTaxCategory': taxCategoryOf(group),
    },
    'cac:Price': { 'cbc:PriceAmount': amountOf(price, currency), 'cbc:BaseQuantity': inUnits(baseQuantity) },
  };
}

export function linesOf(document: InvoiceDocument, groups: VatGroup[]): Element[] {
  const groupsByLine = new Map(groups.flatMap((group) => group.lines.map((line) => [line, group] as const)));
  return document.lines.flatMap((line, index) => {
    const group = groupsByLine.get(line);
    return group ? [lineOf(line, index, group, document)] : [];
  });
}
