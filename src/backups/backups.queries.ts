import { sql } from '../common/database/index.js';
import type { TableEntry } from './backup-format.js';
import type { Backup } from './backup.entity.js';

export const TABLES = sql<object, TableEntry & { parents: string[] }>(`
  SELECT t.relname::text AS table,
    ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS columns,
    ARRAY(SELECT p.relname::text FROM pg_constraint JOIN pg_class p ON p.oid = confrelid WHERE conrelid = t.oid AND p.oid <> t.oid) AS parents
  FROM pg_class t WHERE t.relkind = 'r' AND t.relnamespace = current_schema()::regnamespace AND t.relname <> 'migrations'
  ORDER BY 1`);

export const SEQUENCES = sql<object, { sequence: string; value: number }>(`
  SELECT sequencename::text AS sequence, last_value AS value FROM pg_sequences
  WHERE schemaname = current_schema() AND last_value IS NOT NULL AND sequencename <> 'migrations_id_seq'`);

export const APPLIED_MIGRATIONS = sql<object, { name: string }>('SELECT name FROM migrations ORDER BY id');

export const SET_SEQUENCE = sql<{ sequence: string; value: number }>('SELECT setval(quote_ident($sequence), $value)');

export const HAS_TABLE = sql<{ table: string }>('SELECT WHERE to_regclass($table) IS NOT NULL');

export const RECORD_BACKUP = sql<Pick<Backup, 'folder' | 'name' | 'bytes'>>(
  'INSERT INTO backups (folder, name, bytes) VALUES ($folder, $name, $bytes)',
);

/** One that was made while the clock was far ahead would otherwise stay the newest, and a backup would always be due. */
const IS_PAST = "created_at < now() + interval '1 minute'";

export const LAST_BACKUP = sql<object, Pick<Backup, 'bytes' | 'createdAt'>>(
  `SELECT bytes, created_at FROM backups WHERE ${IS_PAST} ORDER BY created_at DESC LIMIT 1`,
);

/** Newest first. */
export const BACKUPS_IN_FOLDER = sql<{ folder: string }, Pick<Backup, 'id' | 'name' | 'createdAt'>>(
  `SELECT id, name, created_at FROM backups WHERE folder = $folder AND ${IS_PAST} ORDER BY created_at DESC`,
);

export const FORGET_BACKUP = sql<{ id: string }>('DELETE FROM backups WHERE id = $id');
