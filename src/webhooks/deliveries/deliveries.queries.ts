import { prepared, rowsOf, sql } from '../../common/database/index.js';
import type { Attempt } from '../sending/attempt.js';
import type { Webhook } from '../webhook.entity.js';
import type { Delivery, DeliveryStatus } from './delivery.entity.js';

export type NewDelivery = Pick<Delivery, 'webhookId' | 'eventId' | 'eventType' | 'body' | 'manual'>;

/** The lock keeps a webhook from being deleted before its deliveries are written. */
export const ACTIVE_WEBHOOKS = prepared<object, Pick<Webhook, 'id' | 'events'>>(
  'SELECT id, events FROM webhooks WHERE active FOR KEY SHARE',
);

export const ANY_WEBHOOK_NAMING = prepared<{ type: string }, Pick<Webhook, 'id'>>(
  'SELECT id FROM webhooks WHERE active AND $type = ANY (events) LIMIT 1',
);

const NEW_COLUMNS = { webhookId: 'uuid', eventId: 'uuid', eventType: 'text', body: 'text', manual: 'boolean' };

export const INSERT_DELIVERIES = sql<{ deliveries: NewDelivery[] }, Pick<Delivery, 'id' | 'eventId'>>(`
  INSERT INTO webhook_deliveries (webhook_id, event_id, event_type, body, manual)
  SELECT webhook_id, event_id, event_type, body, manual FROM ${rowsOf('$deliveries', 'delivery', NEW_COLUMNS)}
  ORDER BY position
  RETURNING id, event_id`);

export const RECORD_ATTEMPT = prepared<{ id: string; status: DeliveryStatus; attempt: Attempt }>(`
  UPDATE webhook_deliveries SET status = $status, attempts = attempts || $attempt::jsonb
  WHERE id = $id AND status = 'pending'`);

export const FORGET_OLD_DELIVERIES = sql<{ days: number; limit: number }, { id: string }>(`
  DELETE FROM webhook_deliveries WHERE id = ANY (ARRAY(
    SELECT old.id FROM webhooks, LATERAL (
      SELECT id FROM webhook_deliveries
      WHERE webhook_id = webhooks.id AND created_at < now() - make_interval(days => $days)
      LIMIT $limit FOR UPDATE SKIP LOCKED) AS old))
  RETURNING id`);
