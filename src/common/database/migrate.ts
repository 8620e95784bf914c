import { type DataSource, MigrationExecutor } from 'typeorm';
import { StartupError } from '../errors/startup-error.js';

/**
 * Applies all pending migrations in one transaction. Replicas that start together take turns, and the lock
 * belongs to the transaction so that it also works through PgBouncer.
 *
 * @returns the names of those it applied
 */
export async function migrate(dataSource: DataSource): Promise<string[]> {
  try {
    return await dataSource.transaction(async (manager) => {
      await manager.query(`SET LOCAL statement_timeout = 0; SET LOCAL lock_timeout = 0;
        SELECT pg_advisory_xact_lock(hashtext('smart-shelf migrations'))`);
      const applied = await new MigrationExecutor(dataSource, manager.queryRunner).executePendingMigrations();
      return applied.map((migration) => migration.name);
    });
  } catch (cause) {
    throw new StartupError(`The database could not be migrated, and is unchanged: ${(cause as Error).message}`, {
      cause,
    });
  }
}
