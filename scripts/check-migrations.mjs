// Migrates an empty database, and fails where the result differs from the entities or cannot be reverted.
import 'reflect-metadata';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import '../dist/src/app.module.js';
import { withDatabase } from '../dist/src/cli/open-database.js';
import { migrate, readSettings } from '../dist/src/common/index.js';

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
    for (let left = applied.length; left > 0; left--) await dataSource.undoLastMigration();
    await migrate(dataSource);
  });
} finally {
  rmSync(dataDir, { recursive: true, force: true });
}
