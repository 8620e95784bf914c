import { sql, type Statement } from '../../common/database/index.js';
import type { ContactKind, ContactRow } from './fields.js';

interface Scope {
  id: string;
}

export type StagedContact = Omit<ContactRow, 'email' | 'phone'> & {
  targetId: string | null;
  /** How many records the row could mean. */
  matches: number;
  /** Another row for the same record, which says something else if `isConflict`, and otherwise comes first. */
  otherRow: number | null;
  isConflict: boolean;
};

export const STAGE_CONTACTS = sql<Scope & { rows: string }>(`
  INSERT INTO import_contacts (import_id, row_number, given_id, made_id, email, name, phone, fields)
  SELECT $id, * FROM json_to_recordset($rows)
    AS given("row" int, "givenId" uuid, "madeId" uuid, email text, name text, phone text, fields jsonb)`);

export const NEXT_CONTACTS = sql<Scope & { after: number }, StagedContact>(`
  SELECT row_number AS row, given_id, made_id, name, fields, target_id, matches, other_row, is_conflict
  FROM import_contacts WHERE import_id = $id AND row_number > $after ORDER BY row_number LIMIT 2000`);

export const DROP_CONTACTS = sql<Scope>('DELETE FROM import_contacts WHERE import_id = $id');

/** The lock keeps a list from being deleted before its customers are written. */
export const HOLD_PRICE_LISTS = sql<object, { id: string; name: string }>(
  'SELECT id, name FROM price_lists FOR KEY SHARE',
);

/** The records that an email address or a name can find. Anybody can sign up with an address that is not theirs. */
const FINDABLE: Record<ContactKind, string> = {
  customers: `SELECT c.id, c.email, c.full_name AS name, c.phone, c.user_id IS NOT NULL AS has_sign_in
    FROM customers c LEFT JOIN users u ON u.id = c.user_id
    WHERE NOT c.is_guest AND c.erased_at IS NULL AND (u.id IS NULL OR u.email_verified)`,
  suppliers: 'SELECT id, email, name, phone, false AS has_sign_in FROM suppliers',
};

/** These read both a staged row and a record. */
const NAME = 'lower(name COLLATE natural_order) COLLATE "C"';
const DIGITS = "regexp_replace(coalesce(phone, ''), '[^0-9]', '', 'g')";
const EMAIL_AND_NAME = `email || ' ' || ${NAME}`;
const NAME_AND_PHONE = `${DIGITS} || ' ' || ${NAME}`;

function byId(kind: ContactKind, column: string): Statement<Scope, unknown> {
  return sql(`
    UPDATE import_contacts s SET target_id = r.id, matches = 1 FROM ${kind} r
    WHERE s.import_id = $id AND s.matches = 0 AND r.id = s.${column}`);
}

/** Finds records for the rows that have none yet, among those that no other row has found. */
function byKey(kind: ContactKind, key: string, records = 'true', rows = 'true'): Statement<Scope, unknown> {
  return sql(`
    UPDATE import_contacts SET matches = found.total, target_id = CASE WHEN found.total = 1 THEN found.first_id END
    FROM (
      SELECT ${key} AS key, count(*) AS total, min(id::text)::uuid AS first_id FROM (${FINDABLE[kind]}) r
      WHERE ${records} AND NOT EXISTS (SELECT FROM import_contacts WHERE import_id = $id AND target_id = r.id) GROUP BY 1
    ) found
    WHERE import_id = $id AND matches = 0 AND ${rows} AND ${key} = found.key`);
}

/** An invalid row agrees with no other. */
function repeatsOf(key: string): Statement<Scope, unknown> {
  return sql(`
    UPDATE import_contacts s SET is_conflict = r.differs,
      other_row = CASE WHEN s.row_number > r.first_row THEN r.first_row WHEN r.differs THEN r.last_row END
    FROM (
      SELECT row_number, min(row_number) OVER same AS first_row, max(row_number) OVER same AS last_row,
        min(digest) OVER same <> max(digest) OVER same AS differs
      FROM (
        SELECT row_number, (${key}) COLLATE "C" AS key, sha256(convert_to(coalesce(fields::text, ''), 'UTF8'))::text COLLATE "C" AS digest
        FROM import_contacts WHERE import_id = $id
      ) keyed WHERE key IS NOT NULL WINDOW same AS (PARTITION BY key)
    ) r
    WHERE s.import_id = $id AND s.row_number = r.row_number AND r.first_row < r.last_row AND NOT s.is_conflict`);
}

function matchingOf(
  kind: ContactKind,
  lastKey: string,
  lastSteps: Statement<Scope, unknown>[],
): Statement<Scope, unknown>[] {
  return [
    byId(kind, 'given_id'),
    byId(kind, 'made_id'),
    // A record that an import made stays the row's own when that person signs up later.
    byKey(kind, EMAIL_AND_NAME, 'NOT has_sign_in'),
    byKey(kind, EMAIL_AND_NAME),
    byKey(kind, 'email'),
    ...lastSteps,
    repeatsOf(`coalesce(made_id::text, email, ' ' || ${lastKey})`),
    repeatsOf('target_id::text'),
  ];
}

export const MATCH_SUPPLIERS = matchingOf('suppliers', NAME, [byKey('suppliers', NAME)]);

/** People share names, so whatever else the file has must agree too. */
function matchingOfCustomers(hasEmail: boolean, hasPhone: boolean): Statement<Scope, unknown>[] {
  const key = hasPhone ? NAME_AND_PHONE : NAME;
  // A customer may choose any name and phone number for an account, so these never find one.
  const records = `NOT has_sign_in ${hasEmail ? 'AND email IS NULL' : ''}`;
  return matchingOf('customers', key, [
    byKey('customers', key, records, 'email IS NULL'),
    byKey('customers', NAME_AND_PHONE, records, `${DIGITS} <> ''`),
  ]);
}

export const MATCH_CUSTOMERS = {
  withEmail: { withPhone: matchingOfCustomers(true, true), withoutPhone: matchingOfCustomers(true, false) },
  withoutEmail: { withPhone: matchingOfCustomers(false, true), withoutPhone: matchingOfCustomers(false, false) },
};
