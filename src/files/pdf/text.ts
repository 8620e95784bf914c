import { sumOf } from '../../common/money.js';
import { ASCENT, builtInFont, isPlain, LINE_HEIGHT } from './fonts.js';
import { wrap } from './line-wrapping.js';
import { Paragraph, type Run } from './paragraph.js';
import type { Pdf } from './pdf.js';

const SHARE_OF_SLACK = { left: 0, center: 0.5, right: 1 };

export interface TextStyle {
  size: number;
  isBold?: boolean;
}

export interface TextBox extends TextStyle {
  width: number;
  align?: keyof typeof SHARE_OF_SLACK;
  lineGap?: number;
  /** What does not fit ends in an ellipsis. */
  maxHeight?: number;
  /** The text shrinks to fit one line, as a number must, where other text wraps. */
  shrinks?: boolean;
}

/** `y` is the top of the first line. */
export type PlacedTextBox = TextBox & { x: number; y: number };

function printable(text: string): string {
  if (isPlain(text)) return text;
  return text
    .normalize()
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ');
}

function oneLine(given: string, { isBold }: TextStyle): Run[] {
  const text = printable(given).replaceAll('\n', ' ');
  return isPlain(text) ? [{ text, font: builtInFont(isBold) }] : new Paragraph(text, isBold).line(0, text.length);
}

function widthOfRuns(pdf: Pdf, runs: Run[], size: number): number {
  return sumOf(runs, ({ text, font }) => pdf.font(font, size).widthOfString(text));
}

function stepOf({ size, lineGap = 0 }: TextBox): number {
  return size * LINE_HEIGHT + lineGap;
}

function linesOf(pdf: Pdf, text: string, box: TextBox): Run[][] {
  const { width, size, isBold, maxHeight = Infinity } = box;
  const fits = (runs: Run[]): boolean => widthOfRuns(pdf, runs, size) <= width;
  return wrap(text, fits, { isBold, maxLines: Math.floor(maxHeight / stepOf(box)) });
}

/** Every font stands on the baseline of the built-in one. */
function drawLine(pdf: Pdf, runs: Run[], { x, y, width, size, align = 'left' }: PlacedTextBox): void {
  let left = x + (width - widthOfRuns(pdf, runs, size)) * SHARE_OF_SLACK[align];
  for (const { text, font } of runs) {
    pdf.font(font, size).text(text, left, y + size * ASCENT, { lineBreak: false, baseline: 'alphabetic' });
    left = pdf.x;
  }
}

/** As one line. */
export function widthOfText(pdf: Pdf, text: string, style: TextStyle): number {
  return widthOfRuns(pdf, oneLine(text, style), style.size);
}

export function heightOfText(pdf: Pdf, given: string, box: TextBox): number {
  if (given === '') return 0;
  if (box.shrinks) return stepOf(box);
  const { width, size, isBold, lineGap, maxHeight = Infinity } = box;
  const text = printable(given);
  if (!isPlain(text)) return linesOf(pdf, text, box).length * stepOf(box);
  return Math.min(pdf.font(builtInFont(isBold), size).heightOfString(text, { width, lineGap }), maxHeight);
}

/**
 * Draws text of any script in the present fill colour. It never adds a page, and leaves `pdf.x` and `pdf.y` alone.
 * Plain text goes straight to pdfkit, which is several times as fast.
 */
export function drawText(pdf: Pdf, given: string, box: PlacedTextBox): void {
  const { x, y, width, size, isBold, align, lineGap, maxHeight = Infinity } = box;
  // pdfkit would take that for a box without bounds.
  if (width <= 0) return;
  const before = { x: pdf.x, y: pdf.y };
  const text = printable(given);
  if (box.shrinks) {
    const runs = oneLine(text, box);
    drawLine(pdf, runs, { ...box, size: size * Math.min(1, width / widthOfRuns(pdf, runs, size)) });
  } else if (isPlain(text)) {
    pdf.font(builtInFont(isBold), size).text(text, x, y, { width, align, lineGap, height: maxHeight, ellipsis: true });
  } else {
    linesOf(pdf, text, box).forEach((runs, index) => drawLine(pdf, runs, { ...box, y: y + index * stepOf(box) }));
  }
  Object.assign(pdf, before);
}
