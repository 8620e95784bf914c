import { Module } from '@nestjs/common';
import { OrdersModule } from '../orders/index.js';
import { AttemptDriver } from './attempts/attempt-driver.js';
import { AttemptMachine } from './attempts/attempt-machine.js';
import { BatchesController } from './batches/batches.controller.js';
import { BatchesService } from './batches/batches.service.js';
import { CardLimits } from './card-limits.js';
import { CheckoutService } from './checkout.service.js';
import { GatewaysController } from './gateways/gateways.controller.js';
import { Gateways } from './gateways/gateways.js';
import { GatewaysService } from './gateways/gateways.service.js';
import { PaymentOutcomes } from './payment-outcomes.js';
import { PaymentsController } from './payments.controller.js';
import { PaymentsService } from './payments.service.js';
import { Receipts } from './receipts.js';
import { Reconciler } from './reconciler.js';
import { RefundMachine } from './refunds/refund-machine.js';
import { RefundsController } from './refunds/refunds.controller.js';
import { RefundsService } from './refunds/refunds.service.js';
import { UnsettledController } from './unsettled/unsettled.controller.js';
import { UnsettledService } from './unsettled/unsettled.service.js';

@Module({
  imports: [OrdersModule],
  controllers: [PaymentsController, RefundsController, BatchesController, GatewaysController, UnsettledController],
  providers: [
    AttemptDriver,
    AttemptMachine,
    BatchesService,
    CardLimits,
    CheckoutService,
    Gateways,
    GatewaysService,
    PaymentOutcomes,
    PaymentsService,
    Receipts,
    Reconciler,
    RefundMachine,
    RefundsService,
    UnsettledService,
  ],
  exports: [Gateways],
})
export class PaymentsModule {}
