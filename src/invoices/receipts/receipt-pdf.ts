import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { openPdf } from '../../files/pdf/index.js';
import { countryCodeOf } from '../countries.js';
import { printedLines } from '../pdf/condensed.js';
import { Conventions } from '../pdf/conventions.js';
import { ReceiptLayout } from './receipt-layout.js';
import type { Receipt } from './receipt.js';
import { Roll } from './roll.js';

const LINES_PER_TURN = 20;

export async function receiptPdf(receipt: Receipt): Promise<Buffer> {
  const { seller, currency, orderNumber } = receipt.document;
  const pdf = await openPdf({ autoFirstPage: false, lang: 'en', info: { CreationDate: receipt.at } });
  const roll = new Roll(pdf);
  const layout = new ReceiptLayout(roll, receipt, new Conventions(countryCodeOf(seller.address?.country), currency));
  pdf.info.Title = `${layout.title} for order ${orderNumber}`;
  layout.heading();
  layout.facts();
  for (const [index, line] of printedLines(receipt.document).entries()) {
    layout.line(line);
    if ((index + 1) % LINES_PER_TURN === 0) await nextTurn();
  }
  layout.totals();
  layout.taxes();
  layout.footer();
  await roll.print();
  pdf.end();
  return buffer(pdf);
}
