import { prepared, sql } from '../database/index.js';
import type { IdempotencyKey } from './idempotency-key.entity.js';

type KeyOf = Pick<IdempotencyKey, 'callerId' | 'key'>;

/** The update changes nothing. It makes the statement wait for a running twin, then lock and return its row. */
export const CLAIM_KEY = prepared<KeyOf & { fingerprint: string }, Pick<IdempotencyKey, 'fingerprint' | 'outcome'>>(`
  INSERT INTO idempotency_keys AS known (caller_id, key, fingerprint) VALUES ($callerId, $key, $fingerprint)
  ON CONFLICT (caller_id, key) DO UPDATE SET fingerprint = known.fingerprint
  RETURNING fingerprint, outcome`);

export const RECORD_OUTCOME = prepared<KeyOf & { outcome: string }>(`
  UPDATE idempotency_keys SET outcome = $outcome WHERE caller_id = $callerId AND key = $key`);

export const FORGET_OLD_KEYS = sql<{ limit: number }, { key: string }>(`
  DELETE FROM idempotency_keys WHERE ctid = ANY (ARRAY(
    SELECT ctid FROM idempotency_keys WHERE created_at < now() - interval '48 hours' LIMIT $limit FOR UPDATE SKIP LOCKED))
  RETURNING key`);

export const DELETE_KEYS_OF_CALLER = sql<{ callerId: string }>(
  'DELETE FROM idempotency_keys WHERE caller_id = $callerId',
);

/**
 * Splitting at the quotes finds an id at any depth of an answer. It is read as text, because a stored refusal may quote
 * characters at which PostgreSQL's JSON operators fail.
 */
export const REPLACE_ANSWERS_NAMING = sql<{ ids: string[]; outcome: string }>(`
  UPDATE idempotency_keys SET outcome = $outcome
  WHERE starts_with(outcome::text, '{"data":')
    AND EXISTS (SELECT FROM string_to_table(outcome::text, '"') part WHERE part = ANY ($ids))`);
