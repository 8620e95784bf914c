import { Injectable } from '@nestjs/common';
import { Settings, StoreSettings } from '../common/config/index.js';
import { Database, onlyRow, type Reader, type Transaction } from '../common/database/index.js';
import { ServiceUnavailableError } from '../common/errors/index.js';
import { Scheduler } from '../common/jobs/index.js';
import { valuesIn } from './store-variables.js';
import { HAS_BALANCES, HAS_ORDERS, HOLD_STORE, READ_STORE, TIME_IN_ZONE } from './store.queries.js';

const REFRESH_MS = 500;
const INVALID_PARAMETER_VALUE = '22023';

/** @returns why the shop cannot trade in that currency, or nothing */
type CurrencyRule = (currency: string) => string | undefined;

async function hasOrders(db: Reader): Promise<boolean> {
  return onlyRow(await db.query(HAS_ORDERS, {})).hasOrders;
}

/** @returns why the books must stay in their currency, or nothing while it can change */
export async function whyCurrencyIsFixed(db: Reader): Promise<string | undefined> {
  if (await hasOrders(db)) return 'The currency cannot change after the first order.';
  if (onlyRow(await db.query(HAS_BALANCES, {})).hasBalances)
    return 'The currency cannot change while a customer has a balance. Settle it first.';
  return undefined;
}

/** PostgreSQL has its own list of zones, which may be older than Node's or lack its former names. */
export async function knowsTimeZone(db: Database, timeZone: string): Promise<boolean> {
  try {
    await db.query(TIME_IN_ZONE, { timeZone });
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === INVALID_PARAMETER_VALUE) return false;
    throw error;
  }
}

/** Keeps this process's `StoreSettings` equal to the stored ones, with those of the environment on top. */
@Injectable()
export class StoreRecord {
  private readonly currencyRules: CurrencyRule[] = [];
  private isCurrencyFinal = false;
  /** Readings are numbered, so that a slow one cannot undo a later one. */
  private lastBegun = 0;
  private lastApplied = 0;

  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly store: StoreSettings,
    scheduler: Scheduler,
  ) {
    scheduler.every(REFRESH_MS, 'refresh-store', () => this.refresh());
  }

  async refresh(): Promise<void> {
    const reading = ++this.lastBegun;
    this.apply(reading, onlyRow(await this.db.query(READ_STORE, {})));
  }

  /**
   * Makes sure that `StoreSettings` has the currency of the books, and that it stays so until the transaction ends.
   * Whatever stores or charges an amount of an order calls it first. Once the shop has orders, it costs nothing.
   *
   * @throws ServiceUnavailableError when CURRENCY names another one here
   */
  async holdCurrency(tx: Transaction): Promise<void> {
    if (this.isCurrencyFinal) return;
    const stored = onlyRow(await tx.query(HOLD_STORE, {}));
    this.apply(++this.lastBegun, stored);
    if (stored.currency !== this.store.currency) {
      throw new ServiceUnavailableError(
        `This shop keeps its books in ${stored.currency}, but CURRENCY is ${this.store.currency} on this replica.`,
      );
    }
    // The order that it sees may be this transaction's own.
    if (await hasOrders(tx)) tx.afterCommit(() => (this.isCurrencyFinal = true));
  }

  /** Lets a feature above the store rule currencies out, at start-up and when the currency changes. */
  restrictCurrency(rule: CurrencyRule): void {
    this.currencyRules.push(rule);
  }

  problemWithCurrency(currency: string): string | undefined {
    return this.currencyRules.map((rule) => rule(currency)).find(Boolean);
  }

  private apply(reading: number, stored: StoreSettings): void {
    if (reading < this.lastApplied) return;
    this.lastApplied = reading;
    Object.assign(this.store, stored, valuesIn(this.settings));
  }
}
