import { randomBytes } from 'node:crypto';
import pg from 'pg';

export async function query(url, text, values) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A database of the test's own: migrated, or with `empty` not even that. */
export async function createDatabase({ empty = false } = {}) {
  const cluster = process.env.TEST_DATABASE_URL;
  const name = `shop_${randomBytes(6).toString('hex')}`;
  await query(cluster, `CREATE DATABASE ${name} TEMPLATE ${empty ? 'template0' : process.env.TEST_TEMPLATE}`);
  return {
    url: Object.assign(new URL(cluster), { pathname: name }).href,
    drop: () => query(cluster, `DROP DATABASE ${name} WITH (FORCE)`),
  };
}
