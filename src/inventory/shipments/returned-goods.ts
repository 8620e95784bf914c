import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../common/database/index.js';
import { InvalidStateError, NotFoundError, ValidationError } from '../../common/errors/index.js';
import { shareOf } from '../../common/money.js';
import { ItemsService } from '../items/items.service.js';
import { Ledger } from '../ledger/ledger.js';
import { drawInTurn, keyOfPlacedUnits, totalsOf } from '../lots/draw.js';
import { type Identified, LotStock } from '../lots/lot-stock.js';
import { nameOfUnits } from '../lots/naming.js';
import { causeOf, type MovedGoods, type OrderGoods, withLots, withTracking } from './order-goods.js';
import { type Out, RECORD_DISCARDS, STILL_OUT } from './shipments.queries.js';

function cannotRestock(cause?: unknown): InvalidStateError {
  return new InvalidStateError(
    'A product that has since been deleted, become a service or begun to track lots or serials, cannot be restocked. Return it with restock set to false.',
    { cause },
  );
}

function notFromOrder({ sku, stored }: Identified<OrderGoods>): InvalidStateError {
  return stored
    ? new InvalidStateError(
        `${nameOfUnits({ sku, ...stored })} did not leave with this order${stored.isSerial ? '' : ' in that quantity'}, or has come back already.`,
      )
    : cannotRestock();
}

/** Books what comes back from an order. The caller holds the order's lock. */
@Injectable()
export class ReturnedGoods {
  constructor(
    private readonly items: ItemsService,
    private readonly lots: LotStock,
    private readonly ledger: Ledger,
  ) {}

  /**
   * Puts shipped units back in their lot, at the cost at which they left. Of lots that are not named, the first to expire
   * comes back first.
   *
   * @param at the location that takes them, instead of those that they came from
   * @throws ValidationError, NotFoundError, InvalidStateError, SerialConflictError
   */
  async restock(
    tx: Transaction,
    orderId: string,
    lines: OrderGoods[],
    actorId: string,
    at?: string,
  ): Promise<MovedGoods[]> {
    const goods = lines.filter(({ tracksStock }) => tracksStock);
    await this.items
      .resolveStocked(
        tx,
        goods.map(({ productId }) => ({ productId })),
      )
      .catch((cause: unknown) => {
        throw cause instanceof NotFoundError || cause instanceof ValidationError ? cannotRestock(cause) : cause;
      });
    const back = await this.match(tx, orderId, lines, () => true);
    const entries = totalsOf(back, keyOfPlacedUnits).map(({ productId, locationId, lotId, quantity, out, value }) => ({
      productId,
      locationId: at ?? locationId,
      lotId,
      quantity,
      value: shareOf(value, quantity, out),
    }));
    if (at) await this.ledger.open(tx, entries);
    await this.ledger.post(tx, causeOf('return', orderId, actorId), entries);
    return withLots(tx, back);
  }

  /**
   * For units that cannot be sold again. Those that are named are noted, so that each comes back once.
   *
   * @throws ValidationError, NotFoundError, InvalidStateError
   */
  async discard(tx: Transaction, orderId: string, lines: OrderGoods[], actorId: string): Promise<MovedGoods[]> {
    const units = await this.match(tx, orderId, lines, ({ lotId }) => Boolean(lotId));
    if (units.length > 0) await tx.query(RECORD_DISCARDS, { orderId, actorId, units });
    return withLots(tx, units);
  }

  private async match(
    tx: Transaction,
    orderId: string,
    lines: OrderGoods[],
    matters: (part: Identified<OrderGoods>) => boolean,
  ): Promise<(Out & { lineId: string })[]> {
    const stillOut = await tx.query(STILL_OUT, { orderId });
    // Units that left before their product tracked serials have none to name.
    const isOut = new Set(stillOut.map(({ productId }) => productId));
    const tracked = (await withTracking(tx, lines)).map((line) => ({
      ...line,
      item: { ...line.item, tracksSerials: line.item.tracksSerials && isOut.has(line.productId) },
    }));
    const wanted = (await this.lots.recognise(tx, tracked)).filter((part) => part.tracksStock && matters(part));
    const { taken, missing } = drawInTurn(stillOut, wanted, ({ productId }) => productId);
    if (missing[0]) throw notFromOrder(missing[0]);
    return taken.map(({ want: { lineId }, source, quantity }) => ({ ...source, lineId, quantity }));
  }
}
