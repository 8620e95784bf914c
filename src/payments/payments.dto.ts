import { MAX_TOTAL } from '../common/money.js';
import { PeriodQuery } from '../common/paging/index.js';
import { Field } from '../common/validation/index.js';
import { TenderedDto, TenderingDto } from '../tills/index.js';
import {
  ATTEMPT_OUTCOMES,
  ATTEMPT_STATES,
  type AttemptOutcome,
  type AttemptState,
} from './attempts/attempt-transitions.js';
import { DisputeDto } from './disputes/disputes.dto.js';
import { GatewayErrorDto } from './gateways/gateways.dto.js';
import { PAYMENT_STATUSES, type PaymentStatus } from './payment-status.js';
import { PAYMENT_METHODS, type PaymentMethod } from './payment.entity.js';

export class CreatePaymentDto extends TenderingDto {
  @Field.id()
  orderId: string;

  @Field.choice(PAYMENT_METHODS, {
    default: 'card',
    description: '`manual`, for cash, a card terminal, a transfer or an account, is for staff only.',
  })
  method: PaymentMethod;

  @Field.text({
    optional: true,
    example: 'pm_ok',
    description: "The card's token at the primary gateway, or Stripe's confirmation token. Never a card number.",
  })
  paymentMethodId?: string;

  @Field.text({
    optional: true,
    description: "The card's token at the fallback gateway. Without it there is no failover.",
  })
  fallbackPaymentMethodId?: string;

  @Field.text({
    optional: true,
    max: 2000,
    description: "Square's proof of 3-D Secure, where its browser SDK gives one.",
  })
  verificationToken?: string;

  @Field.text({
    optional: true,
    nullable: true,
    description: 'Your own note, such as the reference of a bank transfer.',
  })
  reference?: string | null;

  @Field.money({ optional: true, max: MAX_TOTAL, description: "If given, it must be the order's total." })
  amount?: number;

  @Field.text({ optional: true, max: 3, description: "If given, it must be the store's currency." })
  currency?: string;

  @Field.id({ optional: true, nullable: true, description: "If given, it must be the order's customer." })
  customerId?: string | null;
}

export class AttemptDto {
  @Field.id()
  id: string;

  @Field.text({ example: 'sandbox' })
  gateway: string;

  @Field.choice(ATTEMPT_STATES, { example: 'captured' })
  state: AttemptState;

  @Field.choice(ATTEMPT_OUTCOMES, { example: 'captured' })
  outcome: AttemptOutcome;

  @Field.integer({ nullable: true, example: 412 })
  durationMs: number | null;

  @Field.object(GatewayErrorDto, {
    nullable: true,
    description: "The gateway's own reason. Customers get only one that is about the amount.",
  })
  gatewayError: GatewayErrorDto | null;

  @Field.moment()
  createdAt: Date;
}

export class PaymentDto extends TenderedDto {
  @Field.id()
  id: string;

  @Field.id()
  orderId: string;

  @Field.id({ nullable: true })
  customerId: string | null;

  @Field.choice(PAYMENT_STATUSES, { example: 'completed' })
  status: PaymentStatus;

  @Field.choice(PAYMENT_METHODS)
  method: PaymentMethod;

  @Field.integer({ example: 3998 })
  amount: number;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.text({ example: 'sandbox', description: '`manual` for a manual payment.' })
  gateway: string;

  @Field.text({ nullable: true, description: "The gateway's own id." })
  transactionId: string | null;

  @Field.text({ nullable: true, description: 'Null for customers, where staff wrote it.' })
  reference: string | null;

  @Field.integer({
    nullable: true,
    example: 116,
    description: 'Null until the payment is completed, and for customers.',
  })
  processingFee: number | null;

  @Field.flag({
    description:
      "Whether the fee comes from the configured rate, for want of the gateway's own figure. False for customers.",
  })
  processingFeeEstimated: boolean;

  @Field.integer({ example: 0, description: 'The sum of completed refunds.' })
  refundedAmount: number;

  @Field.integer({ example: 0, description: 'The sum of refunds that await their outcome.' })
  pendingRefundAmount: number;

  @Field.integer({ nullable: true, example: 412 })
  processingTimeMs: number | null;

  @Field.textMap({
    nullable: true,
    description: 'While the status is `requires_action`: what the client must do before it confirms.',
  })
  nextAction: Record<string, string> | null;

  @Field.text({ nullable: true, description: 'The error code of a failed payment.' })
  failureCode: string | null;

  @Field.list(AttemptDto)
  attempts: AttemptDto[];

  @Field.list(DisputeDto)
  disputes: DisputeDto[];

  @Field.id({ nullable: true, description: 'Who paid, or recorded the payment. Null for customers.' })
  actorId: string | null;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

export class PaymentsQuery extends PeriodQuery {
  @Field.id({ optional: true })
  order_id?: string;

  @Field.text({ optional: true, description: "The gateway's own id for any of the payment's attempts." })
  transaction_id?: string;

  @Field.choice(PAYMENT_STATUSES, { optional: true })
  status?: PaymentStatus;
}
