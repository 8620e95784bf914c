import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { InvalidStateError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { CurrentRequestKey, type RequestKey } from '../../common/idempotency/index.js';
import { LotConflictError, SerialConflictError, StockLimitExceededError } from '../../inventory/index.js';
import { QuantityExceededError } from '../../orders/index.js';
import { TendersDoNotMatchError } from '../../tills/index.js';
import { CreateReturnDto, ReturnWithRefundDto } from './returns.dto.js';
import { TakeBackService } from './take-back.service.js';

@Controller('orders/:id/returns')
@ApiTags('Orders')
export class TakeBackController {
  constructor(private readonly service: TakeBackService) {}

  @Post()
  @Roles('employee')
  @Operation({
    summary: 'Take shipped units back, and refund them if asked',
    creates: ReturnWithRefundDto,
    bindsIdempotencyKey: true,
    errors: [
      InvalidStateError,
      QuantityExceededError,
      LotConflictError,
      SerialConflictError,
      StockLimitExceededError,
      TendersDoNotMatchError,
    ],
  })
  @ApiOperation({ operationId: 'Shipping_takeBack' })
  takeBack(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: CreateReturnDto,
    @CurrentRequestKey() key?: RequestKey,
  ): Promise<ReturnWithRefundDto> {
    return this.service.takeBack(caller, id, body, key);
  }
}
