import { Injectable } from '@nestjs/common';
import { Database, findRecord, onlyRow, onViolation, rowsOf, sql } from '../../common/database/index.js';
import { AlreadyExistsError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import { groupBy } from '../../common/group-by.js';
import type { Caller } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import { type NewestFirstQuery, type Page, pageOf } from '../../common/paging/index.js';
import { ItemsService, Ledger, LotStock } from '../../inventory/index.js';
import { selectUnits } from '../../orders/index.js';
import { costOf } from './line-cost.js';
import { PurchaseOrder, PurchaseReceipt } from './purchase-order.entities.js';
import type { CreateReceiptDto, PurchaseLineDto, ReceiptDto, ReceiveLineDto } from './purchase-orders.dto.js';
import { PurchaseOrdersService } from './purchase-orders.service.js';

const ADD_RECEIVED = sql<{ units: { lineId: string; quantity: number }[] }>(`
  UPDATE purchase_order_lines l SET received_quantity = l.received_quantity + u.quantity
  FROM ${rowsOf('$units', 'u', { lineId: 'uuid', quantity: 'int' })} WHERE l.id = u.line_id`);

const bookedAlready = onViolation(
  'one_receipt_per_delivery_note',
  () => new AlreadyExistsError('That delivery note has been booked already.', { field: 'reference' }),
);

const outstanding = (line: PurchaseLineDto): number => line.quantity - line.receivedQuantity;

/** Each part costs what it adds to its line's cost so far, so that deliveries in any steps come to the line's total. */
function withCosts<Part extends ReceiveLineDto>(
  lines: PurchaseLineDto[],
  parts: Part[],
): (Part & { value: number; costPer: number })[] {
  const linesById = groupBy(lines, (line) => line.id);
  const received = new Map<string, number>();
  return parts.map((part) => {
    const line = onlyRow(linesById.get(part.lineId) ?? []);
    const before = received.get(line.id) ?? line.receivedQuantity;
    received.set(line.id, before + part.quantity);
    return { ...part, value: costOf(line, before + part.quantity) - costOf(line, before), costPer: line.costPer };
  });
}

@Injectable()
export class ReceiptsService {
  constructor(
    private readonly db: Database,
    private readonly events: Events,
    private readonly orders: PurchaseOrdersService,
    private readonly items: ItemsService,
    private readonly lots: LotStock,
    private readonly ledger: Ledger,
  ) {}

  /** @throws NotFoundError */
  async list(purchaseOrderId: string, query: NewestFirstQuery): Promise<Page<ReceiptDto>> {
    await findRecord(this.db, PurchaseOrder, { id: purchaseOrderId }, 'The purchase order');
    return (
      await pageOf(this.db.manager.createQueryBuilder(PurchaseReceipt, 'receipt').where({ purchaseOrderId }), query)
    ).map((receipt) => ({ ...receipt }));
  }

  /** @throws NotFoundError */
  async get(purchaseOrderId: string, id: string): Promise<ReceiptDto> {
    return { ...(await findRecord(this.db, PurchaseReceipt, { id, purchaseOrderId }, 'The receipt')) };
  }

  /**
   * Books a delivery at the ordered cost.
   *
   * @throws NotFoundError, InvalidStateError, QuantityExceededError, AlreadyExistsError, LotConflictError
   */
  create(
    caller: Caller,
    purchaseOrderId: string,
    { lines: wanted, reference = null }: CreateReceiptDto,
  ): Promise<ReceiptDto> {
    return this.db.transaction(async (tx) => {
      const { lines, locationId, number, supplierId } = await this.orders.lock(
        tx,
        purchaseOrderId,
        ['ordered', 'partially_received'],
        'be received',
      );
      const units = selectUnits(lines, wanted, outstanding);
      const linesById = new Map(lines.map((line) => [line.id, line]));
      const given = (wanted ?? units).map((part: ReceiveLineDto) => ({
        ...part,
        productId: linesById.get(part.lineId)?.productId,
        sku: undefined,
      }));
      const parts = await this.lots.identify(tx, await this.items.resolve(tx, given), (index) => `lines[${index}].`);

      const received = parts.map(({ lineId, item, quantity, lot }) => ({
        lineId,
        sku: item.sku,
        quantity,
        lotCode: lot?.code ?? null,
      }));
      const receipt = await tx.manager
        .save(tx.manager.create(PurchaseReceipt, { purchaseOrderId, reference, lines: received }))
        .catch(bookedAlready);
      const status =
        sumOf(units, ({ quantity }) => quantity) === sumOf(lines, outstanding) ? 'received' : 'partially_received';
      await tx.query(ADD_RECEIVED, { units });
      await tx.manager.update(PurchaseOrder, { id: purchaseOrderId }, { status });
      await this.events.publish(tx, 'purchase_order_received', {
        purchaseOrderId,
        number,
        supplierId,
        receiptId: receipt.id,
        status,
      });
      await this.ledger.post(
        tx,
        {
          reason: 'receipt',
          actorId: caller.id,
          note: reference,
          referenceType: 'purchase_order',
          referenceId: purchaseOrderId,
        },
        withCosts(lines, parts).map(({ item, lotId, quantity, value, costPer }) => ({
          productId: item.id,
          locationId,
          lotId,
          quantity,
          value,
          costPer,
        })),
      );
      return { ...receipt };
    });
  }
}
