import { Module } from '@nestjs/common';
import { InvoicesModule } from '../../invoices/index.js';
import { OrdersModule } from '../../orders/index.js';
import { OrderLinksController } from './order-links.controller.js';
import { OrderLinks } from './order-links.js';
import { OrderLinksService } from './order-links.service.js';

@Module({
  imports: [InvoicesModule, OrdersModule],
  controllers: [OrderLinksController],
  providers: [OrderLinks, OrderLinksService],
  exports: [OrderLinks],
})
export class OrderLinksModule {}
