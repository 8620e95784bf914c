import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { to as copyTo } from 'pg-copy-streams';
import type { Database, Transaction } from '../common/database/index.js';
import { waitingJobs } from '../common/jobs/index.js';
import { VERSION } from '../common/package-info.js';
import { copyTarget, END_OF_ROWS, type Entry, FORMAT, type Header, type TableEntry } from './backup-format.js';
import { APPLIED_MIGRATIONS, SEQUENCES, TABLES } from './backups.queries.js';

const lineOf = (entry: Header | Entry): string => `${JSON.stringify(entry)}\n`;

/** Each table after those that it refers to, so that foreign keys can stay on during a restore. */
async function tablesInOrder(tx: Transaction): Promise<TableEntry[]> {
  const left = await tx.query(TABLES, {});
  const ordered: TableEntry[] = [];
  while (left.length > 0) {
    const index = left.findIndex(({ parents }) => !left.some(({ table }) => parents.includes(table)));
    if (index < 0) throw new Error('The foreign keys of some tables form a loop.');
    ordered.push(...left.splice(index, 1).map(({ table, columns }) => ({ table, columns })));
  }
  return ordered;
}

async function* contentOf(tx: Transaction, secretCheck: string): AsyncGenerator<string | Buffer> {
  const migrations = (await tx.query(APPLIED_MIGRATIONS, {})).map(({ name }) => name);
  yield lineOf({ format: FORMAT, release: VERSION, createdAt: new Date().toISOString(), migrations, secretCheck });
  for (const table of await tablesInOrder(tx)) {
    yield lineOf(table);
    yield* tx.connection.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
    yield `${END_OF_ROWS}\n`;
  }
  for (const sequence of await tx.query(SEQUENCES, {})) yield lineOf(sequence);
  for (const job of await waitingJobs(tx)) yield lineOf({ job });
  yield lineOf({ end: true });
}

/** Writes one consistent moment of a shop that may be running. */
export function writeBackup(db: Database, path: string, secretCheck: string): Promise<void> {
  return db.snapshot(async (tx) => {
    await tx.manager.query("SET LOCAL DateStyle = 'ISO'");
    await pipeline(
      contentOf(tx, secretCheck),
      createGzip({ level: 3 }),
      createWriteStream(path, { mode: 0o600, flush: true }),
    );
  });
}
