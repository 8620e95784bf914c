import { Module } from '@nestjs/common';
import { OrdersModule } from '../orders/index.js';
import { PaymentsModule } from '../payments/index.js';
import { GuestsModule } from './guests/guests.module.js';
import { OrderLinksModule } from './order-links/order-links.module.js';
import { PickingModule } from './picking/picking.module.js';
import { PrivacyModule } from './privacy/privacy.module.js';
import { ReceiptMailsModule } from './receipt-mails/receipt-mails.module.js';
import { TakeBackController } from './returns/take-back.controller.js';
import { TakeBackService } from './returns/take-back.service.js';
import { SalesModule } from './sales/sales.module.js';
import { StorefrontModule } from './storefront/storefront.module.js';

/** What joins several features. */
@Module({
  imports: [
    GuestsModule,
    OrderLinksModule,
    OrdersModule,
    PaymentsModule,
    PickingModule,
    PrivacyModule,
    ReceiptMailsModule,
    SalesModule,
    StorefrontModule,
  ],
  controllers: [TakeBackController],
  providers: [TakeBackService],
})
export class CheckoutModule {}
