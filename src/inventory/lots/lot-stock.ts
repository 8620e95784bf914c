import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../common/database/index.js';
import { NotFoundError } from '../../common/errors/index.js';
import { sumOf } from '../../common/money.js';
import { refuse, type Result, succeed } from '../../common/result.js';
import { LotConflictError, type Shortage } from '../inventory.errors.js';
import { IN_LINES } from '../items/items.service.js';
import { idOfLevel, type LevelKey } from '../levels/stock-level.entity.js';
import { draw } from './draw.js';
import { lotKey } from './lot-key.js';
import { CREATE_LOTS, FIND_LOTS, FREE_LOTS, type GivenLot, type LotUnits, type StoredLot } from './lots.queries.js';
import { type Named, nameOfUnits, type NamingRules, type Part, partsOf } from './naming.js';

export type Demand = LevelKey & { sku: string; quantity: number };

/** A part with its lot as it is stored, which for a serial is the lot of that one unit. */
export type Identified<Given> = Part<Given> & { lotId?: string; stored?: StoredLot };

function lotsNamedBy(parts: Part<Named>[]): GivenLot[] {
  return parts.flatMap(({ item, lot, serial }) => {
    const code = serial ?? lot?.code;
    return code ? { ...lot, productId: item.id, code, codeKey: lotKey(code), isSerial: Boolean(serial) } : [];
  });
}

/** Decides which lots and serials a change of stock concerns. */
@Injectable()
export class LotStock {
  /**
   * Finds or creates those that a request names. Call it before locking any level.
   *
   * @throws ValidationError, LotConflictError
   */
  async identify<Given extends Named>(
    tx: Transaction,
    given: Given[],
    rules: NamingRules = {},
  ): Promise<Identified<Given>[]> {
    const parts = partsOf(given, rules);
    const lots = lotsNamedBy(parts);
    if (lots.length > 0) await tx.query(CREATE_LOTS, { lots });
    return this.find(tx, parts, rules);
  }

  /**
   * For the lines of goods that leave, whose lots must exist and need not be named. It takes no lock.
   *
   * @throws ValidationError, NotFoundError, LotConflictError
   */
  recognise<Given extends Named>(tx: Transaction, lines: Given[]): Promise<Identified<Given>[]> {
    const rules = { path: IN_LINES, lotIsOptional: true };
    return this.find(tx, partsOf(lines, rules), rules);
  }

  /** Chooses free units, from the first lot to expire on. The caller holds the levels' locks. */
  async pick(tx: Transaction, demands: Demand[]): Promise<Result<LotUnits[], Shortage[]>> {
    if (demands.length === 0) return succeed([]);
    const free = await tx.query(FREE_LOTS, { levels: demands });
    const { taken, missing } = draw(free, demands, idOfLevel);
    if (missing.length === 0) return succeed(taken);
    return refuse(
      missing.map((demand) => {
        const available = sumOf(free, (lot) => (idOfLevel(lot) === idOfLevel(demand) ? lot.quantity : 0));
        return { sku: demand.sku, requested: available + demand.quantity, available };
      }),
    );
  }

  private async find<Given extends Named>(
    tx: Transaction,
    parts: Part<Given>[],
    { path = () => '' }: NamingRules,
  ): Promise<Identified<Given>[]> {
    const lots = lotsNamedBy(parts);
    if (lots.length === 0) return parts;
    const found = await tx.query(FIND_LOTS, { lots });
    return parts.map((part) => {
      const { item, lot, serial, index } = part;
      const code = serial ?? lot?.code;
      if (!code) return part;
      const stored = found.shift()?.lot;
      const name = nameOfUnits({ sku: item.sku, code, isSerial: Boolean(serial) });
      if (!stored) throw new NotFoundError(name, `${path(index)}${serial ? 'serials' : 'lot'}`);
      if (lot?.expiresOn && lot.expiresOn !== stored.expiresOn) {
        throw new LotConflictError(`${name} expires on ${stored.expiresOn ?? 'no date'}, not ${lot.expiresOn}.`, {
          field: `${path(index)}lot.expiresOn`,
        });
      }
      return { ...part, lotId: stored.id, stored };
    });
  }
}
