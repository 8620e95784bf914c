import type { FileHandle } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { StoreSettings } from '../common/config/index.js';
import { Database } from '../common/database/index.js';
import { NotFoundError } from '../common/errors/index.js';
import { OutageLog } from '../common/observability/index.js';
import { UnreadableFileError } from '../files/spreadsheets/index.js';
import { LocationsService, skuKey, StockLimitExceededError, StockReservedError } from '../inventory/index.js';
import { StoreRecord } from '../store/index.js';
import { namesContacts } from './contacts/contact-header.js';
import { ContactImporter } from './contacts/contact-importer.js';
import { failureOf, NOT_PRODUCTS } from './import-result.js';
import { ImportStore, liftTimeLimits } from './import-store.js';
import { ImportWriter, LARGE_IMPORT_ROWS, type StagedImport } from './import-writer.js';
import type { Import } from './import.entity.js';
import { CatalogueFile, type ProductRow } from './parsing/catalogue-file.js';
import type { Issue } from './parsing/issues.js';
import { STAGE_ROWS } from './staging.queries.js';

const BATCH_LENGTH = 500_000;
const READING_PERCENT = 25;
const WRITE_ATTEMPTS = 3;

/** The failures that another attempt would meet again. */
function issueFor(error: unknown): Issue | undefined {
  if (error instanceof UnreadableFileError) return { row: error.row, column: error.column, message: error.message };
  const isRefusal =
    error instanceof NotFoundError || error instanceof StockReservedError || error instanceof StockLimitExceededError;
  return isRefusal ? { row: null, column: null, message: error.message } : undefined;
}

function listsContacts({ header }: CatalogueFile): boolean {
  return header !== undefined && namesContacts(header.all, header.columnOf('sku'));
}

/** Runs an import to its end: reads the file into the staging table, then has it written. It is safe to run again. */
@Injectable()
export class ImportRunner {
  constructor(
    private readonly db: Database,
    private readonly storeSettings: StoreSettings,
    private readonly storeRecord: StoreRecord,
    private readonly locations: LocationsService,
    private readonly store: ImportStore,
    private readonly writer: ImportWriter,
    private readonly contacts: ContactImporter,
    private readonly logger: PinoLogger,
  ) {}

  async run(record: Import, source: FileHandle, onProgress?: (percent: number) => void): Promise<void> {
    const { id } = record;
    if (!(await this.store.advance(id, 0))) return;
    const report = this.progressReporter(id, onProgress);
    // Another replica may just have changed the currency, whose decimals decide what each price means.
    await this.storeRecord.refresh();
    const { kind = 'products' } = record.options;
    if (kind !== 'products') return this.contacts.run(record, kind, source, report);
    const { currency, pricesIncludeTax } = this.storeSettings;
    const locations = await this.locations.all();
    const file = new CatalogueFile({ currency, pricesIncludeTax, locations }, record.options);
    const rows = file.read(source, (share) => report(share * READING_PERCENT));
    let count = 0;
    try {
      count = await this.stage(record, rows);
      if (count >= LARGE_IMPORT_ROWS) await this.analyze('import_rows');
      if (!file.header) throw new Error('A file was read without a header.');
      const onWritten = (share: number): Promise<void> => report(READING_PERCENT + share * (99 - READING_PERCENT));
      if (listsContacts(file)) await this.store.fail(id, NOT_PRODUCTS);
      else await this.write({ record, file, header: file.header, onProgress: onWritten });
    } catch (error) {
      const issue = issueFor(error);
      if (!issue) throw error;
      await this.store.fail(id, listsContacts(file) ? NOT_PRODUCTS : failureOf(file, issue));
    }
    await this.store.dropRows(id);
    if (count >= LARGE_IMPORT_ROWS && !record.options.dryRun) await this.analyze('stock_levels, stock_movements');
  }

  private progressReporter(id: string, listener?: (percent: number) => void): (percent: number) => Promise<void> {
    let last = 0;
    const outage = new OutageLog((error) =>
      this.logger.warn({ error, importId: id }, "An import's progress was not saved"),
    );
    return async (percent) => {
      if (Math.floor(percent) <= last) return;
      last = Math.floor(percent);
      listener?.(last);
      // It needs a second connection, and a busy pool is no reason to undo the import.
      await this.store.advance(id, last).catch((error: unknown) => outage.failed(error));
    };
  }

  private async stage({ id, options }: Import, rows: AsyncGenerator<ProductRow>): Promise<number> {
    const batch: string[] = [];
    let [count, length] = [0, 0];
    const flush = async (): Promise<void> => {
      length = 0;
      await this.db.query(STAGE_ROWS, { id, rows: `[${batch.splice(0).join(',')}]` });
    };
    for await (const { row, part, values, isInvalid = false } of rows) {
      const optionOrder = values.options && Object.keys(values.options);
      const json = JSON.stringify({
        row,
        part,
        isInvalid,
        skuKey: skuKey(values.sku),
        optionOrder,
        locationId: options.locationId,
        ...values,
      });
      batch.push(json);
      count++;
      if ((length += json.length) >= BATCH_LENGTH) await flush();
    }
    await flush();
    return count;
  }

  /** An order may reserve stock between the check and the lock. The next attempt's check then names the row. */
  private async write(staged: StagedImport, attempt = 1): Promise<void> {
    try {
      await this.writer.write(staged);
    } catch (error) {
      if (!(error instanceof StockReservedError) || attempt === WRITE_ATTEMPTS) throw error;
      await this.write(staged, attempt + 1);
    }
  }

  private analyze(tables: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      await liftTimeLimits(tx);
      await tx.manager.query(`ANALYZE ${tables}`);
    });
  }
}
