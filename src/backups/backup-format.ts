import { Keyring, type Settings } from '../common/config/index.js';
import type { WaitingJob } from '../common/jobs/index.js';

/**
 * A backup is gzipped text. Each entry is one line of JSON. A table's entry is followed by its rows in PostgreSQL's
 * COPY text format, and then by END_OF_ROWS. It holds no schema: a restore rebuilds that from the migrations.
 */
export const FORMAT = 'smart-shelf backup 1';
export const END_OF_ROWS = '\\.';

export interface Header {
  format: string;
  release: string;
  createdAt: string;
  migrations: string[];
  /** Tells whether a restore has the same APP_SECRET, without revealing it. */
  secretCheck: string;
}

export interface TableEntry {
  table: string;
  columns: string[];
}

export type Entry = TableEntry | { sequence: string; value: number } | { job: WaitingJob } | { end: true };

export function quoted(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

export function copyTarget({ table, columns }: TableEntry): string {
  return `${quoted(table)} (${columns.map(quoted).join(', ')})`;
}

export function secretCheckOf(settings: Settings): string {
  return new Keyring(settings).sign('backup', 'the same secret');
}
