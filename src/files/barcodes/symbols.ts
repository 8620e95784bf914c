import bwip from 'bwip-js';
import { expandUpcE, hasValidCheckDigit } from '../../common/gtin.js';

const RETAIL_SYMBOLOGIES: Partial<Record<number, string>> = { 8: 'ean8', 12: 'upca', 13: 'ean13' };
/** The widest that any of the linear symbologies asks for, which is EAN-13 on its left. */
const LINEAR_QUIET_ZONE = 11;
const QR_QUIET_ZONE = 4;

/** A barcode, measured in modules. */
export interface BarcodeSymbol {
  kind: 'linear' | 'qr';
  text: string;
  /** With the quiet zones. A QR code is as high, and a linear one is one unit high. */
  width: number;
  /** The dark parts, each one unit high. */
  runs: { x: number; y: number; length: number }[];
}

function linear(symbology: string, text: string): BarcodeSymbol {
  const [{ sbs: barsAndSpaces }] = bwip.raw(symbology, text, {}) as [{ sbs: number[]; bbs: []; bhs: [] }];
  const runs: BarcodeSymbol['runs'] = [];
  let x = LINEAR_QUIET_ZONE;
  barsAndSpaces.forEach((length, index) => {
    if (index % 2 === 0) runs.push({ x, y: 0, length });
    x += length;
  });
  return { kind: 'linear', text, width: x + LINEAR_QUIET_ZONE, runs };
}

function qr(text: string, isAscii: boolean): BarcodeSymbol {
  // Without the mark for UTF-8, a scanner has to guess the encoding.
  const data = isAscii ? text : `^ECI000026${text.replaceAll('^', '^^')}`;
  const [symbol] = bwip.raw('qrcode', data, { parsefnc: !isAscii });
  const { pixs: cells, pixx: size } = symbol as { pixs: number[]; pixx: number };
  const runs = Array.from({ length: size }, (_row, y) => cells.slice(y * size, (y + 1) * size).join('')).flatMap(
    (row, y) =>
      [...row.matchAll(/1+/g)].map((run) => ({
        x: QR_QUIET_ZONE + run.index,
        y: QR_QUIET_ZONE + y,
        length: run[0].length,
      })),
  );
  return { kind: 'qr', text, width: size + 2 * QR_QUIET_ZONE, runs };
}

export function code128(text: string): BarcodeSymbol {
  return linear('code128', text);
}

/** Eight digits that start with 0 are a UPC-E wherever they can be. Few scanners read one that starts with 1. */
function retailSymbologyOf(barcode: string): string | undefined {
  if (barcode.startsWith('0') && expandUpcE(barcode)) return 'upce';
  return hasValidCheckDigit(barcode) ? RETAIL_SYMBOLOGIES[barcode.length] : undefined;
}

/** @param maxModules the width of the widest linear symbol that fits */
export function symbolFor(
  { barcode, sku }: { barcode: string | null; sku: string },
  maxModules: number,
): BarcodeSymbol {
  const retail = barcode && retailSymbologyOf(barcode);
  if (retail) return linear(retail, barcode);
  const text = barcode ?? sku;
  const isAscii = /^[ -~]+$/.test(text);
  const bars = isAscii ? code128(text) : undefined;
  return bars && bars.width <= maxModules ? bars : qr(text, isAscii);
}
