import { Injectable } from '@nestjs/common';
import type { ZodType } from 'zod';
import { currencyCode, Settings, StoreSettings, timeZoneName } from '../common/config/index.js';
import { Database, onlyRow, type Transaction } from '../common/database/index.js';
import { BusinessError, InvalidStateError, ValidationError } from '../common/errors/index.js';
import type { Precondition } from '../common/http/index.js';
import { minorUnitDigits } from '../common/money.js';
import { knowsTimeZone, StoreRecord, whyCurrencyIsFixed } from './store-record.js';
import { lockedIn, valuesIn, VARIABLES } from './store-variables.js';
import type { PatchStoreDto, StoreDto } from './store.dto.js';
import { Store } from './store.entity.js';
import { SettingLockedError } from './store.errors.js';
import { LOCK_STORE } from './store.queries.js';

/** Reads a value as its environment variable is read. */
function readAs(type: ZodType<string, string>, field: string, value: string | undefined): string | undefined {
  const { data, error } = type.optional().safeParse(value);
  if (error) throw new ValidationError({ field, message: `${field} ${error.issues[0]?.message}` });
  return data;
}

@Injectable()
export class StoreService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly store: StoreSettings,
    private readonly record: StoreRecord,
  ) {}

  get(): StoreDto {
    return this.toDto(this.store);
  }

  /** @throws ValidationError, PreconditionFailedError, SettingLockedError, InvalidStateError, BusinessError */
  async update(input: PatchStoreDto, precondition: Precondition): Promise<StoreDto> {
    const changes = this.withoutLocked({
      ...input,
      currency: readAs(currencyCode, 'currency', input.currency),
      timeZone: readAs(timeZoneName, 'timeZone', input.timeZone),
    });
    const { currency, timeZone } = changes;
    if (timeZone && !(await knowsTimeZone(this.db, timeZone)))
      throw new ValidationError({ field: 'timeZone', message: 'timeZone is not known to PostgreSQL by that name' });
    await this.db.transaction(async (tx) => {
      const stored = onlyRow(await tx.query(LOCK_STORE, {}));
      precondition.check(this.toDto(stored));
      if (currency && currency !== stored.currency) await this.checkNewCurrency(tx, currency);
      await tx.manager.update(Store, { singleton: true }, { singleton: true, ...changes });
    });
    await this.record.refresh();
    return this.get();
  }

  /** Sending back the value that a locked field has is no change. */
  private withoutLocked(given: PatchStoreDto): PatchStoreDto {
    const changes = { ...given };
    for (const field of lockedIn(this.settings)) {
      if (given[field] !== undefined && given[field] !== this.store[field]) {
        throw new SettingLockedError(
          `${field} is set by the environment variable ${VARIABLES[field]}. Change it there, or remove it and restart.`,
          { field },
        );
      }
      changes[field] = undefined;
    }
    return changes;
  }

  /** The store's lock has waited for every order and settlement that was under way, so none can be overlooked. */
  private async checkNewCurrency(tx: Transaction, currency: string): Promise<void> {
    const reason = await whyCurrencyIsFixed(tx);
    if (reason) throw new InvalidStateError(reason, { field: 'currency' });
    const problem = this.record.problemWithCurrency(currency);
    if (problem) throw new BusinessError(problem, { field: 'currency' });
  }

  private toDto(stored: StoreSettings): StoreDto {
    const store = { ...stored, ...valuesIn(this.settings) };
    return { ...store, currencyDigits: minorUnitDigits(store.currency), locked: lockedIn(this.settings) };
  }
}
