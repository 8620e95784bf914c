import { Injectable } from '@nestjs/common';
import {
  Database,
  findRecord,
  lockRecord,
  onViolation,
  type Queryable,
  type Transaction,
} from '../../common/database/index.js';
import { InvalidStateError, NotFoundError } from '../../common/errors/index.js';
import { Events } from '../../common/events/index.js';
import type { Caller } from '../../common/http/index.js';
import { type Page, pageOfRows } from '../../common/paging/index.js';
import { ItemsService } from '../items/items.service.js';
import { Ledger } from '../ledger/ledger.js';
import type { Cause } from '../ledger/ledger.queries.js';
import { LocationsService } from '../locations/locations.service.js';
import { LotStock } from '../lots/lot-stock.js';
import { ScansService } from '../scans/scans.service.js';
import type {
  CountDto,
  CountedDto,
  CountEntriesDto,
  CountLineDto,
  CountLinesQuery,
  CountsQuery,
  OpenCountDto,
  PostCountDto,
} from './counts.dto.js';
import {
  COUNTED_PRODUCTS,
  DIFFERENCES,
  LIST_STOCK_ON_SHEET,
  listCounts,
  listLines,
  RECORD_TALLIES,
  SERIALS_TO_FIND,
} from './counts.queries.js';
import { type CountStatus, StockCount } from './stock-count.entities.js';
import { restartsOf, talliesOf } from './tallies.js';

const POSTING_CHUNK = 2000;

const unknownCategory = onViolation(
  'stock_counts_category_id_fkey',
  () => new NotFoundError('The category', 'categoryId'),
);

const inEntries = (index: number): string => `entries[${index}].`;

/** Count sheets. The shop keeps trading while one is open. */
@Injectable()
export class CountsService {
  constructor(
    private readonly db: Database,
    private readonly events: Events,
    private readonly items: ItemsService,
    private readonly locations: LocationsService,
    private readonly lots: LotStock,
    private readonly ledger: Ledger,
    private readonly scans: ScansService,
  ) {}

  list(query: CountsQuery): Promise<Page<CountDto>> {
    return pageOfRows(this.db, listCounts(query), query, query);
  }

  /** @throws NotFoundError */
  async get(id: string, db: Queryable = this.db): Promise<CountDto> {
    const [count] = await db.query(listCounts({ sort: 'created_at' }), { id });
    if (!count) throw new NotFoundError('The count');
    return count;
  }

  /** @throws NotFoundError */
  async lines(id: string, query: CountLinesQuery): Promise<Page<CountLineDto>> {
    await findRecord(this.db, StockCount, { id }, 'The count');
    return pageOfRows(this.db, listLines(query), { id }, query);
  }

  /** @throws NotFoundError */
  open(caller: Caller, { locationId, categoryId = null, note = null }: OpenCountDto): Promise<CountDto> {
    return this.db.transaction(async (tx) => {
      const draft = tx.manager.create(StockCount, {
        locationId: await this.locations.resolve(tx, locationId),
        categoryId,
        note,
        openedBy: caller.id,
      });
      const count = await tx.manager.save(draft).catch(unknownCategory);
      await tx.query(LIST_STOCK_ON_SHEET, count);
      return this.get(count.id, tx);
    });
  }

  /**
   * Whatever is found gets a line, also when the sheet did not list it.
   *
   * @throws NotFoundError, InvalidStateError, ValidationError, LotConflictError
   */
  enter(id: string, { entries }: CountEntriesDto): Promise<CountedDto> {
    return this.db.transaction(async (tx) => {
      const { locationId } = await this.lockOpen(tx, id);
      const items = await this.items.resolveStocked(
        tx,
        await this.scans.readEntries(tx, entries, inEntries),
        inEntries,
      );
      const parts = await this.lots.identify(tx, items, { path: inEntries, mayRepeat: true });
      await this.ledger.lock(
        tx,
        items.map(({ item }) => ({ productId: item.id, locationId })),
      );
      const productIds = items.flatMap(({ item }) => (item.tracksSerials ? item.id : []));
      const restarts = restartsOf(items);
      const unseen = await tx.query(SERIALS_TO_FIND, {
        id,
        locationId,
        productIds,
        restartedIds: [...restarts.keys()],
      });
      const tallies = talliesOf(parts, unseen, restarts);
      const lineIds = (await tx.query(RECORD_TALLIES, { id, locationId, tallies })).map((line) => line.id);
      return { lines: await tx.query(listLines({ sort: 'sku' }), { id, lineIds }) };
    });
  }

  /**
   * Books all differences, or none. A line that was not counted changes nothing.
   *
   * @throws NotFoundError, InvalidStateError, InsufficientStockError, StockReservedError
   */
  post(caller: Caller, id: string, input: PostCountDto): Promise<CountDto> {
    return this.db.transaction(async (tx) => {
      const { locationId, note } = await this.lockOpen(tx, id);
      const cause: Cause = { reason: 'count', actorId: caller.id, note, referenceType: 'stock_count', referenceId: id };
      const counted = await tx.query(COUNTED_PRODUCTS, { id });
      for (let start = 0; start < counted.length; start += POSTING_CHUNK) {
        const productIds = counted.slice(start, start + POSTING_CHUNK).map(({ productId }) => productId);
        await this.ledger.lock(
          tx,
          productIds.map((productId) => ({ productId, locationId })),
        );
        await this.ledger.post(tx, cause, await tx.query(DIFFERENCES, { id, locationId, productIds }), input);
      }
      await this.events.publish(tx, 'stock_count_posted', { countId: id, locationId });
      return this.close(tx, caller, id, 'posted');
    });
  }

  /** @throws NotFoundError, InvalidStateError */
  cancel(caller: Caller, id: string): Promise<CountDto> {
    return this.db.transaction((tx) => this.lockOpen(tx, id).then(() => this.close(tx, caller, id, 'cancelled')));
  }

  private async lockOpen(tx: Transaction, id: string): Promise<StockCount> {
    const count = await lockRecord(tx, StockCount, { id }, 'The count');
    if (count.status !== 'open') throw new InvalidStateError(`The count is ${count.status} already.`);
    return count;
  }

  private async close(tx: Transaction, caller: Caller, id: string, status: CountStatus): Promise<CountDto> {
    await tx.manager.update(StockCount, { id }, { status, closedAt: new Date(), closedBy: caller.id });
    return this.get(id, tx);
  }
}
