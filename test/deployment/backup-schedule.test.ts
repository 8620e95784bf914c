import { mkdirSync, mkdtempSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { createDatabase, query } from '../support/database.js';
import { runCommand } from '../support/server.js';
import { useFreshShop } from '../support/shop.js';
import { eventually } from '../support/wait.js';

let folder;
const shop = useFreshShop(() => {
  folder = join(mkdtempSync(join(process.env.TEST_SCRATCH, 'disk-')), 'backups');
  return { BACKUP_DIR: folder, BACKUP_KEEP: '2' };
});

const status = async () => (await data(shop.admin.get('/system/status'))).backup;
const metrics = async () => (await fetch(`${shop.server.url}/metrics`)).text();

/** Lets three days pass, and starts the server again. */
async function comeBackLater(settings) {
  await shop.server.kill();
  await shop.sql("UPDATE backups SET created_at = created_at - interval '72 hours'");
  await shop.sql('DELETE FROM rate_windows');
  await shop.server.start(settings);
}

test('the schedule reports a missing disk, keeps the newest few once it is back, and leaves other files alone', async () => {
  await eventually(async () => expect((await status()).problem).toContain('Connect its disk'));
  expect(await metrics()).toContain('smart_shelf_backup_overdue 1');

  const [ofLostShop, abandoned] = ['smart-shelf-2020-01-01T000000.000Z.backup', 'smart-shelf-2020.backup.7.part'];
  mkdirSync(folder);
  for (const name of [ofLostShop, abandoned]) {
    writeFileSync(join(folder, name), 'x');
    utimesSync(join(folder, name), 1, 1);
  }
  expect([await shop.run('backup'), await shop.run('backup')]).toMatchObject([{ code: 0 }, { code: 0 }]);
  const [, , second] = readdirSync(folder).sort();
  await shop.sql(
    `INSERT INTO backups (folder, name, bytes, created_at) VALUES ('${folder}', 'by a wrong clock', 1, now() + interval '1 year')`,
  );
  const { sku } = await shop.product();
  await comeBackLater();
  const { file } = await eventually(() => {
    const line = shop.server.logs.find(({ message }) => message === 'Made a backup');
    expect(line).toBeDefined();
    return line;
  });
  expect(
    readdirSync(folder)
      .sort()
      .map((name) => join(folder, name)),
  ).toEqual([join(folder, ofLostShop), join(folder, second), file]);
  expect(await status()).toEqual({ lastAt: expect.any(String), intervalHours: 24, folder, problem: null });

  const empty = await createDatabase({ empty: true });
  expect(await runCommand(['restore', file], { DATABASE_URL: empty.url })).toMatchObject({ code: 0 });
  expect(await query(empty.url, 'SELECT sku FROM products').finally(() => empty.drop())).toEqual([{ sku }]);

  await comeBackLater({ BACKUP_INTERVAL_HOURS: '0', BACKUP_MAX_AGE_HOURS: '36' });
  const { health } = await data(shop.admin.get('/system/status'));
  expect(health.checks.backup).toMatchObject({ status: 'degraded', problem: 'The last backup is 72 hours old.' });
  expect(await metrics()).toMatch(/^smart_shelf_backup_age_seconds 259\d{3}\b/m);
});
