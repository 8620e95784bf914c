import { Injectable } from '@nestjs/common';
import { Database, onlyRow, type Transaction } from '../../common/database/index.js';
import { ExternalServiceError } from '../../common/errors/index.js';
import { EVENT_TYPES, Events, type EventType, type RelayedEvent } from '../../common/events/index.js';
import { type JobQueue, Jobs } from '../../common/jobs/index.js';
import { Receivers } from '../sending/receivers.js';
import { Webhook } from '../webhook.entity.js';
import { ACTIVE_WEBHOOKS, INSERT_DELIVERIES, type NewDelivery, RECORD_ATTEMPT } from './deliveries.queries.js';
import { Delivery } from './delivery.entity.js';

const CONCURRENCY = 25;
/** With waits that double from two seconds up to six hours, this many take more than a day. */
const RETRY_LIMIT = 18;
/** Longer than the longest WEBHOOK_TIMEOUT_MS twice over, since a call may first wait for the breaker's probe. */
const JOB_TIMEOUT_SECONDS = 180;

export type Message = Pick<Delivery, 'eventId' | 'eventType' | 'body'>;

export function messageOf(event: { id: string; type: string; createdAt: Date; data: object }): Message {
  const { id, type, createdAt, data } = event;
  return { eventId: id, eventType: type, body: JSON.stringify({ type, timestamp: createdAt, data }) };
}

/** `stock_changed` comes with every sale, which would flood a receiver that has not asked for it by name. */
function wants({ events }: Pick<Webhook, 'events'>, type: EventType): boolean {
  return events.includes(type) || (events.length === 0 && type !== 'stock_changed');
}

/**
 * Turns events into deliveries, and sees them through. A worker waits for the slowest job of its batch, so retries
 * and all deliveries to a failing receiver have a queue of their own, where they delay no first attempt.
 */
@Injectable()
export class DeliveryQueue {
  private readonly firstAttempts: JobQueue<string>;
  private readonly retries: JobQueue<string>;

  constructor(
    private readonly db: Database,
    private readonly receivers: Receivers,
    events: Events,
    jobs: Jobs,
  ) {
    const limits = { concurrency: CONCURRENCY, timeoutSeconds: JOB_TIMEOUT_SECONDS, retryLimit: RETRY_LIMIT };
    this.firstAttempts = jobs.define({ ...limits, name: 'deliver-webhook', run: (id) => this.deliver(id) });
    this.retries = jobs.define({ ...limits, name: 'retry-webhook', run: (id, { isLast }) => this.retry(id, isLast) });
    events.subscribe(EVENT_TYPES, (tx, taken) => this.fanOut(tx, taken));
  }

  /** @returns the id of the new delivery */
  async addManual(tx: Transaction, webhookId: string, message: Message): Promise<string> {
    const { id } = onlyRow(
      await tx.query(INSERT_DELIVERIES, { deliveries: [{ ...message, webhookId, manual: true }] }),
    );
    await this.firstAttempts.add(tx, id);
    return id;
  }

  async fanOut(tx: Transaction, events: RelayedEvent[]): Promise<void> {
    const webhooks = await tx.query(ACTIVE_WEBHOOKS, {});
    const deliveries = events.flatMap((event) =>
      webhooks
        .filter((webhook) => wants(webhook, event.type))
        .map(({ id }): NewDelivery => ({ ...messageOf(event), webhookId: id, manual: false })),
    );
    if (deliveries.length === 0) return;
    const contexts = new Map(events.map(({ id, context }) => [id, context]));
    const inserted = await tx.query(INSERT_DELIVERIES, { deliveries });
    await this.firstAttempts.addCaused(
      tx,
      inserted.map(({ id, eventId }) => ({ data: id, context: contexts.get(eventId) })),
    );
  }

  private async deliver(id: string): Promise<void> {
    const due = await this.findDue(id);
    if (!due) return;
    const isWorthTrying = !due.webhook.isFailing || due.delivery.manual;
    if (isWorthTrying && (await this.attempt(due.webhook, due.delivery, false))) return;
    await this.db.transaction((tx) => this.retries.add(tx, id));
  }

  /** The last failure is the delivery log's to show. As a failed job it would alarm the operator about a third party. */
  private async retry(id: string, isLast: boolean): Promise<void> {
    const due = await this.findDue(id);
    if (!due || (await this.attempt(due.webhook, due.delivery, isLast)) || isLast) return;
    throw new ExternalServiceError(`The receiver of webhook ${due.webhook.id} did not take delivery ${id}.`);
  }

  /** Cancels a delivery whose webhook has been switched off. */
  private async findDue(id: string): Promise<{ webhook: Webhook; delivery: Delivery } | undefined> {
    const { manager } = this.db;
    const delivery = await manager.findOneBy(Delivery, { id, status: 'pending' });
    const webhook = delivery && (await manager.findOneBy(Webhook, { id: delivery.webhookId }));
    if (!delivery || !webhook) return undefined;
    if (webhook.active) return { webhook, delivery };
    await manager.update(Delivery, { id, status: 'pending' }, { status: 'cancelled' });
    return undefined;
  }

  /** @returns whether it succeeded */
  private async attempt(webhook: Webhook, delivery: Delivery, isLast: boolean): Promise<boolean> {
    const attempt = await this.receivers.attempt(webhook, delivery);
    const isFailing = attempt.error !== null;
    if (isFailing !== webhook.isFailing) await this.db.manager.update(Webhook, { id: webhook.id }, { isFailing });
    const statusOnFailure = isLast ? 'failed' : 'pending';
    await this.db.query(RECORD_ATTEMPT, {
      id: delivery.id,
      attempt,
      status: isFailing ? statusOnFailure : 'succeeded',
    });
    return !isFailing;
  }
}
