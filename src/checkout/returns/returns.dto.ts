import { Field } from '../../common/validation/index.js';
import { ReturnDto, ReturnedGoodsDto } from '../../orders/index.js';
import { RefundDto } from '../../payments/index.js';
import { type NewTenderDto, TendersField, TillField } from '../../tills/index.js';

export class CreateReturnDto extends ReturnedGoodsDto {
  @Field.flag({ optional: true, description: 'Managers only: also refunds these units.' })
  refund?: boolean;

  @TendersField({
    optional: true,
    min: 1,
    description: 'How a manual payment is refunded. By default, as it was paid.',
  })
  tenders?: NewTenderDto[];

  @TillField()
  tillSessionId?: string;
}

export class ReturnWithRefundDto extends ReturnDto {
  @Field.object(RefundDto, {
    optional: true,
    nullable: true,
    description: 'Present when one was asked for. It may be pending or failed, and is null if the order cost nothing.',
  })
  refund?: RefundDto | null;
}
