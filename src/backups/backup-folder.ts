import { mkdir, readdir, rm, stat, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import type { Settings } from '../common/config/index.js';
import type { Database } from '../common/database/index.js';
import { StartupError } from '../common/errors/index.js';
import { planOf } from './backup-plan.js';
import { BACKUPS_IN_FOLDER, FORGET_BACKUP, LAST_BACKUP } from './backups.queries.js';
import { saveBackup } from './save-backup.js';

const DRAFT = /^smart-shelf-.+\.backup\.\d+\.part$/;
/** A draft that has not grown for this long was left by a crash. */
const ABANDONED_MS = 3_600_000;
/** The folder may share its disk with the database, which a full one would stop. */
const SPARE_BYTES = 512 * 1024 * 1024;

/** The folder that holds the newest few backups. */
export class BackupFolder {
  readonly path: string;

  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
  ) {
    this.path = planOf(settings).folder;
  }

  async lastAddedAt(): Promise<Date | undefined> {
    return (await this.db.query(BACKUPS_IN_FOLDER, { folder: this.path }))[0]?.createdAt;
  }

  /** Gives the new file's path. Old ones go only once it has been read back. */
  async add(): Promise<string> {
    await this.ensureFolder();
    await this.removeAbandonedDrafts();
    await this.ensureRoom();
    // Some disks allow no colon in a name.
    const file = join(this.path, `smart-shelf-${new Date().toISOString().replaceAll(':', '')}.backup`);
    await saveBackup(this.db, this.settings, file, { folder: this.path });
    await this.removeOld();
    return file;
  }

  /** A named folder is never created, as it would then stand in silence where its disk should be. */
  private async ensureFolder(): Promise<void> {
    if (!this.settings.BACKUP_DIR) await mkdir(this.path, { recursive: true, mode: 0o700 });
    const found = await stat(this.path).catch(() => undefined);
    if (!found?.isDirectory())
      throw new StartupError(`The backup folder ${this.path} is missing. Connect its disk, or create it.`);
  }

  private async removeAbandonedDrafts(): Promise<void> {
    for (const name of (await readdir(this.path)).filter((each) => DRAFT.test(each))) {
      const draft = join(this.path, name);
      const found = await stat(draft).catch(() => undefined);
      if (found && Date.now() - found.mtimeMs > ABANDONED_MS) await rm(draft, { force: true });
    }
  }

  private async ensureRoom(): Promise<void> {
    const [{ bavail, bsize }, [last]] = await Promise.all([statfs(this.path), this.db.query(LAST_BACKUP, {})]);
    const neededBytes = (last?.bytes ?? 0) + SPARE_BYTES;
    if (bavail * bsize >= neededBytes) return;
    throw new StartupError(
      `The disk of ${this.path} is too full for a backup, which needs ${Math.ceil(neededBytes / 2 ** 20)} MB to be free.`,
    );
  }

  /** Goes by this database's own records, so a new, empty shop never pushes out the backups of a lost one. */
  private async removeOld(): Promise<void> {
    const backups = await this.db.query(BACKUPS_IN_FOLDER, { folder: this.path });
    for (const { id, name } of backups.slice(this.settings.BACKUP_KEEP)) {
      await rm(join(this.path, name), { force: true });
      await this.db.query(FORGET_BACKUP, { id });
    }
  }
}
