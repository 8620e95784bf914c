import { Module } from '@nestjs/common';
import { AuthModule } from '../../auth/index.js';
import { CustomersModule } from '../../customers/index.js';
import { InvoicesModule } from '../../invoices/index.js';
import { OrdersModule } from '../../orders/index.js';
import { PaymentsModule } from '../../payments/index.js';
import { ProductsModule } from '../../products/index.js';
import { TillsModule } from '../../tills/index.js';
import { ReceiptMailsModule } from '../receipt-mails/receipt-mails.module.js';
import { ErasureService } from './erasure.service.js';
import { ExportService } from './export.service.js';
import { PrivacyController } from './privacy.controller.js';

@Module({
  imports: [
    AuthModule,
    CustomersModule,
    InvoicesModule,
    OrdersModule,
    PaymentsModule,
    ProductsModule,
    ReceiptMailsModule,
    TillsModule,
  ],
  controllers: [PrivacyController],
  providers: [ErasureService, ExportService],
})
export class PrivacyModule {}
