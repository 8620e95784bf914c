import { Module } from '@nestjs/common';
import { DownloadsModule } from '../../files/downloads/index.js';
import { InvoicesModule } from '../../invoices/index.js';
import { OrdersModule } from '../../orders/index.js';
import { PickingDocuments } from './picking-documents.js';
import { PickingController } from './picking.controller.js';

/** It stands above orders because its documents carry the letterhead of the invoices. */
@Module({
  imports: [DownloadsModule, InvoicesModule, OrdersModule],
  controllers: [PickingController],
  providers: [PickingDocuments],
})
export class PickingModule {}
