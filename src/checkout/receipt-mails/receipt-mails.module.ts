import { Module } from '@nestjs/common';
import { InvoicesModule } from '../../invoices/index.js';
import { OrdersModule } from '../../orders/index.js';
import { OrderLinksModule } from '../order-links/order-links.module.js';
import { AutomaticReceipts } from './automatic-receipts.js';
import { ReceiptMailsController } from './receipt-mails.controller.js';
import { ReceiptMailsService } from './receipt-mails.service.js';
import { SpareTime } from './spare-time.js';

@Module({
  imports: [InvoicesModule, OrderLinksModule, OrdersModule],
  controllers: [ReceiptMailsController],
  providers: [AutomaticReceipts, ReceiptMailsService, SpareTime],
  exports: [ReceiptMailsService],
})
export class ReceiptMailsModule {}
