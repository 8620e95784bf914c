import { prepared, sql } from '../database/index.js';
import type { WorkContext } from '../observability/index.js';
import type { OutboxEvent } from './outbox-event.entity.js';

export const INSERT_EVENTS = prepared<{ type: string; data: object[]; context?: WorkContext }>(`
  INSERT INTO outbox_events (type, data, context) SELECT $type, unnest((SELECT $data::jsonb[])), $context`);

export const ANY_EVENT = prepared<object, { id: string }>('SELECT id FROM outbox_events LIMIT 1');

export const TAKE_EVENTS = sql<{ limit: number }, OutboxEvent>(`
  WITH taken AS (
    DELETE FROM outbox_events
    WHERE id = ANY (ARRAY(SELECT id FROM outbox_events ORDER BY id LIMIT $limit FOR UPDATE SKIP LOCKED))
    RETURNING id, type, data, context, created_at
  )
  SELECT * FROM taken ORDER BY id`);

export const ERASE_TRACKING_NUMBERS = sql<{ orderIds: string[] }>(`
  UPDATE outbox_events SET data = jsonb_set(data, '{trackingNumber}', 'null')
  WHERE type = 'order_fulfilled' AND data ->> 'orderId' = ANY ($orderIds)`);
