import { Injectable } from '@nestjs/common';
import { Database, findRecord, type Queryable } from '../../common/database/index.js';
import { NotFoundError } from '../../common/errors/index.js';
import { Precondition } from '../../common/http/index.js';
import { type Page, pageOfRows, type PageQuery } from '../../common/paging/index.js';
import { lotKey } from './lot-key.js';
import { LotStanding } from './lot-standing.js';
import { Lot } from './lot.entities.js';
import type { LotDto, LotOrderDto, LotsQuery, PatchLotDto } from './lots.dto.js';
import { FIND_LOT, listLots, ORDERS_OF_LOT } from './lots.queries.js';

@Injectable()
export class LotsService {
  constructor(
    private readonly db: Database,
    private readonly standing: LotStanding,
  ) {}

  list(query: LotsQuery): Promise<Page<LotDto>> {
    return pageOfRows(this.db, listLots(query), { ...query, code: query.code && lotKey(query.code) }, query);
  }

  /** @throws NotFoundError */
  async get(id: string, db: Queryable = this.db): Promise<LotDto> {
    const [lot] = await db.query(FIND_LOT, { id });
    if (!lot) throw new NotFoundError('The lot');
    return lot;
  }

  /** @throws NotFoundError */
  async ordersOf(id: string, query: PageQuery): Promise<Page<LotOrderDto>> {
    await this.get(id);
    return pageOfRows(this.db, ORDERS_OF_LOT, { id }, query);
  }

  /** @throws NotFoundError, PreconditionFailedError */
  update(id: string, { expiresOn }: PatchLotDto, precondition: Precondition): Promise<LotDto> {
    return this.change(id, precondition, () => ({ expiresOn }));
  }

  /**
   * Repeating it keeps the time of the first recall.
   *
   * @throws NotFoundError
   */
  recall(id: string): Promise<LotDto> {
    return this.change(id, new Precondition(), (lot) => ({ recalledAt: lot.recalledAt ?? new Date() }));
  }

  /** @throws NotFoundError, PreconditionFailedError */
  withdrawRecall(id: string, precondition: Precondition): Promise<LotDto> {
    return this.change(id, precondition, () => ({ recalledAt: null }));
  }

  /** The change also reaches the lot's twins, which are the same goods. */
  private change(id: string, precondition: Precondition, changesTo: (lot: LotDto) => Partial<Lot>): Promise<LotDto> {
    return this.db.transaction(async (tx) => {
      const { productId, codeKey, isSerial } = await findRecord(tx, Lot, { id }, 'The lot');
      await this.standing.change(tx, productId, async () => {
        const lot = await this.get(id, tx);
        precondition.check(lot);
        await tx.manager.update(Lot, { productId, codeKey, isSerial }, changesTo(lot));
      });
      return this.get(id, tx);
    });
  }
}
