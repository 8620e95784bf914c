import { type Queryable, sql, type Transaction } from '../database/index.js';

const BATCH_SIZE = 1000;

const JOBS_AFTER = sql<{ queue: string; after?: string }, { id: string; data: unknown }>(`
  SELECT id, data -> 'data' AS data FROM pgboss.job
  WHERE name = $queue AND data ? 'data' AND ($after::uuid IS NULL OR id > $after) ORDER BY id LIMIT ${BATCH_SIZE}`);

const DELETE_JOBS = sql<{ queue: string; ids: string[] }>(
  'DELETE FROM pgboss.job WHERE name = $queue AND id = ANY ($ids)',
);

const FORGET_DATA = sql<{ queue: string; id: string }>(
  `UPDATE pgboss.job SET data = data - 'data' WHERE name = $queue AND id = $id`,
);

const ERASE_ERRORS = sql<{ texts: string[] }>(`
  UPDATE pgboss.job SET output = jsonb_strip_nulls(jsonb_build_object(
    'message', 'The error named a person who has been erased.', 'isSetUpFault', output -> 'isSetUpFault'))
  WHERE output IS NOT NULL AND EXISTS (SELECT FROM unnest($texts::text[]) part WHERE strpos(lower(output::text), part) > 0)`);

export async function forgetJobData(db: Queryable, queue: string, id: string): Promise<void> {
  await db.query(FORGET_DATA, { queue, id });
}

/** Deletes the jobs whose data matches, whether they are waiting, done or failed. */
export async function eraseJobs(tx: Transaction, queue: string, matches: (data: unknown) => boolean): Promise<void> {
  let after: string | undefined;
  do {
    const jobs = await tx.query(JOBS_AFTER, { queue, after });
    const ids = jobs.filter((job) => matches(job.data)).map((job) => job.id);
    if (ids.length > 0) await tx.query(DELETE_JOBS, { queue, ids });
    after = jobs[BATCH_SIZE - 1]?.id;
  } while (after);
}

/** An outside service's refusal may quote what it was sent. The texts are in lower case. */
export async function eraseJobErrors(tx: Transaction, texts: string[]): Promise<void> {
  await tx.query(ERASE_ERRORS, { texts });
}
