import { Module } from '@nestjs/common';
import { InventoryModule } from '../inventory/index.js';
import { PurchaseOrderDocument } from './orders/purchase-order-document.js';
import { PurchaseOrdersController } from './orders/purchase-orders.controller.js';
import { PurchaseOrdersService } from './orders/purchase-orders.service.js';
import { ReceiptsService } from './orders/receipts.service.js';
import { SuppliersController } from './suppliers/suppliers.controller.js';
import { SuppliersService } from './suppliers/suppliers.service.js';

@Module({
  imports: [InventoryModule],
  controllers: [SuppliersController, PurchaseOrdersController],
  providers: [SuppliersService, PurchaseOrdersService, ReceiptsService, PurchaseOrderDocument],
  exports: [PurchaseOrdersService],
})
export class PurchasingModule {}
