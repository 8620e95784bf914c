import { sql } from '../../common/database/index.js';

/** The log knows the addresses that the account had, or asked for. One that another account holds now is left out. */
export const ADDRESSES_OF_PERSON = sql<{ id: string; email: string | null }, { address: string }>(`
  SELECT address FROM (
    SELECT $email::text
    UNION SELECT unnest(ARRAY[email, pending_email]) FROM users WHERE id = $id
    UNION SELECT email FROM security_events WHERE user_id = $id
    UNION SELECT details ->> 'to' FROM security_events WHERE user_id = $id AND type = 'email_change_requested'
  ) known (address)
  WHERE address IS NOT NULL AND NOT EXISTS (SELECT FROM users WHERE email = address AND id <> $id)`);

interface Person {
  id: string;
  addresses: string[];
}

export const DELETE_EVENTS_ABOUT = sql<Person>(`
  DELETE FROM security_events WHERE user_id = $id OR (user_id IS NULL AND email = ANY ($addresses))`);

/** The entries about other accounts stay, without the person's addresses and without where the person acted from. */
export const ERASE_FROM_OTHER_EVENTS = sql<Person>(`
  UPDATE security_events SET
    email = CASE WHEN email = ANY ($addresses) THEN NULL ELSE email END,
    ip = CASE WHEN actor_id = $id THEN NULL ELSE ip END,
    user_agent = CASE WHEN actor_id = $id THEN NULL ELSE user_agent END,
    details = details - ARRAY(SELECT key FROM jsonb_each_text(details) WHERE value = ANY ($addresses))
  WHERE actor_id = $id OR email = ANY ($addresses)
    OR EXISTS (SELECT FROM jsonb_each_text(details) WHERE value = ANY ($addresses))`);
