import { Injectable, type OnApplicationBootstrap, type OnModuleInit } from '@nestjs/common';
import { Settings, StoreSettings } from '../common/config/index.js';
import { Database, onlyRow } from '../common/database/index.js';
import { StartupError } from '../common/errors/index.js';
import { knowsTimeZone, StoreRecord, whyCurrencyIsFixed } from './store-record.js';
import { valuesIn } from './store-variables.js';
import { Store } from './store.entity.js';
import { CREATE_STORE, LOCK_STORE, READ_STORE } from './store.queries.js';

/** Brings the stored settings and those of the environment together when a server or a command starts. */
@Injectable()
export class StoreStartup implements OnModuleInit, OnApplicationBootstrap {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly store: StoreSettings,
    private readonly record: StoreRecord,
  ) {}

  async onModuleInit(): Promise<void> {
    const { TIME_ZONE } = this.settings;
    if (!(await knowsTimeZone(this.db, TIME_ZONE))) {
      throw new StartupError(
        `PostgreSQL does not know the time zone ${TIME_ZONE}. Set TIME_ZONE to another name for it.`,
      );
    }
    await this.db.query(CREATE_STORE, { ...this.store, ...valuesIn(this.settings) });
    await this.record.refresh();
  }

  onApplicationBootstrap(): void {
    const problem = this.record.problemWithCurrency(this.store.currency);
    if (problem) throw new StartupError(problem);
  }

  /**
   * A server stores what its environment sets, so that the value outlasts the variable and is in every backup.
   *
   * @throws StartupError for another currency than that of the shop's orders and balances
   */
  async adoptEnvironment(): Promise<void> {
    const values = valuesIn(this.settings);
    if (Object.keys(values).length === 0) return;
    await this.db.transaction(async (tx) => {
      const { currency } = onlyRow(await tx.query(LOCK_STORE, {}));
      if (await whyCurrencyIsFixed(tx)) this.expectCurrency(currency);
      await tx.manager.update(Store, { singleton: true }, values);
    });
  }

  /**
   * A command changes no setting, as it may run beside a server that has another environment.
   *
   * @throws StartupError for another currency than the stored one
   */
  async checkEnvironment(): Promise<void> {
    this.expectCurrency(onlyRow(await this.db.query(READ_STORE, {})).currency);
  }

  private expectCurrency(stored: string): void {
    const { currency = stored } = valuesIn(this.settings);
    if (currency !== stored)
      throw new StartupError(
        `This shop keeps its books in ${stored}, but CURRENCY is ${currency}. Set CURRENCY=${stored}.`,
      );
  }
}
