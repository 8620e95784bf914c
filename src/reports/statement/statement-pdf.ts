import { setImmediate as nextTurn } from 'node:timers/promises';
import type { StoreSettings } from '../../common/config/index.js';
import { openPdf } from '../../files/pdf/index.js';
import { Conventions, countryCodeOf, MARGINS, Sheet } from '../../invoices/index.js';
import { StatementLayout, TITLE } from './statement-layout.js';
import { statementRows } from './statement-rows.js';
import type { StatementDto } from './statements.dto.js';

const ROWS_PER_TURN = 10;

export async function* statementPdf(statement: StatementDto, store: StoreSettings): AsyncGenerator<Buffer, void> {
  const local = new Conventions(countryCodeOf(statement.seller.address?.country), statement.currency);
  const pdf = await openPdf({
    size: local.paper,
    margins: MARGINS,
    bufferPages: true,
    lang: 'en',
    info: { Title: TITLE },
  });
  const layout = new StatementLayout(new Sheet(pdf), statement, local, store);
  layout.heading();
  for (const [index, row] of statementRows(statement).entries()) {
    layout.row(row, index === 0);
    // Setting type is slow, and other requests must be served in between.
    if ((index + 1) % ROWS_PER_TURN === 0) await nextTurn();
  }
  layout.footers();
  pdf.end();
  yield* pdf as AsyncIterable<Buffer>;
}
