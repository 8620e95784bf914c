import { shareOf, sumOf } from '../../common/money.js';
import type { Order, OrderLine } from '../../orders/index.js';
import type { RefundPart } from '../../payments/index.js';
import type { AppliedTax, ShippingPart } from '../../pricing/index.js';
import type { DocumentLine } from '../document.js';

export interface Contents {
  lines: DocumentLine[];
  taxes: AppliedTax[];
}

function itemLine(line: OrderLine): DocumentLine {
  const { sku, name, quantity, unit, unitPrice, pricePer, total, discount, tax, payable, taxes } = line;
  return { kind: 'item', sku, name, quantity, unit, unitPrice, pricePer, total, discount, tax, payable, taxes };
}

function shippingLine(order: Order, { payable, taxes }: ShippingPart): DocumentLine {
  const tax = sumOf(taxes, (share) => share.amount);
  const total = order.pricesIncludeTax ? payable : payable - tax;
  const item = { sku: null, name: order.shippingMethodName ?? 'Shipping', quantity: 1, unit: 'each', pricePer: 1 };
  return { kind: 'shipping', ...item, unitPrice: total, total, discount: 0, tax, payable, taxes };
}

/** How far the rounding of price, discount, amount and tax can take a part's discount from its exact share. */
const ROUNDING = 2;

/** What the units cost beyond the money that goes back for them, unless an earlier refund accounts for some of that. */
function discountOf(line: OrderLine, quantity: number, charged: number): number {
  const gap = Math.max(0, shareOf(line.unitPrice, quantity, line.pricePer) - charged);
  const share = shareOf(line.discount, quantity, line.quantity);
  return line.discount > 0 && gap <= share + ROUNDING ? gap : share;
}

function refundedLine(order: Order, line: OrderLine, { quantity, amount, tax, taxes }: RefundPart): DocumentLine {
  const charged = order.pricesIncludeTax ? amount : amount - tax;
  const discount = discountOf(line, quantity, charged);
  return { ...itemLine(line), quantity, total: charged + discount, discount, tax, payable: amount, taxes };
}

export function contentsOfSale(order: Order, lines: OrderLine[]): Contents {
  const shipping = order.shippingParts.map((part) => shippingLine(order, part));
  return { lines: [...lines.map(itemLine), ...shipping], taxes: order.taxes };
}

/** It lists only the order's rates that the refund touches, and so gives them indexes of its own. */
export function contentsOfRefund(order: Order, sold: OrderLine[], parts: RefundPart[]): Contents {
  const soldById = new Map(sold.map((line) => [line.id, line]));
  const lines = parts.map((part) => {
    const line = part.lineId === null ? undefined : soldById.get(part.lineId);
    return line ? refundedLine(order, line, part) : shippingLine(order, { payable: part.amount, taxes: part.taxes });
  });
  const shares = lines.flatMap((line) => line.taxes.map((share) => ({ ...share, net: line.payable - line.tax })));
  const touched = order.taxes
    .map((applied, rate) => ({ applied, rate, borne: shares.filter((share) => share.rate === rate) }))
    .filter(({ borne }) => borne.length > 0);
  const indexOf = (rate: number): number => touched.findIndex((entry) => entry.rate === rate);
  return {
    lines: lines.map((line) => ({
      ...line,
      taxes: line.taxes.map(({ rate, amount }) => ({ rate: indexOf(rate), amount })),
    })),
    taxes: touched.map(({ applied, borne }) => ({
      ...applied,
      net: sumOf(borne, (share) => share.net),
      amount: sumOf(borne, (share) => share.amount),
    })),
  };
}
