import type { Schemas } from 'smart-shelf-sdk';
import { checkQuantity, isMeasured, newId, type Quantity, type Scanned } from '../../kit';

export type Product = Schemas['ProductDto'];
export type Tender = Schemas['NewTenderDto'];
export type Discount = { percent: number } | { amount: number };

export interface Line {
  id: string;
  product: Product;
  quantity: Quantity;
  /** A manager's price, in place of the catalogue's. */
  unitPrice?: number;
  lot?: Schemas['LotRefDto'];
  /** A product with serials has a line for each unit. */
  serial?: string;
}

/** A sale that was sent, and may or may not exist. Only the same request under the same key can tell. */
export interface Attempt {
  key: string;
  body: Schemas['CreateSaleDto'];
  sentAt: string;
}

export interface Basket {
  id: string;
  lines: Line[];
  customer: Schemas['CustomerDto'] | null;
  couponCode: string | null;
  discount: Discount | null;
  isPaying: boolean;
  /** What the customer has paid so far. None of it is booked until the sale is. */
  tenders: Tender[];
  attempt: Attempt | null;
}

export function emptyBasket(id: string): Basket {
  const extras = { customer: null, couponCode: null, discount: null };
  return { id, lines: [], ...extras, isPaying: false, tenders: [], attempt: null };
}

export function isEmpty({ lines, customer, couponCode, discount, tenders }: Basket): boolean {
  return lines.length + tenders.length === 0 && !customer && !couponCode && !discount;
}

/** Nobody buys one gram, so such goods wait for their amount. */
export function needsAmount(product: Product): boolean {
  return product.unit === 'g' || isMeasured(product);
}

export function quantityProblem({ product, quantity }: Line): string | null {
  if (Number(quantity) > 0) return checkQuantity(quantity);
  return needsAmount(product) ? `Type the amount in ${product.unit}` : 'Type a quantity';
}

export function lacksSerial({ product, serial }: Line): boolean {
  return product.tracksSerials && !serial;
}

export function isReadyToPay({ lines }: Basket): boolean {
  return lines.length > 0 && lines.every((line) => !quantityProblem(line) && !lacksSerial(line));
}

export function unitsOf({ lines }: Basket, product: Product): number {
  return lines.reduce((sum, line) => sum + (line.product.id === product.id ? Number(line.quantity) : 0), 0);
}

export function hasSerial(lines: Line[], product: Product, serial: string): boolean {
  return lines.some((line) => line.product.id === product.id && line.serial?.toLowerCase() === serial.toLowerCase());
}

/** What was put on one customer's account must not pass to that of another. */
export function withCustomer(basket: Basket, customer: Basket['customer']): Basket {
  const isSame = customer?.id === basket.customer?.id;
  return { ...basket, customer, tenders: basket.tenders.filter(({ type }) => isSame || type !== 'account') };
}

export function withLineChanged(basket: Basket, id: string, change: Partial<Line>): Basket {
  return { ...basket, lines: basket.lines.map((line) => (line.id === id ? { ...line, ...change } : line)) };
}

export function withoutLine(basket: Basket, id: string): Basket {
  return { ...basket, lines: basket.lines.filter((line) => line.id !== id) };
}

/** The line that was touched last comes first, where it is always in view. */
function withFirst(basket: Basket, line: Line): Basket {
  return { ...basket, lines: [line, ...withoutLine(basket, line.id).lines] };
}

function withUnits(basket: Basket, { product, quantity, serial }: Scanned): Basket {
  if (!serial) {
    const units = Array.from({ length: quantity }, () => ({ id: newId(), product, quantity: 1 }));
    return { ...basket, lines: [...units, ...basket.lines] };
  }
  if (hasSerial(basket.lines, product, serial)) throw new Error('That very unit is in the basket already.');
  const waiting = basket.lines.find((line) => line.product.id === product.id && lacksSerial(line));
  return withFirst(basket, { id: newId(), product, quantity: 1, ...waiting, serial });
}

export function withGoods(basket: Basket, goods: Scanned): Basket {
  const { product, quantity } = goods;
  if (product.tracksSerials) return withUnits(basket, goods);
  const lot = product.tracksLots ? goods.lot : undefined;
  if (needsAmount(product))
    return withFirst(basket, { id: newId(), product, lot, quantity: quantity > 1 ? quantity : '' });
  const same = basket.lines.find(
    (line) => line.product.id === product.id && line.lot?.code === lot?.code && line.unitPrice === undefined,
  );
  return withFirst(basket, { id: same?.id ?? newId(), product, lot, quantity: Number(same?.quantity ?? 0) + quantity });
}
