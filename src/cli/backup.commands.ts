import { existsSync } from 'node:fs';
import { BackupFolder, hasTable, restoreBackup, saveBackup, secretCheckOf } from '../backups/index.js';
import { appSecretPath, type Settings } from '../common/config/index.js';
import { StartupError } from '../common/errors/index.js';
import { Jobs } from '../common/jobs/index.js';
import { bareServices, withDatabase } from './open-database.js';

/** Without a file, it adds one to the backup folder as the schedule would. */
export async function backupCommand(settings: Settings, file: string | undefined): Promise<void> {
  const path = await withDatabase(settings, async (dataSource) => {
    const { db } = await bareServices(settings, dataSource);
    if (!(await hasTable(db, 'store')))
      throw new StartupError('There is no shop in this database. Check DATABASE_URL and DATA_DIR.');
    if (file) return saveBackup(db, settings, file, { folder: null }).then(() => file);
    if (!(await hasTable(db, 'backups')))
      throw new StartupError('This database is of an earlier release. Name a file: smart-shelf backup shop.backup');
    return new BackupFolder(db, settings).add();
  });
  console.log(
    `Saved ${path}. Keep ${settings.APP_SECRET ? 'APP_SECRET' : appSecretPath(settings)} too, apart from it: the backup does not hold it.`,
  );
}

export async function restoreCommand(settings: Settings, path: string): Promise<void> {
  const header = await withDatabase(settings, async (dataSource) => {
    const { db, telemetry } = await bareServices(settings, dataSource);
    return restoreBackup(
      { dataSource, db, jobs: new Jobs(db, telemetry.logger, telemetry.operations, settings) },
      path,
    );
  });
  console.log(`Restored the shop as it was at ${header.createdAt}.`);
  const hasSecret = Boolean(settings.APP_SECRET) || existsSync(appSecretPath(settings));
  if (!hasSecret || secretCheckOf(settings) !== header.secretCheck) {
    console.log(
      "Before you start it, set APP_SECRET to the old shop's secret. Without it, authenticator apps, SMS factors, webhook secrets and queued mail cannot be read.",
    );
  }
}
