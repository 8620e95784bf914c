import { Injectable } from '@nestjs/common';
import type { Queryable, Transaction } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { sumOf } from '../../common/money.js';
import { InsufficientStockError } from '../inventory.errors.js';
import type { Item } from '../items/items.queries.js';
import { Ledger } from '../ledger/ledger.js';
import { LowStock } from '../levels/low-stock.js';
import { idOfLevel, type LevelKey } from '../levels/stock-level.entity.js';
import { draw, negated, totalsOf } from '../lots/draw.js';
import { type Demand, LotStock } from '../lots/lot-stock.js';
import { isInLots } from '../lots/naming.js';
import { type Holding, splitLots } from './allocate.js';
import { Holds, type Regrant } from './holds.js';
import { CHANGE_LOT_HOLDS, type Claim, CLAIMS_OF_ORDERS } from './holds.queries.js';
import { merged, type OrderUnits } from './order-units.js';
import { HOLD_AGAIN, LOCK_LEVELS_OF_ORDERS, RESERVE, type Reserver, SET_PAID } from './reservations.queries.js';

const NOTHING: Holding = { quantity: 0, shortQuantity: 0, lots: [] };

/** What orders hold. The caller holds the order's lock, so each unit is shipped or released once. */
@Injectable()
export class ReservationsService {
  constructor(
    private readonly ledger: Ledger,
    private readonly lots: LotStock,
    private readonly holds: Holds,
    private readonly lowStock: LowStock,
  ) {}

  of(db: Queryable, orderIds: string[]): Promise<Claim[]> {
    return db.query(CLAIMS_OF_ORDERS, { orderIds });
  }

  /** The orders' reservations as of this very moment. Nobody else can change them until the transaction ends. */
  async lock(tx: Transaction, orderIds: string[]): Promise<Claim[]> {
    await this.holds.settle(tx, await tx.query(LOCK_LEVELS_OF_ORDERS, { orderIds }));
    return this.of(tx, orderIds);
  }

  /**
   * @param items the products concerned
   * @throws InsufficientStockError, upon which the transaction must roll back
   */
  async reserve(tx: Transaction, order: Reserver, demands: Demand[], items: Item[]): Promise<void> {
    const demandsFor = (isWanted: (item: Item) => boolean): Demand[] => {
      const ids = new Set(items.filter(isWanted).map(({ id }) => id));
      return demands.filter(({ productId }) => ids.has(productId));
    };
    const inLots = demandsFor(isInLots);
    if (inLots.length > 0) await this.holds.settle(tx, await this.ledger.lock(tx, demands));
    // A level's own figure includes units that are off sale, so the lots have the last word on their products.
    const picked = await this.lots.pick(tx, inLots);
    const shortages = (await tx.query(RESERVE, { ...order, demands })).filter(
      ({ sku }) => !inLots.some((demand) => demand.sku === sku),
    );
    if (!picked.ok || shortages.length > 0)
      throw new InsufficientStockError([...shortages, ...(picked.ok ? [] : picked.problem)]);
    const changes = picked.value.map((units) => ({ ...units, orderId: order.orderId }));
    if (changes.length > 0) await tx.query(CHANGE_LOT_HOLDS, { changes });
    await this.lowStock.announce(tx, demandsFor((item) => item.reorderPoint !== null).map(negated));
  }

  /**
   * Gives a paid order units that have just been booked back in. The usual ranks then apply, so an older paid order
   * that is short gets them first, and a lot that has gone off sale leaves this one short.
   */
  async holdAgain(
    tx: Transaction,
    order: Omit<Reserver, 'isPaid'>,
    units: (LevelKey & { lotId?: string | null; quantity: number })[],
  ): Promise<void> {
    await tx.query(HOLD_AGAIN, { ...order, units: totalsOf(units, idOfLevel) });
    const changes = units.flatMap(({ lotId, ...held }) => (lotId ? { ...held, lotId, orderId: order.orderId } : []));
    if (changes.length > 0) await tx.query(CHANGE_LOT_HOLDS, { changes });
    await this.holds.shareAnew(tx, units);
  }

  /**
   * Puts an order among the paid ones, which lose their stock last.
   *
   * @returns false, and does nothing, when the order is short already
   */
  async rankAsPaid(tx: Transaction, orderId: string): Promise<boolean> {
    if ((await this.lock(tx, [orderId])).some(({ shortQuantity }) => shortQuantity > 0)) return false;
    await tx.query(SET_PAID, { orderId, isPaid: true });
    return true;
  }

  async rankAsUnpaid(tx: Transaction, orderId: string): Promise<void> {
    const claims = await this.lock(tx, [orderId]);
    await tx.query(SET_PAID, { orderId, isPaid: false });
    await this.holds.shareAnew(tx, claims);
  }

  /** Gives up what the order lacks before what it holds, and of its lots those that keep longest. */
  async release(tx: Transaction, orderId: string, lines: OrderUnits[]): Promise<void> {
    const claims = await this.lock(tx, [orderId]);
    const parts = [
      ...claims.map((claim) => ({ ...claim, claim, quantity: claim.shortQuantity })),
      ...claims.map((claim) => ({ ...claim, claim })).reverse(),
    ];
    const given = groupBy(draw(parts, merged(lines)).taken, ({ claim }) => claim);
    await this.shrink(
      tx,
      [...given].map(([claim, units]) => {
        const wanted = claim.quantity + claim.shortQuantity - sumOf(units, ({ quantity }) => quantity);
        const quantity = Math.min(wanted, claim.quantity);
        return {
          claim,
          granted: { quantity, shortQuantity: wanted - quantity, lots: splitLots(claim.lots, quantity).first },
        };
      }),
    );
  }

  async releaseAll(tx: Transaction, orderIds: string[]): Promise<void> {
    const claims = await this.lock(tx, orderIds);
    await this.shrink(
      tx,
      claims.map((claim) => ({ claim, granted: NOTHING })),
    );
  }

  /** What is freed goes to orders that are short, before anyone else can buy it. */
  private async shrink(tx: Transaction, regrants: Regrant[]): Promise<void> {
    await this.holds.write(tx, regrants);
    await this.holds.settle(
      tx,
      regrants.map(({ claim }) => claim),
    );
  }
}
