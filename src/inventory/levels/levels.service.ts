import { Injectable } from '@nestjs/common';
import {
  type Caller,
  Cursors,
  Database,
  NotFoundError,
  offsetOf,
  onlyRow,
  Page,
  type Precondition,
  type Queryable,
  sumOf,
  type Table,
  type Transaction,
} from '../../common/index.js';
import { ItemsService } from '../items/items.service.js';
import { Ledger } from '../ledger/ledger.js';
import { MAIN_LOCATION_ID } from '../locations/location.entity.js';
import { LocationsService } from '../locations/locations.service.js';
import type { LevelDto, LevelsQuery, ProductInventoryDto, SetStockDto, StockDto } from './levels.dto.js';
import { levelsTable } from './levels.export.js';
import { countLevels, LEVELS_OF_PRODUCT, listLevels, OPEN_LEVELS, STOCK_TOTALS } from './levels.queries.js';

@Injectable()
export class LevelsService {
  constructor(
    private readonly db: Database,
    private readonly cursors: Cursors,
    private readonly items: ItemsService,
    private readonly locations: LocationsService,
    private readonly ledger: Ledger,
  ) {}

  async list(query: LevelsQuery): Promise<Page<LevelDto>> {
    const { total } = onlyRow(await this.db.query(countLevels(query), query));
    return Page.of(await this.db.query(listLevels(query), { ...query, offset: offsetOf(query) }), total, query);
  }

  table(query: LevelsQuery): Table<LevelDto> {
    return levelsTable(this.cursors.rows(listLevels(query), { ...query, limit: null, offset: 0 }));
  }

  /** @throws NotFoundError */
  async ofProduct(productId: string, db: Queryable = this.db): Promise<ProductInventoryDto> {
    const locations = await db.query(LEVELS_OF_PRODUCT, { productId });
    if (locations.length === 0) throw new NotFoundError('The product');
    const total = (name: keyof StockDto): number => sumOf(locations, (level) => level[name]);
    return {
      productId,
      onHand: total('onHand'),
      reserved: total('reserved'),
      available: total('available'),
      locations,
    };
  }

  async totalsOf(db: Queryable, productId: string): Promise<StockDto> {
    return onlyRow(await db.query(STOCK_TOTALS, { productId }));
  }

  /** Gives a new product its empty level at the default location. */
  async openFor(tx: Transaction, productId: string): Promise<void> {
    await tx.query(OPEN_LEVELS, { keys: [{ productId, locationId: MAIN_LOCATION_ID }] });
  }

  /**
   * Books the difference from what is on hand as a count.
   *
   * @throws NotFoundError, PreconditionFailedError, StockReservedError
   */
  set(caller: Caller, productId: string, input: SetStockDto, precondition: Precondition): Promise<ProductInventoryDto> {
    return this.db.transaction(async (tx) => {
      await this.items.resolveOne(tx, { productId });
      const key = { productId, locationId: await this.locations.resolve(tx, input.locationId) };
      const level = onlyRow(await this.ledger.lock(tx, [key]));
      precondition.check(await this.ofProduct(productId, tx));
      const quantity = input.onHand - level.onHand;
      if (quantity !== 0)
        await this.ledger.post(tx, { reason: 'count', actorId: caller.id, note: input.note }, [{ ...key, quantity }]);
      return this.ofProduct(productId, tx);
    });
  }
}
