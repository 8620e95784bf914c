import { expect } from '@jest/globals';
import { eventually } from '../support/wait.js';

/**
 * Transactions run again after a deadlock, so only PostgreSQL's own count shows one. A connection is sure to have
 * reported its count only once it has ended, so this stops the shop's servers.
 */
export async function stopAndCountDeadlocks(shop) {
  await Promise.all(shop.servers.map((server) => server.kill()));
  const others = `SELECT pid FROM pg_stat_activity
    WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()`;
  await eventually(async () => expect(await shop.sql(others)).toEqual([]));
  const [{ deadlocks }] = await shop.sql(
    'SELECT deadlocks::int FROM pg_stat_database WHERE datname = current_database()',
  );
  return deadlocks;
}
