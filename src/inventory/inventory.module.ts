import { Module } from '@nestjs/common';
import { ItemsService } from './items/items.service.js';
import { Ledger } from './ledger/ledger.js';
import { MovementsController } from './ledger/movements.controller.js';
import { MovementsService } from './ledger/movements.service.js';
import { TransfersService } from './ledger/transfers.service.js';
import { LevelsController } from './levels/levels.controller.js';
import { LevelsService } from './levels/levels.service.js';
import { LocationsController } from './locations/locations.controller.js';
import { LocationsService } from './locations/locations.service.js';
import { ReservationsService } from './reservations/reservations.service.js';

const shared = [ItemsService, Ledger, LevelsService, LocationsService, ReservationsService];

@Module({
  controllers: [LevelsController, MovementsController, LocationsController],
  providers: [...shared, MovementsService, TransfersService],
  exports: shared,
})
export class InventoryModule {}
