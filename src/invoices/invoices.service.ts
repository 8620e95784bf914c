import { Injectable } from '@nestjs/common';
import { type FindOptionsWhere, IsNull, type SelectQueryBuilder } from 'typeorm';
import { StoreSettings } from '../common/config/index.js';
import { Cursors, Database, findRecord, onlyRow, type Queryable } from '../common/database/index.js';
import { NotFoundError } from '../common/errors/index.js';
import { type Caller, isStaff } from '../common/http/index.js';
import { filterBy, Page, pageOf, sortedBy, withinPeriod } from '../common/paging/index.js';
import type { Table } from '../files/spreadsheets/index.js';
import { type Order, OrdersService } from '../orders/index.js';
import { amountsOf } from './amounts.js';
import type { Printable } from './invoice-files.js';
import { Invoice } from './invoice.entity.js';
import type { InvoiceDto, InvoicesQuery } from './invoices.dto.js';
import { invoicesTable } from './invoices.export.js';
import { Drafts } from './issuing/drafts.js';
import { Issuer } from './issuing/issuer.js';
import { SALES } from './issuing/issuing.queries.js';
import { Sellers } from './sellers.js';

const OF_CUSTOMER = 'i.orderId IN (SELECT id FROM orders WHERE customer_id = :customerId)';

/** Reads documents. To a customer, another's does not exist. */
@Injectable()
export class InvoicesService {
  constructor(
    private readonly db: Database,
    private readonly cursors: Cursors,
    private readonly store: StoreSettings,
    private readonly orders: OrdersService,
    private readonly sellers: Sellers,
    private readonly issuer: Issuer,
  ) {}

  async list(caller: Caller, query: InvoicesQuery): Promise<Page<InvoiceDto>> {
    const page = await pageOf(this.matching(caller, query), query);
    return new Page(await this.present(this.db, page.items), page.pagination);
  }

  table(caller: Caller, query: InvoicesQuery): Table<Invoice> {
    return invoicesTable(this.cursors.records(sortedBy(this.matching(caller, query), query)));
  }

  /** @throws NotFoundError */
  async get(caller: Caller, id: string): Promise<InvoiceDto> {
    const found = await this.visibleTo(caller).andWhere({ id }).getOne();
    if (!found) throw new NotFoundError('The invoice');
    return onlyRow(await this.present(this.db, [found]));
  }

  /** All of a customer's documents, the oldest first. */
  async ofCustomer(db: Queryable, customerId: string): Promise<InvoiceDto[]> {
    const builder = db.manager.createQueryBuilder(Invoice, 'i').where(OF_CUSTOMER, { customerId });
    return this.present(db, await sortedBy(builder, { sort: 'created_at', order: 'asc' }).getMany());
  }

  ofPaidOrder(orderId: string): Promise<InvoiceDto> {
    return this.issued(orderId, { refundId: IsNull() });
  }

  ofCompletedRefund(orderId: string, refundId: string): Promise<InvoiceDto> {
    return this.issued(orderId, { refundId, kind: 'credit_note' });
  }

  /**
   * The invoice of a paid order, or else a pro forma.
   *
   * @throws NotFoundError
   */
  async ofOrder(caller: Caller, orderId: string): Promise<Printable> {
    const order = await this.orders.find(caller, orderId);
    return order.paidAt ? this.ofPaidOrder(order.id) : this.proForma(order);
  }

  /** The document is issued now if the outbox has not come to it yet. */
  private async issued(orderId: string, which: FindOptionsWhere<Invoice>): Promise<InvoiceDto> {
    const where = { ...which, orderId };
    const invoice =
      (await this.db.manager.findOneBy(Invoice, where)) ??
      (await this.db.transaction(async (tx) => {
        await this.issuer.issueDue(tx, [orderId]);
        return findRecord(tx, Invoice, where, 'The invoice');
      }));
    return onlyRow(await this.present(this.db, [invoice]));
  }

  private async proForma({ id, number, status }: Order): Promise<Printable> {
    const seller = this.sellers.current();
    const sale = onlyRow(await this.db.query(SALES, { orderIds: [id] }));
    const draft = new Drafts(seller, this.store, new Date()).invoice(sale, await this.orders.linesOf(this.db, id));
    const notes = [status !== 'pending' && `This order is ${status}.`, draft.note].filter(Boolean);
    return { ...draft, kind: 'pro_forma', number: String(number), seller, note: notes.join('\n') || null };
  }

  private async present(db: Queryable, invoices: Invoice[]): Promise<InvoiceDto[]> {
    const shown: InvoiceDto[] = [];
    let earlier: InvoiceDto['seller'] | undefined;
    for (const { untaxed, seller, ...invoice } of invoices)
      shown.push({ ...invoice, ...amountsOf(invoice), seller: seller ?? (earlier ??= await this.sellers.earlier(db)) });
    return shown;
  }

  private visibleTo(caller: Caller): SelectQueryBuilder<Invoice> {
    const customerId = isStaff(caller) ? undefined : caller.id;
    return filterBy(this.db.manager.createQueryBuilder(Invoice, 'i'), { customerId }, OF_CUSTOMER);
  }

  private matching(caller: Caller, query: InvoicesQuery): SelectQueryBuilder<Invoice> {
    const builder = withinPeriod(this.visibleTo(caller), query);
    return filterBy(builder, query, 'i.orderId = :order_id', 'i.kind = :kind', 'i.number = :number');
  }
}
