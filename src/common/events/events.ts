import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import type { Counter } from 'prom-client';
import { Database, type Transaction } from '../database/index.js';
import { Scheduler } from '../jobs/index.js';
import { currentContext, Metrics, newContext, runInContext, type WorkContext } from '../observability/index.js';
import type { BusinessEvent, EventData, EventType } from './business-events.js';
import { ANY_EVENT, ERASE_TRACKING_NUMBERS, INSERT_EVENTS, TAKE_EVENTS } from './events.queries.js';

const RELAY_INTERVAL_MS = 250;
const BATCH_SIZE = 500;

export type RelayedEvent<Type extends EventType = EventType> = BusinessEvent<Type> & { context: WorkContext | null };
type Subscriber<Type extends EventType> = (tx: Transaction, events: RelayedEvent<Type>[]) => Promise<void>;

/** The outbox: how a feature reaches those above it, and how the world learns what has committed. */
@Injectable()
export class Events {
  private readonly subscribers: Subscriber<EventType>[] = [];
  private readonly relayed: Counter<'type' | 'gateway'>;

  constructor(
    private readonly db: Database,
    private readonly logger: PinoLogger,
    scheduler: Scheduler,
    metrics: Metrics,
  ) {
    this.relayed = metrics.counter(
      'events_total',
      'Business events, such as order_created and payment_failed.',
      'type',
      'gateway',
    );
    scheduler.every(RELAY_INTERVAL_MS, 'relay events', () => this.relay());
  }

  async publish<Type extends EventType>(tx: Transaction, type: Type, ...data: EventData[Type][]): Promise<void> {
    if (data.length > 0) await tx.query(INSERT_EVENTS, { type, data, context: currentContext() });
  }

  /**
   * The subscriber runs in the transaction that takes the events out of the outbox, so what it writes happens
   * exactly once. Anything beyond the database belongs in a job that it queues.
   */
  subscribe<Type extends EventType>(types: readonly Type[], subscriber: Subscriber<Type>): void {
    this.subscribers.push(async (tx, events) => {
      const wanted = events.filter((event): event is RelayedEvent<Type> => types.includes(event.type as Type));
      if (wanted.length > 0) await subscriber(tx, wanted);
    });
  }

  /** It waits for those of the orders' events that are being relayed, so no subscriber writes such a number later. */
  async eraseTrackingNumbers(tx: Transaction, orderIds: string[]): Promise<void> {
    await tx.query(ERASE_TRACKING_NUMBERS, { orderIds });
  }

  private async relay(): Promise<boolean> {
    if ((await this.db.query(ANY_EVENT, {})).length === 0) return false;
    const events = await this.db.transaction(async (tx) => {
      const taken = await tx.query(TAKE_EVENTS, { limit: BATCH_SIZE });
      for (const subscriber of this.subscribers) await subscriber(tx, taken);
      return taken;
    });
    for (const { id, type, data, context } of events) {
      this.relayed.inc({ type, gateway: 'gateway' in data ? (data.gateway ?? 'manual') : '' });
      runInContext(newContext(context ?? {}), () => this.logger.info({ event: type, eventId: id, ...data }, type));
    }
    return events.length === BATCH_SIZE;
  }
}
