import { Injectable } from '@nestjs/common';
import { onlyRow, type Transaction } from '../../common/database/index.js';
import { InvalidStateError, NotFoundError, ValidationError } from '../../common/errors/index.js';
import { shareOf } from '../../common/money.js';
import { ItemsService } from '../items/items.service.js';
import { Ledger } from '../ledger/ledger.js';
import type { Cause } from '../ledger/ledger.queries.js';
import { draw, negated } from '../lots/draw.js';
import { splitLots } from './allocate.js';
import { Holds } from './holds.js';
import { merged, type OrderUnits, tooFew } from './order-units.js';
import { STILL_OUT } from './reservations.queries.js';
import { ReservationsService } from './reservations.service.js';

function causeOf(reason: Cause['reason'], orderId: string, actorId: string): Cause {
  return { reason, actorId, referenceType: 'order', referenceId: orderId };
}

/** Books the stock that leaves for an order, and that comes back. The caller holds the order's lock. */
@Injectable()
export class OrderMovements {
  constructor(
    private readonly items: ItemsService,
    private readonly ledger: Ledger,
    private readonly holds: Holds,
    private readonly reservations: ReservationsService,
  ) {}

  /**
   * Turns held units into a sale. Of several lots, the first to expire leaves first.
   *
   * @param from takes only what the order holds at that location
   * @returns the location of the first units
   * @throws InsufficientStockError when the order does not hold them
   */
  async ship(tx: Transaction, orderId: string, lines: OrderUnits[], actorId: string, from?: string): Promise<string> {
    const claims = (await this.reservations.lock(tx, [orderId])).filter(
      ({ locationId }) => locationId === (from ?? locationId),
    );
    const { taken, missing } = draw(
      claims.map((claim) => ({ ...claim, claim })),
      merged(lines),
    );
    if (missing.length > 0) throw tooFew(claims, missing);
    const shipments = taken.map(({ claim, quantity }) => ({ claim, quantity, ...splitLots(claim.lots, quantity) }));
    await this.holds.write(
      tx,
      shipments.map(({ claim, quantity, rest }) => ({
        claim,
        granted: { quantity: claim.quantity - quantity, shortQuantity: claim.shortQuantity, lots: rest },
      })),
    );
    const entries = shipments.flatMap(({ claim: { productId, locationId }, quantity, first }) =>
      (first.length > 0 ? first : [{ quantity }]).map((units) => negated({ productId, locationId, ...units })),
    );
    await this.ledger.book(tx, causeOf('sale', orderId, actorId), entries);
    return onlyRow(entries).locationId;
  }

  /**
   * Puts shipped units back in their lot, at the cost at which they left. Of several lots, the first to expire comes
   * back first.
   *
   * @param at the location that takes them, instead of those that they came from
   * @throws InvalidStateError when a product has been deleted since, become a service, or begun to track lots
   */
  async restock(tx: Transaction, orderId: string, lines: OrderUnits[], actorId: string, at?: string): Promise<void> {
    const units = merged(lines);
    const refusal = (cause?: unknown): Error =>
      new InvalidStateError(
        'A product that has since been deleted, become a service or begun to track lots, cannot be restocked. Return it with restock set to false.',
        { cause },
      );
    await this.items
      .resolveStocked(
        tx,
        units.map(({ productId }) => ({ productId })),
      )
      .catch((cause: unknown) => {
        throw cause instanceof NotFoundError || cause instanceof ValidationError ? refusal(cause) : cause;
      });
    const { taken, missing } = draw(await tx.query(STILL_OUT, { orderId }), units);
    if (missing.length > 0) throw refusal();
    const entries = taken.map(({ out, value, locationId, ...entry }) => ({
      ...entry,
      locationId: at ?? locationId,
      value: shareOf(value, entry.quantity, out),
    }));
    if (at) await this.ledger.open(tx, entries);
    await this.ledger.post(tx, causeOf('return', orderId, actorId), entries);
  }
}
