import { Injectable } from '@nestjs/common';
import { Database, findRecord } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import type { Caller } from '../../common/http/index.js';
import { shareOfNext } from '../../common/money.js';
import { type NewestFirstQuery, type Page, pageOf } from '../../common/paging/index.js';
import { Corrections, drawInTurn, ItemsService, LotStock, nameOfUnits } from '../../inventory/index.js';
import { selectUnits } from '../../orders/index.js';
import { PurchaseOrder } from '../orders/purchase-order.entities.js';
import { PurchaseOrdersService } from '../orders/purchase-orders.service.js';
import type { CreateSupplierReturnDto, SupplierReturnDto } from './deliveries.dto.js';
import { ADD_RETURNED, RECEIVED_UNITS, RECOUNT_ORDER } from './deliveries.queries.js';
import { documentLinesOf, withLines } from './delivery-lines.js';
import { PurchaseReturn } from './delivery.entities.js';
import { causeOf, PLACED } from './receipts.service.js';

@Injectable()
export class SupplierReturnsService {
  constructor(
    private readonly db: Database,
    private readonly events: Events,
    private readonly orders: PurchaseOrdersService,
    private readonly items: ItemsService,
    private readonly lots: LotStock,
    private readonly corrections: Corrections,
  ) {}

  /** @throws NotFoundError */
  async list(purchaseOrderId: string, query: NewestFirstQuery): Promise<Page<SupplierReturnDto>> {
    await findRecord(this.db, PurchaseOrder, { id: purchaseOrderId }, 'The purchase order');
    return pageOf(this.db.manager.createQueryBuilder(PurchaseReturn, 'r').where({ purchaseOrderId }), query);
  }

  /** @throws NotFoundError */
  get(purchaseOrderId: string, id: string): Promise<SupplierReturnDto> {
    return findRecord(this.db, PurchaseReturn, { id, purchaseOrderId }, 'The return');
  }

  /**
   * Takes goods out at the cost they came with, those of the newest receipt first.
   *
   * @throws NotFoundError, InvalidStateError, QuantityExceededError, InsufficientStockError, StockReservedError
   */
  create(caller: Caller, purchaseOrderId: string, input: CreateSupplierReturnDto): Promise<SupplierReturnDto> {
    const { note = null } = input;
    return this.db.transaction(async (tx) => {
      const { lines, number, supplierId } = await this.orders.lock(tx, purchaseOrderId, PLACED, 'have goods returned');
      selectUnits(lines, input.lines, (line) => line.receivedQuantity - line.returnedQuantity);
      const wanted = await this.lots.recognise(tx, await this.items.resolveStocked(tx, withLines(input.lines, lines)));
      const kept = (await tx.query(RECEIVED_UNITS, { purchaseOrderId })).map((entry) => ({
        ...entry,
        received: entry.quantity,
        quantity: entry.quantity - entry.returnedQuantity,
      }));
      const {
        taken,
        missing: [foreign],
      } = drawInTurn(kept, wanted, ({ lineId }) => lineId);
      if (foreign) {
        const name = foreign.stored ? nameOfUnits({ sku: foreign.item.sku, ...foreign.stored }) : foreign.item.sku;
        throw new InvalidStateError(`${name} did not come with this line in that quantity, or has gone back already.`);
      }
      const parts = taken.map(({ want: { index, item, serial }, source, quantity, before }) => ({
        ...source,
        ...{ index, sku: item.sku, serial, lotCode: serial ? null : source.code, quantity },
        value: shareOfNext(source.value, source.returnedQuantity + before, quantity, source.received),
      }));

      await this.corrections.originals(
        tx,
        parts.map(({ movementId }) => movementId),
      );
      const entries = parts.map(({ movementId, productId, locationId, lotId, quantity, value, costPer }) => ({
        ...{ productId, locationId, lotId, costPer, sourceId: movementId },
        ...{ quantity: -quantity, value: -value },
      }));
      await this.corrections.undo(tx, causeOf('supplier_return', caller, purchaseOrderId, note), entries, input);
      await tx.query(ADD_RETURNED, { units: parts });
      await tx.query(RECOUNT_ORDER, { purchaseOrderId });
      const record = await tx.manager.save(
        tx.manager.create(PurchaseReturn, { purchaseOrderId, lines: documentLinesOf(parts), note, actorId: caller.id }),
      );
      await this.events.publish(tx, 'purchase_order_returned', {
        purchaseOrderId,
        number,
        supplierId,
        returnId: record.id,
      });
      return record;
    });
  }
}
