import { Module } from '@nestjs/common';
import { CustomersModule } from '../customers/index.js';
import { OrdersModule } from '../orders/index.js';
import { TillsModule } from '../tills/index.js';
import { AttemptDriver } from './attempts/attempt-driver.js';
import { AttemptMachine } from './attempts/attempt-machine.js';
import { PaymentAttempt } from './attempts/payment-attempt.entity.js';
import { BatchesController } from './batches/batches.controller.js';
import { BatchesService } from './batches/batches.service.js';
import { BooksKeeper } from './books/books-keeper.js';
import { BooksReader } from './books/books-reader.js';
import { BooksSync } from './books/books-sync.js';
import { GatewaySync } from './books/gateway-sync.entity.js';
import { CardLimits } from './card-limits.js';
import { Dispute } from './disputes/dispute.entity.js';
import { DisputesController } from './disputes/disputes.controller.js';
import { DisputesService } from './disputes/disputes.service.js';
import { GatewayWebhooks } from './gateways/gateway-webhooks.js';
import { GatewaysController } from './gateways/gateways.controller.js';
import { Gateways } from './gateways/gateways.js';
import { GatewaysService } from './gateways/gateways.service.js';
import { SandboxCharge } from './gateways/sandbox/sandbox-charge.entity.js';
import { Mismatch } from './mismatches/mismatch.entity.js';
import { MismatchesController } from './mismatches/mismatches.controller.js';
import { MismatchesService } from './mismatches/mismatches.service.js';
import { PayingService } from './paying.service.js';
import { PaymentOutcomes } from './payment-outcomes.js';
import { Payment } from './payment.entity.js';
import { PaymentsController } from './payments.controller.js';
import { PaymentsService } from './payments.service.js';
import { PaymentPersonalData } from './personal-data.js';
import { Reconciler } from './reconciler.js';
import { RefundMachine } from './refunds/refund-machine.js';
import { RefundPart } from './refunds/refund-part.entity.js';
import { RefundParts } from './refunds/refund-parts.js';
import { RefundQuotesController } from './refunds/refund-quotes.controller.js';
import { RefundReader } from './refunds/refund-reader.js';
import { Refund } from './refunds/refund.entity.js';
import { RefundsController } from './refunds/refunds.controller.js';
import { RefundsService } from './refunds/refunds.service.js';
import { ShippingStop } from './shipping-stop.js';
import { UnsettledController } from './unsettled/unsettled.controller.js';
import { UnsettledService } from './unsettled/unsettled.service.js';

export const PAYMENT_ENTITIES = [
  Dispute,
  GatewaySync,
  Mismatch,
  Payment,
  PaymentAttempt,
  Refund,
  RefundPart,
  SandboxCharge,
];

@Module({
  imports: [CustomersModule, OrdersModule, TillsModule],
  controllers: [
    PaymentsController,
    RefundsController,
    RefundQuotesController,
    BatchesController,
    GatewaysController,
    UnsettledController,
    DisputesController,
    MismatchesController,
  ],
  providers: [
    AttemptDriver,
    AttemptMachine,
    BatchesService,
    BooksKeeper,
    BooksReader,
    BooksSync,
    CardLimits,
    DisputesService,
    PayingService,
    Gateways,
    GatewaysService,
    GatewayWebhooks,
    MismatchesService,
    PaymentOutcomes,
    PaymentsService,
    Reconciler,
    RefundMachine,
    RefundParts,
    RefundReader,
    RefundsService,
    ShippingStop,
    UnsettledService,
    PaymentPersonalData,
  ],
  exports: [Gateways, PayingService, PaymentsService, RefundReader, RefundsService, PaymentPersonalData],
})
export class PaymentsModule {}
