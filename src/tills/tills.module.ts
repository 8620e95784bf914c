import { Module } from '@nestjs/common';
import { CustomersModule } from '../customers/index.js';
import { InventoryModule } from '../inventory/index.js';
import { TillPersonalData } from './personal-data.js';
import { CashMovementsService } from './sessions/cash-movements.service.js';
import { CashMovement, TillSession } from './sessions/till-session.entities.js';
import { TillSessionsController } from './sessions/till-sessions.controller.js';
import { TillSessionsService } from './sessions/till-sessions.service.js';
import { Settlement } from './settlements/settlement.entity.js';
import { SettlementsController } from './settlements/settlements.controller.js';
import { SettlementsService } from './settlements/settlements.service.js';
import { Tender } from './tenders/tender.entity.js';
import { Tenders } from './tenders/tenders.js';

export const TILL_ENTITIES = [CashMovement, Settlement, Tender, TillSession];

@Module({
  imports: [CustomersModule, InventoryModule],
  controllers: [TillSessionsController, SettlementsController],
  providers: [CashMovementsService, SettlementsService, Tenders, TillPersonalData, TillSessionsService],
  exports: [Tenders, TillPersonalData],
})
export class TillsModule {}
