import { Field } from '../../common/validation/index.js';
import { ReturnDto, ReturnedGoodsDto } from '../../orders/index.js';
import { RefundDto } from '../../payments/index.js';

export class CreateReturnDto extends ReturnedGoodsDto {
  @Field.flag({ optional: true, description: 'Managers only: also refunds these units.' })
  refund?: boolean;
}

export class ReturnWithRefundDto extends ReturnDto {
  @Field.object(RefundDto, {
    optional: true,
    nullable: true,
    description: 'Present when one was asked for. It may be pending or failed, and is null if the order cost nothing.',
  })
  refund?: RefundDto | null;
}
