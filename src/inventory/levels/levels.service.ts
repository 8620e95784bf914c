import { Injectable } from '@nestjs/common';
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
import { ItemsService } from '../items/items.service.js';
import { Ledger } from '../ledger/ledger.js';
import { MAIN_LOCATION_ID } from '../locations/location.entity.js';
import { LocationsService } from '../locations/locations.service.js';
import { LotStock } from '../lots/lot-stock.js';
import { LOTS_OF_PRODUCT } from '../lots/lots.queries.js';
import type { LevelDto, LevelsListQuery, ProductInventoryDto, SetStockDto, StockDto } from './levels.dto.js';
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
import type { LevelKey } from './stock-level.entity.js';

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
  table(query: LevelsListQuery): Table<LevelDto> {
    checkMoments(query);
    return levelsTable(this.cursors.rows(listLevels(query), query));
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
   * Books the difference from what is on hand, at the location or in its lot, as a count.
   *
   * @throws NotFoundError, PreconditionFailedError, StockReservedError, LotConflictError
   */
  set(caller: Caller, productId: string, input: SetStockDto, precondition: Precondition): Promise<ProductInventoryDto> {
    return this.db.transaction(async (tx) => {
      const item = await this.items.resolveOneStocked(tx, { productId });
      const { lotId } = onlyRow(await this.lots.identify(tx, [{ item, lot: input.lot }]));
      const locationId = await this.locations.resolve(tx, input.locationId);
      const level = onlyRow(await this.ledger.lock(tx, [{ productId, locationId }]));
      const before = await this.ofProduct(productId, tx);
      precondition.check(before);
      const onHand = lotId
        ? (before.lots?.find((lot) => lot.id === lotId && lot.locationId === locationId)?.onHand ?? 0)
        : level.onHand;
      if (input.onHand === onHand) return before;
      await this.ledger.post(
        tx,
        { reason: 'count', actorId: caller.id, note: input.note },
        [{ productId, locationId, lotId, quantity: input.onHand - onHand }],
        input,
      );
      return this.ofProduct(productId, tx);
    });
  }
}
