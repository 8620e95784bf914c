import { Field } from '../../common/validation/index.js';
import { FulfillmentDto, OrderDto } from '../../orders/index.js';

export class OrderLinkQuery {
  @Field.text({ max: 500, example: 'the token of the mailed link' })
  token: string;
}

export class LinkedOrderDto {
  @Field.object(OrderDto)
  order: OrderDto;

  @Field.integer({ example: 0, description: "What was charged to the buyer's account. Settling does not lower it." })
  amountOnAccount: number;

  @Field.list(FulfillmentDto, { description: 'The oldest first.' })
  fulfillments: FulfillmentDto[];
}
