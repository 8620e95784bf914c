import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { StoreSettings } from '../../common/config/index.js';
import {
  Database,
  findRecord,
  lockRecord,
  onlyRow,
  onViolation,
  type Queryable,
  sql,
  type Transaction,
} from '../../common/database/index.js';
import { BusinessError, InvalidStateError, NotFoundError, ValidationError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import { groupBy } from '../../common/group-by.js';
import type { Caller, Precondition } from '../../common/http/index.js';
import { MAX_TOTAL, sumOf } from '../../common/money.js';
import { filterBy, Page, pageOf, withinPeriod } from '../../common/paging/index.js';
import { checkCostPer, ItemsService, Ledger, LocationsService } from '../../inventory/index.js';
import { SupplierProduct } from '../suppliers/supplier.entities.js';
import { type CostedLine, costOf } from './line-cost.js';
import { PurchaseOrder, PurchaseOrderLine, type PurchaseStatus } from './purchase-order.entities.js';
import type {
  CreatePurchaseOrderDto,
  PurchaseLineDto,
  PurchaseOrderDto,
  PurchaseOrdersQuery,
  SaveDraftDto,
} from './purchase-orders.dto.js';

const unknownSupplier = onViolation(
  'purchase_orders_supplier_id_fkey',
  () => new NotFoundError('The supplier', 'supplierId'),
);

const TRACKING = sql<
  { productIds: string[] },
  Pick<PurchaseLineDto, 'productId' | 'unit' | 'tracksLots' | 'tracksSerials'>
>('SELECT id AS product_id, unit, tracks_lots, tracks_serials FROM products WHERE id = ANY ($productIds)');

const totalOf = (lines: CostedLine[]): number => sumOf(lines, (line) => costOf(line));

@Injectable()
export class PurchaseOrdersService {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly events: Events,
    private readonly items: ItemsService,
    private readonly locations: LocationsService,
    private readonly ledger: Ledger,
  ) {}

  async list(query: PurchaseOrdersQuery): Promise<Page<PurchaseOrderDto>> {
    const builder = withinPeriod(this.db.manager.createQueryBuilder(PurchaseOrder, 'po'), query);
    const { items, pagination } = await pageOf(
      filterBy(builder, query, 'po.status = ANY(:status)', 'po.supplierId = :supplier_id'),
      query,
    );
    return new Page(await this.toDtos(this.db, items), pagination);
  }

  /** @throws NotFoundError */
  async get(id: string, db: Queryable = this.db): Promise<PurchaseOrderDto> {
    return onlyRow(await this.toDtos(db, [await findRecord(db, PurchaseOrder, { id }, 'The purchase order')]));
  }

  /** @throws NotFoundError, ValidationError, BusinessError */
  create(caller: Caller, input: CreatePurchaseOrderDto): Promise<PurchaseOrderDto> {
    return this.db.transaction(async (tx) => {
      const draft = await this.draftWithin(tx, input);
      return input.draft ? draft : this.place(tx, caller, draft);
    });
  }

  draftWithin(tx: Transaction, input: SaveDraftDto): Promise<PurchaseOrderDto> {
    return this.saveDraft(tx, tx.manager.create(PurchaseOrder, { status: 'draft' }), input);
  }

  /** @throws NotFoundError, PreconditionFailedError, InvalidStateError, ValidationError, BusinessError */
  replaceDraft(id: string, input: SaveDraftDto, precondition: Precondition): Promise<PurchaseOrderDto> {
    return this.db.transaction(async (tx) => {
      const before = await this.lock(tx, id, ['draft'], 'be edited');
      precondition.check(before);
      await tx.manager.delete(PurchaseOrderLine, { purchaseOrderId: id });
      return this.saveDraft(tx, tx.manager.create(PurchaseOrder, { id }), input, before.lines);
    });
  }

  /** @throws NotFoundError, InvalidStateError */
  submit(caller: Caller, id: string): Promise<PurchaseOrderDto> {
    return this.db.transaction(async (tx) => this.place(tx, caller, await this.lock(tx, id, ['draft'], 'be ordered')));
  }

  /**
   * What has been received stays. The rest is no longer expected.
   *
   * @throws NotFoundError, InvalidStateError
   */
  cancel(id: string): Promise<PurchaseOrderDto> {
    return this.db.transaction(async (tx) => {
      const order = await this.lock(tx, id, ['draft', 'ordered', 'partially_received'], 'be cancelled');
      await tx.manager.update(PurchaseOrder, { id }, { status: 'cancelled' });
      return { ...order, status: 'cancelled' };
    });
  }

  /** @throws NotFoundError, InvalidStateError unless it has one of the statuses */
  async lock(tx: Transaction, id: string, statuses: PurchaseStatus[], action: string): Promise<PurchaseOrderDto> {
    const order = await lockRecord(tx, PurchaseOrder, { id }, 'The purchase order');
    if (!statuses.includes(order.status))
      throw new InvalidStateError(`The purchase order is ${order.status}, and cannot ${action}.`);
    return onlyRow(await this.toDtos(tx, [order]));
  }

  private async saveDraft(
    tx: Transaction,
    order: PurchaseOrder,
    input: SaveDraftDto,
    linesBefore: PurchaseLineDto[] = [],
  ): Promise<PurchaseOrderDto> {
    const { supplierId, note = null } = input;
    const locationId = await this.locations.resolve(tx, input.locationId);
    const { id } = await tx.manager.save(Object.assign(order, { supplierId, locationId, note })).catch(unknownSupplier);
    const given = await this.items.resolveStocked(tx, input.lines);
    const terms = groupBy(
      await tx.manager.findBy(SupplierProduct, { supplierId, productId: In(given.map(({ item }) => item.id)) }),
      (term) => term.productId,
    );
    // A client that knows no `costPer` sends a kilo's cost back without it, and does not mean that of a gram.
    const costPerBefore = new Map(linesBefore.map(({ productId, costPer }) => [productId, costPer]));
    const lines = given.map((line, position) => {
      checkCostPer(line, `lines[${position}].`);
      const { item, quantity, unitCost: givenCost } = line;
      const [term] = terms.get(item.id) ?? [];
      const [field, unitCost] = [`lines[${position}].unitCost`, givenCost ?? term?.unitCost];
      if (unitCost === undefined)
        throw new ValidationError({
          field,
          message: `${field} is required: the supplier has no terms for ${item.sku}`,
        });
      return {
        purchaseOrderId: id,
        position,
        productId: item.id,
        sku: item.sku,
        name: item.name,
        supplierSku: term?.supplierSku,
        quantity,
        unitCost,
        costPer: (givenCost === undefined ? term?.costPer : (line.costPer ?? costPerBefore.get(item.id))) ?? 1,
      };
    });
    if (totalOf(lines) > MAX_TOTAL)
      throw new BusinessError(`A purchase order's total may be at most ${MAX_TOTAL} minor units.`);
    await tx.manager.createQueryBuilder().insert().into(PurchaseOrderLine).values(lines).updateEntity(false).execute();
    return this.get(id, tx);
  }

  private async place(tx: Transaction, caller: Caller, draft: PurchaseOrderDto): Promise<PurchaseOrderDto> {
    const { id, number, supplierId, locationId, lines } = draft;
    const placed = { status: 'ordered' as const, orderedAt: new Date(), orderedBy: caller.id };
    await tx.manager.update(PurchaseOrder, { id }, placed);
    await this.ledger.open(
      tx,
      lines.map(({ productId }) => ({ productId, locationId })),
    );
    await this.events.publish(tx, 'purchase_order_placed', { purchaseOrderId: id, number, supplierId });
    return { ...draft, ...placed };
  }

  private async toDtos(db: Queryable, orders: PurchaseOrder[]): Promise<PurchaseOrderDto[]> {
    const all = await db.manager.find(PurchaseOrderLine, {
      where: { purchaseOrderId: In(orders.map(({ id }) => id)) },
      order: { position: 'ASC' },
    });
    const productIds = all.map((line) => line.productId);
    const tracking = groupBy(await db.query(TRACKING, { productIds }), (product) => product.productId);
    const linesByOrder = groupBy(all, (line) => line.purchaseOrderId);
    return orders.map((order) => {
      const lines = (linesByOrder.get(order.id) ?? []).map(({ purchaseOrderId, position, ...line }) => ({
        ...line,
        ...onlyRow(tracking.get(line.productId) ?? []),
      }));
      return { ...order, lines, total: totalOf(lines), currency: this.store.currency };
    });
  }
}
