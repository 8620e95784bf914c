import { Module } from '@nestjs/common';
import { OrdersModule } from '../../orders/index.js';
import { PaymentsModule } from '../../payments/index.js';
import { TillsModule } from '../../tills/index.js';
import { SalesController } from './sales.controller.js';
import { SalesService } from './sales.service.js';

@Module({
  imports: [OrdersModule, PaymentsModule, TillsModule],
  controllers: [SalesController],
  providers: [SalesService],
})
export class SalesModule {}
