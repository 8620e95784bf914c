import { ValidationError } from '../common/errors/index.js';
import { type BarcodeSymbol, drawSymbol, symbolFor } from '../files/barcodes/index.js';
import { drawText, heightOfText, type Pdf, widthOfText } from '../files/pdf/index.js';
import { INCH, MM, onDot, type Sheet } from './sheets.js';

/** About 6.5 mil, where plain laser scanners resolve 5. Bars get that thin only when no wider ones fit. */
const THINNEST_BAR = 0.165 * MM;
const WIDEST_BAR = 0.38 * MM;
const TALLEST_BARS = 25 * MM;
const SMALLEST_QR_MODULE = 0.24 * MM;
/** A quiet zone may reach into the padding, but leaves this much for a label that is fed askew. */
const PLAY = 1 * MM;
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

export type Painter = (pdf: Pdf) => void;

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

/** A price is never cut short, so a long one gets smaller. */
function writePrice(pdf: Pdf, { price }: Label, box: Omit<TextBox, 'size'>): void {
  drawText(pdf, price, { ...box, size: SIZES.price, shrinks: true });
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
function drawWithBars(pdf: Pdf, label: Label, symbol: BarcodeSymbol, module: number, sheet: Sheet): void {
  const box = { x: PADDING, width: sheet.width - 2 * PADDING };
  const lines = sheet.height > 30 * MM ? 2 : 1;
  writeName(pdf, label, { ...box, y: PADDING, size: SIZES.name, lines });
  const priceTop = PADDING + lines * SIZES.name * LINE_HEIGHT;
  writePrice(pdf, label, { ...box, y: priceTop, align: 'right' });
  const skuWidth = box.width - widthOfText(pdf, label.price, { size: SIZES.price }) - PADDING;
  write(pdf, label.sku, { ...box, y: priceTop + SIZES.price - SIZES.small, width: skuWidth, size: SIZES.small });

  const barsTop = priceTop + SIZES.price * LINE_HEIGHT + 1;
  const captionTop = Math.min(sheet.height - PADDING - SIZES.small, barsTop + TALLEST_BARS);
  drawSymbol(
    pdf,
    symbol,
    onDot(sheet, (sheet.width - symbol.width * module) / 2),
    barsTop,
    module,
    captionTop - barsTop - 1,
  );
  write(pdf, symbol.text, { ...box, y: captionTop, size: SIZES.small, align: 'center' });
}

/** The code on the right, and the text beside it. */
function drawWithQr(pdf: Pdf, label: Label, symbol: BarcodeSymbol, module: number, sheet: Sheet): void {
  const side = symbol.width * module;
  drawSymbol(pdf, symbol, onDot(sheet, sheet.width - side), onDot(sheet, (sheet.height - side) / 2), module, module);
  const box = { x: PADDING, width: sheet.width - side - PADDING };
  const priceTop = sheet.height - PADDING - SIZES.price * LINE_HEIGHT;
  const skuTop = priceTop - 2 * SIZES.small * LINE_HEIGHT;
  const lines = Math.min(3, Math.floor((skuTop - PADDING) / (SIZES.name * LINE_HEIGHT)));
  writeName(pdf, label, { ...box, y: PADDING, size: SIZES.name, lines });
  write(pdf, label.sku, { ...box, y: skuTop, size: SIZES.small, lines: 2 });
  writePrice(pdf, label, { ...box, y: priceTop });
}

/**
 * Encodes the barcode once, as large as fits, and returns what draws a copy of the label at the origin.
 *
 * @throws ValidationError
 */
export function painterOf(label: Label, sheet: Sheet): Painter {
  const { width, height, dot } = sheet;
  const wholeDots = (length: number): number => Math.floor(length / dot) * dot;
  const room = width - 2 * PLAY;
  const symbol = symbolFor(label, room / (Math.ceil(THINNEST_BAR / dot) * dot));
  if (symbol.kind === 'linear') {
    const bar = wholeDots(Math.min(WIDEST_BAR, room / symbol.width));
    return (pdf) => drawWithBars(pdf, label, symbol, bar, sheet);
  }
  const module = wholeDots(Math.min(height, width / 2, INCH) / symbol.width);
  if (module < SMALLEST_QR_MODULE)
    throw new ValidationError({
      field: 'product_ids',
      message: `The code of ${label.sku} is too long to be read from a label of this size`,
    });
  return (pdf) => drawWithQr(pdf, label, symbol, module, sheet);
}
