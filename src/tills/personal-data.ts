import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import type { Queryable, Transaction } from '../common/database/index.js';
import type { Caller } from '../common/http/index.js';
import { Settlement } from './settlements/settlement.entity.js';
import type { SettlementDto } from './settlements/settlements.dto.js';
import { SettlementsService } from './settlements/settlements.service.js';
import { Tender } from './tenders/tender.entity.js';

/** What tenders and settlements hold about a customer, for an export, an erasure or the end of a guest. */
@Injectable()
export class TillPersonalData {
  constructor(private readonly settlements: SettlementsService) {}

  /** Oldest first. */
  async settlementsOf(db: Queryable, caller: Caller, customerId: string): Promise<SettlementDto[]> {
    const found = await db.manager.find(Settlement, { where: { customerId }, order: { createdAt: 'ASC', id: 'ASC' } });
    return this.settlements.present(db, caller, found);
  }

  async erase(tx: Transaction, customerId: string): Promise<void> {
    await tx.manager.update(Tender, { customerId }, { reference: null });
    await tx.manager.update(Settlement, { customerId }, { note: null });
  }

  /** Tenders follow their payments and refunds. What makes up a balance stays with the customer whose balance it is. */
  async reassign(tx: Transaction, fromId: string, toId: string): Promise<void> {
    const where = { customerId: fromId, type: Not('account' as const), settlementId: IsNull() };
    await tx.manager.update(Tender, where, { customerId: toId });
  }
}
