import { Injectable } from '@nestjs/common';
import { Database, findRecord } from '../../common/database/index.js';
import { ValidationError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { type NewestFirstQuery, type Page, pageOf } from '../../common/paging/index.js';
import { holdTill } from './hold-till.js';
import { CashMovement, TillSession } from './till-session.entities.js';
import type { CashMovementDto, CreateCashMovementDto } from './till-sessions.dto.js';

@Injectable()
export class CashMovementsService {
  constructor(private readonly db: Database) {}

  /** @throws NotFoundError */
  async list(tillSessionId: string, query: NewestFirstQuery): Promise<Page<CashMovementDto>> {
    await findRecord(this.db, TillSession, { id: tillSessionId }, 'The till session');
    return pageOf(this.db.manager.createQueryBuilder(CashMovement, 'movement').where({ tillSessionId }), query);
  }

  /** @throws NotFoundError */
  get(tillSessionId: string, id: string): Promise<CashMovementDto> {
    return findRecord(this.db, CashMovement, { id, tillSessionId }, 'The cash movement');
  }

  /**
   * More may be taken out than the books expect, since it is the drawer that is right.
   *
   * @throws ValidationError, NotFoundError, InvalidStateError
   */
  create(caller: Caller, tillSessionId: string, { amount, note }: CreateCashMovementDto): Promise<CashMovementDto> {
    if (amount === 0) throw new ValidationError({ field: 'amount', message: 'amount must not be 0' });
    return this.db.transaction(async (tx) => {
      await holdTill(tx, tillSessionId, 'id');
      return tx.manager.save(tx.manager.create(CashMovement, { tillSessionId, amount, note, actorId: caller.id }));
    });
  }
}
