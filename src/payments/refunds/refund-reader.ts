import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Database, findRecord, onlyRow, type Queryable } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { type Caller, isStaff } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import { type NewestFirstQuery, Page, pageOf } from '../../common/paging/index.js';
import { type Tender, Tenders, toTenderedDto } from '../../tills/index.js';
import { PaymentsService } from '../payments.service.js';
import type { Part } from './allocation.js';
import { Refund } from './refund.entity.js';
import type { RefundDto } from './refunds.dto.js';
import { PARTS_OF_REFUNDS } from './refunds.queries.js';

export interface WholeRefund {
  refund: Refund;
  parts: Part[];
  tenders: Tender[];
}

/** Reads refunds. To a customer, those of another's payment do not exist. */
@Injectable()
export class RefundReader {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly payments: PaymentsService,
    private readonly tenders: Tenders,
  ) {}

  /** @throws NotFoundError */
  async list(caller: Caller, paymentId: string, query: NewestFirstQuery): Promise<Page<RefundDto>> {
    await this.payments.find(caller, paymentId);
    const builder = this.db.manager.createQueryBuilder(Refund, 'refund').where({ paymentId });
    const { items, pagination } = await pageOf(builder, query);
    return new Page(await this.present(this.db, caller, items), pagination);
  }

  /** @throws NotFoundError */
  async get(caller: Caller, paymentId: string, id: string): Promise<RefundDto> {
    await this.payments.find(caller, paymentId);
    return onlyRow(
      await this.present(this.db, caller, [await findRecord(this.db, Refund, { id, paymentId }, 'The refund')]),
    );
  }

  async present(db: Queryable, caller: Caller, refunds: Refund[]): Promise<RefundDto[]> {
    const refundIds = refunds.map(({ id }) => id);
    const parts = groupBy(await db.query(PARTS_OF_REFUNDS, { refundIds }), ({ refundId }) => refundId);
    const tenders = await this.tenders.of(db, refundIds);
    return refunds.map((refund) =>
      this.toDto(caller, { refund, parts: parts.get(refund.id) ?? [], tenders: tenders.get(refund.id) ?? [] }),
    );
  }

  toDto(caller: Caller, { refund, parts, tenders }: WholeRefund): RefundDto {
    const { nextCheckAt, round, actorId, reason, gatewayError, ...shown } = refund;
    return {
      ...shown,
      ...toTenderedDto(caller, tenders),
      lines: parts.flatMap(({ lineId, quantity, amount, tax }) => (lineId ? { lineId, quantity, amount, tax } : [])),
      shipping: sumOf(parts, ({ lineId, amount }) => (lineId ? 0 : amount)),
      tax: sumOf(parts, ({ tax }) => tax),
      currency: this.store.currency,
      origin: actorId ? 'shop' : 'gateway',
      ...(isStaff(caller) ? { actorId, reason, gatewayError } : { actorId: null, reason: null, gatewayError: null }),
    };
  }
}
