import { Module } from '@nestjs/common';
import { DownloadsModule } from '../files/downloads/index.js';
import { CorrectionsController } from './corrections/corrections.controller.js';
import { Corrections } from './corrections/corrections.js';
import { CorrectionsService } from './corrections/corrections.service.js';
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
import { DiscardedReturn, Lot, LotLevel, LotReservation } from './lots/lot.entities.js';
import { LotsController } from './lots/lots.controller.js';
import { LotsService } from './lots/lots.service.js';
import { Holds } from './reservations/holds.js';
import { Reservation } from './reservations/reservation.entity.js';
import { ReservationsService } from './reservations/reservations.service.js';
import { Sourcing } from './reservations/sourcing.js';
import { ScansController } from './scans/scans.controller.js';
import { ScansService } from './scans/scans.service.js';
import { SerialsController } from './serials/serials.controller.js';
import { SerialsService } from './serials/serials.service.js';
import { ReturnedGoods } from './shipments/returned-goods.js';
import { Shipments } from './shipments/shipments.js';

export const INVENTORY_ENTITIES = [
  DiscardedReturn,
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
  Corrections,
  FoundStock,
  ItemsService,
  Ledger,
  LevelsService,
  LocationsService,
  LotStock,
  MovementsService,
  ReservationsService,
  ReturnedGoods,
  Shipments,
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
    CorrectionsController,
    SerialsController,
  ],
  providers: [
    ...shared,
    TransfersService,
    LowStock,
    Holds,
    LotStanding,
    LotsService,
    CountsService,
    ScansService,
    CorrectionsService,
    SerialsService,
  ],
  exports: shared,
})
export class InventoryModule {}
