// Migrates an empty database, and fails where the result differs from the entities or cannot be reverted.
import 'reflect-metadata';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withDatabase } from '../dist/src/cli/open-database.js';
import { readSettings } from '../dist/src/common/config/index.js';
import { migrate } from '../dist/src/common/database/index.js';

const dataDir = mkdtempSync(join(tmpdir(), 'smart-shelf-drift-'));
try {
  await withDatabase(readSettings({ DATA_DIR: dataDir }), async (dataSource) => {
    const applied = await migrate(dataSource);
    const { upQueries } = await dataSource.driver.createSchemaBuilder().log();
    if (upQueries.length > 0) {
      console.error(
        `The entities need a migration that does this:\n${upQueries.map(({ query }) => `${query};`).join('\n')}`,
      );
      process.exitCode = 1;
    }
    // The staged rows of an import and the notes of changes are only ever read and written in SQL.
    const known = [
      'migrations',
      'import_contacts',
      'import_rows',
      'change_notes',
      ...dataSource.entityMetadatas.map(({ tableName }) => tableName),
    ];
    for (const { tablename } of await dataSource.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")) {
      if (known.includes(tablename)) continue;
      console.error(`The table ${tablename} has no entity in ENTITIES, in src/app.module.ts.`);
      process.exitCode = 1;
    }
    for (let left = applied.length; left > 0; left--) await dataSource.undoLastMigration();
    await migrate(dataSource);
  });
} finally {
  rmSync(dataDir, { recursive: true, force: true });
}
