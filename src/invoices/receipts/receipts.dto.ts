import { Field } from '../../common/validation/index.js';

export class OrderReceiptQuery {
  @Field.id({ optional: true, description: "Gives the slip for this refund of the order, in place of the sale's." })
  refund_id?: string;
}
