import { Injectable } from '@nestjs/common';
import { v7 as uuidV7 } from 'uuid';
import { Changes } from '../../common/changes/index.js';
import type { Transaction } from '../../common/database/index.js';
import type { RelayedEvent } from '../../common/events/index.js';
import { type LevelKey, LevelsService } from '../../inventory/index.js';
import { ANY_WEBHOOK_NAMING } from './deliveries.queries.js';
import { DeliveryQueue } from './delivery-queue.js';

/**
 * Makes `stock_changed`, and only while a webhook names it. It passes the outbox by, where a large import would fill
 * the log and hold back invoices and receipts.
 */
@Injectable()
export class StockEvents {
  constructor(
    private readonly levels: LevelsService,
    private readonly deliveries: DeliveryQueue,
    changes: Changes,
  ) {
    changes.onStockChanged((tx, levels, version) => this.announce(tx, levels, version));
  }

  private async announce(tx: Transaction, levels: LevelKey[], version: number): Promise<void> {
    const type = 'stock_changed';
    if ((await tx.query(ANY_WEBHOOK_NAMING, { type })).length === 0) return;
    const createdAt = new Date();
    const events = (await this.levels.figuresOf(tx, levels)).map((figures): RelayedEvent => ({
      id: uuidV7(),
      type,
      data: { ...figures, version },
      createdAt,
      context: null,
    }));
    await this.deliveries.fanOut(tx, events);
  }
}
