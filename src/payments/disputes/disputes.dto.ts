import { NewestFirstQuery } from '../../common/paging/index.js';
import { Field } from '../../common/validation/index.js';
import { DISPUTE_STATUSES, type DisputeStatus } from './dispute.entity.js';

export class DisputeDto {
  @Field.id()
  id: string;

  @Field.id()
  paymentId: string;

  @Field.id()
  orderId: string;

  @Field.text({ description: "The gateway's own id." })
  transactionId: string;

  @Field.choice(DISPUTE_STATUSES, { description: 'The order cannot ship unless it is `won`.' })
  status: DisputeStatus;

  @Field.integer({ example: 3998 })
  amount: number;

  @Field.text({ nullable: true, example: 'fraudulent', description: "In the gateway's own words. Null for customers." })
  reason: string | null;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

export class DisputesQuery extends NewestFirstQuery {
  @Field.choice(DISPUTE_STATUSES, { optional: true })
  status?: DisputeStatus;
}
