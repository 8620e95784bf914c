import { Module } from '@nestjs/common';
import { CustomersModule } from '../../customers/index.js';
import { InvoicesModule } from '../../invoices/index.js';
import { OrdersModule } from '../../orders/index.js';
import { PaymentsModule } from '../../payments/index.js';
import { TillsModule } from '../../tills/index.js';
import { GuestReviews } from './guest-reviews.js';
import { Guest } from './guest.entity.js';
import { GuestsController } from './guests.controller.js';
import { GuestsService } from './guests.service.js';

export const GUEST_ENTITIES = [Guest];

@Module({
  imports: [CustomersModule, InvoicesModule, OrdersModule, PaymentsModule, TillsModule],
  controllers: [GuestsController],
  providers: [GuestReviews, GuestsService],
})
export class GuestsModule {}
