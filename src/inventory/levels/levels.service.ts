import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { Changes } from '../../common/changes/index.js';
import {
  Cursors,
  Database,
  onlyRow,
  type Queryable,
  type Reader,
  SlowReads,
  type Transaction,
} from '../../common/database/index.js';
import { NotFoundError, ValidationError } from '../../common/errors/index.js';
import type { Caller, Precondition } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import { type Page, pageOfRows } from '../../common/paging/index.js';
import type { Table } from '../../files/spreadsheets/index.js';
import type { Item } from '../items/items.queries.js';
import { ItemsService } from '../items/items.service.js';
import { Ledger } from '../ledger/ledger.js';
import type { Entry } from '../ledger/ledger.queries.js';
import { MAIN_LOCATION_ID } from '../locations/location.entity.js';
import { LocationsService } from '../locations/locations.service.js';
import { keyOfUnits, negated, totalsOf } from '../lots/draw.js';
import { LotStock } from '../lots/lot-stock.js';
import { LOTS_OF_PRODUCT, ON_HAND_IN_LOTS } from '../lots/lots.queries.js';
import { isInLots } from '../lots/naming.js';
import { SERIALS_AT_LEVEL } from '../serials/serials.queries.js';
import type { LevelDto, LevelsListQuery, ProductInventoryDto, SetBinDto, SetStockDto, StockDto } from './levels.dto.js';
import { levelsTable } from './levels.export.js';
import {
  type Commitments,
  COMMITMENTS_OF_PRODUCT,
  FIGURES_OF_LEVELS,
  type LevelFigures,
  LEVELS_OF_PRODUCT,
  listLevels,
  LOCK_LEVELS_OF_PRODUCTS,
} from './levels.queries.js';
import { type LevelKey, StockLevel } from './stock-level.entity.js';

function checkMoments({ as_of, updated_since }: LevelsListQuery): void {
  if (as_of && updated_since)
    throw new ValidationError({ field: 'updated_since', message: 'updated_since cannot be combined with as_of' });
}

@Injectable()
export class LevelsService {
  constructor(
    private readonly db: Database,
    private readonly cursors: Cursors,
    private readonly changes: Changes,
    private readonly slowReads: SlowReads,
    private readonly items: ItemsService,
    private readonly locations: LocationsService,
    private readonly lots: LotStock,
    private readonly ledger: Ledger,
  ) {}

  /** @throws ValidationError */
  list(query: LevelsListQuery, reader: Reader = query.as_of ? this.slowReads : this.db): Promise<Page<LevelDto>> {
    checkMoments(query);
    return this.changes.page(
      query,
      (resumed) => pageOfRows(reader, listLevels(resumed), resumed, resumed),
      ({ productId, locationId }) => ({ id: productId, locationId }),
    );
  }

  /** @throws ValidationError */
  async table(query: LevelsListQuery): Promise<Table<LevelDto>> {
    checkMoments(query);
    const hasBins = await this.db.manager.existsBy(StockLevel, { bin: Not(IsNull()) });
    return levelsTable(this.cursors.rows(listLevels(query), query), hasBins);
  }

  /** @throws NotFoundError */
  async ofProduct(productId: string, db: Queryable = this.db): Promise<ProductInventoryDto> {
    const levels = await db.query(LEVELS_OF_PRODUCT, { productId });
    if (!levels[0]) throw new NotFoundError('The product');
    const total = (name: keyof StockDto | 'incoming'): number => sumOf(levels, (level) => level[name]);
    const locations = levels.map(({ tracksLots, ...level }) => level);
    const inventory = {
      productId,
      onHand: total('onHand'),
      reserved: total('reserved'),
      available: total('available'),
      incoming: total('incoming'),
      locations,
    };
    if (!levels[0].tracksLots) return inventory;
    const lots = await db.query(LOTS_OF_PRODUCT, { productId });
    return { ...inventory, expired: sumOf(lots, (lot) => (lot.expired ? lot.onHand : 0)), lots };
  }

  figuresOf(db: Queryable, keys: LevelKey[]): Promise<LevelFigures[]> {
    return db.query(FIGURES_OF_LEVELS, { keys });
  }

  /** Locks the products' levels at all locations. */
  async lockAllOf(tx: Transaction, productIds: string[]): Promise<void> {
    await tx.query(LOCK_LEVELS_OF_PRODUCTS, { productIds });
  }

  async commitmentsOf(db: Queryable, productId: string): Promise<Commitments> {
    return onlyRow(await db.query(COMMITMENTS_OF_PRODUCT, { productId }));
  }

  /** Gives a new product its empty level at the default location. */
  openFor(tx: Transaction, productId: string): Promise<void> {
    return this.ledger.open(tx, [{ productId, locationId: MAIN_LOCATION_ID }]);
  }

  /**
   * Books the difference from what is on hand as a count: at the location, in one lot, or in its serials.
   *
   * @throws NotFoundError, PreconditionFailedError, StockReservedError, LotConflictError, SerialConflictError
   */
  set(caller: Caller, productId: string, input: SetStockDto, precondition: Precondition): Promise<ProductInventoryDto> {
    const { lot, serials, bin, note } = input;
    return this.db.transaction(async (tx) => {
      const item = await this.items.resolveOneStocked(tx, { productId });
      const parts = await this.lots.identify(tx, [{ item, lot, serials, quantity: input.onHand }]);
      const key = { productId, locationId: await this.locations.resolve(tx, input.locationId) };
      const { onHand } = onlyRow(await this.ledger.lock(tx, [key]));
      precondition.check(await this.ofProduct(productId, tx));
      const counted = parts.map(({ lotId, quantity }) => ({ ...key, lotId, quantity }));
      const booked = isInLots(item) ? await this.inLots(tx, key, counted, item) : [{ ...key, quantity: onHand }];
      const entries = totalsOf([...counted, ...booked.map(negated)], keyOfUnits).filter(
        ({ quantity }) => quantity !== 0,
      );
      await this.ledger.post(tx, { reason: 'count', actorId: caller.id, note }, entries, input);
      if (bin !== undefined) await tx.manager.update(StockLevel, key, { bin });
      return this.ofProduct(productId, tx);
    });
  }

  /** @throws NotFoundError, PreconditionFailedError */
  setBin(productId: string, { bin, locationId }: SetBinDto, precondition: Precondition): Promise<ProductInventoryDto> {
    return this.db.transaction(async (tx) => {
      await this.items.resolveOneStocked(tx, { productId });
      const key = { productId, locationId: await this.locations.resolve(tx, locationId) };
      await this.ledger.lock(tx, [key]);
      precondition.check(await this.ofProduct(productId, tx));
      await tx.manager.update(StockLevel, key, { bin });
      return this.ofProduct(productId, tx);
    });
  }

  /** What a count is compared with: the one lot that it names, or every serial of the level. */
  private inLots(tx: Transaction, key: LevelKey, counted: Entry[], { tracksSerials }: Item): Promise<Entry[]> {
    return tracksSerials
      ? tx.query(SERIALS_AT_LEVEL, key)
      : tx.query(ON_HAND_IN_LOTS, { ...key, lotIds: counted.flatMap(({ lotId }) => lotId ?? []) });
  }
}
