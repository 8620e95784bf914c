import { Injectable } from '@nestjs/common';
import { Database, findRecord, onlyRow, onViolation } from '../../common/database/index.js';
import { AlreadyExistsError, InvalidStateError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import type { Caller } from '../../common/http/index.js';
import { filterBy, type Page, pageOf } from '../../common/paging/index.js';
import {
  type Cause,
  checkCostPer,
  Corrections,
  IN_LINES,
  ItemsService,
  Ledger,
  LotStock,
  MAX_QUANTITY,
  type RemovalDto,
  reversalOf,
} from '../../inventory/index.js';
import { selectUnits } from '../../orders/index.js';
import { PurchaseOrder, type PurchaseStatus } from '../orders/purchase-order.entities.js';
import type { PurchaseLineDto } from '../orders/purchase-orders.dto.js';
import { PurchaseOrdersService } from '../orders/purchase-orders.service.js';
import type { CreateReceiptDto, ReceiptDto, ReceiptsQuery, ReceiveLineDto } from './deliveries.dto.js';
import { INSERT_ENTRIES, RECEIVED_UNITS, RECOUNT_ORDER } from './deliveries.queries.js';
import { documentLinesOf, withCosts, withLines } from './delivery-lines.js';
import { PurchaseReceipt } from './delivery.entities.js';

const AWAITED: PurchaseStatus[] = ['ordered', 'partially_received'];
export const PLACED: PurchaseStatus[] = [...AWAITED, 'received', 'cancelled'];

const BOOKED_THE_MOVEMENT = 'receipt.id = (SELECT receipt_id FROM receipt_entries WHERE movement_id = :movement_id)';

const bookedAlready = onViolation(
  'one_receipt_per_delivery_note',
  () => new AlreadyExistsError('That delivery note has been booked already.', { field: 'reference' }),
);

export function causeOf(reason: Cause['reason'], caller: Caller, purchaseOrderId: string, note?: string | null): Cause {
  return { reason, actorId: caller.id, note, referenceType: 'purchase_order', referenceId: purchaseOrderId };
}

/** @throws NotFoundError, QuantityExceededError, InvalidStateError, ValidationError */
function deliveredParts(lines: PurchaseLineDto[], { lines: given, overDelivery }: CreateReceiptDto): ReceiveLineDto[] {
  given?.forEach((part, index) => checkCostPer(part, IN_LINES(index)));
  const limitOf = ({ quantity }: PurchaseLineDto): number => (given && overDelivery ? MAX_QUANTITY : quantity);
  const units = selectUnits(lines, given, (line) => Math.max(0, limitOf(line) - line.receivedQuantity));
  if (units.length === 0)
    throw new InvalidStateError('Nothing is outstanding. Name the lines that were delivered on top.');
  return given ?? units.map(({ lineId, quantity }) => ({ lineId, quantity }));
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
    private readonly corrections: Corrections,
  ) {}

  /** @throws NotFoundError */
  async list(purchaseOrderId: string, query: ReceiptsQuery): Promise<Page<ReceiptDto>> {
    await findRecord(this.db, PurchaseOrder, { id: purchaseOrderId }, 'The purchase order');
    const builder = this.db.manager.createQueryBuilder(PurchaseReceipt, 'receipt').where({ purchaseOrderId });
    return pageOf(filterBy(builder, query, BOOKED_THE_MOVEMENT), query);
  }

  /** @throws NotFoundError */
  get(purchaseOrderId: string, id: string): Promise<ReceiptDto> {
    return findRecord(this.db, PurchaseReceipt, { id, purchaseOrderId }, 'The receipt');
  }

  /** @throws NotFoundError, InvalidStateError, QuantityExceededError, AlreadyExistsError, LotConflictError, SerialConflictError */
  create(caller: Caller, purchaseOrderId: string, input: CreateReceiptDto): Promise<ReceiptDto> {
    const { reference = null, overDelivery } = input;
    return this.db.transaction(async (tx) => {
      // A cancelled order expects nothing, so it takes only goods that are named.
      const closed: PurchaseStatus[] = input.lines ? ['received', 'cancelled'] : ['received'];
      const statuses = overDelivery ? [...AWAITED, ...closed] : AWAITED;
      const { lines, locationId, number, supplierId } = await this.orders.lock(
        tx,
        purchaseOrderId,
        statuses,
        'be received. Once it is received in full or cancelled, further goods need overDelivery and their lines',
      );
      const given = await this.items.resolveStocked(tx, withLines(deliveredParts(lines, input), lines));
      const parts = withCosts(
        await this.lots.identify(tx, given, { path: IN_LINES }),
        await tx.query(RECEIVED_UNITS, { purchaseOrderId }),
      );
      const received = documentLinesOf(
        parts.map((part) => ({ ...part, sku: part.item.sku, lotCode: part.lot?.code ?? null })),
      );
      const receipt = await tx.manager
        .save(tx.manager.create(PurchaseReceipt, { purchaseOrderId, reference, lines: received, actorId: caller.id }))
        .catch(bookedAlready);
      const movements = await this.ledger.post(
        tx,
        causeOf('receipt', caller, purchaseOrderId, reference),
        parts.map(({ productId, lotId, quantity, value, costPer }) => ({
          productId,
          locationId,
          lotId,
          quantity,
          value,
          costPer,
        })),
      );
      const entries = parts.map(({ lineId, unitCost }, index) => ({
        movementId: movements[index]?.id,
        lineId,
        unitCost,
      }));
      await tx.query(INSERT_ENTRIES, { receiptId: receipt.id, entries });
      const { status } = onlyRow(await tx.query(RECOUNT_ORDER, { purchaseOrderId }));
      await this.events.publish(tx, 'purchase_order_received', {
        purchaseOrderId,
        number,
        supplierId,
        receiptId: receipt.id,
        status,
      });
      return receipt;
    });
  }

  /** @throws NotFoundError, InvalidStateError, InsufficientStockError, StockReservedError */
  reverse(caller: Caller, purchaseOrderId: string, id: string, input: RemovalDto): Promise<ReceiptDto> {
    return this.db.transaction(async (tx) => {
      const { number, supplierId } = await this.orders.lock(tx, purchaseOrderId, PLACED, 'have a receipt');
      const receipt = await findRecord(tx, PurchaseReceipt, { id, purchaseOrderId }, 'The receipt');
      if (receipt.reversedAt) throw new InvalidStateError('The receipt has been reversed already.');
      const units = (await tx.query(RECEIVED_UNITS, { purchaseOrderId })).filter(({ receiptId }) => receiptId === id);
      if (units.some(({ returnedQuantity }) => returnedQuantity > 0))
        throw new InvalidStateError(
          'Some of these goods went back to the supplier, so the receipt cannot be reversed. Return the rest too.',
        );

      const originals = await this.corrections.originals(
        tx,
        units.map(({ movementId }) => movementId),
      );
      await this.corrections.undo(
        tx,
        causeOf('reversal', caller, purchaseOrderId, input.note),
        originals.map(reversalOf),
        input,
      );
      await tx.manager.save(Object.assign(receipt, { reversedAt: new Date(), reversedBy: caller.id }));
      const { status } = onlyRow(await tx.query(RECOUNT_ORDER, { purchaseOrderId }));
      await this.events.publish(tx, 'purchase_receipt_reversed', {
        purchaseOrderId,
        number,
        supplierId,
        receiptId: id,
        status,
      });
      return receipt;
    });
  }
}
