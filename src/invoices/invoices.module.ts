import { Module } from '@nestjs/common';
import { DownloadsModule } from '../files/downloads/index.js';
import { OrdersModule } from '../orders/index.js';
import { EarlierSeller } from './earlier-seller.entity.js';
import { Invoice } from './invoice.entity.js';
import { InvoicesController } from './invoices.controller.js';
import { InvoicesService } from './invoices.service.js';
import { Issuer } from './issuing/issuer.js';
import { IssuingEvents } from './issuing/issuing-events.js';
import { InvoiceCounter, KeptBuyer } from './issuing/issuing.entities.js';
import { OrdersController } from './order-invoice.controller.js';
import { TillReceiptsController } from './receipts/receipts.controller.js';
import { TillReceipts } from './receipts/till-receipts.js';
import { Sellers } from './sellers.js';

export const INVOICE_ENTITIES = [EarlierSeller, Invoice, InvoiceCounter, KeptBuyer];

@Module({
  imports: [DownloadsModule, OrdersModule],
  controllers: [InvoicesController, OrdersController, TillReceiptsController],
  providers: [InvoicesService, Issuer, IssuingEvents, Sellers, TillReceipts],
  exports: [InvoicesService, Issuer, Sellers, TillReceipts],
})
export class InvoicesModule {}
