import type { FileHandle } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import { isCountryCode } from '../../common/address.js';
import { StoreSettings } from '../../common/config/index.js';
import { Database, type Transaction } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import { UnreadableFileError } from '../../files/spreadsheets/index.js';
import { failureOf, type ImportResult, resultOf } from '../import-result.js';
import { ImportStore, liftTimeLimits } from '../import-store.js';
import { Import } from '../import.entity.js';
import { ContactFile } from './contact-file.js';
import type { ContactHeader } from './contact-header.js';
import { ContactMerge } from './contact-merge.js';
import { DROP_CONTACTS, NEXT_CONTACTS, STAGE_CONTACTS } from './contacts.queries.js';
import { customerDirectory } from './customer-directory.js';
import type { Directory } from './directory.js';
import type { ContactKind, ContactRow } from './fields.js';
import { supplierDirectory } from './supplier-directory.js';

const BATCH_LENGTH = 500_000;
const READING_PERCENT = 50;

type Progress = (percent: number) => Promise<void>;

interface Staged {
  record: Import;
  file: ContactFile;
  header: ContactHeader;
  lastRow: number;
  onProgress: Progress;
}

/** Imports customers or suppliers. The rows are staged within the one transaction, so no crash leaves a person behind. */
@Injectable()
export class ContactImporter {
  constructor(
    private readonly db: Database,
    private readonly settings: StoreSettings,
    private readonly store: ImportStore,
    private readonly events: Events,
  ) {}

  async run(record: Import, kind: ContactKind, source: FileHandle, onProgress: Progress): Promise<void> {
    const { id } = record;
    await this.db.transaction(async (tx) => {
      await liftTimeLimits(tx);
      // Two imports must not both create one record, and two attempts at one must not both write.
      await tx.lock('contact imports');
      if (!(await tx.manager.existsBy(Import, { id, status: 'running' }))) return;
      const file = new ContactFile(kind, this.settings.currency, record.options);
      const result = await this.readAndApply(tx, record, file, source, onProgress);
      await tx.query(DROP_CONTACTS, { id });
      if (!(await this.store.finish(tx, id, result))) throw new InvalidStateError('The import was given up meanwhile.');
    });
  }

  private async readAndApply(
    tx: Transaction,
    record: Import,
    file: ContactFile,
    source: FileHandle,
    onProgress: Progress,
  ): Promise<ImportResult> {
    let lastRow: number;
    try {
      lastRow = await this.stage(
        tx,
        record.id,
        file.read(source, (share) => onProgress(share * READING_PERCENT)),
      );
    } catch (error) {
      if (!(error instanceof UnreadableFileError)) throw error;
      const message = file.withoutExamples(error.message);
      return failureOf(file, { row: error.row, column: error.column, message });
    }
    const { header } = file;
    if (!header) throw new Error('A file was read without a header.');
    const staged = { record, file, header, lastRow, onProgress };
    return file.kind === 'suppliers'
      ? this.apply(tx, staged, supplierDirectory(tx))
      : this.apply(tx, staged, await customerDirectory(tx, header, this.homeCountry()));
  }

  /** The code of a national currency begins with that of its country. */
  private homeCountry(): string | undefined {
    return [this.settings.address?.country, this.settings.currency.slice(0, 2)].find(isCountryCode);
  }

  /** @returns the number of the last row */
  private async stage(tx: Transaction, id: string, rows: AsyncGenerator<ContactRow>): Promise<number> {
    const batch: string[] = [];
    let [lastRow, length] = [0, 0];
    const flush = async (): Promise<void> => {
      length = 0;
      await tx.query(STAGE_CONTACTS, { id, rows: `[${batch.splice(0).join(',')}]` });
    };
    for await (const contact of rows) {
      const json = JSON.stringify(contact);
      batch.push(json);
      lastRow = contact.row;
      if ((length += json.length) >= BATCH_LENGTH) await flush();
    }
    await flush();
    return lastRow;
  }

  private async apply<Stored extends { id: string }>(
    tx: Transaction,
    { record, file, header, lastRow, onProgress }: Staged,
    directory: Directory<Stored>,
  ): Promise<ImportResult> {
    const { id, options } = record;
    // Statistics cannot follow a table that each step rewrites, and a nested loop over it would take hours.
    await tx.manager.query('SET LOCAL enable_nestloop = off; SET LOCAL jit = off');
    for (const step of directory.matching) await tx.query(step, { id });
    await tx.manager.query('SET LOCAL enable_nestloop = DEFAULT; ANALYZE import_contacts; SAVEPOINT unwritten');

    const merge = new ContactMerge(directory, header);
    const hasFailed = (): boolean => !options.skipInvalid && file.errors.count + merge.errors.count > 0;
    const writes = (): boolean => !options.dryRun && !hasFailed();
    for (let after = 0; after < lastRow;) {
      const rows = await tx.query(NEXT_CONTACTS, { id, after });
      const changes = await merge.changesOf(rows, writes());
      if (writes() && changes.length > 0) await directory.save(changes);
      after = rows.at(-1)?.row ?? lastRow;
      await onProgress(READING_PERCENT + (after / lastRow) * (99 - READING_PERCENT));
    }

    const [errors, warnings] = [file.errors.with(merge.errors), file.warnings.with(merge.warnings)];
    if (hasFailed()) {
      await tx.manager.query('ROLLBACK TO SAVEPOINT unwritten');
      return resultOf(file, errors, warnings);
    }
    const counts = { ...merge.counts, skipped: file.invalidRows + merge.errors.count };
    if (!options.dryRun)
      await this.events.publish(tx, 'import_completed', { importId: id, kind: file.kind, ...counts });
    return resultOf(file, errors, warnings, { ...counts, stockChanges: 0 });
  }
}
