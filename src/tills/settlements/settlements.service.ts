import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Database, findRecord, onlyRow, type Queryable, type Transaction } from '../../common/database/index.js';
import { ForbiddenError, InvalidStateError, ValidationError } from '../../common/errors/index.js';
import { type Caller, hasRole, isStaff } from '../../common/http/index.js';
import { type NewestFirstQuery, Page, pageOf } from '../../common/paging/index.js';
import { Accounts, Customer } from '../../customers/index.js';
import { StoreRecord } from '../../store/index.js';
import { takeIn, totalOf } from '../tenders/tendering.js';
import { toTenderedDto } from '../tenders/tenders.dto.js';
import { Tenders } from '../tenders/tenders.js';
import { TendersDoNotMatchError } from '../tills.errors.js';
import { Settlement } from './settlement.entity.js';
import type { CreateSettlementDto, SettlementDto } from './settlements.dto.js';

/** @throws ValidationError, ForbiddenError */
function checkSettlement(caller: Caller, { tenders, amount }: CreateSettlementDto): void {
  const index = tenders.findIndex(({ type }) => type === 'account');
  const field = `tenders[${index}].type`;
  if (index >= 0)
    throw new ValidationError({ field, message: `${field} must not be account, which cannot settle itself` });
  if (amount === 0) throw new ValidationError({ field: 'amount', message: 'amount must not be 0' });
  if (amount !== undefined && amount < 0 && !hasRole(caller, 'manager'))
    throw new ForbiddenError('Paying out of an account needs the manager role.', { field: 'amount' });
}

/**
 * The customer's account is locked, so two reversals of one settlement take turns here.
 *
 * @throws NotFoundError, ValidationError, InvalidStateError
 */
async function checkReversal(tx: Transaction, customerId: string, reversalOf: string, amount: number): Promise<void> {
  const original = await findRecord(tx, Settlement, { id: reversalOf, customerId }, 'The settlement to undo');
  if (amount !== -original.amount)
    throw new ValidationError({
      field: 'amount',
      message: `amount must be ${-original.amount} to undo that settlement`,
    });
  if (await tx.manager.existsBy(Settlement, { reversalOf }))
    throw new InvalidStateError('That settlement has been undone already.', { field: 'reversalOf' });
}

@Injectable()
export class SettlementsService {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly storeRecord: StoreRecord,
    private readonly accounts: Accounts,
    private readonly tenders: Tenders,
  ) {}

  /** @throws NotFoundError */
  async list(caller: Caller, customerId: string, query: NewestFirstQuery): Promise<Page<SettlementDto>> {
    await findRecord(this.db, Customer, { id: customerId }, 'The customer');
    const builder = this.db.manager.createQueryBuilder(Settlement, 'settlement').where({ customerId });
    const { items, pagination } = await pageOf(builder, query);
    return new Page(await this.present(this.db, caller, items), pagination);
  }

  /** @throws NotFoundError */
  async get(caller: Caller, customerId: string, id: string): Promise<SettlementDto> {
    const settlement = await findRecord(this.db, Settlement, { id, customerId }, 'The settlement');
    return onlyRow(await this.present(this.db, caller, [settlement]));
  }

  /** @throws ValidationError, ForbiddenError, NotFoundError, InvalidStateError, TendersDoNotMatchError */
  create(caller: Caller, customerId: string, input: CreateSettlementDto): Promise<SettlementDto> {
    checkSettlement(caller, input);
    return this.db.transaction(async (tx) => {
      await this.storeRecord.holdCurrency(tx);
      const { balance: owed, erasedAt } = await this.accounts.lock(tx, customerId);
      const amount = input.amount ?? this.coveredOf(owed, input);
      const { reversalOf = null, note = null } = input;
      if (reversalOf) await checkReversal(tx, customerId, reversalOf, amount);
      if (erasedAt && amount > Math.max(0, owed))
        throw new InvalidStateError('The customer was erased, and could never spend a deposit.', { field: 'amount' });
      const balance = await this.accounts.credit(tx, customerId, amount);
      const fields = { customerId, amount, balance, reversalOf, note, actorId: caller.id };
      const settlement = await tx.manager.save(tx.manager.create(Settlement, fields));
      await this.tenders.forSettlement(tx, settlement, input);
      return onlyRow(await this.present(tx, caller, [settlement]));
    });
  }

  async present(db: Queryable, caller: Caller, settlements: Settlement[]): Promise<SettlementDto[]> {
    const tenders = await this.tenders.of(
      db,
      settlements.map(({ id }) => id),
    );
    return settlements.map((settlement) => ({
      ...settlement,
      ...toTenderedDto(caller, tenders.get(settlement.id) ?? []),
      currency: this.store.currency,
      ...(!isStaff(caller) && { note: null, actorId: null }),
    }));
  }

  /** Tenders that fall short of the balance pay a part of it. */
  private coveredOf(owed: number, { tenders }: CreateSettlementDto): number {
    if (owed <= 0)
      throw new TendersDoNotMatchError('The customer owes nothing. To take a deposit, send its amount.', {
        field: 'tenders',
        details: { due: 0, tendered: totalOf(tenders) },
      });
    return takeIn(owed, tenders, this.store.cashRounding).ok ? owed : Math.min(owed, totalOf(tenders));
  }
}
