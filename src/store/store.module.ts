import { Global, Module } from '@nestjs/common';
import { StoreRecord } from './store-record.js';
import { StoreStartup } from './store-startup.js';
import { StoreController } from './store.controller.js';
import { Store } from './store.entity.js';
import { StoreService } from './store.service.js';

export const STORE_ENTITIES = [Store];

/** Global, like the `StoreSettings` that it fills. Nest also starts such a module before the others. */
@Global()
@Module({
  controllers: [StoreController],
  providers: [StoreRecord, StoreService, StoreStartup],
  exports: [StoreRecord],
})
export class StoreModule {}
