import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Database } from '../database/database.js';
import { StartupError } from '../errors/startup-error.js';
import { Settings } from './settings.js';
import { Store } from './store.entity.js';

/** Amounts are stored without their currency, so another one would silently reprice everything. */
@Injectable()
export class StoreCurrency implements OnModuleInit {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
  ) {}

  async onModuleInit(): Promise<void> {
    const { CURRENCY } = this.settings;
    await this.db.manager.createQueryBuilder().insert().into(Store).values({ currency: CURRENCY }).orIgnore().execute();
    const { currency } = await this.db.manager.findOneByOrFail(Store, { singleton: true });
    if (currency !== CURRENCY) {
      throw new StartupError(
        `This shop keeps its books in ${currency}, but CURRENCY is ${CURRENCY}. Set CURRENCY=${currency}.`,
      );
    }
  }
}
