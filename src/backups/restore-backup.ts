import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { type DataSource, MigrationExecutor } from 'typeorm';
import { type Database, lockMigrations, type Transaction } from '../common/database/index.js';
import { StartupError } from '../common/errors/index.js';
import type { Jobs, WaitingJob } from '../common/jobs/index.js';
import { copyTarget, type Header, quoted, type TableEntry } from './backup-format.js';
import { BackupReader } from './backup-reader.js';
import { SET_SEQUENCE } from './backups.queries.js';

async function buildSchemaOf({ migrations, release }: Header, executor: MigrationExecutor): Promise<void> {
  if ((await executor.getExecutedMigrations()).length > 0) {
    throw new StartupError(
      'The database is in use already, and a restore replaces nothing. Give an empty database, or a new DATA_DIR.',
    );
  }
  const known = await executor.getPendingMigrations();
  for (const name of migrations) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration)
      throw new StartupError(
        `The backup is from a later release (${release}). Restore it with that one, or a newer one.`,
      );
    await executor.executeMigration(migration);
  }
}

async function loadTable(tx: Transaction, entry: TableEntry, rows: AsyncIterable<string>): Promise<void> {
  // A migration may have put in a first row, such as the default location. The backup has it too.
  const seeded = await tx.manager.query<unknown[]>(`SELECT FROM ${quoted(entry.table)} LIMIT 1`);
  if (seeded.length > 0) await tx.manager.query(`DELETE FROM ${quoted(entry.table)}`);
  await pipeline(rows, tx.connection.query(copyFrom(`COPY ${copyTarget(entry)} FROM STDIN`)));
}

/** Fills an empty database in one transaction: the backup's schema, its rows, and then any later migrations. */
export async function restoreBackup(
  { dataSource, db, jobs }: { dataSource: DataSource; db: Database; jobs: Jobs },
  path: string,
): Promise<Header> {
  const reader = new BackupReader(path);
  const header = await reader.header();
  await db.transaction(async (tx) => {
    await lockMigrations(tx.manager);
    const executor = new MigrationExecutor(dataSource, tx.manager.queryRunner);
    await buildSchemaOf(header, executor);
    const waiting: WaitingJob[] = [];
    for await (const entry of reader.entries()) {
      if ('table' in entry) await loadTable(tx, entry, reader.rows());
      else if ('job' in entry) waiting.push(entry.job);
      else await tx.query(SET_SEQUENCE, entry);
    }
    await executor.executePendingMigrations();
    await jobs.restore(tx, waiting);
    await tx.manager.query('ANALYZE');
  });
  return header;
}
