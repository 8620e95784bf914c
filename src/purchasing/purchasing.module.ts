import { Module } from '@nestjs/common';
import { DownloadsModule } from '../files/downloads/index.js';
import { InventoryModule } from '../inventory/index.js';
import { InvoicesModule } from '../invoices/index.js';
import { PurchaseOrderDocument } from './orders/purchase-order-document.js';
import { PurchaseOrder, PurchaseOrderLine, PurchaseReceipt } from './orders/purchase-order.entities.js';
import { PurchaseOrdersController } from './orders/purchase-orders.controller.js';
import { PurchaseOrdersService } from './orders/purchase-orders.service.js';
import { ReceiptsService } from './orders/receipts.service.js';
import { Supplier, SupplierProduct } from './suppliers/supplier.entities.js';
import { SuppliersController } from './suppliers/suppliers.controller.js';
import { SuppliersService } from './suppliers/suppliers.service.js';

export const PURCHASING_ENTITIES = [PurchaseOrder, PurchaseOrderLine, PurchaseReceipt, Supplier, SupplierProduct];

@Module({
  imports: [DownloadsModule, InventoryModule, InvoicesModule],
  controllers: [SuppliersController, PurchaseOrdersController],
  providers: [SuppliersService, PurchaseOrdersService, ReceiptsService, PurchaseOrderDocument],
  exports: [PurchaseOrdersService],
})
export class PurchasingModule {}
