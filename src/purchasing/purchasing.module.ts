import { Module } from '@nestjs/common';
import { DownloadsModule } from '../files/downloads/index.js';
import { InventoryModule } from '../inventory/index.js';
import { InvoicesModule } from '../invoices/index.js';
import { DeliveriesController } from './deliveries/deliveries.controller.js';
import { PurchaseReceipt, PurchaseReturn, ReceiptEntry } from './deliveries/delivery.entities.js';
import { ReceiptsService } from './deliveries/receipts.service.js';
import { SupplierReturnsService } from './deliveries/supplier-returns.service.js';
import { PurchaseOrderDocument } from './orders/purchase-order-document.js';
import { PurchaseOrder, PurchaseOrderLine } from './orders/purchase-order.entities.js';
import { PurchaseOrdersController } from './orders/purchase-orders.controller.js';
import { PurchaseOrdersService } from './orders/purchase-orders.service.js';
import { Supplier, SupplierProduct } from './suppliers/supplier.entities.js';
import { SuppliersController } from './suppliers/suppliers.controller.js';
import { SuppliersService } from './suppliers/suppliers.service.js';

export const PURCHASING_ENTITIES = [
  PurchaseOrder,
  PurchaseOrderLine,
  PurchaseReceipt,
  PurchaseReturn,
  ReceiptEntry,
  Supplier,
  SupplierProduct,
];

@Module({
  imports: [DownloadsModule, InventoryModule, InvoicesModule],
  controllers: [SuppliersController, PurchaseOrdersController, DeliveriesController],
  providers: [SuppliersService, PurchaseOrdersService, ReceiptsService, SupplierReturnsService, PurchaseOrderDocument],
  exports: [PurchaseOrdersService],
})
export class PurchasingModule {}
