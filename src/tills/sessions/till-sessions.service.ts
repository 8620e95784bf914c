import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Database, findRecord, lockRecord, onlyRow, type Queryable } from '../../common/database/index.js';
import { AlreadyExistsError, InvalidStateError } from '../../common/errors/index.js';
import { groupBy } from '../../common/group-by.js';
import type { Caller } from '../../common/http/index.js';
import { filterBy, Page, pageOf, withinPeriod } from '../../common/paging/index.js';
import { LocationsService } from '../../inventory/index.js';
import { TillSession } from './till-session.entities.js';
import type {
  CloseTillDto,
  OpenTillDto,
  RecountTillDto,
  TillSessionDto,
  TillSessionsQuery,
} from './till-sessions.dto.js';
import { CASH_MOVED_AT_TILLS, OPEN_SESSION_NAMED, OPEN_TILL, TAKINGS_OF_TILLS } from './till-sessions.queries.js';

const WHAT = 'The till session';
const MAX_RECOUNTS = 20;

@Injectable()
export class TillSessionsService {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly locations: LocationsService,
  ) {}

  async list(query: TillSessionsQuery): Promise<Page<TillSessionDto>> {
    const builder = filterBy(
      withinPeriod(this.db.manager.createQueryBuilder(TillSession, 'till'), query),
      query,
      'lower(till.name) = lower(:name)',
      'till.locationId = :location_id',
    );
    if (query.status) builder.andWhere(query.status === 'open' ? 'till.closedAt IS NULL' : 'till.closedAt IS NOT NULL');
    const { items, pagination } = await pageOf(builder, query);
    return new Page(await this.present(this.db, items), pagination);
  }

  /** @throws NotFoundError */
  get(id: string): Promise<TillSessionDto> {
    return this.read(this.db, id);
  }

  /** @throws NotFoundError, AlreadyExistsError */
  open(caller: Caller, { name, openingCash, ...input }: OpenTillDto): Promise<TillSessionDto> {
    return this.db.transaction(async (tx) => {
      const locationId = await this.locations.resolve(tx, input.locationId);
      const [opened] = await tx.query(OPEN_TILL, { name, openingCash, locationId, openedBy: caller.id });
      if (opened) return this.read(tx, opened.id);
      const [other] = await tx.query(OPEN_SESSION_NAMED, { name });
      throw new AlreadyExistsError(`"${name}" is open already. Go on with that session, or close it first.`, {
        field: 'name',
        details: { tillSessionId: other?.id },
      });
    });
  }

  /**
   * Waits for the sales that are under way, and counts them.
   *
   * @throws NotFoundError, InvalidStateError
   */
  close(caller: Caller, id: string, { countedCash, note = null }: CloseTillDto): Promise<TillSessionDto> {
    return this.db.transaction(async (tx) => {
      const { closedAt } = await lockRecord(tx, TillSession, { id }, WHAT);
      if (closedAt) throw new InvalidStateError('The session is closed already. A manager can correct its count.');
      const { expectedCash } = await this.read(tx, id);
      const closing = { expectedCash, countedCash, note, closedBy: caller.id, closedAt: new Date() };
      await tx.manager.update(TillSession, { id }, closing);
      return this.read(tx, id);
    });
  }

  /** @throws NotFoundError, InvalidStateError */
  recount(caller: Caller, id: string, { countedCash, note }: RecountTillDto): Promise<TillSessionDto> {
    return this.db.transaction(async (tx) => {
      const { countedCash: previousCash, recounts } = await lockRecord(tx, TillSession, { id }, WHAT);
      if (previousCash === null) throw new InvalidStateError('The session is still open, so it has no count.');
      if (recounts.length >= MAX_RECOUNTS)
        throw new InvalidStateError(`A count can be corrected at most ${MAX_RECOUNTS} times.`);
      const recount = { previousCash, note, actorId: caller.id, createdAt: new Date().toISOString() };
      await tx.manager.update(TillSession, { id }, { countedCash, recounts: [...recounts, recount] });
      return this.read(tx, id);
    });
  }

  private async read(db: Queryable, id: string): Promise<TillSessionDto> {
    return onlyRow(await this.present(db, [await findRecord(db, TillSession, { id }, WHAT)]));
  }

  private async present(db: Queryable, sessions: TillSession[]): Promise<TillSessionDto[]> {
    const ids = sessions.map(({ id }) => id);
    const takingsByTill = groupBy(await db.query(TAKINGS_OF_TILLS, { ids }), (row) => row.tillSessionId);
    const moved = await db.query(CASH_MOVED_AT_TILLS, { ids });
    return sessions.map((session) => {
      const takings = (takingsByTill.get(session.id) ?? []).map(({ tillSessionId, ...taking }) => taking);
      const taken = (wanted: string): number => takings.find(({ type }) => type === wanted)?.amount ?? 0;
      const { paidIn = 0, paidOut = 0 } = moved.find((row) => row.tillSessionId === session.id) ?? {};
      const expectedCash = session.openingCash + taken('cash') + paidIn - paidOut;
      return {
        ...session,
        status: session.closedAt ? 'closed' : 'open',
        currency: this.store.currency,
        paidIn,
        paidOut,
        takings: takings.filter(({ type }) => type !== 'account'),
        accountSales: taken('account'),
        expectedCash,
        difference: session.countedCash === null ? null : session.countedCash - expectedCash,
        recounts: session.recounts.map((recount) => ({ ...recount, createdAt: new Date(recount.createdAt) })),
      };
    });
  }
}
