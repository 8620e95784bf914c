import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Queryable, Transaction } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { groupBy } from '../../common/group-by.js';
import { Corrections, reversalOf } from '../corrections/corrections.js';
import { InsufficientStockError } from '../inventory.errors.js';
import { Ledger } from '../ledger/ledger.js';
import { StockMovement } from '../ledger/stock-movement.entity.js';
import { idOfLevel, keysOf, type LevelKey } from '../levels/stock-level.entity.js';
import { draw, drawInTurn, keyOfPlacedUnits, keyOfUnits, negated, totalsOf } from '../lots/draw.js';
import { type Identified, LotStock } from '../lots/lot-stock.js';
import { nameOfUnits } from '../lots/naming.js';
import { Holds } from '../reservations/holds.js';
import { type Claim, SUPPLY_OF_LEVELS } from '../reservations/holds.queries.js';
import { merged, tooFew } from '../reservations/order-units.js';
import type { Reserver } from '../reservations/reservations.queries.js';
import { ReservationsService } from '../reservations/reservations.service.js';
import { causeOf, type MovedGoods, type OrderGoods, withLots, withTracking } from './order-goods.js';
import { planPicks } from './plan-picks.js';
import { BINS_OF_LEVELS, STILL_OUT } from './shipments.queries.js';

export type PickedGoods = MovedGoods & LevelKey & { locationCode: string; bin: string | null };

function notOnShelf(
  { sku, stored, quantity: lacking }: Identified<OrderGoods>,
  requested: number,
): InsufficientStockError {
  const name = stored ? nameOfUnits({ sku, ...stored }) : sku;
  return new InsufficientStockError(
    [{ sku, requested, available: requested - lacking }],
    `${name} is off sale, or ${stored?.isSerial ? 'is not' : 'has too few'} in stock where the order is held.`,
  );
}

function heldAt(claims: Claim[], locationId?: string): Claim[] {
  return locationId ? claims.filter((claim) => claim.locationId === locationId) : claims;
}

/** Books the stock that leaves for an order. Whoever changes any holds the order's lock. */
@Injectable()
export class Shipments {
  constructor(
    private readonly ledger: Ledger,
    private readonly lots: LotStock,
    private readonly holds: Holds,
    private readonly reservations: ReservationsService,
    private readonly corrections: Corrections,
  ) {}

  /** What would ship for the lines, as far as the order holds it, by location and bin. */
  async toPick(db: Queryable, orderId: string, lines: OrderGoods[], from?: string): Promise<PickedGoods[]> {
    const { picks } = planPicks(heldAt(await this.reservations.of(db, [orderId]), from), lines);
    return this.inBinOrder(db, await withLots(db, picks));
  }

  /** What the entries of a shipment took for its lines, in the same form. */
  async picked(db: Queryable, movementIds: string[], lines: OrderGoods[]): Promise<PickedGoods[]> {
    const entries = await db.manager.find(StockMovement, { where: { id: In(movementIds) }, order: { seq: 'ASC' } });
    const picks = drawInTurn(entries.map(negated), lines, ({ productId }) => productId).taken.map(
      ({ want: { lineId }, source: { productId, locationId, lotId }, quantity }) => ({
        lineId,
        productId,
        locationId,
        lotId,
        quantity,
      }),
    );
    return this.inBinOrder(db, await withLots(db, picks));
  }

  /**
   * Turns held units into a sale. A lot or serial that is named leaves even if another order held that one, which then
   * gets a different one.
   *
   * @param from takes only what the order holds at that location
   * @throws ValidationError, NotFoundError, InsufficientStockError when the order does not hold the units
   */
  async ship(
    tx: Transaction,
    orderId: string,
    lines: OrderGoods[],
    actorId: string,
    from?: string,
  ): Promise<{ goods: MovedGoods[]; movements: StockMovement[] }> {
    const wanted = (await this.lots.recognise(tx, await withTracking(tx, lines))).filter(
      ({ tracksStock }) => tracksStock,
    );
    if (wanted.length === 0) return { goods: [], movements: [] };
    const claims = heldAt(await this.reservations.lock(tx, [orderId]), from);
    const unheld = draw(claims, merged(wanted)).missing;
    if (unheld.length > 0) throw tooFew(claims, unheld);

    const isAnyNamed = wanted.some(({ lotId }) => lotId);
    const shelves = isAnyNamed ? await tx.query(SUPPLY_OF_LEVELS, { levels: keysOf(claims) }) : [];
    const {
      picks,
      regrants,
      missing: [lacking],
    } = planPicks(claims, wanted, shelves);
    if (lacking) throw notOnShelf(lacking, lacking.serial ? 1 : (lines[lacking.index]?.quantity ?? 0));

    const entries = totalsOf(
      picks.map(({ productId, locationId, lotId, quantity }) => ({
        productId,
        locationId,
        lotId,
        quantity: -quantity,
      })),
      keyOfPlacedUnits,
    );
    await this.holds.write(tx, regrants);
    if (isAnyNamed) await this.holds.swapOff(tx, entries);
    const movements = await this.ledger.book(tx, causeOf('sale', orderId, actorId), entries);
    return { goods: await withLots(tx, picks), movements };
  }

  /**
   * Puts the units of a shipment back where they were, at the cost they left with, and has the order hold them again.
   *
   * @throws InvalidStateError, SerialConflictError, StockLimitExceededError
   */
  async reverse(
    tx: Transaction,
    order: Omit<Reserver, 'isPaid'>,
    movementIds: string[],
    { actorId, note }: { actorId: string; note?: string | null },
  ): Promise<void> {
    if (movementIds.length === 0) return;
    const { orderId } = order;
    const entries = (await this.corrections.originals(tx, movementIds)).map(reversalOf);
    if (draw(await tx.query(STILL_OUT, { orderId }), totalsOf(entries, keyOfUnits), keyOfUnits).missing.length > 0)
      throw new InvalidStateError(
        'Some of these goods have come back as a return, so the shipment cannot be reversed.',
      );
    await this.ledger.book(tx, { ...causeOf('reversal', orderId, actorId), note }, entries);
    await this.reservations.holdAgain(tx, order, entries);
  }

  private async inBinOrder(db: Queryable, picks: (MovedGoods & LevelKey)[]): Promise<PickedGoods[]> {
    const byLevel = groupBy(picks, idOfLevel);
    return (await db.query(BINS_OF_LEVELS, { levels: keysOf(picks) })).flatMap((level) =>
      (byLevel.get(idOfLevel(level)) ?? []).map((pick) => ({ ...pick, ...level })),
    );
  }
}
