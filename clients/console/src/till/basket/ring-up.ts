import { SmartShelfError } from 'smart-shelf-sdk';
import { api, dateIn, findProduct, formatDate, formatNumber, type Scanned } from '../../kit';
import { type Basket, needsAmount, lacksSerial, type Product, unitsOf } from './basket';

/** A unit that the books do not know may still be sold, as one that was found. */
export async function checkSerial(product: Product, number: string, locationId: string): Promise<void> {
  const { items } = await api.page('/serials', { query: { product_id: product.id, number } });
  const unit = items.find((candidate) => candidate.number.toLowerCase() === number.toLowerCase());
  if (unit?.status === 'sold') throw new Error('That unit has been sold already. Take it back on its order first.');
  if (unit?.locationId && unit.locationId !== locationId)
    throw new Error('That unit is booked at another location. Transfer it to this one under Inventory first.');
}

export function isAmbiguous(error: unknown): boolean {
  return error instanceof SmartShelfError && error.code === 'AMBIGUOUS_BARCODE';
}

/** Throws for what must not be sold, so that the cashier hears of it before the customer pays. */
export async function findGoods(code: string, timeZone: string, locationId: string): Promise<Scanned> {
  const goods = await findProduct(code);
  const { product, lot, serial } = goods;
  if (product.status !== 'active')
    throw new Error(`${product.displayName} is not on sale. A manager can make it active under Products.`);
  const today = dateIn(timeZone, new Date());
  if (product.tracksLots && lot?.expiresOn && lot.expiresOn < today)
    throw new Error(`This ${product.displayName} expired on ${formatDate(lot.expiresOn)}.`);
  if (product.tracksSerials && serial) await checkSerial(product, serial, locationId);
  return goods;
}

/** What the cashier is told of the line that a scan has just put first. */
export function describeNewest(basket: Basket): string {
  const [line] = basket.lines;
  if (!line) return '';
  const { product, quantity } = line;
  const name = product.displayName;
  if (lacksSerial(line)) return `${name}: now scan its serial number`;
  if (!needsAmount(product)) return `${name}: ${formatNumber(unitsOf(basket, product))} in the basket`;
  return quantity === ''
    ? `${name}: now type the amount`
    : `${name}: ${formatNumber(Number(quantity))} ${product.unit}`;
}
