import { setImmediate as letOthersRun } from 'node:timers/promises';
import { openPdf } from '../files/pdf/index.js';
import { type Label, type Painter, painterOf } from './label.js';
import { cornerOf, labelsPerSheet, type Sheet } from './sheets.js';

/**
 * Encodes every label before the first byte is sent, while one that does not fit can still be refused.
 *
 * @throws ValidationError
 */
export async function paintersOf(labels: Label[], sheet: Sheet): Promise<Painter[]> {
  const painters = [];
  for (const label of labels) {
    painters.push(painterOf(label, sheet));
    await letOthersRun();
  }
  return painters;
}

export async function* writeSheets(
  painters: Painter[],
  { sheet, copies, skip }: { sheet: Sheet; copies: number; skip: number },
): AsyncGenerator<Buffer> {
  const pdf = await openPdf({ size: sheet.page, margin: 0, info: { Title: 'Labels' } });
  let place = skip;
  for (const paint of painters) {
    for (let copy = 0; copy < copies; copy++) {
      if (place === labelsPerSheet(sheet)) {
        place = 0;
        const written = pdf.addPage().read() as Buffer | null;
        if (written) yield written;
      }
      paint(pdf.save().translate(...cornerOf(sheet, place++)));
      pdf.restore();
      await letOthersRun();
    }
  }
  pdf.end();
  yield* pdf as AsyncIterable<Buffer>;
}
