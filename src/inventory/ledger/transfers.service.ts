import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { v7 as uuidV7 } from 'uuid';
import { Database, type Queryable } from '../../common/database/index.js';
import { InvalidStateError, NotFoundError, ValidationError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import { succeed } from '../../common/result.js';
import type { RemovalDto } from '../corrections/corrections.dto.js';
import { Corrections, reversalOf } from '../corrections/corrections.js';
import { InsufficientStockError } from '../inventory.errors.js';
import { ItemsService } from '../items/items.service.js';
import { LocationsService } from '../locations/locations.service.js';
import { negated } from '../lots/draw.js';
import { LotStock } from '../lots/lot-stock.js';
import { Ledger } from './ledger.js';
import type { Cause } from './ledger.queries.js';
import { type CreateTransferDto, toMovementDto, type TransferDto } from './movements.dto.js';
import { StockMovement } from './stock-movement.entity.js';

/** A transfer has no table of its own: it is the ledger entries that share its id. */
function toDto(id: string, movements: StockMovement[]): TransferDto {
  const [first, last] = [movements[0], movements.at(-1)];
  if (!first || !last) throw new NotFoundError('The transfer');
  return {
    id,
    productId: first.productId,
    sku: first.sku,
    fromLocationId: first.locationId,
    toLocationId: last.locationId,
    quantity: sumOf(movements, ({ quantity }) => Math.max(quantity, 0)),
    movements: movements.map(toMovementDto),
  };
}

function causeOf(reason: Cause['reason'], caller: Caller, id: string, note?: string | null): Cause {
  return { reason, actorId: caller.id, note, referenceType: 'transfer', referenceId: id };
}

function entriesOf(db: Queryable, id: string): Promise<StockMovement[]> {
  return db.manager.find(StockMovement, {
    where: { reason: 'transfer', referenceType: 'transfer', referenceId: id },
    order: { seq: 'ASC' },
  });
}

@Injectable()
export class TransfersService {
  constructor(
    private readonly db: Database,
    private readonly items: ItemsService,
    private readonly locations: LocationsService,
    private readonly lots: LotStock,
    private readonly ledger: Ledger,
    private readonly corrections: Corrections,
  ) {}

  /** @throws NotFoundError */
  async get(id: string): Promise<TransferDto> {
    return toDto(id, await entriesOf(this.db, id));
  }

  /** @throws NotFoundError, InsufficientStockError, StockReservedError, StockLimitExceededError */
  create(caller: Caller, input: CreateTransferDto): Promise<TransferDto> {
    const id = uuidV7();
    const cause = causeOf('transfer', caller, id, input.note);
    return this.db.transaction(async (tx) => {
      const item = await this.items.resolveOneStocked(tx, input);
      const { id: productId, sku } = item;
      const from = { productId, locationId: await this.locations.resolve(tx, input.fromLocationId, 'fromLocationId') };
      const to = { productId, locationId: await this.locations.resolve(tx, input.toLocationId, 'toLocationId') };
      if (from.locationId === to.locationId) {
        throw new ValidationError({ field: 'toLocationId', message: 'toLocationId must differ from fromLocationId' });
      }
      const parts = await this.lots.identify(tx, [{ ...input, item }], { lotIsOptional: true });
      await this.ledger.lock(tx, [from, to]);
      const wanted = parts.map(({ lotId, quantity }) => ({ ...from, sku, lotId, quantity }));
      const leaving = item.tracksLots && !input.lot ? await this.lots.pick(tx, wanted) : succeed(wanted);
      if (!leaving.ok) throw new InsufficientStockError(leaving.problem);
      const left = await this.ledger.post(
        tx,
        cause,
        leaving.value.map((units) => negated(units)),
      );
      const arriving = left.map(({ lotId, quantity, valueChange }) => ({
        ...to,
        lotId,
        quantity: -quantity,
        value: -valueChange,
      }));
      // With a time of its own for the arrival, there would be a past moment at which the units are nowhere.
      const arrived = await this.ledger.post(tx, { ...cause, at: left[0]?.createdAt }, arriving);
      return toDto(id, [...left, ...arrived]);
    });
  }

  /**
   * Takes the same lots or serials back, at the value that they went with.
   *
   * @returns the way back
   * @throws NotFoundError, InvalidStateError, and as `Ledger.post` does
   */
  reverse(caller: Caller, id: string, input: RemovalDto): Promise<TransferDto> {
    const cause = causeOf('reversal', caller, id, input.note);
    return this.db.transaction(async (tx) => {
      const ids = (await entriesOf(tx, id)).map((entry) => entry.id);
      if (ids.length === 0) throw new NotFoundError('The transfer');
      const undoings = (await this.corrections.originals(tx, ids)).map(reversalOf);
      await this.ledger.lock(tx, undoings);
      if (await tx.manager.existsBy(StockMovement, { reversesId: In(ids) }))
        throw new InvalidStateError('The transfer has been reversed already.');
      const leaving = undoings.filter(({ quantity }) => quantity < 0);
      const arriving = undoings.filter(({ quantity }) => quantity > 0);
      const left = await this.corrections.undo(tx, cause, leaving, input);
      const arrived = await this.ledger.post(tx, { ...cause, at: left[0]?.createdAt }, arriving);
      return toDto(id, [...left, ...arrived]);
    });
  }
}
