import type { Settings } from '../common/config/index.js';
import { StartupError } from '../common/errors/index.js';
import { INVENTORY_AUDITS } from '../inventory/index.js';
import { INVOICE_AUDITS } from '../invoices/index.js';
import { ORDER_AUDITS } from '../orders/index.js';
import { PAYMENT_AUDITS } from '../payments/index.js';
import { PURCHASING_AUDITS } from '../purchasing/index.js';
import { TILL_AUDITS } from '../tills/index.js';
import { bareServices, withDatabase } from './open-database.js';

const AUDITS = [
  ...INVENTORY_AUDITS,
  ...ORDER_AUDITS,
  ...PAYMENT_AUDITS,
  ...TILL_AUDITS,
  ...INVOICE_AUDITS,
  ...PURCHASING_AUDITS,
];
const SHOWN_PER_RULE = 50;

function report(rule: string, findings: string[]): void {
  console.log(`${findings.length === 0 ? 'ok    ' : 'FAILED'}  ${rule}`);
  for (const finding of findings.slice(0, SHOWN_PER_RULE)) console.log(`          ${finding}`);
  if (findings.length > SHOWN_PER_RULE) console.log(`          and ${findings.length - SHOWN_PER_RULE} more`);
}

/** Reads one snapshot and writes nothing, so it is safe beside a busy server. */
export async function verifyCommand(settings: Settings): Promise<void> {
  const total = await withDatabase(settings, async (dataSource) => {
    if (await dataSource.showMigrations())
      throw new StartupError('The database is not up to date. Run "smart-shelf migrate" first.');
    const { db } = await bareServices(settings, dataSource);
    return db.snapshot(async (tx) => {
      let count = 0;
      for (const { rule, findings } of AUDITS) {
        const rows = await tx.query(findings, {});
        report(
          rule,
          rows.map(({ finding }) => finding),
        );
        count += rows.length;
      }
      return count;
    });
  });
  console.log(total === 0 ? 'The books agree.' : `The books disagree in ${total} ${total === 1 ? 'place' : 'places'}.`);
  process.exitCode = total === 0 ? 0 : 1;
}
