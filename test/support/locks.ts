import { expect } from '@jest/globals';
import pg from 'pg';
import { eventually } from './wait.js';

/** A database connection beside the server's, in an open transaction. Its locks last until `end`. */
export async function holding(shop, statements) {
  const client = new pg.Client(shop.database.url).on('error', () => undefined);
  await client.connect();
  await client.query(`BEGIN; ${statements}`);
  return client;
}

export function untilBlocked(shop, count) {
  const blocked = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  return eventually(async () => expect(await shop.sql(blocked)).toHaveLength(count));
}
