import { Field } from '../../common/validation/index.js';
import { ReturnDto, ReturnedGoodsDto } from '../../orders/index.js';
import { RefundDto } from '../../payments/index.js';

export class CreateReturnDto extends ReturnedGoodsDto {
  @Field.flag({ optional: true, description: 'Managers only: also refunds these units.' })
  refund?: boolean;
}

export class ReturnWithRefundDto extends ReturnDto {
  @Field.object(RefundDto, {
    nullable: true,
    description: 'It may be pending or failed. Null when none was asked for, or the order cost nothing.',
  })
  refund: RefundDto | null;
}
