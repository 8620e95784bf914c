import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { openPdf } from '../../files/pdf/index.js';
import { countryCodeOf } from '../countries.js';
import type { InvoiceDocument } from '../document.js';
import { printedLines } from './condensed.js';
import { Conventions } from './conventions.js';
import { InvoiceLayout } from './invoice-layout.js';
import { MARGINS, Sheet } from './sheet.js';
import { Wording } from './wording.js';

const LINES_PER_TURN = 10;

/** The same document always gives the same bytes. */
export async function invoicePdf(document: InvoiceDocument): Promise<Buffer> {
  const local = new Conventions(countryCodeOf(document.seller.address?.country), document.currency);
  const pdf = await openPdf({
    size: local.paper,
    margins: MARGINS,
    bufferPages: true,
    lang: 'en',
    // The file's id is made from these, so the clock must stay out of them.
    info: {
      Title: `${new Wording(document, local).title} ${document.number}`,
      CreationDate: new Date(document.issuedOn),
    },
  });
  const layout = new InvoiceLayout(new Sheet(pdf), document, local);
  layout.heading();
  layout.addresses();
  for (const [index, line] of printedLines(document).entries()) {
    layout.line(line, index === 0);
    // Setting type is slow, and other requests must be served in between.
    if ((index + 1) % LINES_PER_TURN === 0) await nextTurn();
  }
  layout.sums();
  layout.notes();
  layout.footers();
  pdf.end();
  return buffer(pdf);
}
