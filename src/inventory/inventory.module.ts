import { Module } from '@nestjs/common';
import { DownloadsModule } from '../files/downloads/index.js';
import { CountsController } from './counts/counts.controller.js';
import { CountsService } from './counts/counts.service.js';
import { StockCount, StockCountLine } from './counts/stock-count.entities.js';
import { ItemsService } from './items/items.service.js';
import { FoundStock } from './ledger/found-stock.js';
import { Ledger } from './ledger/ledger.js';
import { MovementsController } from './ledger/movements.controller.js';
import { MovementsService } from './ledger/movements.service.js';
import { StockMovement } from './ledger/stock-movement.entity.js';
import { TransfersService } from './ledger/transfers.service.js';
import { LevelsController } from './levels/levels.controller.js';
import { LevelsService } from './levels/levels.service.js';
import { LowStock } from './levels/low-stock.js';
import { StockLevel } from './levels/stock-level.entity.js';
import { Location } from './locations/location.entity.js';
import { LocationsController } from './locations/locations.controller.js';
import { LocationsService } from './locations/locations.service.js';
import { LotStanding } from './lots/lot-standing.js';
import { LotStock } from './lots/lot-stock.js';
import { Lot, LotLevel, LotReservation } from './lots/lot.entities.js';
import { LotsController } from './lots/lots.controller.js';
import { LotsService } from './lots/lots.service.js';
import { Holds } from './reservations/holds.js';
import { OrderMovements } from './reservations/order-movements.js';
import { Reservation } from './reservations/reservation.entity.js';
import { ReservationsService } from './reservations/reservations.service.js';
import { Sourcing } from './reservations/sourcing.js';
import { ScansController } from './scans/scans.controller.js';
import { ScansService } from './scans/scans.service.js';

export const INVENTORY_ENTITIES = [
  Location,
  Lot,
  LotLevel,
  LotReservation,
  Reservation,
  StockCount,
  StockCountLine,
  StockLevel,
  StockMovement,
];

const shared = [
  FoundStock,
  ItemsService,
  Ledger,
  LevelsService,
  LocationsService,
  LotStock,
  OrderMovements,
  ReservationsService,
  Sourcing,
];

@Module({
  imports: [DownloadsModule],
  controllers: [
    LevelsController,
    MovementsController,
    LocationsController,
    LotsController,
    CountsController,
    ScansController,
  ],
  providers: [
    ...shared,
    MovementsService,
    TransfersService,
    LowStock,
    Holds,
    LotStanding,
    LotsService,
    CountsService,
    ScansService,
  ],
  exports: shared,
})
export class InventoryModule {}
