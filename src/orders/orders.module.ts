import { Module } from '@nestjs/common';
import { InventoryModule } from '../inventory/index.js';
import { CancellationService } from './cancellation.service.js';
import { FulfillmentsService } from './fulfillments.service.js';
import { InvoicesService } from './invoices.service.js';
import { OrderPlacementService } from './order-placement.service.js';
import { OrderProgress } from './order-progress.js';
import { OrdersController } from './orders.controller.js';
import { OrdersService } from './orders.service.js';
import { ReturnsService } from './returns.service.js';
import { ShippingController } from './shipping.controller.js';

@Module({
  imports: [InventoryModule],
  controllers: [OrdersController, ShippingController],
  providers: [
    OrdersService,
    OrderPlacementService,
    OrderProgress,
    CancellationService,
    FulfillmentsService,
    InvoicesService,
    ReturnsService,
  ],
  exports: [OrdersService, OrderProgress],
})
export class OrdersModule {}
