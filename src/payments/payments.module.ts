import { Module } from '@nestjs/common';
import { OrdersModule } from '../orders/index.js';
import { AttemptDriver } from './attempts/attempt-driver.js';
import { AttemptMachine } from './attempts/attempt-machine.js';
import { CheckoutService } from './checkout.service.js';
import { Gateways } from './gateways/gateways.js';
import { PaymentOutcomes } from './payment-outcomes.js';
import { PaymentsController } from './payments.controller.js';
import { PaymentsService } from './payments.service.js';
import { Reconciler } from './reconciler.js';

@Module({
  imports: [OrdersModule],
  controllers: [PaymentsController],
  providers: [PaymentsService, CheckoutService, PaymentOutcomes, AttemptMachine, AttemptDriver, Gateways, Reconciler],
  exports: [Gateways],
})
export class PaymentsModule {}
