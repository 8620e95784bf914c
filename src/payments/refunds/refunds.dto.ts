import { MAX_TOTAL } from '../../common/money.js';
import { Field } from '../../common/validation/index.js';
import { GatewayErrorDto } from '../gateways/gateways.dto.js';
import { REFUND_STATUSES, type RefundStatus } from './refund.entity.js';

export class CreateRefundDto {
  @Field.money({
    optional: true,
    min: 1,
    max: MAX_TOTAL,
    example: 500,
    description: 'In minor units. All that is left by default.',
  })
  amount?: number;

  @Field.text({ optional: true, nullable: true, max: 1000, multiline: true, example: 'Arrived chipped' })
  reason?: string | null;
}

export class RefundDto {
  @Field.id()
  id: string;

  @Field.id()
  paymentId: string;

  @Field.id()
  orderId: string;

  @Field.choice(REFUND_STATUSES, {
    example: 'completed',
    description: 'A gateway may report days later that a refund failed.',
  })
  status: RefundStatus;

  @Field.integer({ example: 500 })
  amount: number;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.text({ nullable: true, description: 'Null for customers.' })
  reason: string | null;

  @Field.text({ nullable: true })
  transactionId: string | null;

  @Field.choice(['shop', 'gateway'], {
    description: "`gateway` for a refund that was made in the gateway's dashboard.",
  })
  origin: 'shop' | 'gateway';

  @Field.id({ nullable: true, description: 'Who asked for it. Null for customers.' })
  actorId: string | null;

  @Field.object(GatewayErrorDto, { nullable: true, description: "The gateway's own reason. Null for customers." })
  gatewayError: GatewayErrorDto | null;

  @Field.moment()
  createdAt: Date;
}
