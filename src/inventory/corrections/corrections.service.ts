import { Injectable } from '@nestjs/common';
import { Database, findRecord, onlyRow } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { shareOf } from '../../common/money.js';
import { ItemsService } from '../items/items.service.js';
import { Ledger } from '../ledger/ledger.js';
import type { Cause } from '../ledger/ledger.queries.js';
import { type MovementDto, toMovementDto, toSummedDto } from '../ledger/movements.dto.js';
import { type ReferenceType, StockMovement } from '../ledger/stock-movement.entity.js';
import { LocationsService } from '../locations/locations.service.js';
import type { CreateRevaluationDto, RemovalDto } from './corrections.dto.js';
import { Corrections, reversalOf } from './corrections.js';

/** These entries are one side of another record, which must stay in step with them. */
const UNDONE_ELSEWHERE: Partial<Record<ReferenceType, string>> = {
  order: "It belongs to an order. Reverse the order's shipment, or write a wrongly restocked return off.",
  purchase_order: "It belongs to a purchase order. Reverse that order's receipt, or receive the goods again.",
  transfer: 'It is one half of a transfer. Reverse the transfer.',
};

function obstacleTo({ reason, referenceType }: StockMovement): string | undefined {
  if (reason === 'revaluation') return 'It is a revaluation. Revalue the stock again.';
  if (reason === 'reversal') return 'It is a reversal. Book the movement again.';
  return referenceType ? UNDONE_ELSEWHERE[referenceType] : undefined;
}

/** The corrections that concern the ledger alone. */
@Injectable()
export class CorrectionsService {
  constructor(
    private readonly db: Database,
    private readonly items: ItemsService,
    private readonly locations: LocationsService,
    private readonly ledger: Ledger,
    private readonly corrections: Corrections,
  ) {}

  /**
   * A movement of several serials is reversed whole.
   *
   * @throws NotFoundError, InvalidStateError, and as `Ledger.post` does
   */
  reverse(caller: Caller, id: string, input: RemovalDto): Promise<MovementDto> {
    return this.db.transaction(async (tx) => {
      const movement = await findRecord(tx, StockMovement, { id }, 'The movement');
      const obstacle = obstacleTo(movement);
      if (obstacle) throw new InvalidStateError(`The movement cannot be reversed. ${obstacle}`);
      const { referenceType, referenceId } = movement;
      const together = referenceType === 'movement' && referenceId ? { referenceType, referenceId } : undefined;
      const entries = together
        ? await tx.manager.findBy(StockMovement, { ...together, reason: movement.reason })
        : [movement];
      const originals = await this.corrections.originals(
        tx,
        entries.map((entry) => entry.id),
      );
      await this.ledger.lock(tx, originals);
      if (await tx.manager.existsBy(StockMovement, { reversesId: id }))
        throw new InvalidStateError('The movement has been reversed already.');
      const cause: Cause = { reason: 'reversal', actorId: caller.id, note: input.note, ...together };
      return toSummedDto(await this.corrections.undo(tx, cause, originals.map(reversalOf), input));
    });
  }

  /** @throws NotFoundError, InvalidStateError, StockLimitExceededError */
  revalue(caller: Caller, input: CreateRevaluationDto): Promise<MovementDto> {
    const { unitCost, costPer = 1, note } = input;
    return this.db.transaction(async (tx) => {
      const item = await this.items.resolveOneStocked(tx, input);
      const key = { productId: item.id, locationId: await this.locations.resolve(tx, input.locationId) };
      const { onHand, value } = onlyRow(await this.ledger.lock(tx, [key]));
      if (onHand === 0)
        throw new InvalidStateError(`None of ${item.sku} is on hand at that location, so there is nothing to revalue.`);
      const entry = { ...key, quantity: 0, value: shareOf(unitCost, onHand, costPer) - value, costPer };
      return toMovementDto(
        onlyRow(await this.ledger.book(tx, { reason: 'revaluation', actorId: caller.id, note }, [entry])),
      );
    });
  }
}
