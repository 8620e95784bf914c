import type { Pdf } from '../pdf/index.js';
import type { BarcodeSymbol } from './symbols.js';

export function drawSymbol(
  pdf: Pdf,
  { runs }: BarcodeSymbol,
  x: number,
  y: number,
  module: number,
  rowHeight: number,
): void {
  pdf.save().translate(x, y).scale(module, rowHeight);
  for (const run of runs) pdf.rect(run.x, run.y, run.length, 1);
  pdf.fill('black').restore();
}
