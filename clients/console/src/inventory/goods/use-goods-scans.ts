import { useRef } from 'react';
import { findProduct, isMeasured, isNotFound, type Scanned } from '../../kit';

export interface ScannedGoods extends Scanned {
  /** What the user must do, where the code does not tell the units. The quantity is then 0. */
  request?: string;
}

/** A maker prints a lot or a serial number whether or not the shop tracks it. */
function asTracked({ product, quantity, lot, serial }: Scanned): ScannedGoods {
  const { displayName, tracksStock, tracksLots, tracksSerials, unit } = product;
  if (!tracksStock) throw new Error(`${displayName} has no stock to keep.`);
  if (tracksSerials)
    return serial
      ? { product, quantity: 1, serial }
      : { product, quantity: 0, request: `${displayName}: now scan its serial number.` };
  const goods = { product, quantity, lot: tracksLots ? lot : undefined };
  // Nobody means one gram by a scan.
  const isWeighed = isMeasured(product) && quantity === 1;
  return isWeighed ? { ...goods, quantity: 0, request: `${displayName}: type how much, in ${unit}.` } : goods;
}

/**
 * Gives a function that reads a code as goods. A new serial number is known to nobody yet, so an unknown code is taken
 * for one only straight after the barcode of its product.
 */
export function useGoodsScans(): (code: string) => Promise<ScannedGoods> {
  const awaitingSerial = useRef<Scanned['product']>(undefined);
  return async (code) => {
    const product = awaitingSerial.current;
    const scanned: Scanned = await findProduct(code).catch((error: unknown) => {
      if (product && isNotFound(error)) return { product, quantity: 1, serial: code };
      throw error;
    });
    awaitingSerial.current = scanned.product.tracksSerials && !scanned.serial ? scanned.product : undefined;
    return asTracked(scanned);
  };
}
