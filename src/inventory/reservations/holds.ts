import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../common/database/index.js';
import { Events } from '../../common/events/index.js';
import { groupBy } from '../../common/group-by.js';
import { StockReservedError } from '../inventory.errors.js';
import { idOfLevel, keysOf, type LevelKey } from '../levels/stock-level.entity.js';
import { negated } from '../lots/draw.js';
import type { LotUnits } from '../lots/lots.queries.js';
import { allocate, type Holding, type InLot, lessLosses } from './allocate.js';
import {
  CHANGE_LOT_HOLDS,
  CHANGE_RESERVATIONS,
  type Claim,
  CLAIMS_ON_LEVELS,
  type ReservationChange,
  SUPPLY_OF_LEVELS,
  UNSETTLED_LEVELS,
} from './holds.queries.js';

const MAX_ORDERS_NAMED = 100;

/** A reservation as it was read, and what it is to become. */
export interface Regrant {
  claim: Claim;
  granted: Holding;
}

type StockChange = LevelKey & { lotId?: string | null; quantity: number };

function idOfClaim(claim: Claim): string {
  return `${claim.orderId}/${idOfLevel(claim)}`;
}

function changeOf({ claim, granted }: Regrant): ReservationChange[] {
  const { orderId, productId, locationId } = claim;
  const [quantity, shortQuantity] = [granted.quantity - claim.quantity, granted.shortQuantity - claim.shortQuantity];
  return quantity === 0 && shortQuantity === 0 ? [] : [{ orderId, productId, locationId, quantity, shortQuantity }];
}

function lotChangesOf({ claim, granted }: Regrant): (LotUnits & { orderId: string })[] {
  if (isDeepStrictEqual(claim.lots, granted.lots)) return [];
  const { orderId, productId, locationId } = claim;
  const placed = (units: InLot): LotUnits & { orderId: string } => ({ orderId, productId, locationId, ...units });
  return [...granted.lots.map(placed), ...claim.lots.map(placed).map(negated)];
}

function isLoss({ claim, granted }: Regrant): boolean {
  return granted.shortQuantity > claim.shortQuantity;
}

function stockReserved({ claim: loser }: Regrant, all: Regrant[]): StockReservedError {
  const holders = all
    .filter(({ claim }) => idOfLevel(claim) === idOfLevel(loser) && claim.quantity > 0)
    .map(({ claim }) => ({ id: claim.orderId, number: claim.orderNumber, quantity: claim.quantity }));
  return new StockReservedError(loser.sku, holders.sort((a, b) => a.number - b.number).slice(0, MAX_ORDERS_NAMED));
}

/**
 * Keeps what orders hold in step with the good stock that is really there, so that an order either holds a unit that
 * can ship or is marked short. The caller holds the locks of the levels concerned.
 */
@Injectable()
export class Holds {
  constructor(private readonly events: Events) {}

  /** Moves holds off lots that are no longer on sale, and gives what is free to orders that are short. */
  async settle(tx: Transaction, levels: LevelKey[]): Promise<void> {
    const unsettled = levels.length > 0 ? await tx.query(UNSETTLED_LEVELS, { levels: keysOf(levels) }) : [];
    if (unsettled.length > 0) await this.shareAnew(tx, unsettled);
  }

  /** Also takes units from one order for another, as is needed when their ranks have changed. */
  async shareAnew(tx: Transaction, levels: LevelKey[]): Promise<void> {
    await this.announceLosses(tx, await this.reallocate(tx, keysOf(levels)));
  }

  /**
   * Gets holds out of the way of units that are about to leave.
   *
   * @param book books the changes
   * @throws StockReservedError when that leaves an order short, and it is not allowed to
   */
  async makeWayFor<Booked>(
    tx: Transaction,
    changes: StockChange[],
    allowShort: boolean,
    book: () => Promise<Booked>,
  ): Promise<Booked> {
    const levels = keysOf(changes);
    await this.settle(tx, levels);
    const before = new Map((await this.reallocate(tx, levels, changes)).map(({ claim }) => [idOfClaim(claim), claim]));
    const booked = await book();
    // Gains in other lots can be held only now that they are booked.
    const outcomes = (await this.reallocate(tx, levels)).map(({ claim, granted }) => ({
      claim: before.get(idOfClaim(claim)) ?? claim,
      granted,
    }));
    const loss = outcomes.find(isLoss);
    if (loss && !allowShort) throw stockReserved(loss, outcomes);
    await this.announceLosses(tx, outcomes);
    return booked;
  }

  /** For units that ship and whose own hold has ended. Orders that held those very lots get the ones that are free now. */
  async swapOff(tx: Transaction, leaving: StockChange[]): Promise<void> {
    await this.reallocate(tx, keysOf(leaving), leaving);
  }

  async write(tx: Transaction, regrants: Regrant[]): Promise<void> {
    const [changes, lotChanges] = [regrants.flatMap(changeOf), regrants.flatMap(lotChangesOf)];
    if (changes.length > 0) await tx.query(CHANGE_RESERVATIONS, { changes });
    if (lotChanges.length > 0) await tx.query(CHANGE_LOT_HOLDS, { changes: lotChanges });
  }

  private async reallocate(tx: Transaction, levels: LevelKey[], coming: StockChange[] = []): Promise<Regrant[]> {
    const claims = groupBy(await tx.query(CLAIMS_ON_LEVELS, { levels }), idOfLevel);
    if (claims.size === 0) return [];
    const changes = groupBy(coming, idOfLevel);
    const regrants = (await tx.query(SUPPLY_OF_LEVELS, { levels })).flatMap((supply) =>
      allocate(lessLosses(supply, changes.get(idOfLevel(supply)) ?? []), claims.get(idOfLevel(supply)) ?? []),
    );
    await this.write(tx, regrants);
    return regrants;
  }

  private announceLosses(tx: Transaction, regrants: Regrant[]): Promise<void> {
    const losses = regrants.filter(isLoss).map(({ claim, granted: { shortQuantity } }) => {
      const { orderId, orderNumber: number, productId, sku, locationId } = claim;
      return { orderId, number, productId, sku, locationId, shortQuantity };
    });
    return this.events.publish(tx, 'order_short', ...losses);
  }
}
