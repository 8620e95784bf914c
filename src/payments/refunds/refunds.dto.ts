import { MAX_TOTAL } from '../../common/money.js';
import { Field, optionalOf } from '../../common/validation/index.js';
import { LineQuantityDto } from '../../orders/index.js';
import { TenderedDto, TenderingDto } from '../../tills/index.js';
import { GatewayErrorDto } from '../gateways/gateways.dto.js';
import { REFUND_STATUSES, type RefundStatus } from './refund.entity.js';

export class CreateRefundDto extends TenderingDto {
  @Field.money({
    optional: true,
    min: 1,
    max: MAX_TOTAL,
    example: 500,
    description: 'In minor units. Without this, `lines` and `shipping`, all that is left is refunded.',
  })
  amount?: number;

  @Field.list(LineQuantityDto, {
    optional: true,
    min: 1,
    max: 1000,
    description: 'In place of `amount`: the units to refund, with their share of discount and tax.',
  })
  lines?: LineQuantityDto[];

  @Field.flag({
    optional: true,
    description: 'In place of `amount`: refunds what is left of the shipping, with its tax.',
  })
  shipping?: boolean;

  @Field.text({ optional: true, nullable: true, max: 1000, multiline: true, example: 'Arrived chipped' })
  reason?: string | null;
}

export class CreateRefundQuoteDto extends optionalOf(CreateRefundDto, ['lines', 'shipping']) {}

export class RefundQuoteDto {
  @Field.integer({ example: 500, description: 'What would go back, with tax.' })
  amount: number;

  @Field.integer({ example: 83, description: 'The tax within `amount`.' })
  tax: number;
}

export class RefundLineDto {
  @Field.id()
  lineId: string;

  @Field.integer({ example: 1, description: 'The units taken back. It is 0 where only money went back.' })
  quantity: number;

  @Field.integer({ example: 500, description: 'With tax.' })
  amount: number;

  @Field.integer({ example: 83 })
  tax: number;
}

export class RefundDto extends TenderedDto {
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

  @Field.integer({ example: 500, description: 'What `lines` and `shipping` come to.' })
  amount: number;

  @Field.list(RefundLineDto)
  lines: RefundLineDto[];

  @Field.integer({ example: 0, description: 'What it gives back of the shipping, with tax.' })
  shipping: number;

  @Field.integer({ example: 83, description: 'The tax within `amount`.' })
  tax: number;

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
