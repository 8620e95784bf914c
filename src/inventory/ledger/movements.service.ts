import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { v7 as uuidV7 } from 'uuid';
import { Cursors, Database, findRecord } from '../../common/database/index.js';
import { ValidationError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { shareOfNext } from '../../common/money.js';
import { filterBy, logPageOf, type Page } from '../../common/paging/index.js';
import type { Table } from '../../files/spreadsheets/index.js';
import { ItemsService, keyOfItem } from '../items/items.service.js';
import { MAIN_LOCATION_ID } from '../locations/location.entity.js';
import { LocationsService } from '../locations/locations.service.js';
import { LotStock } from '../lots/lot-stock.js';
import { checkCostPer } from './cost-per.js';
import { Ledger } from './ledger.js';
import type { Entry } from './ledger.queries.js';
import {
  type CreateMovementDto,
  type MovementDto,
  type MovementsQuery,
  toMovementDto,
  toSummedDto,
} from './movements.dto.js';
import { type MovementRow, movementsTable } from './movements.export.js';
import { type Reason, StockMovement } from './stock-movement.entity.js';

/** A write-off typed without its minus sign would otherwise add stock. */
const SIGN_BY_REASON: Partial<Record<Reason, number>> = {
  receipt: 1,
  found: 1,
  return: 1,
  damage: -1,
  loss: -1,
  theft: -1,
  expiry: -1,
};

function checkMovement({ quantity, reason, unitCost }: CreateMovementDto): void {
  const sign = SIGN_BY_REASON[reason];
  if (quantity === 0) throw new ValidationError({ field: 'quantity', message: 'quantity must not be 0' });
  if (sign && sign !== Math.sign(quantity)) {
    throw new ValidationError({
      field: 'quantity',
      message: `quantity must be ${sign > 0 ? 'positive' : 'negative'} for the reason "${reason}"`,
    });
  }
  if (unitCost !== undefined && quantity < 0) {
    throw new ValidationError({
      field: 'unitCost',
      message: 'unitCost is only for stock that comes in: stock leaves at its average cost',
    });
  }
}

@Injectable()
export class MovementsService {
  constructor(
    private readonly db: Database,
    private readonly cursors: Cursors,
    private readonly items: ItemsService,
    private readonly locations: LocationsService,
    private readonly lots: LotStock,
    private readonly ledger: Ledger,
  ) {}

  async list(query: MovementsQuery): Promise<Page<MovementDto>> {
    return (await logPageOf(this.matching(query), query)).map(toMovementDto);
  }

  table(query: MovementsQuery): Table<MovementRow> {
    return movementsTable(this.cursors, this.matching(query), query);
  }

  /** @throws NotFoundError */
  async get(id: string): Promise<MovementDto> {
    return toMovementDto(await findRecord(this.db, StockMovement, { id }, 'The movement'));
  }

  /** @throws NotFoundError, InsufficientStockError, StockReservedError, StockLimitExceededError */
  async create(caller: Caller, input: CreateMovementDto): Promise<MovementDto> {
    checkMovement(input);
    checkCostPer(input);
    const { quantity, reason, note, unitCost, costPer = 1, lot, serials, locationId = MAIN_LOCATION_ID } = input;
    const cause = { reason, note, actorId: caller.id };
    const costOf = (units: number, before = 0): Pick<Entry, 'value' | 'costPer'> =>
      unitCost === undefined ? {} : { value: shareOfNext(unitCost, before, units, costPer), costPer };
    const plain =
      lot || serials?.length
        ? undefined
        : await this.ledger.postPlain(this.db, {
            ...cause,
            ...keyOfItem(input),
            locationId,
            quantity,
            ...costOf(quantity),
          });
    if (plain) return toMovementDto(plain);
    return this.db.transaction(async (tx) => {
      const item = await this.items.resolveOneStocked(tx, input);
      const key = { productId: item.id, locationId: await this.locations.resolve(tx, locationId) };
      const parts = await this.lots.identify(tx, [{ item, lot, serials, quantity }]);
      // Only serials make several parts, of one unit each.
      const entries = parts.map(({ lotId, quantity: units }, before) => ({
        ...key,
        lotId,
        quantity: units,
        ...costOf(units, before),
      }));
      const together = entries.length > 1 && { referenceType: 'movement' as const, referenceId: uuidV7() };
      await this.ledger.open(tx, [key]);
      return toSummedDto(await this.ledger.post(tx, { ...cause, ...together }, entries, input));
    });
  }

  private matching(query: MovementsQuery): SelectQueryBuilder<StockMovement> {
    return filterBy(
      this.db.manager.createQueryBuilder(StockMovement, 'movement'),
      query,
      'movement.productId = :product_id',
      'movement.locationId = :location_id',
      'movement.reason = :reason',
      'movement.referenceId = :reference_id',
    );
  }
}
