import { type BarcodeSymbol, drawSymbol, symbolFor } from '../files/barcodes/index.js';
import { drawText, heightOfText, type Pdf, widthOfText } from '../files/pdf/index.js';
import { INCH, MM, type Sheet } from './sheets.js';

/** Modules are whole dots of a 300 dpi printer, so that bars of one width print alike. */
const DOT = INCH / 300;
const NARROW_MODULE = 3 * DOT;
const WIDE_MODULE = 4 * DOT;
const PADDING = 2 * MM;
const SIZES = { name: 8, price: 11, small: 6.5 };
const LINE_HEIGHT = 1.2;
const SHORTEST_NAME = 12;

export interface Label {
  name: string;
  /** What the display name adds to the name, such as ` (M, Blue)`. */
  options: string;
  sku: string;
  barcode: string | null;
  price: string;
}

interface TextBox {
  x: number;
  y: number;
  width: number;
  size: number;
  lines?: number;
  align?: 'center' | 'right';
}

/** What does not fit ends in an ellipsis. */
function write(pdf: Pdf, text: string, { x, y, width, size, lines = 1, align }: TextBox): void {
  drawText(pdf, text, { x, y, width, size, align, maxHeight: lines * size * LINE_HEIGHT });
}

/** A long name gives way to its options, since only they tell the labels of one family apart. */
function writeName(pdf: Pdf, { name, options }: Label, box: TextBox): void {
  const { width, size, lines = 1 } = box;
  const room = lines * size * LINE_HEIGHT;
  const fits = (text: string): boolean => heightOfText(pdf, text, { width, size }) <= room;
  if (!options || fits(name + options)) return write(pdf, name + options, box);
  const letters = Array.from(name);
  const cutTo = (length: number): string => `${letters.slice(0, length).join('').trimEnd()}…${options}`;
  let length = SHORTEST_NAME;
  for (let step = 64; step >= 2; step /= 2) if (fits(cutTo(length + step))) length += step;
  write(pdf, length < letters.length ? cutTo(length) : name + options, box);
}

/** Name on top, then SKU and price, then the bars with their text. */
function drawWithBars(pdf: Pdf, label: Label, symbol: BarcodeSymbol, sheet: Sheet): void {
  const box = { x: PADDING, width: sheet.width - 2 * PADDING };
  const lines = sheet.height > 30 * MM ? 2 : 1;
  writeName(pdf, label, { ...box, y: PADDING, size: SIZES.name, lines });
  const priceTop = PADDING + lines * SIZES.name * LINE_HEIGHT;
  write(pdf, label.price, { ...box, y: priceTop, size: SIZES.price, align: 'right' });
  const skuWidth = box.width - widthOfText(pdf, label.price, { size: SIZES.price }) - PADDING;
  write(pdf, label.sku, { ...box, y: priceTop + SIZES.price - SIZES.small, width: skuWidth, size: SIZES.small });

  const barsTop = priceTop + SIZES.price * LINE_HEIGHT + 1;
  const captionTop = sheet.height - PADDING - SIZES.small;
  const module = symbol.width * WIDE_MODULE <= box.width ? WIDE_MODULE : NARROW_MODULE;
  drawSymbol(pdf, symbol, (sheet.width - symbol.width * module) / 2, barsTop, module, captionTop - barsTop - 1);
  write(pdf, symbol.text, { ...box, y: captionTop, size: SIZES.small, align: 'center' });
}

/** The code on the right, and the text beside it. */
function drawWithQr(pdf: Pdf, label: Label, symbol: BarcodeSymbol, sheet: Sheet): void {
  const module = Math.floor(Math.min(sheet.height, INCH) / symbol.width / DOT) * DOT;
  const side = symbol.width * module;
  drawSymbol(pdf, symbol, sheet.width - side, (sheet.height - side) / 2, module, module);
  const box = { x: PADDING, width: sheet.width - side - PADDING };
  const priceTop = sheet.height - PADDING - SIZES.price * LINE_HEIGHT;
  writeName(pdf, label, { ...box, y: PADDING, size: SIZES.name, lines: 3 });
  write(pdf, label.sku, { ...box, y: priceTop - 2 * SIZES.small * LINE_HEIGHT, size: SIZES.small, lines: 2 });
  write(pdf, label.price, { ...box, y: priceTop, size: SIZES.price });
}

/** Encodes the barcode once, and returns what draws a copy of the label at the origin. */
export function painterOf(label: Label, sheet: Sheet): (pdf: Pdf) => void {
  const symbol = symbolFor(label, (sheet.width - 2 * PADDING) / NARROW_MODULE);
  return (pdf) => (symbol.kind === 'qr' ? drawWithQr : drawWithBars)(pdf, label, symbol, sheet);
}
