import { Module } from '@nestjs/common';
import { CustomersModule } from '../customers/index.js';
import { DownloadsModule } from '../files/downloads/index.js';
import { InventoryModule } from '../inventory/index.js';
import { PricingModule } from '../pricing/index.js';
import { ProductsModule } from '../products/index.js';
import { HeldStock } from './editing/held-stock.js';
import { OrderEditingController } from './editing/order-editing.controller.js';
import { OrderEditingService } from './editing/order-editing.service.js';
import { FulfillmentCorrectionsService } from './fulfilment/fulfillment-corrections.service.js';
import { Fulfillment } from './fulfilment/fulfillment.entity.js';
import { FulfillmentsController } from './fulfilment/fulfillments.controller.js';
import { FulfillmentsService } from './fulfilment/fulfillments.service.js';
import { PickingService } from './fulfilment/picking.service.js';
import { CancellationService } from './lifecycle/cancellation.service.js';
import { OrderLifecycle } from './lifecycle/order-lifecycle.js';
import { OrderLine } from './order-line.entity.js';
import { Order } from './order.entity.js';
import { OrdersController } from './orders.controller.js';
import { OrdersService } from './orders.service.js';
import { OrderPersonalData } from './personal-data.js';
import { CustomerLimits } from './placement/customer-limits.js';
import { OrderPlacementService } from './placement/order-placement.service.js';
import { OrderQuotesController } from './placement/order-quotes.controller.js';
import { OrderQuotes } from './placement/order-quotes.js';
import { OrderReturn } from './returns/order-return.entity.js';
import { ReturnsController } from './returns/returns.controller.js';
import { ReturnsService } from './returns/returns.service.js';

export const ORDER_ENTITIES = [Fulfillment, Order, OrderLine, OrderReturn];

@Module({
  imports: [CustomersModule, DownloadsModule, InventoryModule, PricingModule, ProductsModule],
  controllers: [
    OrdersController,
    OrderQuotesController,
    OrderEditingController,
    FulfillmentsController,
    ReturnsController,
  ],
  providers: [
    OrdersService,
    OrderPlacementService,
    OrderQuotes,
    OrderEditingService,
    HeldStock,
    OrderLifecycle,
    CancellationService,
    CustomerLimits,
    FulfillmentsService,
    FulfillmentCorrectionsService,
    PickingService,
    ReturnsService,
    OrderPersonalData,
  ],
  exports: [
    OrdersService,
    OrderPlacementService,
    OrderLifecycle,
    FulfillmentsService,
    OrderPersonalData,
    PickingService,
    ReturnsService,
  ],
})
export class OrdersModule {}
