import { Injectable } from '@nestjs/common';
import { AccountExport } from '../../auth/index.js';
import { Database, findRecord, type Queryable, SlowReads } from '../../common/database/index.js';
import { BusinessError, ForbiddenError, NotFoundError } from '../../common/errors/index.js';
import { type Caller, hasRole, isStaff } from '../../common/http/index.js';
import { Customer, GuestVisits, toCustomerDto } from '../../customers/index.js';
import { InvoicesService } from '../../invoices/index.js';
import { OrderPersonalData } from '../../orders/index.js';
import { PaymentPersonalData } from '../../payments/index.js';
import { ReviewsService } from '../../products/index.js';
import { TillPersonalData } from '../../tills/index.js';
import type { CustomerExportDto } from './privacy.dto.js';

/** An export is put together in memory. */
export const MAX_EXPORTED_ORDERS = 5000;

@Injectable()
export class ExportService {
  constructor(
    private readonly db: Database,
    private readonly slowReads: SlowReads,
    private readonly accounts: AccountExport,
    private readonly visits: GuestVisits,
    private readonly orders: OrderPersonalData,
    private readonly payments: PaymentPersonalData,
    private readonly tills: TillPersonalData,
    private readonly invoices: InvoicesService,
    private readonly reviews: ReviewsService,
  ) {}

  /**
   * Each record is as the caller would read it by its own route, and all are of one moment.
   *
   * @throws NotFoundError, ForbiddenError, BusinessError
   */
  export(caller: Caller, id: string): Promise<CustomerExportDto> {
    if (caller.id !== id && !isStaff(caller)) throw new NotFoundError('The customer');
    if (caller.id !== id && !hasRole(caller, 'manager'))
      throw new ForbiddenError("Exporting another person's data needs the manager role.", { field: 'id' });
    return this.db.snapshot((tx) => this.slowReads.within(tx, () => this.collect(tx, caller, id)));
  }

  private async collect(db: Queryable, caller: Caller, id: string): Promise<CustomerExportDto> {
    const customer = await findRecord(db, Customer, { id }, 'The customer');
    if ((await this.orders.count(db, id)) > MAX_EXPORTED_ORDERS)
      throw new BusinessError(
        `An export holds at most ${MAX_EXPORTED_ORDERS} orders. Download this customer's from GET /orders instead.`,
        { details: { limit: MAX_EXPORTED_ORDERS } },
      );
    return {
      exportedAt: new Date(),
      customer: toCustomerDto(customer),
      account: await this.accounts.of(db, caller, id),
      networks: await this.visits.networksOf(db, id),
      ...(await this.orders.of(db, caller, id)),
      ...(await this.payments.of(db, caller, id)),
      settlements: await this.tills.settlementsOf(db, caller, id),
      invoices: await this.invoices.ofCustomer(db, id),
      reviews: await this.reviews.ofAuthor(db, id),
    };
  }
}
