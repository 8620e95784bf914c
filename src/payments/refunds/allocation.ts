import { groupBy } from '../../common/group-by.js';
import { shareAmong, shareOf, sumOf } from '../../common/money.js';
import type { LineQuantityDto, Order, OrderLine } from '../../orders/index.js';
import type { TaxShare } from '../../pricing/index.js';
import type { RefundPart } from './refund-part.entity.js';

export type Part = Omit<RefundPart, 'refundId' | 'position'>;

type Progress = 'fulfilledQuantity' | 'cancelledQuantity' | 'returnedQuantity' | 'withheldQuantity';
export type SoldLine = Pick<OrderLine, 'id' | 'quantity' | 'payable' | 'tax' | 'taxes' | Progress>;

/** A line or a part of the shipping, with what refunds have taken of it so far. Shipping has no units. */
export interface Balance extends Pick<Part, 'lineId' | 'shippingPart'> {
  paid: Pick<Part, 'quantity' | 'amount' | 'tax'>;
  refunded: Pick<Part, 'quantity' | 'amount' | 'tax'>;
  taxesLeft: TaxShare[];
  /** The units that the buyer does not keep: those returned, cancelled or withheld. */
  givenUpQuantity: number;
  shippableQuantity: number;
}

const amountOf = ({ amount }: { amount: number }): number => amount;
const amountLeft = ({ paid, refunded }: Balance): number => paid.amount - refunded.amount;
const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

function takenBy(parts: Part[], taxes: TaxShare[]): Pick<Balance, 'refunded' | 'taxesLeft'> {
  const shares = parts.flatMap((part) => part.taxes);
  return {
    refunded: {
      quantity: sumOf(parts, ({ quantity }) => quantity),
      amount: sumOf(parts, amountOf),
      tax: sumOf(parts, ({ tax }) => tax),
    },
    taxesLeft: taxes.map(({ rate, amount }) => ({
      rate,
      amount: amount - sumOf(shares, (share) => (share.rate === rate ? share.amount : 0)),
    })),
  };
}

/** @param earlier the parts of the order's refunds that have not failed */
export function balancesOf(lines: SoldLine[], shippingParts: Order['shippingParts'], earlier: Part[]): Balance[] {
  const parts = groupBy(earlier, (part) => part.lineId ?? part.shippingPart);
  return [
    ...lines.map((line) => ({
      lineId: line.id,
      shippingPart: null,
      paid: { quantity: line.quantity, amount: line.payable, tax: line.tax },
      ...takenBy(parts.get(line.id) ?? [], line.taxes),
      givenUpQuantity: line.returnedQuantity + line.cancelledQuantity + line.withheldQuantity,
      shippableQuantity: line.quantity - line.fulfilledQuantity - line.cancelledQuantity - line.withheldQuantity,
    })),
    ...shippingParts.map(({ payable, taxes }, index) => ({
      lineId: null,
      shippingPart: index,
      paid: { quantity: 0, amount: payable, tax: sumOf(taxes, amountOf) },
      ...takenBy(parts.get(index) ?? [], taxes),
      givenUpQuantity: 0,
      shippableQuantity: 0,
    })),
  ];
}

/** What must still go back for so many of a line's units to be refunded in all. */
function amountUpTo({ paid, refunded }: Balance, units: number): number {
  return units === 0 ? 0 : Math.max(0, shareOf(paid.amount, units, paid.quantity) - refunded.amount);
}

/** The most units whose rounded worth is within an amount. */
function unitsWithin({ paid }: Balance, amount: number): number {
  if (amount === paid.amount) return paid.quantity;
  return Number((BigInt(paid.quantity) * (2n * BigInt(amount) + 1n) - 1n) / (2n * BigInt(paid.amount)));
}

/**
 * Tax follows the units where the money does, and otherwise the money. The bounds keep a part of a few cents from
 * having more tax than money, and from leaving such a part for last.
 */
function taxOf(balance: Balance, quantity: number, amount: number): number {
  const { paid, refunded } = balance;
  const [taxLeft, leftAfter] = [paid.tax - refunded.tax, amountLeft(balance) - amount];
  if (leftAfter === 0) return taxLeft;
  const units = refunded.quantity + quantity;
  const soFar =
    quantity > 0 && amount === amountUpTo(balance, units)
      ? shareOf(paid.tax, units, paid.quantity)
      : shareOf(paid.tax, refunded.amount + amount, paid.amount);
  return clamp(soFar - refunded.tax, Math.max(0, taxLeft - leftAfter), Math.min(amount, taxLeft));
}

function partOf(balance: Balance, quantity: number, amount: number, releasedQuantity = 0): Part {
  const { lineId, shippingPart, taxesLeft } = balance;
  const tax = taxOf(balance, quantity, amount);
  const taxes = shareAmong(tax, taxesLeft, amountOf).map(({ part, share }) => ({ rate: part.rate, amount: share }));
  return { lineId, shippingPart, quantity, releasedQuantity, amount, tax, taxes };
}

const takesAnything = ({ quantity, amount, tax }: Part): boolean => quantity + amount + tax > 0;

/**
 * A refund by line. Units that came back or were cancelled count first, then those that have yet to ship.
 *
 * @param units names each line once, with no more than it has left to refund
 */
export function allocateUnits(balances: Balance[], units: LineQuantityDto[], withShipping: boolean): Part[] {
  const quantities = new Map(units.map(({ lineId, quantity }) => [lineId, quantity]));
  return balances
    .flatMap((balance) => {
      if (balance.lineId === null) return withShipping ? partOf(balance, 0, amountLeft(balance)) : [];
      const quantity = quantities.get(balance.lineId);
      if (!quantity) return [];
      const soFar = balance.refunded.quantity + quantity;
      const released = clamp(soFar - balance.givenUpQuantity, 0, Math.min(quantity, balance.shippableQuantity));
      return partOf(balance, quantity, amountUpTo(balance, soFar), released);
    })
    .filter(takesAnything);
}

/**
 * A refund by amount first covers the units that the buyer gave up, and takes back those that it covers whole. The rest
 * is shared over what remains. One that leaves nothing of the payment takes back every unit.
 *
 * @param amount at most what is left of the order
 */
export function allocateAmount(balances: Balance[], amount: number): Part[] {
  const dueOf = (balance: Balance): number => amountUpTo(balance, balance.givenUpQuantity);
  const covering = Math.min(amount, sumOf(balances, dueOf));
  const covers = shareAmong(covering, balances, dueOf);
  const isLast = amount === sumOf(balances, amountLeft);
  return shareAmong(amount - covering, covers, ({ part, share }) => amountLeft(part) - share)
    .map(({ part: { part: balance, share: cover }, share }) => {
      const { paid, refunded, givenUpQuantity } = balance;
      const covered = Math.min(givenUpQuantity, unitsWithin(balance, refunded.amount + cover + share));
      return partOf(balance, Math.max(0, (isLast ? paid.quantity : covered) - refunded.quantity), cover + share);
    })
    .filter(takesAnything);
}
