import { Field } from '../../common/validation/index.js';

export class CreateReceiptMailDto {
  @Field.email({ optional: true, example: 'ada@example.com', description: "By default, that of the order's customer." })
  email?: string;
}
