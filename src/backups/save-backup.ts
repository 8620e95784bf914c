import { existsSync } from 'node:fs';
import { rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Settings } from '../common/config/index.js';
import type { Database } from '../common/database/index.js';
import { StartupError } from '../common/errors/index.js';
import { secretCheckOf } from './backup-format.js';
import { BackupReader } from './backup-reader.js';
import { HAS_TABLE, RECORD_BACKUP } from './backups.queries.js';
import { writeBackup } from './write-backup.js';

export async function hasTable(db: Database, table: string): Promise<boolean> {
  return (await db.query(HAS_TABLE, { table })).length > 0;
}

async function writeChecked(db: Database, settings: Settings, path: string): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    await writeBackup(db, draft, secretCheckOf(settings));
    await new BackupReader(draft).check();
    // The name is taken first, since a rename would replace a file. A hard link would not, but exFAT has none.
    await writeFile(path, '', { flag: 'wx' });
    await rename(draft, path);
  } catch (cause) {
    const { syscall, message } = cause as NodeJS.ErrnoException;
    throw syscall ? new StartupError(`Cannot write ${path}: ${message}`, { cause }) : cause;
  } finally {
    await rm(draft, { force: true });
  }
}

/** Writes a backup, reads it back, and notes that it was made. It replaces no file. */
export async function saveBackup(
  db: Database,
  settings: Settings,
  path: string,
  { folder }: { folder: string | null },
): Promise<void> {
  if (existsSync(path)) throw new StartupError(`${path} exists already. Choose another name.`);
  await writeChecked(db, settings, path);
  // The backup that is made before an upgrade finds the tables of an earlier release.
  if (!(await hasTable(db, 'backups'))) return;
  await db.query(RECORD_BACKUP, { folder, name: basename(path), bytes: (await stat(path)).size });
}
